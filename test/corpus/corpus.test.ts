import { expect, test } from 'vitest';
import { ServiceError } from '../../src/errors/service-error.js';
import { parseEntry, parseSettings } from '../../src/knowledge/dictionaries/entries.js';
import { openStore } from '../../src/store/open-store.js';
import { folderForFile } from '../store/scratch-folder.js';
import { valuesOf } from '../support/run-rules.js';
import { localCorpus } from './local.js';

const data = folderForFile();
let made = 0;

async function corpusOf(texts, beforeTask?) {
  const corpus = localCorpus(`c${made++}`, data, beforeTask);
  await corpus.add(Object.entries(texts).map(([id, text]) => ({ id, text })));
  return corpus;
}

const PET = 'pet(W) :- lemma(W, cat).';
const idsOf = ({ response }) => response.documents.map(({ id }) => id);

test('adding again replaces what changed, and a bad document fails alone', async () => {
  const corpus = await corpusOf({ a: 'A cat.', b: 'A dog.', c: 'A cat.' });
  const totals = await corpus.add([
    { id: 'a', text: 'A cat.' },
    { id: 'b', text: 'A mouse.' },
    { id: '', text: 'No id.' },
    { id: 'c', text: 'A cat.', metadata: { year: 2020 } },
    { id: 'd', text: ' ' },
    { id: 'e', text: 'Fine.', rules: 'r.' },
    { id: 'b', text: 'Two cats.' },
    {
      id: 'f',
      text: 'Ceci est un texte en français, et il ne contient pas un seul mot dans une autre langue.',
    },
  ]);
  expect(totals).toMatchObject({ added: 0, replaced: 3, unchanged: 1, failed: 4 });
  expect(totals.failures.map(({ code }) => code)).toEqual([
    'invalid_id',
    'empty_text',
    'unknown_field',
    'unsupported_language',
  ]);
  expect(idsOf(await corpus.query({ rules: PET }))).toEqual(['a', 'b', 'c']);
  expect(idsOf(await corpus.query({ rules: 'r :- meta(year, 2020).' }))).toEqual(['c']);
});

test('totals are for the whole corpus, and documents come in pages or parts', async () => {
  const corpus = await corpusOf({ a: 'A cat, a cat.', b: 'A dog.', c: 'Cats.', d: 'A cat.' });
  const page = await corpus.query({ rules: PET, offset: 1, limit: 1 });
  expect(page.response).toMatchObject({
    next: 2,
    totals: { documents: 4, searched: 3, matched: 3, failed: 0, matches: { pet: 4 } },
  });
  expect(idsOf(page)).toEqual(['c']);
  const parts = await Promise.all(
    [0, 1].map((index) => corpus.query({ rules: PET, part: { index, of: 2 } })),
  );
  expect(parts.map(idsOf).sort()).toEqual([['a', 'c'], ['d']]);
});

test('a layer is made when first needed, and kept', async () => {
  const corpus = await corpusOf({
    a: 'The goalkeeper kicked the football.',
    b: 'Shares fell at the bank.',
  });
  const rules = "r :- coarse_topic('Sports').";
  expect((await corpus.get('a')).layers).not.toContain('coarseTopics');
  expect((await corpus.query({ rules })).response.totals).toMatchObject({
    searched: 2,
    matched: 1,
  });
  expect((await corpus.get('a')).layers).toContain('coarseTopics');
  expect((await corpus.query({ rules })).response.totals).toMatchObject({
    searched: 1,
    matched: 1,
  });
});

test('a changed dictionary shows in the next query, and refresh does that work ahead', async () => {
  const corpus = await corpusOf({ a: 'A dinghy.', b: 'A yawl.' });
  const boats = (await openStore(data)).dictionaries('default');
  const put = (text) => boats.put('boats', parseSettings({}), [parseEntry({ text })]);
  const query = { rules: 'r(E) :- entity_dictionary(E, boats, _).', dictionaries: ['boats'] };
  await put('dinghy');
  expect(idsOf(await corpus.query(query))).toEqual(['a']);
  await put('yawl');
  expect(await corpus.refresh(query)).toMatchObject({ documents: 2, refreshed: 2 });
  expect(await corpus.refresh(query)).toMatchObject({ refreshed: 0 });
  expect(idsOf(await corpus.query(query))).toEqual(['b']);
});

test("a document keeps its own reference date, and takes the query's without one", async () => {
  const corpus = await corpusOf({ a: 'It came yesterday.' });
  await corpus.add([{ id: 'b', text: 'It came yesterday.', referenceDate: '2020-03-01' }]);
  const { response } = await corpus.query({
    rules: 'r(V) :- entity_value(_, V).',
    referenceDate: '2024-01-01',
  });
  expect(response.documents.map((each) => valuesOf(each.response.customAnnotationOutput))).toEqual([
    ['2023-12-31'],
    ['2020-02-29'],
  ]);
});

