import { LRUCache } from 'lru-cache';
import type { Classifiers, Collection, Collections, Dictionaries, Entry } from '../../store.js';
import type { RedisClassifiers, RedisDictionaries } from '../collections.js';
import { itemIn, type Shelf } from '../shelf.js';
import { type Copies, MOST_CHARACTERS } from './copies.js';
import { inOutage } from './outage.js';

/** By revision: each phrase key with its rows, and each start of one with none. Made only in an outage. */
const indexes = new LRUCache<string, Map<string, string[]>>({
  maxSize: MOST_CHARACTERS,
  ttl: 60_000,
  ttlAutopurge: true,
  updateAgeOnGet: true,
});

export function standbyDictionaries(live: RedisDictionaries, copies: Copies): Dictionaries {
  const { collections, noted, copied } = standbyShelf(live, copies);

  async function indexOf(id: string, fail: () => never): Promise<Map<string, string[]>> {
    const summary = (await copied(id, fail)) ?? fail();
    const known = indexes.get(summary.revision);
    if (known) return known;
    const rows = (await copies.rows(live, summary)) ?? fail();
    const index = indexRows(rows);
    indexes.set(summary.revision, index, { size: rows.reduce((sum, row) => sum + row.length, 1) });
    return index;
  }

  return {
    ...collections,
    put: (id, settings, entries) => noted(id, live.put(id, settings, entries)),
    add: (id, entries) => noted(id, live.add(id, entries)),
    findPhrases: (id, keys) =>
      live.findPhrases(id, keys).catch(
        inOutage(async (fail) => {
          const phrases = await indexOf(id, fail);
          return keys.flatMap((key, index) => {
            const entries = phrases.get(key)?.map(itemIn<Entry>);
            return entries ? { index, entries } : [];
          });
        }),
      ),
  };
}

export function standbyClassifiers(live: RedisClassifiers, copies: Copies): Classifiers {
  const { collections, noted } = standbyShelf(live, copies);
  return { ...collections, put: (id, categories) => noted(id, live.put(id, categories)) };
}

function standbyShelf<Summary extends Collection, Item>(
  live: Shelf<Summary, Item>,
  copies: Copies,
) {
  async function get(id: string): Promise<Summary | undefined> {
    const found = await live.get(id);
    // A request does not fail for want of a copy.
    await copies.note(live, id, found).catch(() => {});
    return found;
  }

  async function noted<T>(id: string, write: Promise<T>): Promise<T> {
    const result = await write;
    await get(id).catch(() => {});
    return result;
  }

  const listed = async (fail: () => never) =>
    ((await copies.summaries(live)) ?? fail()) as Summary[];
  const copied = async (id: string, fail: () => never) =>
    (await listed(fail)).find((summary) => summary.id === id);

  const collections: Collections<Summary, Item> = {
    list: () => live.list().catch(inOutage(listed)),
    get: (id) => get(id).catch(inOutage((fail) => copied(id, fail))),
    items: (id, page) =>
      live.items(id, page).catch(
        inOutage(async (fail) => {
          const rows = (await copies.rows(live, (await copied(id, fail)) ?? fail())) ?? fail();
          const { offset = 0, limit = Infinity } = page ?? {};
          return rows.slice(offset, offset + limit).map(itemIn<Item>);
        }),
      ),
    getItem: (id, itemId) => live.getItem(id, itemId),
    delete: (id) => noted(id, live.delete(id)),
    deleteItem: (id, itemId) => noted(id, live.deleteItem(id, itemId)),
  };
  return { collections, noted, copied };
}

function indexRows(rows: string[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const row of rows) {
    const phrase = row.slice(0, row.indexOf('\t'));
    for (const { index: end } of phrase.matchAll(/ |$/g)) {
      const start = phrase.slice(0, end);
      if (!index.has(start)) index.set(start, []);
    }
    index.get(phrase)!.push(row);
  }
  return index;
}
