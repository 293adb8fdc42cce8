import { afterAll, beforeAll, expect, test } from 'vitest';
import { ServiceError } from '../../src/errors/service-error.js';
import { loggedFault } from '../../src/http/logged-fault.js';
import { testServer } from '../support/server.js';

const endless = { text: 'A', rules: 'r :- repeat, fail.' };
const patiently = { timeout: 60_000 };

let server;
beforeAll(async () => {
  server = await testServer({ maxTextBytes: 100, maxMatches: 5, maxQueue: 1 });
});
afterAll(() => server.close());

async function metric(series) {
  const lines = (await server.send('/metrics')).body.split('\n');
  const line = lines.find((found) => found.startsWith(`hornbook_${series} `));
  return line && Number(line.split(' ').at(-1));
}

test('counts requests by route, and times the steps that ran', async () => {
  await server.post('/analyze', { text: 'Zebras ran.', rules: "zebra(W) :- upos(W, 'VERB')." });
  await server.send('/rule-sets/zebra');
  expect(await metric('requests_total{route="/analyze",method="POST",status="200"}')).toBe(1);
  expect(await metric('requests_total{route="/rule-sets/:name",method="GET",status="404"}')).toBe(
    1,
  );
  for (const step of ['queue', 'compile', 'words', 'model', 'rules']) {
    expect(await metric(`step_seconds_count{step="${step}"}`)).toBe(1);
    expect(await metric(`step_seconds_sum{step="${step}"}`)).toBeGreaterThan(0);
  }
  expect(await metric('step_seconds_count{step="entities"}')).toBeUndefined();
  const { headers, body } = await server.send('/metrics');
  expect(headers.get('content-type')).toMatch(/^text\/plain; version=0\.0\.4/);
  expect(body).not.toMatch(/zebra/i);
});

test("counts limits, those behind TextRazor's 200 too", async () => {
  await server.post('/analyze', { text: 'a'.repeat(101) });
  const fields = { text: 'A', extractors: 'r', rules: 'r(N) :- between(1, 9, N).' };
  const { status } = await server.send('/', { method: 'POST', body: new URLSearchParams(fields) });
  expect(status).toBe(200);
  expect(await metric('limits_hit_total{limit="too_large"}')).toBe(1);
  expect(await metric('limits_hit_total{limit="rule_truncated"}')).toBe(1);
  expect(await metric('limits_hit_total{limit="rule_timeout"}')).toBe(0);
});

test('shows the queue, and why a worker was replaced', async () => {
  const hangUp = new AbortController();
  const three = [1, 2, 3].map(() => server.post('/analyze', endless, { signal: hangUp.signal }));
  await Promise.race(three);
  expect([await metric('workers_busy'), await metric('queue_length')]).toEqual([1, 1]);
  hangUp.abort();
  await Promise.allSettled(three);
  await expect.poll(() => metric('worker_restarts_total{cause="abandoned"}'), patiently).toBe(1);
  expect([await metric('workers_busy'), await metric('queue_length')]).toEqual([0, 0]);
  expect(await metric('limits_hit_total{limit="queue_full"}')).toBe(1);
});

test('keeps a sound request id, replaces any other, and logs it', async () => {
  const idFor = async (id) =>
    (await server.send('/nowhere', { headers: { 'X-Request-Id': id } })).headers.get(
      'x-request-id',
    );
  expect(await idFor('Root=1-abc_9')).toBe('Root=1-abc_9');
  const made = await Promise.all(['', 'two words', '"}', 'a'.repeat(129)].map(idFor));
  expect(new Set(made).size).toBe(4);
  for (const id of made) expect(id).toMatch(/^[0-9a-f-]{36}$/);
  const logged = () => server.log.map((line) => JSON.parse(line).id);
  await expect.poll(logged, patiently).toEqual(expect.arrayContaining(['Root=1-abc_9', ...made]));
});

test("logs where an unforeseen error arose, and not its message's text", () => {
  const error = new TypeError('Cannot read "Zebra"\n    at the zebra crossing');
  const fromWorker = new ServiceError('internal', error.message, { cause: error.stack });
  for (const fault of [error, fromWorker].map(loggedFault)) {
    expect(fault.type).toBe('TypeError');
    expect(fault.at[0]).toContain('monitoring.test.ts');
    expect(JSON.stringify(fault)).not.toMatch(/zebra/i);
  }
});
