import { expect, test } from 'vitest';
import { inEmptyFolder } from '../../scripts/empty-folder.js';
import { currentMaking, freshen } from '../../src/annotate/freshness.js';
import { startDocument } from '../../src/annotate/layers.js';
import { decode, encode } from '../../src/document/stored-form.js';
import { parseEntry, parseSettings } from '../../src/knowledge/dictionaries/entries.js';
import { DEFAULT_OWNER, openStore } from '../../src/store/open-store.js';
import { SHARED_DATA } from '../support/run-rules.js';

const start = () => startDocument({ text: 'Apple sold a dinghy and a yawl for $5.' });

/** The document after storing and freshening, and the layers that had to be made. */
async function again(document, options, change = {}) {
  const made = [];
  const now = { ...(await currentMaking(options)), ...change };
  const onLayer = (layer) => made.push(layer);
  const fresh = await freshen(decode(encode(document)), ['entities'], { ...options, onLayer }, now);
  return { fresh, made };
}

test('a changed dictionary is matched again, and nothing is linked again', () =>
  inEmptyFolder(async (dataFolder) => {
    const store = await openStore(dataFolder);
    const put = (text) =>
      store.dictionaries(DEFAULT_OWNER).put('boats', parseSettings({}), [parseEntry({ text })]);
    const options = { dataFolder, dictionaries: ['boats'], classifiers: [] };
    await put('dinghy');
    const first = await again(start(), options);
    expect(first.fresh.entities.map(({ label }) => label)).toEqual(['Apple Inc.', 'dinghy', '5']);
    expect((await again(first.fresh, options)).made).toEqual([]);

    await put('yawl');
    const { fresh, made } = await again(first.fresh, options);
    expect(made).toEqual(['dictionaryMatches', 'entities']);
    expect(fresh.entities.map(({ label }) => label)).toEqual(['Apple Inc.', 'yawl', '5']);
    await store.close();
  }));

test('a layer says what it was made with, through those that it needs', async () => {
  const now = await currentMaking({ dataFolder: SHARED_DATA, dictionaries: [], classifiers: [] });
  const named = (layer) => now[layer].replace(/:\S*/g, '').split(' ').sort();
  expect(named('syntax')).toEqual(['model', 'tokeniser']);
  expect(named('values')).toEqual(['referenceDate', 'release', 'tokeniser']);
  expect(named('topics')).toEqual([
    'dictionaries',
    'knowledge',
    'model',
    'referenceDate',
    'release',
    'tokeniser',
  ]);
});

test('words of another tokeniser are cut again', async () => {
  const options = { dataFolder: SHARED_DATA, dictionaries: [], classifiers: [] };
  const old = { ...start(), sentences: [], madeWith: { words: 'tokeniser:old' } };
  expect((await again(old, options)).fresh.sentences).toEqual(start().sentences);
});
