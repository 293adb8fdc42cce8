// Real nginx and Redis, before stand-ins for servers, which answer when a test says so.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { Redis } from 'ioredis';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startTier } from '../../deploy/local/nginx.js';
import { startRedis } from '../../deploy/local/redis.js';
import { fingerprint, newSecret, today } from '../../src/store/keys.js';
import { openRedis } from '../../src/store/redis/open.js';
import { RELEASED } from '../promises/released-store.js';
import { counted, eventually, get, logged, metric, send } from './calls.js';
import { stubBackends } from './stub-backend.js';

const MAX_BODY_BYTES = 3_000_000;
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const HOLD = { 'x-hold': 'yes' };

const folder = mkdtempSync(join(tmpdir(), 'hornbook-router-'));
let redis, store, router, key;
let tiers = 0;

function start(tier, more = {}) {
  const env = {
    HORNBOOK_REDIS_URL: `${redis.url}/3`,
    HORNBOOK_MAX_BODY_BYTES: String(MAX_BODY_BYTES),
    HORNBOOK_ALLOW_ORIGINS: 'https://app.example',
    ...more,
  };
  return startTier(tier, join(folder, `${tier} ${++tiers}`), { env });
}

async function startForTest(tier, env = {}) {
  const started = await start(tier, env);
  onTestFinished(() => started.kill());
  return started;
}

async function makeKey(plan = {}) {
  const secret = newSecret();
  const rest = { name: '', owner: 'o', created: '2025-01-01T00:00:00.000Z', revoked: false };
  await store.keys.add({ ...fingerprint(secret), ...rest, plan: { name: 'STANDARD', ...plan } });
  return secret;
}

const setBackends = (backends, tier = router) =>
  send(`http://${tier.admin}/admin/set_backends/`, { json: { backends } });

/** Gives the router a stand-in for each set of traits. */
async function serveWith(...traits) {
  const stubs = await stubBackends(traits.length);
  const list = stubs.map(({ address }, index) => ({ address, ...traits[index] }));
  expect((await setBackends(list)).status).toBe(200);
  return stubs;
}

const analyze = (options = {}, { url } = router) =>
  send(`${url}/analyze`, { key, json: { text: 'Hello.' }, ...options });

const holding = (stubs, count) =>
  eventually(() => expect(stubs.reduce((sum, { held }) => sum + held.size, 0)).toBe(count));

/** Resolves when the stand-ins hold them all; the function that it gives lets them be answered. */
async function hold(stubs, count, options = {}, tier = router) {
  const answers = Array.from({ length: count }, () => analyze({ headers: HOLD, ...options }, tier));
  await holding(stubs, count);
  return async () => {
    for (const stub of stubs) stub.release();
    return (await Promise.all(answers)).map(({ status }) => status);
  };
}

async function servedBy(count, options) {
  const addresses = new Set();
  for (let sent = 0; sent < count; sent++) addresses.add((await analyze(options)).body.by);
  return addresses;
}

const only = (...stubs) => new Set(stubs.map(({ address }) => address));
const refusal = (status, code) => ({
  status,
  body: { ok: false, code, error: expect.any(String) },
});

beforeAll(async () => {
  redis = await startRedis(join(folder, 'redis'));
  store = openRedis(`${redis.url}/3`, folder).live;
  [router, key] = await Promise.all([start('router'), makeKey()]);
});

// Whatever a test did to its requests, nothing may stay counted, and no Lua may have failed.
afterEach(async () => {
  await eventually(async () => expect(await counted(router)).toBe(0));
  expect(router.output()).not.toMatch(/traceback|runtime error/);
});

afterAll(async () => {
  await store?.close();
  await Promise.all([router?.kill(), redis?.kill()]);
  rmSync(folder, { recursive: true });
});

