import { copyFileSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { ensureDefaultKnowledgeBase } from '../../../src/knowledge/base/default/ensure.js';
import { entityContext } from '../../../src/knowledge/base/entity-context.js';
import { basePath } from '../../../src/knowledge/base/format.js';
import { knowledgeBase } from '../../../src/knowledge/base/knowledge-base.js';
import { BaseWriter } from '../../../src/knowledge/base/writer.js';
import { scratchFolder } from '../../store/scratch-folder.js';
import { importContent, jsonLines, SHARED_DATA_FOLDER, titlesNamed } from './folders.js';

beforeAll(() => ensureDefaultKnowledgeBase(SHARED_DATA_FOLDER));

function copyOfDefault(): string {
  const dataFolder = scratchFolder();
  mkdirSync(dirname(basePath(dataFolder, 'default')));
  copyFileSync(basePath(SHARED_DATA_FOLDER, 'default'), basePath(dataFolder, 'default'));
  return dataFolder;
}

it('draws on the core list, GeoNames, the brands and WordNet', () => {
  const { record } = knowledgeBase(SHARED_DATA_FOLDER);
  expect(record('Barack Obama')?.classes).toEqual(['President']);
  expect(record('Paris, Tennessee')?.context).toEqual(['Tennessee', 'United States']);
  expect(record('Triodos Bank')).toMatchObject({
    classes: ['Bank'],
    wikidataId: expect.stringMatching(/^Q/),
  });
  expect(record('Owen Wister')?.classes).toEqual(['Writer']);
  expect(entityContext('Chicago', { dataFolder: SHARED_DATA_FOLDER })).toContain('Illinois');
});

it("takes Wikidata ids from the brands' package, but not a namesake's", () => {
  const { record } = knowledgeBase(SHARED_DATA_FOLDER);
  expect(record('Apple Inc.')?.wikidataId).toBe('Q312');
  expect(record('Vienna')?.description ?? '').not.toContain('Virginia');
});

it('does not repeat a city of the core list from GeoNames', () => {
  expect(titlesNamed(SHARED_DATA_FOLDER, 'Chicago')).not.toContain('Chicago, Illinois');
});

it('leaves a current file alone', async () => {
  const dataFolder = copyOfDefault();
  const before = statSync(basePath(dataFolder, 'default'));
  await ensureDefaultKnowledgeBase(dataFolder);
  expect(statSync(basePath(dataFolder, 'default'))).toMatchObject({
    ino: before.ino,
    mtimeMs: before.mtimeMs,
  });
});

it('replaces a file that was made from other sources, on first use', () => {
  const dataFolder = scratchFolder();
  const path = basePath(dataFolder, 'default');
  new BaseWriter(path).publish({ source: 'older', alone: false });
  expect(titlesNamed(dataFolder, 'Paris')[0]).toBe('Paris');
  expect(readdirSync(dirname(path))).toEqual(['default.sqlite']);
});

it('names the fix when the folder cannot be written', async () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  await expect(ensureDefaultKnowledgeBase(file)).rejects.toThrow(/HORNBOOK_DATA/);
});

it('is read together with an import, each adding to what the other knows', async () => {
  const dataFolder = copyOfDefault();
  const rows = [
    { title: 'Globex' },
    { title: 'Barack Obama', aliases: ['Renegade'], freebaseId: '/m/0test' },
  ];
  await importContent(jsonLines(rows), { dataFolder, alone: false });
  expect(titlesNamed(dataFolder, 'Globex')).toEqual(['Globex']);
  expect(titlesNamed(dataFolder, 'Paris')[0]).toBe('Paris');
  for (const found of knowledgeBase(dataFolder).candidates(['obama', 'renegade'])) {
    expect(found.filter(({ record }) => record.title === 'Barack Obama')).toMatchObject([
      { record: { classes: ['President'], freebaseId: '/m/0test', prominence: 9 } },
    ]);
  }
  await importContent(jsonLines(rows), { dataFolder, alone: true });
  expect(titlesNamed(dataFolder, 'Paris')).toEqual([]);
});
