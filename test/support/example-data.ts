import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseCategory } from '../../src/knowledge/classifiers/read-categories.js';
import { parseEntry, parseSettings } from '../../src/knowledge/dictionaries/entries.js';
import { DEFAULT_OWNER, openStore } from '../../src/store/open-store.js';
import { importContent, jsonLines } from '../knowledge/base/folders.js';

/** A data folder with what the examples of the predicates name. */
export async function exampleData() {
  const folder = mkdtempSync(join(tmpdir(), 'hornbook-examples-'));
  const store = await openStore(folder);
  const ann = parseEntry({ id: 'e17', text: 'Ann Lee', data: { team: 'legal' } }, 0);
  await store.dictionaries(DEFAULT_OWNER).put('staff', parseSettings({}), [ann]);
  const football = { categoryId: '1', label: 'Football', query: "concept('Association football')" };
  await store.classifiers(DEFAULT_OWNER).put('desks', [parseCategory(football)]);
  const obama = { title: 'Barack Obama', types: ['Person'], freebaseId: '/m/02mjmr' };
  await importContent(jsonLines([obama]), { dataFolder: folder, alone: false });
  async function remove() {
    await store.close();
    rmSync(folder, { recursive: true, force: true });
  }
  return { folder, remove };
}
