import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { entityContexts } from '../../../src/knowledge/base/entity-context.js';
import { knowledgeBase } from '../../../src/knowledge/base/knowledge-base.js';
import { scratchFolder } from '../../store/scratch-folder.js';
import { EMPTY_DATA_FOLDER, importContent, jsonLines, titlesNamed } from './folders.js';

it('draws on the core list, GeoNames, the brands and WordNet', () => {
  const { record } = knowledgeBase(EMPTY_DATA_FOLDER);
  expect(record('Barack Obama')?.classes).toEqual(['President']);
  expect(record('Paris, Tennessee')?.context).toEqual(['Tennessee', 'United States']);
  expect(record('Triodos Bank')).toMatchObject({
    classes: ['Bank'],
    wikidataId: expect.stringMatching(/^Q/),
  });
  expect(record('Owen Wister')?.classes).toEqual(['Writer']);
  expect(entityContexts(['Chicago'], { dataFolder: EMPTY_DATA_FOLDER })[0]).toContain('Illinois');
});

it("takes Wikidata ids from the brands' package, but not a namesake's", () => {
  const { record } = knowledgeBase(EMPTY_DATA_FOLDER);
  expect(record('Apple Inc.')?.wikidataId).toBe('Q312');
  expect(record('Vienna')?.description ?? '').not.toContain('Virginia');
  for (const title of ['Box, Inc.', 'Okta, Inc.', 'Informa', 'Bugatti']) {
    expect(record(title)).toMatchObject({ title, wikidataId: undefined });
  }
});

it('does not repeat a city of the core list from GeoNames', () => {
  expect(titlesNamed(EMPTY_DATA_FOLDER, 'Chicago')).not.toContain('Chicago, Illinois');
});

it('is ready without a write to the data folder', () => {
  const dataFolder = scratchFolder();
  expect(titlesNamed(dataFolder, 'Paris')[0]).toBe('Paris');
  expect(readdirSync(dataFolder)).toEqual([]);
});

it('names the fix when an import cannot be written', async () => {
  const dataFolder = join(scratchFolder(), 'file');
  writeFileSync(dataFolder, '');
  const imported = importContent(jsonLines([{ title: 'Globex' }]), { dataFolder });
  await expect(imported).rejects.toThrow(/HORNBOOK_DATA/);
});

it('is read together with an import, each adding to what the other knows', async () => {
  const dataFolder = scratchFolder();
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
