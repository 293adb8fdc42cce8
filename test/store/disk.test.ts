// The SQLite store on a disk that is damaged, full or read-only.
import { execFileSync, spawnSync } from 'node:child_process';
import fs, { chmodSync, cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openStore } from '../../src/store/open-store.js';
import { RELEASED } from '../promises/released-store.js';
import { entry, exact } from './contract.js';
import { scratchFolder } from './scratch-folder.js';

const many = (count: number) => Array.from({ length: count }, (_, index) => entry(`e${index}`));
const logBytes = (folder: string) => statSync(join(folder, 'store.db-wal')).size;

it.each([
  ['emptied', (path) => writeFileSync(path, '')],
  ['without tables', (path) => new Database(path).exec('PRAGMA journal_mode = WAL')],
])('takes a file that is %s for damaged, and not for new', async (_, damage) => {
  const folder = scratchFolder();
  for (const name of ['keys.db', 'store.db']) damage(join(folder, name));
  const store = await openStore(folder);
  await expect(store.keys.exist()).rejects.toThrow(/keys\.db.*Restore it from a backup/);
  await expect(store.dictionaries('ann').put('d', exact)).rejects.toThrow('Restore it');
});

it("gives the log's room back when an import runs out of it", async () => {
  const folder = scratchFolder();
  const dictionaries = (await openStore(folder)).dictionaries('default');
  await dictionaries.put('d', exact, [entry('a')]);
  const input = Array.from({ length: 20_000 }, (_, index) => `item ${index}`).join('\n');
  const importing = `"${process.execPath}" dist/cli/main.js dictionary import d - --data "${folder}"`;
  const { status, stderr } = spawnSync('sh', ['-c', `ulimit -f 1000; ${importing}`], { input });
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining('has room')]);
  expect(logBytes(folder)).toBe(0);
  expect(await dictionaries.items('d')).toEqual([entry('a')]);
});

it('refuses a write that would fit in the log, and then not in the file', async () => {
  const folder = scratchFolder();
  const dictionaries = (await openStore(folder)).dictionaries('ann');
  await dictionaries.put('d', exact, [entry('a')]);
  const nearlyFull = { blocks: 1000, bavail: 10, bsize: 4096 } as never;
  const spy = vi.spyOn(fs, 'statfsSync').mockReturnValue(nearlyFull);
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  await expect(dictionaries.add('d', many(2000))).rejects.toThrow('the disk is full');
  await dictionaries.add('d', [entry('b')]);
  expect(await dictionaries.get('d')).toMatchObject({ size: 2 });
});

it.each([
  ['as a release left it', async () => {}],
  ['with a log', async (folder) => (await openStore(folder)).ruleSets('ann').put('r', 'a.')],
])('reads a folder that it cannot write, %s', async (_, prepare) => {
  const [source, folder] = [scratchFolder(), scratchFolder()];
  cpSync(`${RELEASED}/data`, source, { recursive: true });
  await prepare(source);
  execFileSync('cp', ['-R', `${source}/.`, folder]);
  for (const name of ['.', ...readdirSync(folder)]) chmodSync(join(folder, name), 0o555);
  const store = await openStore(folder);
  // Root may write anywhere.
  const isRoot = process.geteuid?.() === 0;
  if (isRoot) process.seteuid!(65_534);
  try {
    expect(await store.dictionaries('default').list()).toMatchObject([{ id: 'drugs', size: 2 }]);
    expect(await store.keys.exist()).toBe(true);
    await expect(store.ruleSets('ann').put('r', 'b.')).rejects.toThrow('can be written to');
    expect(await store.ruleSets('default').get('notes')).toMatchObject({ version: 2 });
  } finally {
    if (isRoot) process.seteuid!(0);
    execFileSync('chmod', ['-R', 'u+w', folder]);
  }
});