describe('keys', () => {
  const long = 'a+%22quoted%22+apiKey%3Dfalse+'.repeat(50_000);
  const form = (words = 'Hi') => `text=${words}&apiKey=&apiKey=${key.replace('_', '%5F')}&rules=`;
  const coded = (label, body) => ({ body, headers: { ...FORM, 'content-encoding': label } });
  const multipart = () => {
    const body = new FormData();
    body.set('text', new Blob(['name="apiKey"\r\n\r\nfalse']), 'apiKey');
    body.set('apiKey', key);
    return { body };
  };

  test.each(
    Object.entries({
      'a header': () => ({ key }),
      'a bearer token': () => ({ headers: { authorization: `bearer ${key}` } }),
      'a form': () => ({ body: form(), headers: FORM }),
      'a form too long to keep in memory': () => ({ body: form(long), headers: FORM }),
      'a multipart form': multipart,
      JSON: () => ({ json: { text: '"apiKey":"no\\\ud800', a: { apiKey: 'no' }, apiKey: key } }),
      'zlib labelled gzip': () => coded('gzip', deflateSync(form(long))),
      gzip: () => coded('gzip', gzipSync(form())),
      'two gzip members': () => coded('gzip', Buffer.concat([gzipSync('a=b&'), gzipSync(form())])),
      'bare deflate': () => coded('deflate', deflateRawSync(form())),
    }),
  )('are found in %s', async (_name, build) => {
    const [stub] = await serveWith({});
    const sent = build();
    expect((await send(`${router.url}/`, sent)).status).toBe(200);
    const [{ headers, body }] = stub.seen;
    expect(headers['x-textrazor-key']).toBe(key);
    if (!(sent.body instanceof FormData))
      expect(body.equals(Buffer.from(sent.body ?? JSON.stringify(sent.json) ?? ''))).toBe(true);
  });

  test('that are missing are a 400, and wrong ones a 401, before any backend', async () => {
    const [stub] = await serveWith({});
    const root = `${router.url}/`;
    for (const path of ['', 'analyze', 'Analyze/', 'check', 'entities/a', 'rule-sets', 'account/'])
      expect(await send(root + path)).toMatchObject(refusal(400, 'missing_key'));
    const brotli = await send(root, coded('br', brotliCompressSync(form())));
    expect(brotli).toMatchObject(refusal(400, 'missing_key'));
    const wrong = await analyze({ key: newSecret() });
    expect(wrong).toMatchObject(refusal(401, 'bad_key'));
    expect(wrong.headers.get('www-authenticate')).toBe('Bearer');
    const twoLines = await send(root, { body: `apiKey=${key}%0D%0AX-More:+1`, headers: FORM });
    expect(twoLines).toMatchObject(refusal(401, 'bad_key'));
    expect(stub.seen).toEqual([]);
  });

  test('are refused once revoked', async () => {
    await serveWith({});
    const key = await makeKey();
    expect((await analyze({ key })).status).toBe(200);
    await store.keys.revoke(fingerprint(key).id);
    await eventually(async () => expect((await analyze({ key })).body.error).toMatch(/revoked/));
  });

  test('are not looked for in a body that is too large or damaged', async () => {
    await serveWith({});
    const root = `${router.url}/`;
    const ofSize = (size) => coded('gzip', gzipSync(form().padEnd(size, 'a')));
    expect((await send(root, ofSize(MAX_BODY_BYTES))).status).toBe(200);
    const bombs = [1, 2, 3, 20].map((times) => send(root, ofSize(times * MAX_BODY_BYTES + 1)));
    for (const bomb of await Promise.all(bombs))
      expect(bomb).toMatchObject(refusal(413, 'too_large'));
    const plain = await analyze({ json: { text: 'a'.repeat(MAX_BODY_BYTES) } });
    expect(plain).toMatchObject(refusal(413, 'too_large'));
    for (const body of [gzipSync(form(long)).subarray(0, -12), Buffer.from(form()), 'x'])
      expect(await send(root, coded('gzip', body))).toMatchObject(refusal(400, 'bad_body'));
    expect((await send(root, ofSize(MAX_BODY_BYTES))).status).toBe(200);
  });

  test('are cached, and read over a few pooled connections', async () => {
    await serveWith({});
    const client = new Redis(redis.url);
    onTestFinished(() => client.disconnect());
    const keys = await Promise.all(Array.from({ length: 20 }, () => makeKey()));
    await client.config('RESETSTAT');
    const started = Date.now();
    await servedBy(100);
    const reads = Number(/cmdstat_hget:calls=(\d+)/.exec(await client.info('all'))?.[1] ?? 0);
    // Two for each refresh, which comes once a second.
    expect(reads).toBeLessThanOrEqual(2 * (2 + (Date.now() - started) / 1000));
    for (const key of keys) expect((await analyze({ key })).status).toBe(200);
    expect(await client.info('stats')).toMatch(/total_connections_received:[0-2]\s/);
  });
});

