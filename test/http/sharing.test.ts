// One server and several keys: no caller takes what another needs.
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { keyedServer } from '../support/keyed-server.js';
import { testSite } from '../support/site.js';

const MEGABYTE = 2 ** 20;
const SETTINGS = {
  maxQueue: 4,
  maxQueueBytes: 8 * MEGABYTE,
  // A body may then have just over 4 MB.
  maxTextBytes: MEGABYTE / 2,
  maxRulesBytes: 1000,
  timeLimitMs: 3_600_000,
  urlAddresses: '127.0.0.1',
  downloadLimitMs: 3_600_000,
};
const quick = { text: 'Go.', rules: 'r :- lemma(go).' };
const patiently = { timeout: 60_000, interval: 20 };

let server;
beforeAll(async () => {
  server = await keyedServer({ ...SETTINGS, stallLimitMs: 3_600_000 });
});
afterAll(() => server.close());

async function gauge(name: string, { send } = server): Promise<number> {
  return Number(
    new RegExp(`^hornbook_${name} (\\d+)`, 'm').exec((await send('/metrics')).body)![1],
  );
}
const until = (name: string, value: number, at = server) =>
  expect.poll(() => gauge(name, at), patiently).toBe(value);

/** A POST that sends `body` and, if it has promised more, then waits. */
function start({ secret }, body, { path = '/analyze', missing = 0, at = server } = {}) {
  const headers = { 'x-textrazor-key': secret, 'content-length': body.length + missing };
  const sent = request(at.url + path, { method: 'POST', headers }).on('error', () => {});
  sent.write(body);
  onTestFinished(() => void sent.destroy());
  const answer = new Promise((resolve) => {
    sent.on('response', async (response) =>
      resolve({ status: response.statusCode, ...JSON.parse(await text(response)) }),
    );
  });
  return { answer, hangUp: () => sent.destroy() };
}

test('a key that fills the queue is the one refused, and another is served next', async () => {
  const [flooder, other] = [await server.newCaller(), await server.newCaller()];
  const endless = () => start(flooder, '{"text":"Wait.","rules":"r :- repeat, fail."}');
  const running = endless();
  await until('workers_busy', 1);
  const waiting = [1, 2, 3, 4].map(endless);
  await until('queue_length', 4);
  expect(await endless().answer).toMatchObject({ status: 503, code: 'queue_full' });
  const served = other.send('POST', '/analyze', quick);
  expect(await Promise.race(waiting.map(({ answer }) => answer))).toMatchObject({ status: 503 });
  running.hangUp();
  expect((await served).status).toBe(200);
  for (const { hangUp } of waiting) hangUp();
  await until('workers_busy', 0);
});

test.each(['/analyze', '/'])('an upload to %s holds one of its key’s places', async (path) => {
  const caller = await server.newCaller({ concurrent: 2 });
  await until('transfer_bytes', 0);
  for (const _ of [1, 2]) start(caller, 'text=', { path, missing: 1 });
  await until('transfer_bytes', 10);
  const third = start(caller, 'text=', { path, missing: 1 });
  expect(await third.answer).toMatchObject({ status: 429, code: 'concurrent_limit' });
});

test('other uploads are held to the bytes that those places could hold', async () => {
  const caller = await server.newCaller({ concurrent: 1 });
  const two = [1, 2].map(() =>
    start(caller, Buffer.alloc(3 * MEGABYTE), { path: '/check', missing: 1 }),
  );
  expect(await Promise.race(two.map(({ answer }) => answer))).toMatchObject({ status: 429 });
  await until('transfer_bytes', 3 * MEGABYTE);
});

test('when too much is arriving, the key that sends most loses an upload', async () => {
  const [flooder, other] = [await server.newCaller(), await server.newCaller()];
  await until('transfer_bytes', 0);
  const four = [1, 2, 3, 4].map(() => start(flooder, Buffer.alloc(2 * MEGABYTE), { missing: 1 }));
  await until('transfer_bytes', 8 * MEGABYTE);
  expect((await other.send('POST', '/analyze', quick)).status).toBe(200);
  expect(await Promise.race(four.map(({ answer }) => answer))).toMatchObject({
    code: 'queue_full',
  });
  expect(await gauge('transfer_bytes')).toBe(6 * MEGABYTE);
});

test('downloads count as well', async () => {
  const caller = await server.newCaller();
  const { url } = await testSite((response) => response.write(Buffer.alloc(5 * MEGABYTE, 'a')));
  await until('transfer_bytes', 0);
  const two = [1, 2].map(() => start(caller, JSON.stringify({ url })));
  expect(await Promise.race(two.map(({ answer }) => answer))).toMatchObject({ code: 'queue_full' });
  await until('transfer_bytes', 5 * MEGABYTE);
});

test('a client that closes its connections still reads a refusal of a large body', async () => {
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1');
  const head = `POST /analyze HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: ${20 * MEGABYTE}`;
  socket.write(`${head}\r\n\r\n`);
  if (!socket.write(Buffer.alloc(20 * MEGABYTE))) await once(socket, 'drain');
  expect(await text(socket)).toContain('missing_key');
});

test('what stands still is dropped, and a large answer is refused', async () => {
  const at = await keyedServer({ stallLimitMs: 1000, maxAnswerBytes: 30 * MEGABYTE });
  onTestFinished(at.close);
  const caller = await at.newCaller();
  const stalled = start(caller, 'text=', { missing: 1, at });

  // Each match repeats the text, so the answer outgrows the system's buffers.
  const repeating = (times) => ({
    text: 'cat '.repeat(1000),
    rules: `r(N, T) :- between(1, ${times}, N), meta(long, T).`,
    metadata: { long: 'a'.repeat(100_000) },
  });
  const headers = { 'x-textrazor-key': caller.secret, 'content-type': 'application/json' };
  const unread = request(`${at.url}/analyze`, { method: 'POST', headers });
  const [response] = await once(unread.end(JSON.stringify(repeating(250))), 'response');
  expect(response.statusCode).toBe(200);
  await expect.poll(() => at.log.join(), patiently).toMatch(/"status":(200|"hung up")/);
  await until('transfer_bytes', 0, at);
  await expect(text(response)).rejects.toThrow('aborted');
  expect(await stalled.answer).toMatchObject({ status: 408, code: 'body_stalled' });

  const errorFor = async (body) => (await caller.send('POST', '/analyze', body)).body.error;
  expect(await errorFor(repeating(400))).toMatch(/^The answer has \d+ bytes/);
  const long = { text: 'A cat. '.repeat(100_000), extractors: 'entailments' };
  expect(await errorFor(long)).toContain('send up to 425098 characters');
});
