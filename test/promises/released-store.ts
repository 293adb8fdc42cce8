import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { exportStore } from '../../src/backup/export.js';
import { noCounts } from '../../src/backup/format.js';
import { keyFor } from '../../src/store/keys.js';
import { phraseKey } from '../../src/store/phrase-key.js';
import type { Store } from '../../src/store/store.js';

/** Release 0.1.0 wrote the same few things here in each of its formats. Never edit those files. */
export const RELEASED = 'test/promises/0.1.0';
export const RELEASED_KEY = 'a-key-that-only-these-tests-know';

/** The store holds all that the release put in it, and takes what only later formats can hold. */
export async function expectReleasedStore(store: Store): Promise<void> {
  let exported = '';
  for await (const chunk of exportStore(store, { list: async () => [] }, noCounts()))
    exported += chunk;
  const original = readFileSync(`${RELEASED}/export.jsonl`, 'utf8');
  expect(exported.split('\n').slice(1)).toEqual(original.split('\n').slice(1));
  expect(await keyFor(store.keys, RELEASED_KEY)).toMatchObject({ name: 'newsroom' });
  const phrases = ['Beta blockers', "Zoë's B-12"].map(phraseKey);
  const hits = await store.dictionaries('default').findPhrases('drugs', phrases);
  expect(hits.map(({ entries }) => entries[0]?.id)).toEqual(['D1', 'D2']);

  const ruleSets = store.ruleSets('default');
  const { rules } = (await ruleSets.get('notes'))!;
  const options = { dictionaries: ['drugs'] };
  expect(await ruleSets.put('notes', rules)).toBe(2);
  expect(await ruleSets.put('notes', rules, options)).toBe(3);
  expect(await ruleSets.get('notes')).toEqual({ version: 3, rules, options });
  expect(await ruleSets.get('notes', 2)).toEqual({ version: 2, rules });
  expect(await ruleSets.put('gone', 'a.')).toBe(2);
}
