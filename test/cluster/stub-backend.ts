import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * Stands in for a server until the test ends. `behave` answers each request; by default it does so
 * at once, unless the request has an X-Hold header, which keeps it in `held`.
 */
export async function stubBackend() {
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    stub.seen.push({ method: request.method, url: request.url, headers: request.headers, body });
    stub.behave(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const answer = (response, status = 200, more = {}) =>
    response
      .writeHead(status, { 'content-type': 'application/json' })
      .end(JSON.stringify({ by: stub.address, ...more }));
  const stub = {
    address: `127.0.0.1:${port}`,
    port,
    seen: [],
    held: new Set(),
    answer,
    behave(request, response) {
      if (!request.headers['x-hold']) return answer(response);
      stub.held.add(response);
      response.on('close', () => stub.held.delete(response));
    },
    release() {
      for (const response of stub.held) answer(response);
      stub.held.clear();
    },
    die() {
      server.close();
      server.closeAllConnections();
    },
  };
  onTestFinished(stub.die);
  return stub;
}

export function stubBackends(count) {
  return Promise.all(Array.from({ length: count }, stubBackend));
}