test('a malformed request gets JSON too, and one without a host is served', async () => {
  await serveWith({});
  for (const [path, headers] of [['/entities/%zz'], ['/', { 'x-long': 'a'.repeat(9000) }]])
    expect(await get(router.url + path, { headers })).toMatchObject(refusal(400, 'bad_request'));
  expect(await get(`${router.url}/?${'a'.repeat(9000)}`)).toMatchObject(refusal(414, 'too_large'));
  const socket = connect(new URL(router.url).port, '127.0.0.1');
  socket.write('GET /predicates HTTP/1.0\r\n\r\n');
  expect(await text(socket)).toMatch(/^HTTP\/1.1 200/);
});

test("a browser's question needs no key, and a listed origin can read a refusal", async () => {
  await serveWith({});
  const headers = { origin: 'https://app.example' };
  expect((await send(`${router.url}/analyze`, { method: 'OPTIONS', headers })).status).toBe(200);
  const refused = await analyze({ key: undefined, headers });
  expect(refused.headers.get('access-control-allow-origin')).toBe(headers.origin);
});

test('a path with a doubled slash is held to its key', async () => {
  await serveWith({});
  expect(await get(`${router.url}//account/`)).toMatchObject(refusal(400, 'missing_key'));
});

test("it reads Redis's URL as a backend does", async () => {
  const open = await startRedis(join(folder, 'open'));
  onTestFinished(() => open.kill());
  const client = new Redis(open.url);
  await client.config('SET', 'requirepass', '');
  client.disconnect();
  const [{ address }] = await stubBackends(1);
  for (const start of ['REDIS://', 'redis://:@', 'redis://ann:@', 'redis://ann@']) {
    const url = `${start}127.0.0.1:${open.port}`;
    const { live } = openRedis(url, folder);
    expect(await live.keys.exist()).toBe(false);
    await live.close();
    const tier = await startForTest('router', { HORNBOOK_REDIS_URL: url });
    await setBackends([address], tier);
    // A router that cannot read Redis would leave the key to the backend.
    expect(await analyze({}, tier)).toMatchObject(refusal(401, 'bad_key'));
  }
});

describe('limits', () => {
  test('hold a key to its concurrency over all backends, and no other key', async () => {
    const stubs = await serveWith({}, {});
    const limited = await makeKey({ concurrent: 3 });
    const finish = await hold(stubs, 3, { key: limited });
    const refused = await analyze({ key: limited });
    expect(refused).toMatchObject(refusal(429, 'concurrent_limit'));
    expect(refused.headers.get('retry-after')).toBe('1');
    expect((await analyze()).status).toBe(200);
    expect((await send(`${router.url}/check`, { key: limited })).status).toBe(200);
    expect(await finish()).toEqual([200, 200, 200]);
    expect((await analyze({ key: limited })).status).toBe(200);
  });

  test('hold a burst to what is left of the day, and count no refusal', async () => {
    const [stub] = await serveWith({});
    const key = await makeKey({ daily: 10 });
    await store.keys.addUse(fingerprint(key).id, today(), 3);
    const { behave } = stub;
    stub.behave = (_request, response) => stub.answer(response, 400);
    expect((await analyze({ key })).status).toBe(400);
    stub.behave = behave;
    const burst = await Promise.all(Array.from({ length: 30 }, () => analyze({ key })));
    expect(burst.filter(({ status }) => status === 200)).toHaveLength(7);
    const refused = await analyze({ key });
    expect(refused).toMatchObject(refusal(429, 'daily_limit'));
    const untilMidnight = 86_400 - ((Date.now() / 1000) % 86_400);
    expect(Math.abs(refused.headers.get('retry-after') - untilMidnight)).toBeLessThan(60);
    expect(await send(`${router.url}/`, { key })).toMatchObject(refusal(401, 'daily_limit'));
  });

  test('take in what a key has used through other routers', async () => {
    await serveWith({});
    const key = await makeKey({ daily: 100_000 });
    expect((await analyze({ key })).status).toBe(200);
    await store.keys.addUse(fingerprint(key).id, today(), 100_000);
    await eventually(async () => expect((await analyze({ key })).status).toBe(429));
  });

  test('give a place back whatever ends a request', async () => {
    const stubs = await serveWith({}, {});
    const key = await makeKey({ concurrent: 1 });
    const behaveAll = (behave) => {
      for (const stub of stubs) stub.behave = behave ?? stub.usual;
    };
    for (const stub of stubs) stub.usual = stub.behave;
    const endings = {
      async 'the caller hangs up'() {
        const hangUp = new AbortController();
        const sent = analyze({ key, headers: HOLD, signal: hangUp.signal }).catch(() => {});
        await holding(stubs, 1);
        hangUp.abort();
        await Promise.all([sent, holding(stubs, 0)]);
      },
      async 'the upload stops'() {
        const socket = connect(new URL(router.url).port, '127.0.0.1').resume();
        const head = `POST /analyze HTTP/1.1\r\nHost: a\r\nX-TextRazor-Key: ${key}`;
        await once(socket.end(`${head}\r\nContent-Length: 99\r\n\r\nhalf`), 'close');
      },
      async 'every backend drops it'() {
        behaveAll(({ socket }) => socket.destroy());
        expect(await analyze({ key })).toMatchObject(refusal(503, 'backend_lost'));
      },
      async 'the answer is not HTTP'() {
        behaveAll(({ socket }) => socket.end('HTTP/1.1 200 OK\r\nBad Header\0\r\n\r\n'));
        expect((await analyze({ key })).status).toBe(503);
      },
      async 'the answer is cut short'() {
        behaveAll(({ socket }) => socket.end('HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n{'));
        await expect(analyze({ key })).rejects.toThrow();
      },
      async "nginx's worker is killed"() {
        const sent = analyze({ key, headers: HOLD }).catch(() => {});
        await holding(stubs, 1);
        process.kill(router.children()[0], 'SIGKILL');
        await sent;
      },
    };
    for (const [name, end] of Object.entries(endings)) {
      await end();
      behaveAll();
      await eventually(async () => expect(await counted(router), name).toBe(0));
      await eventually(async () => expect((await analyze({ key })).status, name).toBe(200));
    }
  });
});

