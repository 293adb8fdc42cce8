// The cluster that `npm run cluster` starts, with nothing standing in. The tests share it, in order.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startCluster } from '../../deploy/local/cluster.js';
import { readRouter } from '../../src/cluster/router-admin.js';
import { fingerprint } from '../../src/store/keys.js';
import { SHARED_DATA } from '../support/run-rules.js';
import { counted, eventually, get, logged, metric, send } from './calls.js';
import { analyzeMarked, keepCalling, stopAllCalling, writerFor } from './traffic.js';

const QUEUE = 40;
const CONCURRENT = 8;
const DAILY = 25;

const folder = mkdtempSync(join(tmpdir(), 'hornbook-cluster-'));
let cluster, url, key, narrowKey, dailyKey;

const times = (count, call) => Array.from({ length: count }, () => call);
const analyzing =
  (kind, as = key) =>
  () =>
    analyzeMarked(url, as, kind);

async function sumOverRouters(name) {
  const counts = await Promise.all(cluster.routers.map((router) => metric(router, name)));
  return counts.reduce((sum, count) => sum + count);
}

/** The router that the front tier gives a key to. */
function routerOf(secret) {
  const { backend } = logged(cluster.front).findLast(({ key }) => key === fingerprint(secret).id);
  return cluster.routers.find(({ address }) => backend.endsWith(address));
}

/** Steady analyses and writes, too few to fill a queue. `finish` checks that none was lost. */
async function underLoad() {
  const writer = await writerFor(url, key);
  const calls = [...times(10, analyzing('short')), ...times(2, analyzing('long')), writer.write];
  const load = keepCalling(calls);
  await load.more(20);
  async function finish() {
    await Promise.all([load.more(20), load.more(2, 'written')]);
    const outcomes = await load.stop();
    await writer.expectAllKept();
    return Object.keys(outcomes).sort();
  }
  return { ...load, finish };
}

/** Freezes a server until requests are stuck behind it, so that its end is sure to hit some. */
async function killInUse(server, { admin }) {
  server.signalAll('SIGSTOP');
  await eventually(async () =>
    expect((await readRouter(admin)).outstanding[server.address]).toBeGreaterThan(3),
  );
  await server.kill();
}

async function untilUnlisted({ address }) {
  const others = [cluster.front, ...cluster.routers].filter((tier) => tier.address !== address);
  for (const { admin } of others) {
    const listed = async () => (await readRouter(admin)).backends.map((one) => one.address);
    await eventually(async () => expect(await listed()).not.toContain(address));
  }
}

beforeAll(async () => {
  cluster = await startCluster({
    folder,
    data: SHARED_DATA,
    backends: 2,
    routers: 2,
    serve: `--workers 1 --time-limit-ms 1500 --max-queue ${QUEUE} --drain-ms 2000`.split(' '),
    supervise: '--interval-ms 200 --health-limit-ms 10000'.split(' '),
  });
  url = cluster.url;
  [key, narrowKey, dailyKey] = await Promise.all(
    [[], ['--concurrent', String(CONCURRENT)], ['--daily', String(DAILY)]].map((plan) =>
      cluster.run('keys', 'create', ...plan),
    ),
  );
});

afterEach(async () => {
  await stopAllCalling();
  for (const tier of [cluster.front, ...cluster.routers])
    await eventually(async () => expect(await counted(tier)).toBe(0));
});

afterAll(async () => {
  await cluster?.stop();
  rmSync(folder, { recursive: true });
});

test("the workbench, the health checks and TextRazor's routes work as on one machine", async () => {
  const page = await get(`${url}/`);
  expect(page.headers.get('content-security-policy')).toMatch(/default-src/);
  const script = /src="([^"]+)"/.exec(page.body)[1];
  for (const path of [script, 'healthz', 'readyz', 'predicates', 'openapi.yaml', 'no/such']) {
    const [routed, direct] = await Promise.all(
      [url, cluster.backends[0].url].map((base) => get(`${base}/${path}`)),
    );
    expect([routed.status, routed.body]).toEqual([direct.status, direct.body]);
  }
  const saved = { method: 'PUT', key, json: { rules: 'leaves :- lemma(leave).' } };
  expect((await send(`${url}/rule-sets/trips`, saved)).status).toBe(200);
  const form = { apiKey: key, text: 'Ann left Paris.', ruleSets: 'trips', extractors: 'leaves' };
  // As the Python client sends it.
  const { body } = await send(`${url}/`, {
    body: deflateSync(new URLSearchParams(form).toString()),
    headers: { 'content-type': 'application/x-www-form-urlencoded', 'content-encoding': 'gzip' },
  });
  expect(body.response.customAnnotations).toMatchObject([{ name: 'leaves' }]);
  for (const _backend of cluster.backends)
    expect((await get(`${url}/account/`, { key })).body.response.requestsUsedToday).toBe(1);
});

test('200 clients with short, long and runaway requests get their own answers, or honest refusals', async () => {
  const [runaway, long] = [times(2, analyzing('runaway')), times(18, analyzing('long'))];
  const groups = [
    runaway,
    long,
    times(120, analyzing('short')),
    times(40, analyzing('short', narrowKey)),
    times(20, analyzing('short', dailyKey)),
  ].map(keepCalling);
  await Promise.all([2, 18, 200, 20, DAILY].map((count, index) => groups[index].more(count)));
  const [runaways, longs, shorts, narrow, daily] = await Promise.all(
    groups.map((group) => group.stop()),
  );

  // A refusal is honest if its cause was real: no limit for a key without one, and nothing lost.
  const kinds = (...outcomes) => [...new Set(outcomes.flatMap(Object.keys))].sort();
  expect(kinds(runaways, longs, shorts)).toEqual(['503 queue_full', 'correct']);
  expect(kinds(narrow, shorts)).toEqual(['429 concurrent_limit', '503 queue_full', 'correct']);
  expect(await analyzeMarked(url, dailyKey)).toBe('429 daily_limit');
  expect(['429 daily_limit', '503 queue_full', 'correct']).toEqual(
    expect.arrayContaining(kinds(daily)),
  );
  expect(daily.correct).toBe(DAILY);
  // Each analysis is in Redis once, whatever was retried.
  await eventually(async () => {
    const used = JSON.parse(await cluster.run('keys', 'list', '--format', 'json'));
    const { usedToday } = used.find(({ id }) => id === fingerprint(narrowKey).id);
    expect(usedToday).toBe(narrow.correct);
  });
});

