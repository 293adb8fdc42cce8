import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';

/** One request on a new connection, which also shows that the server still accepts them. */
export async function call(url: string, limitMs: number, json?: object) {
  const signal = AbortSignal.timeout(limitMs);
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, { method: json ? 'POST' : 'GET', agent: false, signal }, resolve)
      .on('error', reject)
      .end(json && JSON.stringify(json));
  });
  return { status: response.statusCode!, headers: response.headers, body: await text(response) };
}
