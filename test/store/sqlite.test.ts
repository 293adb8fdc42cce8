import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import Database from 'libsql';
import { describe, expect, it } from 'vitest';
import { DEFAULT_OWNER, openStore } from '../../src/store/open-store.js';
import { phraseKey } from '../../src/store/phrase-key.js';
import { Connection } from '../../src/store/sqlite/connection.js';
import { MIGRATIONS } from '../../src/store/sqlite/migrations.js';
import { entry, exact, storeContract } from './contract.js';
import { scratchFolder } from './scratch-folder.js';

const formatOne = readFileSync(new URL('format-1.sql', import.meta.url), 'utf8');

function runSql(folder: string, sql: string): string {
  const path = join(folder, 'store.db');
  new Database(path).exec(sql);
  return path;
}

function startWriter(folder: string, prefix: string, batches: number) {
  const script = fileURLToPath(new URL('writer.ts', import.meta.url));
  return spawn(process.execPath, ['--import', 'tsx', script, folder, prefix, String(batches)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

describe('the SQLite store', () => {
  storeContract(() => openStore(scratchFolder()));

  it('makes no file until something is written', async () => {
    const folder = scratchFolder();
    const dictionaries = (await openStore(join(folder, 'new', 'data'))).dictionaries('ann');
    await dictionaries.list();
    await dictionaries.delete('d');
    expect(readdirSync(folder)).toEqual([]);
    await dictionaries.put('d', exact);
    expect(readdirSync(join(folder, 'new', 'data'))).toContain('store.db');
  });

  it('lets go of a store that was deleted', async () => {
    const folder = scratchFolder();
    const dictionaries = (await openStore(folder)).dictionaries('ann');
    await dictionaries.put('old', exact);
    rmSync(folder, { recursive: true });
    await dictionaries.put('new', exact);
    expect(await dictionaries.list()).toMatchObject([{ id: 'new' }]);
  });

  it('keeps the old entries when a write fails part of the way', async () => {
    const folder = scratchFolder();
    const dictionaries = (await openStore(folder)).dictionaries('ann');
    await dictionaries.put('d', exact, [entry('old')]);
    runSql(
      folder,
      `CREATE TRIGGER fault BEFORE INSERT ON items WHEN new.id = 'b'
       BEGIN SELECT RAISE(FAIL, 'disk full'); END`,
    );
    await expect(dictionaries.put('d', exact, [entry('a'), entry('b')])).rejects.toThrow(
      'disk full',
    );
    expect(await dictionaries.items('d')).toEqual([entry('old')]);
    await dictionaries.put('d', exact, [entry('c')]);
    expect(await dictionaries.items('d')).toEqual([entry('c')]);
  });
});

describe('several processes', () => {
  it('see the writes of others, who may all create the store at once', async () => {
    const folder = scratchFolder();
    const dictionaries = (await openStore(folder)).dictionaries('ann');
    expect(await dictionaries.get('d')).toBeUndefined();
    const exits = ['a', 'b', 'c'].map((prefix) => once(startWriter(folder, prefix, 5), 'exit'));
    expect((await Promise.all(exits)).map(([code]) => code)).toEqual([0, 0, 0]);
    expect(await dictionaries.get('d')).toMatchObject({ size: 1500 });
    await once(startWriter(folder, 'later', 1), 'exit');
    expect(await dictionaries.get('d')).toMatchObject({ size: 1600 });
  });

  it('lose no acknowledged write, and keep no half of one, after kill -9', async () => {
    const folder = scratchFolder();
    const writer = startWriter(folder, 'a', 100_000);
    const exit = once(writer, 'exit');
    let acknowledged = 0;
    for await (const line of createInterface(writer.stdout)) {
      acknowledged = Number(line);
      if (acknowledged === 20) writer.kill('SIGKILL');
    }
    expect((await exit)[1]).toBe('SIGKILL');
    const dictionaries = (await openStore(folder)).dictionaries('ann');
    const { length } = await dictionaries.items('d');
    expect([acknowledged * 100, (acknowledged + 1) * 100]).toContain(length);
    expect(await dictionaries.get('d')).toMatchObject({ size: length });
  });
});

describe('stored formats', () => {
  it('opens format 1, and finds its entries by the keys of today', async () => {
    const folder = scratchFolder();
    runSql(folder, formatOne);
    const store = await openStore(folder);
    const dictionaries = store.dictionaries(DEFAULT_OWNER);
    const entries = await dictionaries.items('terms');
    expect(entries[0]).toEqual({
      id: 'a',
      text: 'Insurance companies',
      data: { sector: ['finance'] },
    });
    const keys = entries.map(({ text }) => phraseKey(text));
    const hits = await dictionaries.findPhrases('terms', keys);
    expect(hits.map((hit) => hit.entries[0]?.id)).toEqual(['a', 'b', 'c']);
    expect(await store.classifiers(DEFAULT_OWNER).items('desks')).toEqual([
      { categoryId: '1', label: 'Golf', query: "concept('sport>golf')" },
    ]);
  });

  it('migrates once, and not at all if a step fails', () => {
    const path = runSql(scratchFolder(), formatOne);
    const double = 'UPDATE collections SET size = size * 2';
    const sizeWith = (...later: string[]) =>
      new Connection(path, [...MIGRATIONS, ...later]).read((sql) =>
        sql.value('SELECT sum(size) FROM collections'),
      );
    expect(() => sizeWith(double, 'DROP TABLE missing')).toThrow('no such table');
    expect(sizeWith()).toBe(4);
    expect(sizeWith(double)).toBe(8);
    expect(sizeWith(double)).toBe(8);
  });

  it('refuses a newer format and leaves it untouched', async () => {
    const folder = scratchFolder();
    const path = runSql(folder, `${formatOne} PRAGMA user_version = 99`);
    const before = readFileSync(path);
    const dictionaries = (await openStore(folder)).dictionaries('ann');
    await expect(dictionaries.put('d', exact)).rejects.toThrow(/format 99.*Upgrade Hornbook/);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it('stops when a newer release migrates the open file', async () => {
    const folder = scratchFolder();
    const dictionaries = (await openStore(folder)).dictionaries('ann');
    await dictionaries.put('d', exact);
    runSql(folder, 'PRAGMA user_version = 99');
    await expect(dictionaries.list()).rejects.toMatchObject({ code: 'store_too_new' });
  });

  it("names another program's database, a damaged file and a folder that is a file", async () => {
    const [foreign, damaged] = [scratchFolder(), scratchFolder()];
    runSql(foreign, 'CREATE TABLE orders (id)');
    writeFileSync(join(damaged, 'store.db'), 'not a database, but long enough to be read as one');
    const put = async (folder: string) =>
      (await openStore(folder)).dictionaries('a').put('d', exact);
    await expect(put(foreign)).rejects.toMatchObject({ code: 'not_a_store' });
    await expect(put(damaged)).rejects.toThrow(/store\.db.*backup/);
    await expect(put(join(damaged, 'store.db'))).rejects.toThrow('is a folder');
  });
});
