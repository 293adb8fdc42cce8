/**
 * What a document is found by. The index may let too many documents through, but never too few, so
 * a term is coarser than any predicate. Changing how terms are made needs a new `TERMS_VERSION`.
 */
import type { Document, MadeWith } from '../document/types.js';
import type { Metadata } from '../prolog/facts/facts.js';
import { valueKey } from '../prolog/facts/lookup.js';
import { fold } from '../prolog/facts/mentions.js';
import { numberTerm, type Term } from '../prolog/terms.js';
import type { Filter } from '../store/corpora/corpora.js';

const TERMS_VERSION = 1;
const INDEXED_PARTS = ['words', 'entities', 'topics', 'coarseTopics'] as const;
/** No English word is cut into this many parts. A document that has such a run is never skipped. */
const LONGEST_RUN = 8;

/** What a term comes from. A document where that is missing or stale may have any. */
export type Part = (typeof INDEXED_PARTS)[number] | 'metadata';

/** What a document must have for a rule to match in it. */
export type Need = { part: Part; term: number } | { all: Need[] } | { any: Need[] };

/** 31 bits of FNV-1a. Two texts with one number only cost a document that is read in vain. */
function hashed(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 1;
}

/** Runs of ASCII letters or digits, which are the same however the text was cut into words. */
function piecesOf(folded: string): string[] {
  return folded.match(/[a-z]+|\d+/g) ?? [];
}

const factTerm = (name: string, ...values: Term[]): number =>
  hashed([name, ...values.map(valueKey)].join('\0'));

/** For a token, a lemma, a stem or a phrase. */
export function needOfWords(text: string): Need {
  const pieces = new Set(piecesOf(fold(text)));
  return { all: Array.from(pieces, (piece) => ({ part: 'words', term: hashed(piece) })) };
}

export function needOfFact(part: Part, name: string, ...values: Term[]): Need {
  return { part, term: factTerm(name, ...values) };
}

/** Undefined if there are too many. A phrase may run words together: "can" and "not" are "cannot". */
function wordPieces({ words }: Document): Set<string> | undefined {
  const folded = words.columns.strings.map((text) => (/^[a-z]+$/.test(text) ? text : fold(text)));
  const pieces = new Set(folded.flatMap(piecesOf));
  let run: string[] = [];
  for (let at = 0, isOpen = false; at < words.length; at++) {
    const word = folded[words.columns.tokens[at]!]!;
    isOpen ||= words.isJoined(at) || word === '';
    if (word === '') continue;
    const merges = isOpen && /^(?:[a-z]{2}|\d{2})$/.test(`${run.at(-1)?.at(-1)}${word[0]}`);
    run = merges ? [...run, word] : [word];
    isOpen = false;
    if (run.length > LONGEST_RUN) return undefined;
    for (let from = 0; from < run.length - 1; from++)
      for (const piece of piecesOf(run.slice(from).join(''))) pieces.add(piece);
  }
  return pieces;
}

/** A kept document's terms, and what they were made with. */
export function indexOf(
  document: Document,
  metadata: Metadata,
): { terms: number[]; making: string } {
  const { entities = [], topics = [], coarseTopics = [], madeWith } = document;
  const pieces = wordPieces(document);
  const parts = INDEXED_PARTS.filter((part) => part !== 'words' || pieces);
  const versions = parts.map((part) => [part, madeWith![part]]);
  const making = JSON.stringify({ version: TERMS_VERSION, ...Object.fromEntries(versions) });
  const metaTerms = Object.entries(metadata).flatMap(([key, given]) => {
    const values = [given]
      .flat()
      .map((value) => (typeof value === 'number' ? numberTerm(value) : String(value)));
    return [factTerm('meta', key), ...values.map((value) => factTerm('meta', key, value))];
  });
  const terms = [
    factTerm('making', making),
    ...Array.from(pieces ?? [], hashed),
    ...entities.flatMap(({ label, types }) => [
      factTerm('entity', label),
      ...types.map((type) => factTerm('type', type)),
    ]),
    ...[...topics, ...coarseTopics].map(({ label }) => factTerm('topic', label)),
    ...metaTerms,
  ];
  return { terms: [...new Set(terms)], making };
}

/** The need as the store reads it, given what the corpus was made with and what would be used now. */
export function filterOf(need: Need, makings: string[], now: MadeWith): Filter {
  const known = makings.map((making) => ({
    term: factTerm('making', making),
    ...JSON.parse(making),
  }));
  const unsure = (part: Part): number[] =>
    known
      .filter(
        (making) =>
          making.version !== TERMS_VERSION || (part !== 'metadata' && making[part] !== now[part]),
      )
      .map(({ term }) => term);
  const convert = (each: Need): Filter => {
    if ('all' in each) return { all: each.all.map(convert) };
    if ('any' in each) return { any: each.any.map(convert) };
    const others = unsure(each.part);
    return others.length > 0 ? { any: [each.term, ...others] } : each.term;
  };
  return convert(need);
}
