import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { classify } from '../../src/annotate/categories.js';
import { findTopics } from '../../src/annotate/meaning/topics.js';
import { tokenise } from '../../src/annotate/words/tokenise.js';
import type { Entity, Topic } from '../../src/document/types.js';
import { builtInClassifiers } from '../../src/knowledge/classifiers/built-in.js';
import { parseCategory } from '../../src/knowledge/classifiers/read-categories.js';
import { DEFAULT_OWNER, openStore } from '../../src/store/open-store.js';
import { scratchFolder } from '../store/scratch-folder.js';

const golf = 'She birdied the last hole with a long putt to win the golf tournament.';
const football = 'The striker scored twice before half-time, and the keeper saved a penalty.';
const car = 'The new Volkswagen Golf has a bigger engine and lower fuel consumption.';

function analysed(text: string, dataFolder: string) {
  const doc = { ...tokenise(text), entities: [] };
  return { ...doc, ...findTopics(doc, { dataFolder }) };
}

/** Stores a classifier in which each query is its own id. */
async function put(dataFolder: string, id: string, queries: string[], owner = DEFAULT_OWNER) {
  const categories = queries.map((query) => parseCategory({ categoryId: query, query }));
  await (await openStore(dataFolder)).classifiers(owner).put(id, categories);
}

async function holds(query: string, text: string): Promise<boolean> {
  const dataFolder = scratchFolder();
  await put(dataFolder, 'mine', [query]);
  return (await classify(analysed(text, dataFolder), ['mine'], { dataFolder })).length === 1;
}

describe('classify', () => {
  it.each([
    ["concept('sport>golf')", golf, true],
    ["concept('sport>golf')", football, false],
    ['concept("football")', football, true],
    ["concept('cars')", car, true],
    ["concept('driverless trains')", car, false],
    ["concept('Zorblat')", 'Zorblat is out today.', true],
    ["or(concept('golf'), concept('banking'))", golf, true],
    ["and(concept('golf'), concept('banking'))", golf, false],
    ["and(concept('sport'), not(concept('golf')))", golf, false],
    ["and(concept('sport'), not(concept('golf')))", football, true],
    ["concept('golf')", '', false],
  ])('%s on %j is %s', async (query, text, expected) => {
    expect(await holds(query, text)).toBe(expected);
  });

  it('lets a path tell the senses of a word apart', async () => {
    const dataFolder = scratchFolder();
    await put(dataFolder, 'mine', ["concept('sport>golf')", "concept('cars>golf')"]);
    const labels = async (text: string) => {
      const doc = { ...tokenise(text), topics: [], coarseTopics: [], entities: [] };
      return (await classify(doc, ['mine'], { dataFolder })).map(({ label }) => label);
    };
    expect(await labels(golf)).toEqual(["concept('sport>golf')"]);
    expect(await labels(car)).toEqual(["concept('cars>golf')"]);
  });

  it('takes topics and linked entities as evidence', async () => {
    const dataFolder = scratchFolder();
    await put(dataFolder, 'mine', ["concept('credit cards')", "concept('Java')"]);
    const ids = async (topics: Topic[], entities: Entity[]) => {
      const doc = { ...tokenise('It is so.'), topics, coarseTopics: [], entities };
      return (await classify(doc, ['mine'], { dataFolder })).map(({ label }) => label);
    };
    const it = { from: 0, to: 1, label: '', types: [], freebaseTypes: [], confidence: 5 };
    expect(await ids([], [])).toEqual([]);
    expect(await ids([{ label: 'Credit card', score: 0.9 }], [])).toEqual([
      "concept('credit cards')",
    ]);
    expect(await ids([], [{ ...it, title: 'Java (island)', relevance: 0.8 }])).toEqual([
      "concept('Java')",
    ]);
  });

  it('gives the best first, up to the limit for each classifier', async () => {
    const dataFolder = scratchFolder();
    await put(dataFolder, 'mine', ["not(concept('banking'))", "concept('golf')"].reverse());
    const ids = ['mine', 'textrazor_iab', 'mine'];
    expect(
      await classify(analysed(golf, dataFolder), ids, { dataFolder, maxCategories: 1 }),
    ).toEqual([
      expect.objectContaining({ classifierId: 'mine', label: "not(concept('banking'))", score: 1 }),
      {
        classifierId: 'textrazor_iab',
        categoryId: 'IAB17',
        label: 'Sports',
        score: expect.any(Number),
      },
    ]);
  });

  it('sees a change in the next call', async () => {
    const dataFolder = scratchFolder();
    const doc = analysed(golf, dataFolder);
    await put(dataFolder, 'mine', ["concept('golf')"]);
    expect(await classify(doc, ['mine'], { dataFolder })).toHaveLength(1);
    await put(dataFolder, 'mine', ["concept('banking')"]);
    expect(await classify(doc, ['mine'], { dataFolder })).toEqual([]);
  });

  it("shares the default owner's taxonomies with every owner, and nothing else", async () => {
    const dataFolder = scratchFolder();
    const asBob = (id: string) =>
      classify(analysed(golf, dataFolder), [id], { dataFolder, owner: 'bob' });
    await put(dataFolder, 'private', ["concept('golf')"]);
    await put(dataFolder, 'textrazor_iab', ["concept('golf')"]);
    await expect(asBob('private')).rejects.toMatchObject({ code: 'unknown_classifier' });
    expect(await asBob('textrazor_iab')).toMatchObject([{ label: "concept('golf')" }]);
    await put(dataFolder, 'textrazor_iab', ["concept('sport')"], 'bob');
    expect(await asBob('textrazor_iab')).toMatchObject([{ label: "concept('sport')" }]);
  });

  it('names the nearest classifier', async () => {
    const dataFolder = scratchFolder();
    const classifying = classify(analysed(golf, dataFolder), ['textrazor_mediatopic'], {
      dataFolder,
    });
    await expect(classifying).rejects.toThrow('The nearest is "textrazor_mediatopics"');
  });
});

describe('the built-in classifiers', () => {
  it.each([
    ['textrazor_mediatopics', football, '15000000'],
    [
      'textrazor_mediatopics_2023Q1',
      'Rescuers pulled survivors from the rubble after the quake.',
      '03000000',
    ],
    ['textrazor_newscodes', 'Voters go to the polls on Sunday to choose a parliament.', '11000000'],
    ['textrazor_iab', car, 'IAB2'],
    ['textrazor_iab_content_taxonomy', 'Whisk the eggs, fold in the flour and bake.', '210'],
    ['textrazor_iab_content_taxonomy_2.2', 'The drug shrank tumours in most patients.', '286'],
    ['textrazor_iab_content_taxonomy_3.0', 'Troops shelled the city as rebels withdrew.', '389'],
  ])('%s puts %j in %s, and makes no file', async (id, text, categoryId) => {
    const dataFolder = scratchFolder();
    const [best] = await classify(analysed(text, dataFolder), [id], { dataFolder });
    expect(best).toMatchObject({ classifierId: id, categoryId });
    expect(readdirSync(dataFolder).filter((name) => name.startsWith('store'))).toEqual([]);
  });

  it('find nothing in small talk', async () => {
    const dataFolder = scratchFolder();
    const doc = analysed('Thanks, see you on Tuesday.', dataFolder);
    expect(await classify(doc, [...builtInClassifiers().keys()], { dataFolder })).toEqual([]);
  });

  it('have valid categories with distinct ids', () => {
    for (const categories of builtInClassifiers().values()) {
      expect(categories.map(parseCategory)).toEqual(categories);
      expect(new Set(categories.map(({ categoryId }) => categoryId)).size).toBe(categories.length);
    }
  });
});