describe('choosing a backend', () => {
  test('fills each in proportion to its workers', async () => {
    const stubs = await serveWith({ workers: 1 }, { workers: 2 }, { workers: 5 });
    const finish = await hold(stubs, 16);
    expect(stubs.map(({ held }) => held.size)).toEqual([2, 4, 10]);
    await finish();
  });

  test('takes turns among the idle, and keeps clear of the busy', async () => {
    const stubs = await serveWith({}, {}, {});
    const finish = await hold(stubs, 1);
    expect(await servedBy(6)).toEqual(only(...stubs.filter(({ held }) => held.size === 0)));
    await finish();
  });

  test('prefers, of two that are as busy, the one with less to read', async () => {
    const stubs = await serveWith({}, {});
    const finish = await hold(stubs, 1, { json: { text: 'a'.repeat(100_000) } });
    const other = stubs.find(({ held }) => held.size === 0);
    const finishOther = await hold([other], 1);
    expect(await servedBy(4)).toEqual(only(other));
    await Promise.all([finish(), finishOther()]);
  });

  test("keeps to the pool of the key's plan and the request's language", async () => {
    const [common, gold, french] = await serveWith({}, { plans: ['GOLD'] }, { languages: ['fre'] });
    const golden = await makeKey({ name: 'GOLD' });
    expect(await servedBy(4)).toEqual(only(common));
    expect(await servedBy(4, { key: golden })).toEqual(only(gold));
    expect(await servedBy(4, { json: { language: 'fre' } })).toEqual(only(french));
    expect(await servedBy(4, { json: { metadata: { language: 'fre' } } })).toEqual(only(common));
    const zlib = { ...FORM, 'content-encoding': 'gzip' };
    const body = deflateSync('text=Bonjour&languageOverride=fre');
    expect((await send(`${router.url}/`, { key, body, headers: zlib })).body.by).toBe(
      french.address,
    );
    gold.die();
    expect(await servedBy(2, { key: golden })).toEqual(only(common));
    await setBackends([{ address: common.address, plans: ['GOLD'] }]);
    expect(await analyze()).toMatchObject(refusal(503, 'no_backend'));
    expect((await get(`${router.url}/`)).status).toBe(200);
  });
});

