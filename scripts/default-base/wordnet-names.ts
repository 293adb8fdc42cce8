import { classNamed, kindOf, withAncestors } from '../../src/knowledge/base/classes.js';
import type { NamedRecord } from '../../src/knowledge/base/record.js';
import { wordNetFile } from '../../src/knowledge/wordnet/files.js';
import {
  hypernymsOf,
  readEntry,
  readSynset,
  type SynsetId,
  synsetId,
} from '../../src/knowledge/wordnet/synsets.js';
import type { NameIndex } from './name-index.js';

const PROMINENCE = 3;
const MAX_STEPS_UP = 6;
/** An instance, or a group (lexicographer file 14) with a capitalised name of several words. */
const NAMED_SYNSET = /^(\d{8}) (?:14 n .. [A-Z][^ _]*_[^ ]*[A-Z]|[^|\n]* @i )/gm;

function classOf(id: SynsetId): string | undefined {
  let level = hypernymsOf(id);
  for (let step = 0; step < MAX_STEPS_UP; step++) {
    for (const above of level) {
      const found = classNamed(readSynset(above).lemmas[0]!);
      if (found) return found;
    }
    level = level.flatMap(hypernymsOf);
  }
  return undefined;
}

/** WordNet lists a surname first and a title such as "Sir" or "Mount" wherever it likes. */
function usableNames(lemmas: string[], className: string): string[] {
  const names = lemmas
    .map((lemma) => lemma.replaceAll('_', ' '))
    .filter((name) => /^[A-Z]/.test(name) && /(?:^| )[^a-z][^ ]*$/.test(name));
  const long = names.filter((name) => name.includes(' '));
  if (kindOf(withAncestors([className])) === 'Person') {
    return names.length === 1 ? names : long.map((name) => name.replace(/^(?:Sir|Dame) /, ''));
  }
  const isPart = (name: string) => long.some((other) => other.split(' ').includes(name));
  return names.filter((name) => !isPart(name));
}

/** WordNet's people, places, events and organisations, less those in the index. */
export function wordNetRecords(index: NameIndex): NamedRecord[] {
  const records = new Map<string, NamedRecord | undefined>();
  for (const [, offset] of wordNetFile('data.noun').toString('latin1').matchAll(NAMED_SYNSET)) {
    const id = synsetId('n', offset!);
    const className = classOf(id);
    if (!className) continue;
    const types = withAncestors([className]);
    // Towns come from GeoNames, which says where they are.
    if (types.includes('Settlement') || types.includes('Activity')) continue;
    const { lemmas, definition } = readEntry(id);
    const [title, ...aliases] = usableNames(lemmas, className);
    if (!title || index.named(title).length > 0) continue;
    // A shared surname is no sign of the same person, but "Danube" is the "Danube River".
    const telling = types.includes('Person') ? aliases : lemmas;
    const known = telling.flatMap((name) => index.namedLike(name, className));
    if (known.length > 0) {
      const same = known.find((record) => record.classes[0] === className);
      same?.aliases.push(
        ...[title, ...aliases].filter(
          (name) => name.includes(` ${same.title}`) || name.includes(`${same.title} `),
        ),
      );
      continue;
    }
    const description = definition.split(';', 1)[0]!.trim();
    const record = { title, classes: [className], prominence: PROMINENCE, aliases, description };
    // A name that WordNet gives to two things would need a title that it cannot supply.
    records.set(title, records.has(title) ? undefined : { ...record, context: [] });
  }
  return [...records.values()].filter((record) => record !== undefined);
}
