import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { sqliteCorpora } from '../../src/store/corpora/sqlite.js';
import { corporaContract } from './corpora-contract.js';
import { folderForFile } from './scratch-folder.js';

const folder = folderForFile();
const at = (name) => join(folder, name);

corporaContract(() => sqliteCorpora(at('corpora.db')));

test('a file of a newer format, or of junk, is refused', async () => {
  await sqliteCorpora(at('newer.db')).create('me', 'news');
  new Database(at('newer.db')).exec('PRAGMA user_version = 99');
  await expect(sqliteCorpora(at('newer.db')).list()).rejects.toMatchObject({
    code: 'store_too_new',
  });
  writeFileSync(at('junk.db'), 'x'.repeat(5000));
  await expect(sqliteCorpora(at('junk.db')).list()).rejects.toThrow('junk.db');
});