describe('a backend that fails', () => {
  const drop = ({ socket }) => socket.destroy();

  test('has its analysis sent elsewhere, body and all, and counted once', async () => {
    const stubs = await serveWith({}, {});
    const key = await makeKey({ daily: 2 });
    const json = { text: randomBytes(600_000).toString('hex') };
    const answer = analyze({ key, json, headers: HOLD });
    await holding(stubs, 1);
    const [first, second] = stubs.toSorted((a, b) => b.held.size - a.held.size);
    first.die();
    await holding([second], 1);
    second.release();
    expect(await answer).toMatchObject({ status: 200, body: { by: second.address } });
    expect(second.seen[0].body.equals(first.seen[0].body)).toBe(true);
    expect((await analyze({ key })).status).toBe(200);
    expect((await analyze({ key })).status).toBe(429);
  });

  test('does not take a third with it', async () => {
    const stubs = await serveWith({}, {}, {}, {});
    // Kept-alive connections, for which nginx grants tries of its own.
    await servedBy(4);
    for (const stub of stubs) Object.assign(stub, { seen: [], behave: drop });
    expect(await analyze()).toMatchObject(refusal(503, 'backend_lost'));
    expect(stubs.map(({ seen }) => seen.length).sort()).toEqual([0, 0, 1, 1]);
  });

  test("with a 503 is retried once, and the second one's cause is passed on", async () => {
    const stubs = await serveWith({}, {}, {});
    for (const stub of stubs)
      stub.behave = (_request, response) => stub.answer(response, 503, { code: 'queue_full' });
    expect(await analyze()).toMatchObject({ status: 503, body: { code: 'queue_full' } });
    expect(stubs.map(({ seen }) => seen.length).sort()).toEqual([0, 1, 1]);
  });

  test.each(['PUT', 'POST', 'DELETE'])('never has a %s sent twice', async (method) => {
    const stubs = await serveWith({}, {});
    for (const stub of stubs) stub.behave = drop;
    const answer = await send(`${router.url}/entities/a`, { method, key, json: {} });
    expect(answer).toMatchObject(refusal(503, 'backend_lost'));
    expect(stubs.flatMap(({ seen }) => seen)).toHaveLength(1);
  });

  test.each([
    ['POST', '/analyze'],
    ['POST', '/entities/a%2Fb/?c=d'],
  ])('to accept a connection costs %s %s nothing', async (method, path) => {
    const [live, ...dead] = (await serveWith({}, {}, {}, {})).reverse();
    for (const stub of dead) stub.die();
    const before = await metric(router, 'retries');
    for (let sent = 0; sent < 4; sent++)
      expect((await send(router.url + path, { method, key, json: {} })).status).toBe(200);
    expect(live.seen.map(({ url }) => url)).toEqual(Array(4).fill(path));
    expect(await metric(router, 'retries')).toBeGreaterThan(before);
  });
});

describe('POST /admin/set_backends/', () => {
  test('replaces the backends under load, with no reload and no dropped request', async () => {
    const [old] = await serveWith({});
    const others = await stubBackends(2);
    const worker = router.children();
    const finish = await hold([old], 2);
    let isSwapping = true;
    const clients = Array.from({ length: 8 }, async () => {
      do expect((await analyze()).status).toBe(200);
      while (isSwapping);
    });
    for (let swaps = 0; swaps < 40; swaps++) await setBackends([others[swaps % 2].address]);
    isSwapping = false;
    await Promise.all(clients);
    expect(await servedBy(3)).toEqual(only(others[1]));
    const { body } = await get(`http://${router.admin}/admin/backends/`);
    expect(body.outstanding).toEqual({ [old.address]: 2, [others[1].address]: 0 });
    expect(await finish()).toEqual([200, 200]);
    expect(router.children()).toEqual(worker);
  });

  test('keeps the old list when the new one is wrong', async () => {
    const [stub] = await serveWith({});
    const { address } = stub;
    for (const [backends, cause] of [
      [undefined, /Send JSON/],
      [{ address }, /Send JSON/],
      [[address, 'localhost:80'], /Backend 2: An address/],
      [['127.0.0.256:80'], /An address/],
      [['127.0.0.1:65536'], /An address/],
      [[null], /An address/],
      [[address, address], /twice/],
      [[{ address, workers: 0 }], /workers/],
      [[{ address, plans: 'GOLD' }], /plans/],
      [[{ address, weight: 2 }], /has only/],
    ]) {
      const answer = await setBackends(backends);
      expect(answer).toMatchObject(refusal(400, 'bad_backends'));
      expect(answer.body.error).toMatch(cause);
    }
    expect(await servedBy(1)).toEqual(only(stub));
  });

  test('answers only this machine, and only on the admin port', async () => {
    const [stub] = await serveWith({});
    const statusOf = async (place, options) => {
      const url = `http://${place}/admin/set_backends/`;
      const sent = request(url, { method: 'POST', agent: false, ...options });
      const [response] = await once(sent.end('{"backends":[]}'), 'response');
      return response.resume().statusCode;
    };
    expect(await statusOf(router.address)).toBe(403);
    // Stands in for another machine: only 127.0.0.1 and ::1 are let in.
    expect(await statusOf(router.admin, { localAddress: '127.0.0.2' })).toBe(403);
    for (const header of ['origin', 'host', 'x-forwarded-for'])
      expect(await statusOf(router.admin, { headers: { [header]: 'a.example' } })).toBe(403);
    expect((await get(`${router.url}/metrics`)).status).toBe(403);
    expect(await servedBy(1)).toEqual(only(stub));
    expect(await statusOf(router.admin)).toBe(200);
    expect(await analyze()).toMatchObject(refusal(503, 'no_backend'));
    expect((await get(`${router.url}/readyz`)).status).toBe(503);
    expect(await get(`${router.url}/healthz`)).toMatchObject({ status: 200, body: { ok: true } });
  });

  test('is read as release 0.1.0 left it', async () => {
    cpSync(`${RELEASED}/router-backends.txt`, join(folder, 'released', 'state', 'backends.json'));
    const tier = await startTier('front', join(folder, 'released'));
    onTestFinished(() => tier.kill());
    expect((await get(`http://${tier.admin}/admin/backends/`)).body).toMatchObject({
      backends: [{ address: '127.0.0.1:8090', workers: 8, plans: ['GOLD'] }],
    });
  });

  test('outlasts a restart', async () => {
    const [stub] = await serveWith({});
    await router.kill();
    await router.start();
    expect(await servedBy(1)).toEqual(only(stub));
  });
});

