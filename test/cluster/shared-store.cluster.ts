import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { answers, freePort, Program } from '../../deploy/local/process.js';
import { startRedis } from '../../deploy/local/redis.js';
import { RedisClient } from '../../src/store/redis/client.js';

const HORNBOOK = [process.execPath, 'dist/cli/main.js'];
const patiently = { timeout: 90_000, interval: 100 };
const folder = mkdtempSync(join(tmpdir(), 'hornbook-shared-'));
let redis, key, spare, one, other;

function hornbook(args, { input = '', url = redis.url } = {}) {
  const env = { ...process.env, HORNBOOK_REDIS_URL: url, HORNBOOK_DATA: join(folder, 'commands') };
  return spawnSync(HORNBOOK[0], [HORNBOOK[1], ...args], { env, input, encoding: 'utf8' });
}

/** A server with a data folder of its own, as on another machine. */
async function startServer(name) {
  const url = `http://127.0.0.1:${await freePort()}`;
  const data = join(folder, name);
  const program = new Program({
    command: [...HORNBOOK, 'serve', '--workers', '1', '--time-limit-ms', '60000'],
    env: { HORNBOOK_REDIS_URL: redis.url, HORNBOOK_DATA: data, PORT: new URL(url).port },
    log: join(folder, `${name}.log`),
    isReady: () => answers(`${url}/readyz`),
  });
  async function send(method, path, json, secret = key) {
    const headers = { 'X-TextRazor-Key': secret, 'Content-Type': 'application/json' };
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(json) });
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  }
  const metrics = async () => (await fetch(`${url}/metrics`)).text();
  return Object.assign(program, { url, data, send, metrics });
}

beforeAll(async () => {
  redis = await startRedis(join(folder, 'redis'));
  key = hornbook(['keys', 'create', '--owner', 'default', '--daily', '1000']).stdout.trim();
  spare = hornbook(['keys', 'create']).stdout.trim();
  [one, other] = await Promise.all(['one', 'other'].map(startServer));
  await Promise.all([one.start(), other.start()]);
});

afterAll(async () => {
  await Promise.all([one, other, redis].map((program) => program?.kill()));
  rmSync(folder, { recursive: true });
});

let analyses = 0;
async function analyze(server, fields, secret = key) {
  const request = { text: 'She took aspirin and played golf.', language: 'eng', ...fields };
  const answer = await server.send('POST', '/analyze', request, secret);
  if (answer.status === 200) analyses++;
  return answer;
}

/** What the stored rule set, dictionaries and classifier find. */
async function findings(server) {
  const { response, error } = await analyze(server, {
    ruleSets: 'mine',
    dictionaries: 'drugs,large',
    classifiers: 'sports',
    extractors: 'found,entities',
  });
  return (
    error ?? {
      words: response.customAnnotationOutput.rules.found.matches.map(({ W }) => W[0].text),
      entries: response.entities.flatMap(({ customEntityId }) => customEntityId ?? []),
      categories: response.categories.map(({ categoryId }) => categoryId),
    }
  );
}

const FOUND = { words: ['played'], entries: ['a', 'p'], categories: ['g'] };

