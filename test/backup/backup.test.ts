import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { writeBackupFile } from '../../src/backup/files.js';
import { storeCommand } from '../../src/cli/store.js';
import { openStore } from '../../src/store/open-store.js';
import { StoreError } from '../../src/store/store-error.js';
import { runCommand } from '../cli/run-command.js';
import { entry, exact } from '../store/contract.js';
import { scratchFolder } from '../store/scratch-folder.js';

const SAMPLE = 'test/backup/format-1.jsonl';
const sample = readFileSync(SAMPLE, 'utf8');
const afterHeader = (backup) => String(backup).split('\n').slice(1);
const run = (data, ...args) => runCommand(storeCommand, [...args, '--data', data]);

test('reads format 1, and exports the same again, plain or packed', async () => {
  const [first, second] = [scratchFolder(), scratchFolder()];
  const [packed, plain] = [join(first, 'all.jsonl.gz'), join(second, 'all.jsonl')];
  expect((await run(first, 'import', SAMPLE)).stderr).toBe(
    `Imported 2 keys, 3 daily counts, 2 dictionaries, 1 classifier and 2 rule sets into ${first}.\n`,
  );
  await run(first, 'export', packed);
  await run(second, 'import', packed);
  writeFileSync(plain, 'older');
  symlinkSync(plain, join(second, 'latest'));
  await run(second, 'export', join(second, 'latest'));
  expect(afterHeader(gunzipSync(readFileSync(packed)))).toEqual(afterHeader(sample));
  expect(afterHeader(readFileSync(plain))).toEqual(afterHeader(sample));
  const store = await openStore(second);
  expect(await store.dictionaries('ann').findPhrases('drugs', ['beta blocker'])).toHaveLength(1);
  expect(await store.ruleSets('ann').put('deleted', 'a.')).toBe(5);
});

const without = (pattern) => sample.replace(pattern, '');

test.each([
  ['no end', without(/\{"end".*\n/), 'is cut short'],
  ['half a line', sample.slice(0, -40), 'line 16: It is not a JSON object'],
  ['a lost line', without(/.*aspirin.*\n/), 'should have 17 lines, and has 16'],
  ['two backups in one', sample + sample, 'line 18: It comes after the end'],
  ['a newer format', sample.replace('"version":1', '"version":99'), 'from a newer Hornbook'],
  ['a bad query', sample.replace("concept('golf')", 'concept('), 'line 16:'],
  ['a bad name', sample.replace('"sports"', '"a/b"'), 'cannot name a classifier'],
  ['a bad limit', sample.replace('"daily":5', '"daily":"5"'), 'line 2: "plan.daily"'],
  ['a stray member', sample.replace('{"category"', '{"entry"'), '"entry" does not belong here'],
  ['versions out of order', sample.replace('"version":3', '"version":2'), 'out of order'],
  ['another kind of file', 'id,text\n', 'was not made by "hornbook store export"'],
  ['nothing', '', 'is empty'],
  ['bad UTF-8', Buffer.from(sample, 'latin1'), 'is damaged'],
  ['a cut archive', gzipSync(sample).subarray(0, -6), 'is damaged'],
])('imports nothing from a file with %s', async (_fault, content, message) => {
  const folder = scratchFolder();
  const [file, data] = [join(folder, 'backup'), join(folder, 'data')];
  writeFileSync(file, content);
  const error = await run(data, 'import', file).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(error.message).toMatch(/Nothing was imported\.$/);
  expect(existsSync(data)).toBe(false);
});

test('replaces only when told to, and never revives a key or counts use twice', async () => {
  const data = scratchFolder();
  const store = await openStore(data);
  const dictionaries = store.dictionaries('ann');
  for (const id of ['drugs', 'other']) await dictionaries.put(id, exact, [entry('mine')]);
  await expect(run(data, 'import', SAMPLE)).rejects.toThrow('the dictionary "drugs" of "ann"');
  expect(await store.keys.exist()).toBe(false);

  await run(data, 'import', SAMPLE, '--overwrite');
  await store.keys.revoke('abababababab');
  await run(data, 'import', SAMPLE, '--overwrite');
  expect(await dictionaries.getItem('drugs', 'mine')).toBeUndefined();
  expect(await dictionaries.items('other')).toEqual([entry('mine')]);
  expect((await store.keys.get('abababababab')).revoked).toBe(true);
  expect(await store.keys.used('abababababab', '2025-01-31')).toBe(7);
});

test('keeps the old backup if the store is empty or fails', async () => {
  const folder = scratchFolder();
  const file = join(folder, 'all.jsonl');
  writeFileSync(file, sample);
  await expect(run(join(folder, 'typo'), 'export', file)).rejects.toThrow('Nothing is stored in');
  async function* failing() {
    yield 'a start';
    throw new StoreError('store_unavailable', 'Gone.');
  }
  await expect(writeBackupFile(file, failing())).rejects.toThrow('Gone.');
  expect(readdirSync(folder)).toEqual(['all.jsonl']);
  expect(readFileSync(file, 'utf8')).toBe(sample);
});