describe('the front tier', () => {
  test("keeps a key on one router, and moves only a dead router's keys", async () => {
    const [front, routers] = await Promise.all([startForTest('front'), stubBackends(3)]);
    await setBackends([...only(...routers)], front);
    const keys = Array.from({ length: 90 }, newSecret);
    const homes = async (build) =>
      (await Promise.all(keys.map((key) => send(`${front.url}/`, build(key))))).map(
        ({ body }) => body.by,
      );
    const before = await homes((key) => ({ key }));
    expect(new Set(before)).toEqual(only(...routers));
    const headers = { ...FORM, 'content-encoding': 'gzip' };
    expect(await homes((key) => ({ body: deflateSync(`apiKey=${key}`), headers }))).toEqual(before);

    const [dead, ...rest] = routers;
    dead.die();
    const after = await homes((key) => ({ key }));
    expect(new Set(after)).toEqual(only(...rest));
    const stayed = (_home, index) => before[index] !== dead.address;
    expect(after.filter(stayed)).toEqual(before.filter(stayed));
    await setBackends([...only(...rest)], front);
    expect(await homes((key) => ({ key }))).toEqual(after);
  });

  test("and the router log one id, the key's id, the backend and the times, and no text", async () => {
    const [front, [stub]] = await Promise.all([startForTest('front'), serveWith({})]);
    await setBackends([router.address], front);
    const idFor = async (given) => {
      const headers = { 'x-request-id': given };
      const answer = await send(`${front.url}/analyze?private`, { key, headers, body: 'private' });
      expect(stub.seen.at(-1).headers['x-request-id']).toBe(answer.headers.get('x-request-id'));
      return answer.headers.get('x-request-id');
    };
    expect(await idFor('job-7')).toBe('job-7');
    const id = await idFor('", "forged": "');
    expect(id).toMatch(/^[0-9a-f]{32}$/);
    for (const [tier, next] of [
      [front, router],
      [router, stub],
    ]) {
      await eventually(() =>
        expect(logged(tier).find((entry) => entry.id === id)).toMatchObject({
          key: fingerprint(key).id,
          route: '/analyze',
          status: '200',
          backend: next.address,
          seconds: expect.any(Number),
          backendSeconds: expect.stringMatching(/^\d+\.\d+$/),
        }),
      );
      expect(tier.accessLog() + tier.output()).not.toMatch(new RegExp(`private|${key}`));
    }
  });
});

test('a Redis that hangs delays no known key, and a new one is left to the backend', async () => {
  const stubs = await serveWith({});
  const [known, unseen] = [await makeKey({ concurrent: 1 }), await makeKey()];
  await analyze({ key: known });
  redis.signalAll('SIGSTOP');
  onTestFinished(() => redis.signalAll('SIGCONT'));
  expect((await analyze({ key: unseen })).status).toBe(200);
  expect(router.output()).toMatch(/Redis cannot be read/);
  const finish = await hold(stubs, 1, { key: known });
  expect((await analyze({ key: known })).status).toBe(429);
  expect(await finish()).toEqual([200]);
  redis.signalAll('SIGCONT');
  await eventually(async () => expect((await analyze({ key: newSecret() })).status).toBe(401));
  expect(router.output()).not.toContain(redis.password);
});