const NOTHING_LOST = ['correct', 'written'];
/** A write is never sent twice, so one that is under way in a crash is refused. */
const withoutCutWrites = (outcomes) => outcomes.filter((one) => !one.startsWith('503 write'));

test('killing a worker under load loses nothing', async () => {
  const load = await underLoad();
  const [backend] = cluster.backends;
  const [worker] = backend.children();
  // With the worker frozen and a queue behind it, its end is sure to hit a request.
  process.kill(worker, 'SIGSTOP');
  await eventually(async () =>
    expect((await get(`${backend.url}/metrics`)).body).toMatch(/^hornbook_queue_length [2-9]/m),
  );
  process.kill(worker, 'SIGKILL');
  await eventually(() => expect(backend.output()).toMatch(/worker_lost/));
  expect(withoutCutWrites(await load.finish())).toEqual(NOTHING_LOST);
});

test('killing a backend under load loses nothing, and it joins again by itself', async () => {
  const load = await underLoad();
  const [, backend] = cluster.backends;
  const retries = await sumOverRouters('retries');
  await killInUse(backend, routerOf(key));
  await untilUnlisted(backend);
  expect(withoutCutWrites(await load.finish())).toEqual(NOTHING_LOST);
  expect(await sumOverRouters('retries')).toBeGreaterThan(retries);
  await backend.start();
  await cluster.whole();
});

test('killing a router under load loses nothing', async () => {
  const load = await underLoad();
  const router = routerOf(key);
  const retries = await metric(cluster.front, 'retries');
  await killInUse(router, cluster.front);
  await Promise.all([untilUnlisted(router), load.more(20)]);
  await router.start();
  await cluster.whole();
  expect(withoutCutWrites(await load.finish())).toEqual(NOTHING_LOST);
  expect(await metric(cluster.front, 'retries')).toBeGreaterThan(retries);
});

test('a rolling restart under load refuses nothing, not even a write', async () => {
  const load = await underLoad();
  const [byCommand, bySignal] = cluster.backends;
  await cluster.run('supervise', 'drain', byCommand.address);
  // Drained means that it has nothing left to answer, so even this loses nothing.
  await byCommand.kill();
  await byCommand.start();
  expect(await cluster.run('supervise', 'status')).toContain(`${byCommand.address},drained`);
  await cluster.run('supervise', 'resume', byCommand.address);
  await cluster.whole();
  for (const program of [bySignal, ...cluster.routers, ...cluster.supervisors]) {
    await program.stop();
    await untilUnlisted(program);
    await program.start();
    await cluster.whole();
    await load.more(5);
  }
  expect(await load.finish()).toEqual(NOTHING_LOST);
  await expect(cluster.run('supervise', 'drain', '127.0.0.1:1')).rejects.toThrow(/No router/);
});

test('with Redis down, known keys work and writes fail clearly, and all recovers unaided', async () => {
  const spentKey = await cluster.run('keys', 'create', '--daily', '1');
  expect(await analyzeMarked(url, spentKey)).toBe('correct');
  const load = await underLoad();
  await cluster.redis.kill();
  await Promise.all([load.more(2, '503 write store_unavailable'), load.more(50)]);
  const write = await send(`${url}/rule-sets/late`, { method: 'PUT', key, json: { rules: 'a.' } });
  expect(write).toMatchObject({ status: 503, body: { error: expect.stringMatching(/Redis/) } });
  expect(write.body.error).not.toContain(cluster.redis.password);
  expect(await analyzeMarked(url, spentKey)).toBe('429 daily_limit');
  // No router has seen this key since it was restarted.
  for (const router of cluster.routers)
    expect(await analyzeMarked(router.url, narrowKey)).toBe('correct');

  await cluster.redis.start();
  await load.more(2, 'written');
  const newKey = await cluster.run('keys', 'create');
  await eventually(async () => expect(await analyzeMarked(url, newKey)).toBe('correct'));
  expect(await load.finish()).toEqual(['503 write store_unavailable', ...NOTHING_LOST]);
  await eventually(async () => {
    const status = JSON.parse(await cluster.run('supervise', 'status', '--format', 'json'));
    expect(status.map(({ state }) => state)).toEqual(Array(6).fill('serving'));
  });
});

test("one request's id is in the log of every tier, and no text or key is in any", async () => {
  const headers = { 'x-request-id': 'traced-1' };
  await send(`${url}/analyze`, { key, headers, json: { text: 'We saw it.' } });
  const { front, routers, backends } = cluster;
  const logsOf = (tier) => tier.map((one) => one.output() + (one.accessLog?.() ?? '')).join();
  for (const tier of [[front], routers, backends]) {
    await eventually(() => expect(logsOf(tier).includes('"traced-1"')).toBe(true));
    expect(logsOf(tier).match(`.*(We saw|board met|${key}|traceback).*`)?.[0]).toBeUndefined();
  }
});
