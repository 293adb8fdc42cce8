import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { today } from '../../src/store/keys.js';
import { keyedServer } from '../support/keyed-server.js';
import { testSite } from '../support/site.js';

const text = 'She kicked the ball.';
const refusal = (status, code) => ({ status, body: { ok: false, code } });

let server;
let beforeAnyKey;
beforeAll(async () => {
  // A quota would start again if the tests ran over midnight.
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2025-01-31T23:00:00Z') });
  server = await keyedServer({ urlAddresses: '127.0.0.1' });
  beforeAnyKey = await server.post('/analyze', { text }, { headers: { 'x-textrazor-key': 'any' } });
  await server.newCaller();
});
afterAll(() => server.close());

test('any key is ignored until the first is made, which locks a running server', async () => {
  expect(beforeAnyKey.status).toBe(200);
  const routes = ['POST /', 'POST /analyze', 'POST /check', 'GET /account/', 'GET /entities/'];
  for (const route of [...routes, 'GET /categories/textrazor_iab/_all', 'GET /rule-sets']) {
    const [method, path] = route.split(' ');
    expect(await server.send(path, { method }), route).toMatchObject(refusal(401, 'missing_key'));
  }
  expect((await server.send('/readyz')).status).toBe(200);
});

test('a key is taken from either header, or from the field apiKey', async () => {
  const { secret, form } = await server.newCaller();
  const answers = [
    await form({ text }),
    await server.post('/analyze', { text }, { headers: { authorization: `Bearer ${secret}` } }),
    await server.send('/', { method: 'POST', body: new URLSearchParams({ text, apiKey: secret }) }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
});

test('a wrong or revoked key is refused, and no key is logged', async () => {
  const { id, secret, send, form } = await server.newCaller();
  for (const wrong of [`${secret}0`, id, (await server.store.keys.get(id)).hash]) {
    const answer = await send('GET', '/account/', undefined, { 'x-textrazor-key': wrong });
    expect(answer).toMatchObject(refusal(401, 'bad_key'));
  }
  expect((await form({ text, apiKey: secret })).status).toBe(200);
  await server.store.keys.revoke(id);
  expect((await form({ text })).body.error).toContain('revoked');
  expect(server.log.join()).toContain(id);
  expect(server.log.join()).not.toContain(secret.slice(3, 20));
});

test('a daily quota holds against a burst, counts no refusal, and is saved', async () => {
  const { id, send, form } = await server.newCaller({ daily: 3 });
  expect((await form({ text, classifiers: 'none' })).status).toBe(400);
  const burst = await Promise.all(Array.from({ length: 6 }, () => form({ text })));
  expect(burst.map(({ status }) => status).sort()).toEqual([200, 200, 200, 401, 401, 401]);
  const spent = await send('POST', '/analyze', { text });
  expect(spent).toMatchObject(refusal(429, 'daily_limit'));
  expect(spent.headers.get('retry-after')).toBe('3600');
  expect((await send('GET', '/account/')).body.response.requestsUsedToday).toBe(3);
  await expect.poll(() => server.store.keys.used(id, today()), { timeout: 60_000 }).toBe(3);
  vi.setSystemTime('2025-02-01T00:00:00Z');
  expect((await form({ text })).status).toBe(200);
});

test('a key may run only so many at once, and holds up no other key', async () => {
  const [one, other] = [await server.newCaller({ concurrent: 1 }), await server.newCaller()];
  let hold;
  const held = new Promise((resolve) => {
    hold = resolve;
  });
  const first = one.form({ url: (await testSite(hold)).url });
  const page = await held;
  expect(await one.form({ text })).toMatchObject(refusal(429, 'concurrent_limit'));
  expect((await one.send('GET', '/account/')).body.response.concurrentRequestsUsed).toBe(1);
  expect((await other.form({ text })).status).toBe(200);
  page.end(text);
  expect((await first).status).toBe(200);
  expect((await one.form({ text })).status).toBe(200);
});

test("a key sees nothing of another owner's, and all of its own owner's", async () => {
  const [ann, bob] = [await server.newCaller(), await server.newCaller()];
  const annAgain = await server.newCaller({}, ann.id);
  await ann.send('PUT', '/entities/secret', {});
  await ann.send('POST', '/entities/secret/', [{ id: '1', text: 'ball' }]);
  await ann.send('PUT', '/categories/secret', [{ categoryId: '1', query: "concept('golf')" }]);
  await ann.send('PUT', '/rule-sets/secret', 'r :- lemma(ball).');

  const paths = ['/entities/secret', '/entities/secret/1', '/categories/secret/1'];
  for (const path of [...paths, '/rule-sets/secret']) {
    for (const method of ['GET', 'DELETE'])
      expect((await bob.send(method, path)).status, `${method} ${path}`).toBe(404);
    expect((await annAgain.send('GET', path)).status, path).toBe(200);
  }
  for (const path of ['/entities/', '/rule-sets'])
    expect(JSON.stringify((await bob.send('GET', path)).body)).not.toContain('secret');
  for (const field of ['dictionaries', 'classifiers', 'ruleSets']) {
    const request = { text, extractors: 'entities', [field]: 'secret' };
    expect((await ann.send('POST', '/analyze', request)).status, field).toBe(200);
    expect((await bob.send('POST', '/analyze', request)).status, field).toBe(400);
  }
  const fields = { text, extractors: 'entities', 'entities.dictionaries': 'secret', owner: ann.id };
  expect(await bob.form(fields)).toMatchObject(refusal(400, 'unknown_dictionary'));
});
