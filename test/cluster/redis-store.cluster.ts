import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startRedis } from '../../deploy/local/redis.js';
import { openRedis } from '../../src/store/redis/open.js';
import { openSqlite } from '../../src/store/sqlite/open.js';
import { expectReleasedStore, RELEASED } from '../promises/released-store.js';
import { entry, exact, storeContract } from '../store/contract.js';
import { scratchFolder } from '../store/scratch-folder.js';

const folder = mkdtempSync(join(tmpdir(), 'hornbook-redis-'));
let redis;
let databases = 0;
beforeAll(async () => {
  redis = await startRedis(folder);
});
afterAll(async () => {
  await redis.kill();
  rmSync(folder, { recursive: true });
});

const emptyDatabase = () => `${redis.url}/${++databases}`;

function open(url = emptyDatabase()) {
  const opened = openRedis(url, scratchFolder());
  onTestFinished(() => opened.live.close());
  return opened;
}

function inspect(url) {
  const client = new Redis(url);
  onTestFinished(() => client.disconnect());
  return client;
}

const many = (count, word = 'item') =>
  Array.from({ length: count }, (_, index) => entry(`${word}-${index}`, `${word} ${index}`));

describe('the store in Redis', () => storeContract(async () => open().live));

describe("a server's view of it", () => storeContract(async () => open().standby.store));

it('answers as SQLite does after any writes', async () => {
  const stores = [open().live, openSqlite(scratchFolder())];
  const phrases = ['a', 'b', 'a a', 'a b', 'b a', 'a b a', 'a b b'];
  const id = fc.constantFrom('1', '2', '3', '4', '5');
  const entries = fc.array(fc.tuple(id, fc.constantFrom(...phrases)).map((pair) => entry(...pair)));
  const write = fc.oneof(
    entries.map((given) => (shelf) => shelf.put('d', exact, given)),
    entries.map((given) => (shelf) => shelf.add('d', given)),
    id.map((given) => (shelf) => shelf.deleteItem('d', given)),
    id.map((given) => (shelf) => shelf.deleteItem('d', given)),
  );
  for (const change of fc.sample(write, { numRuns: 150, seed: 1 })) {
    const [inRedis, inSqlite] = await Promise.all(
      stores.map(async (store) => {
        const shelf = store.dictionaries('ann');
        const result = await change(shelf);
        const hits = await shelf.findPhrases('d', phrases);
        for (const hit of hits) hit.entries.sort((a, b) => a.id.localeCompare(b.id));
        return { result, hits, items: await shelf.items('d'), size: (await shelf.get('d'))?.size };
      }),
    );
    expect(inRedis).toEqual(inSqlite);
  }
});

it('adds long phrases in steps, and then has the index that SQLite has', async () => {
  const phrase = (word, index) => `${word} ${index % 900} ${'and so on '.repeat(5)}${index}`;
  const entries = (word, count) =>
    Array.from({ length: count }, (_, index) => entry(`${index % 2000}`, phrase(word, index)));
  const keys = ['old', 'new'].flatMap((word) =>
    [0, 899, 1400, 2100].flatMap((index) => [word, `${word} ${index}`, phrase(word, index)]),
  );
  const [inRedis, inSqlite] = await Promise.all(
    [open().live, openSqlite(scratchFolder())].map(async (store) => {
      const shelf = store.dictionaries('ann');
      const isAdded = await shelf.add('d', entries('old', 1500));
      await shelf.put('d', exact, entries('old', 1500));
      await shelf.add('d', entries('new', 2200));
      return { isAdded, hits: await shelf.findPhrases('d', keys), items: await shelf.items('d') };
    }),
  );
  expect(inRedis).toEqual(inSqlite);
  expect(inRedis.items).toHaveLength(2000);
});

it('shows a large dictionary whole or not at all, and leaves nothing behind', async () => {
  const url = emptyDatabase();
  const [writer, reader] = [open(url), open(url)].map(({ live }) => live.dictionaries('ann'));
  await writer.put('d', exact, many(2500, 'old'));
  let isWritten = false;
  const written = writer.put('d', exact, many(6000, 'new')).finally(() => {
    isWritten = true;
  });
  const seen = new Set();
  do {
    const items = await reader.items('d');
    seen.add(`${items.length} ${[...new Set(items.map(({ id }) => id.slice(0, 3)))]}`);
  } while (!isWritten);
  await written;
  expect(['2500 old', '6000 new']).toEqual(expect.arrayContaining([...seen]));
  const keys = Array.from({ length: 6001 }, (_, index) => `new ${index}`);
  expect((await reader.findPhrases('d', keys)).at(-1)).toEqual({
    index: 5999,
    entries: [entry('new-5999', 'new 5999')],
  });
  const client = inspect(url);
  for (const name of await client.keys('*')) expect(await client.ttl(name)).toBe(-1);
  await writer.delete('d');
  expect((await client.keys('*')).sort()).toEqual(
    ['changes', 'format', 'owners'].map((name) => `hornbook:${name}`),
  );
});

