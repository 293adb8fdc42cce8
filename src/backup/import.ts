import { InputError } from '../errors/input-error.js';
import type { Corpora } from '../store/corpora/corpora.js';
import { quoted } from '../store/ids.js';
import type { Store } from '../store/store.js';
import { StoreError } from '../store/store-error.js';
import { CorpusWriter } from './corpora.js';
import { type Counts, noCounts, type Unit } from './format.js';

const MOST_NAMED = 5;

/**
 * Reads a backup twice: to check all of it, and then to store it. What the backup does not name is
 * left alone, and a second import changes nothing more.
 */
export async function importStore(
  store: Store,
  corpora: Corpora,
  read: () => AsyncIterable<Unit>,
  overwrite: boolean,
): Promise<Counts> {
  const counts = noCounts();
  try {
    await check(store, corpora, read(), overwrite);
  } catch (thrown) {
    throw saying(thrown, 'Nothing was imported.');
  }
  try {
    const writer = new CorpusWriter(corpora);
    for await (const unit of read()) {
      await (unit.kind === 'corpus' || unit.kind === 'document'
        ? writer.write(unit)
        : write(store, unit));
      counts[unit.kind]++;
    }
    await writer.flush();
  } catch (thrown) {
    throw saying(thrown, 'A part may have been imported: run it again with --overwrite.');
  }
  return counts;
}

function saying(thrown: unknown, outcome: string): unknown {
  if (thrown instanceof InputError || thrown instanceof StoreError) thrown.message += ` ${outcome}`;
  return thrown;
}

async function check(
  store: Store,
  corpora: Corpora,
  units: AsyncIterable<Unit>,
  overwrite: boolean,
): Promise<void> {
  const taken: string[] = [];
  for await (const unit of units) {
    if (overwrite || unit.kind === 'key' || unit.kind === 'use' || unit.kind === 'document')
      continue;
    const { owner, name } = unit.head;
    const shelves = { dictionary: 'dictionaries', classifier: 'classifiers' } as const;
    const found =
      unit.kind === 'corpus'
        ? corpora.find(owner, name)
        : store[unit.kind === 'ruleSet' ? 'ruleSets' : shelves[unit.kind]](owner).get(name);
    const noun = unit.kind === 'ruleSet' ? 'rule set' : unit.kind;
    if (await found) taken.push(`the ${noun} ${quoted(name)} of ${quoted(owner)}`);
  }
  if (taken.length === 0) return;
  const more = taken.length > MOST_NAMED ? ` and ${taken.length - MOST_NAMED} more` : '';
  throw new InputError(
    'already_stored',
    `The store already has ${taken.slice(0, MOST_NAMED).join(', ')}${more}. To put the backup's in their place, add --overwrite.`,
  );
}

async function write(
  store: Store,
  { kind, head, members }: Exclude<Unit, { kind: 'corpus' | 'document' }>,
): Promise<void> {
  const { keys } = store;
  if (kind === 'key') {
    // An old backup must not bring back a key that has been revoked since.
    if (!(await keys.add(head)) && head.revoked) await keys.revoke(head.id);
  } else if (kind === 'use') {
    const missing = head.requests - (await keys.used(head.key, head.day));
    if (missing > 0) await keys.addUse(head.key, head.day, missing);
  } else if (kind === 'dictionary') {
    await store.dictionaries(head.owner).put(head.name, head.settings, members);
  } else if (kind === 'classifier') {
    await store.classifiers(head.owner).put(head.name, members);
  } else {
    await store.ruleSets(head.owner).restore(head.name, head.lastVersion, members);
  }
}
