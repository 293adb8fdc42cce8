import { expect, it } from 'vitest';
import type { Key } from '../../src/store/keys.js';
import { timeOf } from '../../src/store/revision.js';
import type { DictionarySettings, Entry, Store } from '../../src/store/store.js';

export const exact: DictionarySettings = {
  matchType: 'token',
  caseInsensitive: false,
  language: 'any',
};

export const entry = (id: string, text = id): Entry => ({ id, text, data: {} });
const category = (categoryId: string) => ({ categoryId, label: 'L', query: "concept('golf')" });
const key = (id: string): Key => ({
  id,
  hash: `${id}-hash`,
  name: 'é "\0',
  owner: 'ann',
  plan: { name: 'SMALL', daily: 5 },
  created: '2025-01-31T00:00:00.000Z',
  revoked: false,
});

/** What every implementation of the store must do. `open` gives an empty store. */
export function storeContract(open: () => Promise<Store>): void {
  async function withDictionary(entries: Entry[]) {
    const store = await open();
    const dictionaries = store.dictionaries('ann');
    await dictionaries.put('d', exact, entries);
    return { store, dictionaries };
  }

  it('has nothing at first', async () => {
    const dictionaries = (await open()).dictionaries('ann');
    expect(await dictionaries.list()).toEqual([]);
    expect(await dictionaries.get('d')).toBeUndefined();
    expect(await dictionaries.items('d')).toEqual([]);
    expect(await dictionaries.getItem('d', 'a')).toBeUndefined();
    expect(await dictionaries.findPhrases('d', ['a'])).toEqual([]);
    expect(await dictionaries.add('d', [entry('a')])).toBe(false);
    expect(await dictionaries.deleteItem('d', 'a')).toBe(false);
    expect(await dictionaries.delete('d')).toBe(false);
  });

  it('lists dictionaries by id, with their settings and sizes', async () => {
    const { dictionaries } = await withDictionary([entry('a'), entry('b')]);
    const stemmed = { matchType: 'stem', caseInsensitive: true, language: 'eng' } as const;
    await dictionaries.put('c', stemmed);
    expect(await dictionaries.list()).toEqual([
      { id: 'c', size: 0, revision: expect.any(String), ...stemmed },
      { id: 'd', size: 2, revision: expect.any(String), ...exact },
    ]);
  });

  it('keeps entries when only the settings change, and replaces them when given', async () => {
    const { dictionaries } = await withDictionary([entry('a'), entry('b')]);
    await dictionaries.put('d', { ...exact, caseInsensitive: true });
    expect(await dictionaries.get('d')).toMatchObject({ size: 2, caseInsensitive: true });
    await dictionaries.put('d', exact, [entry('c')]);
    expect(await dictionaries.items('d')).toEqual([entry('c')]);
    expect(await dictionaries.get('d')).toMatchObject({ size: 1 });
  });

  it('adds entries in order, and replaces one with the same id in its place', async () => {
    const { dictionaries } = await withDictionary([entry('z', 'old'), entry('b')]);
    expect(await dictionaries.add('d', [entry('a'), entry('z', 'new')])).toBe(true);
    expect(await dictionaries.items('d')).toEqual([entry('z', 'new'), entry('b'), entry('a')]);
    expect(await dictionaries.items('d', { limit: 1, offset: 1 })).toEqual([entry('b')]);
    expect(await dictionaries.items('d', { offset: 3 })).toEqual([]);
    expect(await dictionaries.get('d')).toMatchObject({ size: 3 });
    expect(await dictionaries.findPhrases('d', ['old'])).toEqual([]);
  });

  it('deletes an entry, and a dictionary with all its entries', async () => {
    const { dictionaries } = await withDictionary([entry('a'), entry('b')]);
    expect(await dictionaries.deleteItem('d', 'a')).toBe(true);
    expect(await dictionaries.deleteItem('d', 'a')).toBe(false);
    expect(await dictionaries.get('d')).toMatchObject({ size: 1 });
    expect(await dictionaries.delete('d')).toBe(true);
    await dictionaries.put('d', exact);
    expect(await dictionaries.items('d')).toEqual([]);
  });

  it('gives every state a new revision, which tells its time', async () => {
    const started = Math.floor(Date.now() / 1000);
    const { dictionaries } = await withDictionary([]);
    const writes = [
      () => dictionaries.put('d', exact),
      () => dictionaries.add('d', [entry('a')]),
      () => dictionaries.add('d', [entry('a', 'other')]),
      () => dictionaries.deleteItem('d', 'a'),
      () => dictionaries.delete('d').then(() => dictionaries.put('d', exact)),
    ];
    const revisions = new Set([(await dictionaries.get('d'))!.revision]);
    for (const write of writes) {
      await write();
      revisions.add((await dictionaries.get('d'))!.revision);
    }
    expect(revisions.size).toBe(writes.length + 1);
    for (const revision of revisions) expect(timeOf(revision)).toBeGreaterThanOrEqual(started);
  });

  it('finds phrases, and whole first pieces of phrases, by key', async () => {
    const cards = [entry('1', 'Credit Cards'), entry('2', 'credit card')];
    const { dictionaries } = await withDictionary([...cards, entry('3', 'loan')]);
    const keys = ['cred', 'credit', 'credit card', 'card', 'loan', 'loan shark', '%', ''];
    const hits = await dictionaries.findPhrases('d', keys);
    for (const { entries } of hits) entries.sort((a, b) => a.id.localeCompare(b.id));
    expect(hits).toEqual([
      { index: 1, entries: [] },
      { index: 2, entries: cards },
      { index: 4, entries: [entry('3', 'loan')] },
    ]);
  });

  it('keeps any text as it is', async () => {
    const data = JSON.parse('{"__proto__": ["\\u0000\\n"], "n": ["007"]}');
    const odd = ["'; DROP TABLE items; --", '007', '1e3', '😀 "\\', '["a"]'].map((text) => ({
      ...entry(text),
      data,
    }));
    const { dictionaries } = await withDictionary(odd);
    for (const item of odd) {
      expect(JSON.stringify(await dictionaries.getItem('d', item.id))).toBe(JSON.stringify(item));
    }
    expect(await dictionaries.get('d\0x')).toBeUndefined();
    expect(await dictionaries.get('D')).toBeUndefined();
  });

  it('keeps owners apart, and dictionaries apart from classifiers', async () => {
    const { store, dictionaries } = await withDictionary([entry('a')]);
    await store.classifiers('ann').put('c', [category('1')]);
    const others = store.dictionaries('bob');
    expect(await others.list()).toEqual([]);
    expect(await others.findPhrases('d', ['a'])).toEqual([]);
    expect(await others.delete('d')).toBe(false);
    expect(await store.classifiers('bob').items('c')).toEqual([]);
    expect(await store.classifiers('ann').get('d')).toBeUndefined();
    await others.put('d', exact, [entry('b')]);
    expect(await dictionaries.items('d')).toEqual([entry('a')]);
  });

  it('replaces a classifier whole, and reads and deletes its categories', async () => {
    const classifiers = (await open()).classifiers('ann');
    await classifiers.put('c', [category('1')]);
    await classifiers.put('c', [category('3'), category('2')]);
    expect(await classifiers.items('c')).toEqual([category('3'), category('2')]);
    expect(await classifiers.getItem('c', '2')).toEqual(category('2'));
    expect(await classifiers.deleteItem('c', '3')).toBe(true);
    expect(await classifiers.list()).toEqual([{ id: 'c', size: 1, revision: expect.any(String) }]);
    expect(await classifiers.delete('c')).toBe(true);
    expect(await classifiers.list()).toEqual([]);
  });

  it('has no keys at first', async () => {
    const { keys } = await open();
    expect(await keys.exist()).toBe(false);
    expect(await keys.list()).toEqual([]);
    expect(await keys.get('a')).toBeUndefined();
    expect(await keys.revoke('a')).toBe(false);
    expect(await keys.used('a', '2025-01-31')).toBe(0);
    expect(await keys.exist()).toBe(false);
  });

  it('lists keys in the order of their making, and never replaces one', async () => {
    const { keys } = await open();
    for (const id of ['b', 'c', 'a']) expect(await keys.add(key(id))).toBe(true);
    expect(await keys.add({ ...key('b'), owner: 'bob' })).toBe(false);
    expect(await keys.get('b')).toEqual(key('b'));
    expect(await keys.list()).toEqual(['b', 'c', 'a'].map(key));
  });

  it('keeps a revoked key, so that it cannot come back', async () => {
    const { keys } = await open();
    await keys.add(key('a'));
    expect(await keys.revoke('a')).toBe(true);
    expect(await keys.revoke('a')).toBe(true);
    expect(await keys.add(key('a'))).toBe(false);
    expect(await keys.list()).toEqual([{ ...key('a'), revoked: true }]);
    expect(await keys.exist()).toBe(true);
  });

  it('adds up use by key and day, also when it comes at once', async () => {
    const { keys } = await open();
    await Promise.all([1, 2, 3].map((requests) => keys.addUse('a', '2025-01-31', requests)));
    await keys.addUse('a', '2025-02-01', 10);
    expect(await keys.used('a', '2025-01-31')).toBe(6);
    expect(await keys.used('a', '2025-02-01')).toBe(10);
    expect(await keys.used('b', '2025-01-31')).toBe(0);
  });

  it('has no rule sets at first', async () => {
    const ruleSets = (await open()).ruleSets('ann');
    expect(await ruleSets.list()).toEqual([]);
    expect(await ruleSets.get('r')).toBeUndefined();
    expect(await ruleSets.versions('r')).toEqual([]);
    expect(await ruleSets.delete('r')).toBe(false);
  });

  it('keeps every version of a rule set, and adds none for the same rules', async () => {
    const ruleSets = (await open()).ruleSets('ann');
    const numbers = [];
    for (const rules of ['a.', 'a.', 'b.', 'a.']) numbers.push(await ruleSets.put('r', rules));
    await ruleSets.put('q', 'c.');
    expect(numbers).toEqual([1, 1, 2, 3]);
    expect(await ruleSets.get('r')).toEqual({ version: 3, rules: 'a.' });
    expect(await ruleSets.get('r', 2)).toEqual({ version: 2, rules: 'b.' });
    for (const version of [0, 4]) expect(await ruleSets.get('r', version)).toBeUndefined();
    const created = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);
    expect(await ruleSets.versions('r')).toEqual(
      [1, 2, 3].map((version) => ({ version, created })),
    );
    expect(await ruleSets.list()).toEqual([
      { name: 'q', version: 1 },
      { name: 'r', version: 3 },
    ]);
  });

  it("keeps a version's options, and adds a version when only they change", async () => {
    const ruleSets = (await open()).ruleSets('ann');
    const options = { checkWith: ['verbs@2'], extractors: ['a'] };
    const reordered = { extractors: ['a'], classifiers: [], checkWith: ['verbs@2'] };
    const numbers = [];
    for (const given of [undefined, { extractors: [] }, options, reordered, {}])
      numbers.push(await ruleSets.put('r', 'a.', given));
    expect(numbers).toEqual([1, 1, 2, 2, 3]);
    expect(await ruleSets.get('r', 2)).toEqual({ version: 2, rules: 'a.', options });
    expect(await ruleSets.get('r')).toEqual({ version: 3, rules: 'a.' });
    const created = '2025-01-31T00:00:00.000Z';
    await ruleSets.restore('q', 1, [{ version: 1, created, rules: 'b.', options }]);
    expect(await ruleSets.get('q')).toEqual({ version: 1, rules: 'b.', options });
  });

  it('gives each of many versions that come at once its own number, in order', async () => {
    const ruleSets = (await open()).ruleSets('ann');
    const sources = Array.from({ length: 12 }, (_, index) => `n(${index}).`);
    const numbers = await Promise.all(sources.map((rules) => ruleSets.put('r', rules)));
    for (const [index, version] of numbers.entries())
      expect(await ruleSets.get('r', version)).toEqual({ version, rules: sources[index] });
    const listed = (await ruleSets.versions('r')).map(({ version }) => version);
    expect(listed).toEqual(sources.map((_, index) => index + 1));
  });

  it("never gives a deleted version's number to other rules", async () => {
    const ruleSets = (await open()).ruleSets('ann');
    await ruleSets.put('r', 'a.');
    expect(await ruleSets.delete('r')).toBe(true);
    expect(await ruleSets.delete('r')).toBe(false);
    expect(await ruleSets.list()).toEqual([]);
    expect(await ruleSets.put('r', 'a.')).toBe(2);
    expect(await ruleSets.get('r', 1)).toBeUndefined();
    expect(await ruleSets.versions('r')).toHaveLength(1);
  });

  it("keeps rules as they are, and apart from another owner's", async () => {
    const store = await open();
    const rules = `a('\0 😀 "\\').\r\n`;
    await store.ruleSets('ann').put('r', rules);
    const others = store.ruleSets('bob');
    expect(await others.list()).toEqual([]);
    expect(await others.get('r', 1)).toBeUndefined();
    expect(await others.delete('r')).toBe(false);
    expect(await others.put('r', 'b.')).toBe(1);
    expect(await store.ruleSets('ann').get('r')).toEqual({ version: 1, rules });
  });

  it('names every owner, and the days and counts of use', async () => {
    const { store } = await withDictionary([]);
    expect(await store.keys.days()).toEqual([]);
    await store.classifiers('cy').put('c', [category('1')]);
    await store.ruleSets('bob').put('r', 'a.');
    await store.keys.addUse('a', '2025-02-01', 1);
    await store.keys.addUse('a', '2025-01-31', 2);
    await store.keys.addUse('b', '2025-01-31', 3);
    expect(await store.owners()).toEqual(['ann', 'bob', 'cy']);
    expect(await store.keys.days()).toEqual(['2025-01-31', '2025-02-01']);
    expect(Object.fromEntries(await store.keys.usage('2025-01-31'))).toEqual({ a: 2, b: 3 });
    expect((await store.keys.usage('2025-03-01')).size).toBe(0);
  });

  it("restores a rule set's versions, and keeps the numbers that were used", async () => {
    const ruleSets = (await open()).ruleSets('ann');
    for (const rules of ['a.', 'b.', 'c.']) await ruleSets.put('r', rules);
    const created = '2025-01-31T00:00:00.000Z';
    await ruleSets.restore('r', 2, [{ version: 2, created, rules: 'old.' }]);
    await ruleSets.restore('gone', 7, []);
    expect(await ruleSets.versions('r')).toEqual([{ version: 2, created }]);
    expect(await ruleSets.get('r')).toEqual({ version: 2, rules: 'old.' });
    expect(await ruleSets.list()).toEqual([{ name: 'r', version: 2 }]);
    expect(await ruleSets.everUsed()).toEqual([
      { name: 'gone', lastVersion: 7 },
      { name: 'r', lastVersion: 3 },
    ]);
    expect([await ruleSets.put('r', 'd.'), await ruleSets.put('gone', 'e.')]).toEqual([4, 8]);
  });

  it('still has everything after it was closed', async () => {
    const { store, dictionaries } = await withDictionary([entry('a')]);
    await store.keys.add(key('a'));
    await store.ruleSets('ann').put('r', 'a.');
    await store.close();
    expect(await dictionaries.items('d')).toEqual([entry('a')]);
    expect(await store.keys.list()).toEqual([key('a')]);
    expect(await store.ruleSets('ann').get('r')).toEqual({ version: 1, rules: 'a.' });
  });
}
