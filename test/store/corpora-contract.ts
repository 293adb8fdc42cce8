import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const HOSTILE = `a'b"; DROP TABLE x; -- é😀 \\ %`;

/** What every store of corpora must do. `open` gives a new connection to the same place. */
export function corporaContract(open) {
  const store = open();
  async function corpusWith(...given) {
    const corpus = await store.create(randomUUID(), 'news');
    await put(corpus, ...given);
    return corpus;
  }
  async function put({ key }, ...given) {
    const first = await store.reserve(given.length);
    const documents = given.map((each, at) => ({
      ...{
        number: first + at,
        about: '{}',
        body: Buffer.from([0, 255, at]),
        terms: [],
        making: 'm',
      },
      ...each,
    }));
    return store.put(key, documents);
  }
  const idsIn = async ({ key }, filter?, page?) =>
    (
      await store.heads(key, { after: 0, limit: 100, filter: filter && (() => filter), ...page })
    ).map(({ id }) => id);
  const sizeOf = async ({ owner, name }) => (await store.find(owner, name)).documents;

  test('a document comes back as it was put, to another connection too', async () => {
    const about = JSON.stringify({ text: `${HOSTILE}\0\ud83d` });
    const corpus = await corpusWith({ id: HOSTILE, about });
    const other = open();
    const found = await other.byId(corpus.key, HOSTILE);
    expect([found.id, found.about, [...found.body]]).toEqual([HOSTILE, about, [0, 255, 0]]);
    expect(await other.byNumber(corpus.key, found.number)).toEqual(found);
    expect(await other.byId(corpus.key, 'other')).toBeUndefined();
    await other.close();
  });

  test('the same id replaces a document in its place, with its terms', async () => {
    const corpus = await corpusWith({ id: 'a', terms: [1] }, { id: 'b', terms: [1] });
    await put(corpus, { id: 'c' }, { id: 'a', terms: [2] });
    expect([await idsIn(corpus), await sizeOf(corpus)]).toEqual([['a', 'b', 'c'], 3]);
    expect([await idsIn(corpus, 1), await idsIn(corpus, 2)]).toEqual([['b'], ['a']]);
  });

  test('a write that fails stores none of its documents', async () => {
    const corpus = await corpusWith({ id: 'a' });
    await expect(put(corpus, { id: 'b' }, { id: 'c', about: null })).rejects.toMatchObject({
      code: 'store_unavailable',
    });
    expect([await idsIn(corpus), await sizeOf(corpus)]).toEqual([['a'], 1]);
  });

  test("corpora and owners do not see each other's documents", async () => {
    const [one, other] = [
      await corpusWith({ id: 'a', terms: [7] }),
      await corpusWith({ id: 'b', terms: [7] }),
    ];
    const { number } = await store.byId(one.key, 'a');
    expect([await idsIn(other, 7), await store.byNumber(other.key, number)]).toEqual([
      ['b'],
      undefined,
    ]);
    expect(await store.list(one.owner)).toEqual([{ ...one, documents: 1 }]);
    expect((await store.list()).map(({ key }) => key)).toEqual(
      expect.arrayContaining([one.key, other.key]),
    );
    expect((await store.create(one.owner, 'news')).key).toBe(one.key);
  });

  test('removing gives the ids that were there', async () => {
    const corpus = await corpusWith({ id: 'a', terms: [1] }, { id: 'b', terms: [1] });
    expect(await store.remove(corpus.key, ['x', 'a', 'a'])).toEqual(['a']);
    expect([await idsIn(corpus, 1), await sizeOf(corpus)]).toEqual([['b'], 1]);
  });

  test('renewing never undoes a replacement or a removal', async () => {
    const corpus = await corpusWith({ id: 'a' }, { id: 'b' }, { id: 'c' });
    const read = await Promise.all(['a', 'b', 'c'].map((id) => store.byId(corpus.key, id)));
    await put(corpus, { id: 'b', about: '{"new":1}' });
    await store.remove(corpus.key, ['c']);
    await store.renew(
      corpus.key,
      read.map((each) => ({ ...each, body: Buffer.from([9]), terms: [5], making: 'n' })),
    );
    expect([await idsIn(corpus), await idsIn(corpus, 5)]).toEqual([['a', 'b'], ['a']]);
    expect([...(await store.byId(corpus.key, 'a')).body]).toEqual([9]);
    let makings = [];
    const filter = (all) => {
      makings = all.toSorted();
      return 5;
    };
    await store.heads(corpus.key, { after: 0, limit: 1, filter });
    expect(makings).toEqual(['m', 'n']);
  });

  test('a dropped corpus is gone at once, takes no more, and is swept away', async () => {
    const corpus = await corpusWith({ id: 'a', terms: [1] });
    await store.drop(corpus.key);
    expect([await store.find(corpus.owner, 'news'), await put(corpus, { id: 'b' })]).toEqual([
      undefined,
      false,
    ]);
    const next = await store.create(corpus.owner, 'news');
    while (await store.sweep());
    expect([await idsIn(corpus), await idsIn(next, 1), await sizeOf(next)]).toEqual([[], [], 0]);
  });

  test('a filter passes just the documents that meet it, page by page', async () => {
    const TERMS = [0, 1, 36, 2 ** 31 - 1];
    const documents = Array.from({ length: 16 }, (_, n) => ({
      id: `${n}`,
      terms: TERMS.filter((_, bit) => n & (1 << bit)),
    }));
    const corpus = await corpusWith(...documents);
    const { filter } = fc.letrec((tie) => ({
      filter: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...TERMS),
        fc.record({ all: fc.array(tie('filter'), { maxLength: 3 }) }),
        fc.record({ any: fc.array(tie('filter'), { maxLength: 3 }) }),
      ),
    }));
    const meets = (terms, each) =>
      typeof each === 'number'
        ? terms.includes(each)
        : (each.all?.every((part) => meets(terms, part)) ??
          each.any.some((part) => meets(terms, part)));
    const after = (await store.byId(corpus.key, '2')).number;
    await fc.assert(
      fc.asyncProperty(filter, async (each) => {
        const wanted = documents.slice(3).filter(({ terms }) => meets(terms, each));
        expect(await idsIn(corpus, { all: [each] }, { after, limit: 5 })).toEqual(
          wanted.slice(0, 5).map(({ id }) => id),
        );
      }),
      { seed: 18, numRuns: 100 },
    );
  });
}