const children = (server) =>
  execFileSync('ps', ['-A', '-ww', '-o', 'ppid=,pid=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
    .filter(([parent]) => Number(parent) === server.pid);

test('a write on one server, or by a command, shows in the next request on another', async () => {
  await one.send('PUT', '/rule-sets/unused', { rules: 'any.' });
  const phrases = Array.from({ length: 2500 }, (_, index) => `${index},filler ${index}\n`).join('');
  hornbook(['dictionary', 'import', 'large', '-'], { input: `id,text\n${phrases}p,played golf\n` });
  await one.send('PUT', '/rule-sets/mine', { rules: 'found(W) :- token(W, took).' });
  await one.send('PUT', '/entities/drugs', {});
  await one.send('PUT', '/categories/sports', [{ categoryId: 't', query: "concept('tax')" }]);
  expect(await findings(other)).toEqual({ words: ['took'], entries: ['p'], categories: [] });

  await one.send('PUT', '/rule-sets/mine', { rules: 'found(W) :- token(W, played).' });
  await one.send('POST', '/entities/drugs', [{ id: 'a', text: 'aspirin' }]);
  await one.send('PUT', '/categories/sports', [{ categoryId: 'g', query: "concept('golf')" }]);
  expect(await findings(other)).toEqual(FOUND);

  const brief = hornbook(['keys', 'create']).stdout.trim();
  expect((await other.send('GET', '/entities', undefined, brief)).dictionaries).toEqual([]);
  hornbook(['keys', 'revoke', brief]);
  expect((await analyze(other, {}, brief)).code).toBe('bad_key');
  for (const { data } of [one, other]) expect(readdirSync(data).join()).not.toMatch(/\.db/);
});

describe.each([
  ['has crashed', () => redis.kill(), () => redis.start()],
  ['is silent', () => redis.signalAll('SIGSTOP'), () => redis.signalAll('SIGCONT')],
])('while Redis %s', (state, breakIt, mendIt) => {
  beforeAll(async () => {
    // The large dictionary is copied in the background.
    const standby = join(other.data, 'standby');
    const copies = () =>
      readdirSync(standby, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && !entry.name.endsWith('.tmp'))
        .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8'));
    await vi.waitFor(() => expect(copies().join()).toContain('played golf'), patiently);
    await breakIt();
  });

  test('analyses go on with what the server has used, and with what is bundled', async () => {
    if (state === 'has crashed') {
      process.kill(Number(children(other)[0][1]), 'SIGKILL');
      await expect.poll(other.metrics, patiently).toContain('restarts_total{cause="lost"} 1');
    }
    expect(await findings(other)).toEqual(FOUND);
    expect((await analyze(other, { ruleSets: 'unused@1' })).status).toBe(200);
    const bundled = { ruleSets: 'meals', classifiers: 'textrazor_mediatopics' };
    expect((await analyze(other, bundled, spare)).status).toBe(200);
    expect(await answers(`${other.url}/readyz`)).toBe(true);
    await expect.poll(other.metrics, patiently).toContain('hornbook_store_up 0');
  });

  test('writes, and what it cannot know, get a 503 that says why', async () => {
    const refused = [
      await other.send('PUT', '/entities/new', {}),
      await other.send('POST', '/entities/drugs', [{ text: 'refused' }]),
      await other.send('DELETE', '/rule-sets/mine'),
      await analyze(other, {}, 'a key that it has never seen'),
      await analyze(other, { ruleSets: 'mine@1' }),
    ];
    for (const { status, code, error, headers } of refused) {
      expect([status, code, headers.get('retry-after')]).toEqual([503, 'store_unavailable', '1']);
      expect(error).toContain(`Cannot use Redis at 127.0.0.1:${redis.port}`);
    }
    const { status, stderr } = hornbook(['dictionary', 'list']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot use Redis')]);
  });

  test('all recovers unaided, and each analysis is counted once', async () => {
    await mendIt();
    const add = async () => (await other.send('POST', '/entities/drugs', [{ text: state }])).status;
    await expect.poll(add, patiently).toBe(200);
    const client = new RedisClient(redis.url);
    const counted = () =>
      client.run(async (connection) => {
        const days = await connection.keys('hornbook:usage:*');
        const counts = await Promise.all(days.map((day) => connection.hvals(day)));
        return counts.flat().reduce((sum, count) => sum + Number(count), 0);
      });
    await expect.poll(counted, patiently).toBe(analyses);
    client.close();
    await expect.poll(other.metrics, patiently).toContain('hornbook_store_up 1');
    await expect
      .poll(async () => (await one.send('GET', '/rule-sets')).status, patiently)
      .toBe(200);
  });
});

test('the password is in no log and no command line', () => {
  expect(other.output()).toContain('store unavailable');
  const commandLine = children(other).join();
  expect(commandLine).toContain('worker-main');
  const { status, stderr } = hornbook(['serve'], { url: redis.url.replace('@', '/@') });
  expect([status, stderr]).toEqual([2, expect.stringContaining('HORNBOOK_REDIS_URL must look')]);
  expect(one.output() + other.output() + commandLine + stderr).not.toContain(redis.password);
});

test('export and import move everything into Redis and on to SQLite', () => {
  const sample = readFileSync('test/backup/format-1.jsonl', 'utf8');
  let input = sample;
  for (const url of [`${redis.url}/1`, '']) {
    expect(hornbook(['store', 'import', '-'], { input, url }).status).toBe(0);
    input = hornbook(['store', 'export', '-'], { url }).stdout;
    expect(input.split('\n').slice(1)).toEqual(sample.split('\n').slice(1));
  }
});