test('against lists only what was gained and lost', async () => {
  const corpus = await corpusOf({ a: 'A cat.', b: 'A dog.', c: 'A mouse and a cat.' });
  const { response } = await corpus.query({
    rules: 'pet(Animal) :- or(lemma(Animal, cat), lemma(Animal, dog)).',
    against: 'pet(W) :- or(lemma(W, cat), lemma(W, mouse)).',
  });
  expect(response.totals).toMatchObject({ gained: { pet: 1 }, lost: { pet: 1 } });
  expect(response.documents).toMatchObject([
    { id: 'b', gained: { pet: [{ Animal: [{ text: 'dog' }] }] }, lost: {} },
    { id: 'c', gained: {}, lost: { pet: [{ W: [{ text: 'mouse' }] }] } },
  ]);
});

test('counts and rules across documents join the forms of a name', async () => {
  const corpus = await corpusOf({
    "o'ne": 'Initech Inc. bought a mill. Then Initech bought a farm.',
    two: 'The software company Initech bought a shop.',
    three: 'Apple bought a mill.',
  });
  const rules = 'deal(Buyer, T) :- svo(S, V, T), lemma(V, buy), entity_tokens_overlap(Buyer, S).';
  const across = `serial(Buyer, N) :- setof(T, D^found(D, deal(Buyer, T)), Ts), length(Ts, N), N >= 3.
    miller(D) :- found(D, deal(_, mill)).`;
  const { response } = await corpus.query({ rules, across, countBy: 'Buyer' });
  expect(response.counts).toEqual([
    { rule: 'deal', value: 'Initech Inc.', matches: 3, documents: 2 },
    { rule: 'deal', value: 'Apple Inc.', matches: 1, documents: 1 },
  ]);
  expect([valuesOf(response.across, 'serial'), valuesOf(response.across, 'miller')]).toEqual([
    ['Initech Inc.', '3'],
    ["o'ne", 'three'],
  ]);
  await expect(corpus.query({ rules, countBy: 'Buyr' })).rejects.toThrow('Did you mean "Buyer"?');
});

test('faulty rules run nowhere, and a rule that fails in one document says so', async () => {
  const corpus = await corpusOf({ a: 'A cat.', b: 'A dog.' });
  expect(await corpus.query({ rules: PET, across: 'r :- foo.' })).toMatchObject({
    code: 'rules_invalid',
    response: { totals: { searched: 0 } },
  });
  const result = await corpus.query({ rules: 'r :- lemma(_, L), L == dog, L > 1.' });
  expect([result.ok, result.response.totals.failed, idsOf(result)]).toEqual([false, 1, ['b']]);
});

test('a document that ends its worker fails alone', async () => {
  const corpus = await corpusOf({ a: 'A cat.', b: 'A cat.', c: 'A cat.' }, ({ name, args }) => {
    if (name === 'search' && args[1].some(({ id }) => id === 'b'))
      throw new ServiceError('memory', 'Too much.');
  });
  const { response } = await corpus.query({ rules: PET });
  expect(response.documents.map(({ id, code }) => [id, code])).toEqual([
    ['a', undefined],
    ['b', 'memory'],
    ['c', undefined],
  ]);
});

test('a query can be cancelled', async () => {
  const corpus = await corpusOf(
    Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`d${n}`, 'A cat.'])),
  );
  const cancel = new AbortController();
  const seen = [];
  const onDocument = ({ id }) => {
    seen.push(id);
    cancel.abort(new Error('Cancelled.'));
  };
  await expect(corpus.query({ rules: PET }, { signal: cancel.signal, onDocument })).rejects.toThrow(
    'Cancelled.',
  );
  expect(seen.length).toBeLessThan(40);
});

test('an unknown corpus or document is named, with the nearest', async () => {
  const corpus = localCorpus('archive', data);
  await corpus.add([{ id: 'a', text: '' }]);
  await expect(corpus.summary()).rejects.toMatchObject({ code: 'unknown_corpus' });
  await corpus.add([{ id: 'a', text: 'Text.' }]);
  await expect(localCorpus('archiv', data).summary()).rejects.toThrow('The nearest is "archive"');
  await expect(corpus.get('b')).rejects.toMatchObject({ code: 'unknown_document' });
  await corpus.delete();
  await expect(corpus.query({ rules: PET })).rejects.toMatchObject({ code: 'unknown_corpus' });
});