it("keeps another's entry that comes during a large addition", async () => {
  const url = emptyDatabase();
  const [one, other] = [open(url), open(url)].map(({ live }) => live.dictionaries('ann'));
  await one.put('d', { ...exact, language: 'eng' }, [entry('first')]);
  const adding = one.add('d', many(20_001));
  const client = inspect(url);
  await expect
    .poll(() => client.keys('hornbook:items:*'), { interval: 1, timeout: 60_000 })
    .toHaveLength(2);
  await other.add('d', [entry('between')]);
  await adding;
  expect(await one.get('d')).toMatchObject({ size: 20_003, language: 'eng' });
});

it('keeps keys and use where the router reads them', async () => {
  const url = emptyDatabase();
  const key = { id: 'a', hash: 'ab', owner: 'ann', plan: { name: 'P', daily: 5 }, revoked: false };
  await open(url).live.keys.add(key);
  for (const requests of [2, 3]) await open(url).live.keys.addUse('a', '2025-01-31', requests);
  const client = inspect(url);
  expect(JSON.parse(await client.hget('hornbook:keys', 'a'))).toEqual(key);
  expect(await client.hget('hornbook:usage:2025-01-31', 'a')).toBe('5');
});

it('counts once a save that timed out and was carried out all the same', async () => {
  const { keys } = open().live;
  await keys.addUse('a', '2025-01-31', 1);
  redis.signalAll('SIGSTOP');
  try {
    await expect(keys.addUse('a', '2025-01-31', 2)).rejects.toThrow('no answer in 2 s');
  } finally {
    redis.signalAll('SIGCONT');
  }
  await expect.poll(() => keys.used('a', '2025-01-31'), { timeout: 60_000 }).toBe(3);
  await keys.addUse('a', '2025-01-31', 2 + 4);
  expect(await keys.used('a', '2025-01-31')).toBe(7);
});

it('opens what release 0.1.0 wrote, and raises the format only for a write that needs it', async () => {
  const url = emptyDatabase();
  const client = inspect(url);
  for (const line of readFileSync(`${RELEASED}/redis.jsonl`, 'utf8').trimEnd().split('\n'))
    await client.call(...(JSON.parse(line) as [string, ...string[]]));
  const { live } = open(url);
  await live.classifiers('ann').put('c', []);
  await live.classifiers('ann').delete('c');
  expect(await client.get('hornbook:format')).toBe('1');
  await expectReleasedStore(live);
  expect(await client.get('hornbook:format')).toBe('2');
});

it('neither reads nor changes a newer format', async () => {
  const url = emptyDatabase();
  const client = inspect(url);
  await client.set('hornbook:format', '99');
  const { store } = open(url).standby;
  const refusal = { code: 'store_too_new', message: expect.stringContaining('has format 99') };
  await expect(store.keys.get('a')).rejects.toMatchObject(refusal);
  await expect(store.dictionaries('ann').put('d', exact)).rejects.toMatchObject(refusal);
  expect(await client.keys('*')).toEqual(['hornbook:format']);
});

it('refuses to add when Redis is full, and still reads and deletes', async () => {
  const dictionaries = open().live.dictionaries('ann');
  await dictionaries.put('d', exact, [entry('a')]);
  const client = inspect(redis.url);
  await client.config('SET', 'maxmemory', '1');
  try {
    await expect(dictionaries.add('d', [entry('b')])).rejects.toThrow('Redis is full');
    expect(await dictionaries.items('d')).toEqual([entry('a')]);
    expect(await dictionaries.delete('d')).toBe(true);
  } finally {
    await client.config('SET', 'maxmemory', '0');
  }
});

it.each([
  ['a wrong password', (url) => url.replace('@', 'x@'), 'Check the user and password'],
  ['no password', (url) => url.replace(/:\w+@/, ''), 'Check the user and password'],
  ['a wrong database', (url) => `${url}/999`, 'Check the database number'],
])('explains %s without showing the password', async (_fault, spoil, advice) => {
  const error = await open(spoil(redis.url))
    .live.keys.list()
    .catch((thrown) => thrown);
  expect(error.message).toContain(advice);
  expect(JSON.stringify([error, error.stack, error.cause])).not.toContain(redis.password);
});
