import type { Corpora } from '../store/corpora/corpora.js';
import type { Collection, Collections, Store } from '../store/store.js';
import { corpusUnits } from './corpora.js';
import { type Counts, HEADER, MEMBER_OF, type Unit } from './format.js';

const CHUNK_CHARACTERS = 2 ** 16;

/** A backup of everything, in pieces. It holds one unit at a time, and adds each to `counts`. */
export async function* exportStore(
  store: Store,
  corpora: Corpora,
  counts: Counts,
): AsyncGenerator<string> {
  let chunk = '';
  let lines = 0;
  const add = (record: object): void => {
    chunk += `${JSON.stringify(record)}\n`;
    lines++;
  };
  add({ ...HEADER, created: new Date().toISOString() });
  for await (const { kind, head, members } of unitsOf(store, corpora)) {
    counts[kind]++;
    for (let at = -1; at < members.length; at++) {
      add(at < 0 ? { [kind]: head } : { [MEMBER_OF[kind]!]: members[at] });
      if (chunk.length < CHUNK_CHARACTERS) continue;
      yield chunk;
      chunk = '';
    }
  }
  add({ end: { lines: lines + 1 } });
  yield chunk;
}

async function* unitsOf(store: Store, corpora: Corpora): AsyncGenerator<Unit> {
  for (const head of await store.keys.list()) yield { kind: 'key', head, members: [] };
  for (const day of await store.keys.days()) {
    const usage = await store.keys.usage(day);
    for (const key of [...usage.keys()].sort())
      yield { kind: 'use', head: { key, day, requests: usage.get(key)! }, members: [] };
  }
  for (const owner of await store.owners()) {
    for await (const { summary, members } of collectionsIn(store.dictionaries(owner))) {
      const { id: name, matchType, caseInsensitive, language } = summary;
      const settings = { matchType, caseInsensitive, language };
      yield { kind: 'dictionary', head: { owner, name, settings }, members };
    }
    for await (const { summary, members } of collectionsIn(store.classifiers(owner)))
      yield { kind: 'classifier', head: { owner, name: summary.id }, members };
    const ruleSets = store.ruleSets(owner);
    for (const { name, lastVersion } of await ruleSets.everUsed()) {
      const members = [];
      for (const { version, created } of await ruleSets.versions(name)) {
        const found = await ruleSets.get(name, version);
        if (found && version <= lastVersion)
          members.push({ version, created, rules: found.rules, options: found.options });
      }
      yield { kind: 'ruleSet', head: { owner, name, lastVersion }, members };
    }
  }
  yield* corpusUnits(corpora);
}

/** Servers may be writing, so each summary is read after its items, and one that has gone is left out. */
async function* collectionsIn<Summary extends Collection, Item>(
  collections: Collections<Summary, Item>,
): AsyncGenerator<{ summary: Summary; members: Item[] }> {
  for (const { id } of await collections.list()) {
    const members = await collections.items(id);
    const summary = await collections.get(id);
    if (summary) yield { summary, members };
  }
}
