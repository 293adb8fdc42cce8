import { readRows, splitList } from '../../data/rows.js';
import type { NameKind, ValueKind } from '../../document/types.js';

const VALUE_KINDS: ValueKind[] = [
  'Number',
  'Money',
  'Quantity',
  'Duration',
  'Temperature',
  'Time',
  'Date',
  'URL',
  'Email',
  'Phone',
  'Ordinal',
];

/** In the order in which they are tried: a company is also an organisation. */
const NAME_KINDS: NameKind[] = ['Person', 'Company', 'Organisation', 'Place', 'Product', 'Event'];

/** Longer than any word for a class, such as "national association football team". */
const LONGEST_CLASS_PHRASE = 4;
/** These name a class alone, but not at the end of a phrase: "airliner family", "rock star". */
const VAGUE_HEAD = /^(?:family|group|model|star|agent|activity|place|work|general|product|event)$/;

const rows = new Map(
  readRows('classes.tsv').map(([name, parents, freebase, words, wikidataIds, common]) => [
    name!,
    {
      parents: splitList(parents),
      freebaseTypes: splitList(freebase),
      words: splitList(words),
      wikidataIds: splitList(wikidataIds),
      common: common === 'common',
    },
  ]),
);

const lineages = new Map([...rows.keys()].map((name) => [name, lineage(name)]));

function lineage(name: string): string[] {
  return [...new Set([...rows.get(name)!.parents.flatMap(lineage), name])];
}

const squash = (text: string) => text.toLowerCase().replace(/[\s_-]/g, '');

/** Only a class's first Freebase type stands for it, and a shared one for the broadest class. */
const byTerm = new Map(
  [...rows]
    .sort(([a], [b]) => lineages.get(b)!.length - lineages.get(a)!.length)
    .flatMap(([name, row]) =>
      [name, ...row.words, ...row.wikidataIds, ...row.freebaseTypes.slice(0, 1)].map(
        (term) => [squash(term), name] as const,
      ),
    ),
);

/** Every type that an entity of the default knowledge base, a name or a value can have. */
export const entityTypeNames: readonly string[] = [...rows.keys(), ...VALUE_KINDS];

/** The classes and their ancestors, ancestors first. A class that is not in the table has none. */
export function withAncestors(classes: readonly string[]): string[] {
  const of = (name: string) => lineages.get(name) ?? [name];
  return classes.length === 1 ? [...of(classes[0]!)] : [...new Set(classes.flatMap(of))];
}

export function freebaseTypesOf(types: readonly string[]): string[] {
  return [...new Set(types.flatMap((name) => rows.get(name)?.freebaseTypes ?? []))];
}

/** What the name finder would call a member of these types, which include their ancestors. */
export function kindOf(types: readonly string[]): NameKind {
  return NAME_KINDS.find((kind) => types.includes(kind)) ?? 'Other';
}

/** Whether members of these types are common nouns, such as "tennis". */
export function isCommon(types: readonly string[]): boolean {
  return types.some((name) => rows.get(name)?.common);
}

/** The class that a class name, a word for one, a Freebase type or a Wikidata id stands for. */
export function classNamed(term: string): string | undefined {
  return byTerm.get(squash(term));
}

/** The class that a phrase's head names: "public research university in Ohio" is a University. */
export function classDescribed(description: string): string | undefined {
  const [phrase] = description.split(
    / (?:of|in|on|at|for|from|by|with|that|which|based|\w+ed(?= (?:in|by|on|to) )|serving) |[,;(]/,
    1,
  );
  const words = phrase!.trim().split(' ').slice(-LONGEST_CLASS_PHRASE);
  for (let from = 0; from < words.length; from++) {
    const found = classNamed(words.slice(from).join(''));
    if (found) return VAGUE_HEAD.test(words.slice(from).join(' ')) ? undefined : found;
  }
  return undefined;
}
