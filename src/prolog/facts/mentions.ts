import type { WordRange } from '../../document/types.js';
import { PHRASE_LIST } from '../predicates/elements.js';
import { wrongArgument } from '../prolog-error.js';
import { hasFunctor, type Term, textOf } from '../terms.js';
import { spanOf } from './annotations.js';
import type { Facts } from './facts.js';
import { addTo, type Lookups, type Row } from './lookup.js';
import { patternOf } from './patterns.js';

/**
 * A phrase and the document are compared as folded text, and a match must start and end at the
 * edges of the document's words. So the two are always cut alike, and no phrase is tokenised.
 */
export function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[‘’ʼ`]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐–]/g, '-')
    .replaceAll('ς', 'σ')
    .replace(/\s+/g, (space, at: number, all: string) =>
      spaceCounts(all[at - 1], all[at + space.length]) ? ' ' : '',
    );
}

/** "a head" is not "ahead", but "5 mg" is "5mg". */
function spaceCounts(before = '', after = ''): boolean {
  return /^(?:[\p{L}\p{M}]\p{L}|\d\d)$/u.test(before + after);
}

/** A program's long lists are folded and sorted once, and live as long as the program. */
const sortedLists = new WeakMap<string[], string[]>();

/** After a second copy of its key, this marks a phrase that was written in capitals. */
const ACRONYM = '\0';
/** A word such as "Ltd." or "Yahoo!", which a phrase may name without its stop. */
const KEPT_STOP = /.[.!]$/;

function sortedKeys(phrases: string[]): string[] {
  const acronyms = phrases.filter((phrase) => /^\p{Lu}+$/u.test(phrase));
  const marked = acronyms.map((phrase) => fold(phrase) + ACRONYM);
  return [...new Set([...phrases.map(fold), ...marked])].sort();
}

/** To be called before the rules' time starts. */
export function preparePhraseList(phrases: string[]): string[] {
  if (!sortedLists.has(phrases)) sortedLists.set(phrases, sortedKeys(phrases));
  return sortedLists.get(phrases)!;
}

function phrasesIn(term: Term): string[] {
  if (Array.isArray(term)) return term.flatMap(phrasesIn);
  const text = textOf(term);
  if (text !== undefined) return [text];
  throw wrongArgument(
    'atom',
    term,
    'mention needs a phrase or a list of phrases, known before it runs.',
  );
}

/** The index of the first item that is not less than `value`. */
function lowerBound<T>(length: number, itemAt: (index: number) => T, value: T): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (itemAt(middle) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

interface FoldedWords {
  folded: string[];
  positions: Map<string, number[]>;
}

export function foldedWords(facts: Facts): FoldedWords {
  return facts.cached(foldedWords, () => {
    const known = new Map<string, string>();
    const positions = new Map<string, number[]>();
    const folded = facts.document.words.tokens().map((token, at) => {
      if (!known.has(token)) known.set(token, fold(token));
      addTo(positions, known.get(token)!, at);
      return known.get(token)!;
    });
    return { folded, positions };
  });
}

function findPhrases(facts: Facts, keys: string[]): Row[] {
  const { words } = facts.document;
  const { folded, positions } = foldedWords(facts);
  const keyFrom = (prefix: string): string | undefined =>
    keys[lowerBound(keys.length, (index) => keys[index]!, prefix)];
  const isKey = (text: string): boolean => keyFrom(text) === text;
  const opensKey = (text: string): boolean => keyFrom(text)?.startsWith(text) ?? false;
  const isKeyAndStop = (text: string, word: string): boolean =>
    KEPT_STOP.test(word) && /\p{L}/u.test(word) && isKey(text.slice(0, -1));
  // 'MS' is not found in "Ms. Jones".
  const isTitle = (text: string, at: number): boolean =>
    isKey(text.slice(0, -1) + ACRONYM) && /\p{Ll}/u.test(words.token(at));
  // Whichever side is smaller proposes the first words.
  const firstWords =
    keys.length * 8 < positions.size ? new Set(keys.flatMap(prefixesOf)) : positions.keys();
  const found: WordRange[] = [];
  for (const first of firstWords) {
    if (first === '' || !(opensKey(first) || isKeyAndStop(first, first))) continue;
    for (const from of positions.get(first) ?? []) {
      for (let to = from + 1, text = first; ; to++) {
        if (isKey(text) || (isKeyAndStop(text, folded[to - 1]!) && !isTitle(text, to - 1)))
          found.push({ from, to });
        if (to === words.length || !opensKey(text)) break;
        const spaced =
          words.end(to - 1) < words.start(to) && spaceCounts(text.at(-1), folded[to]![0]);
        text += (spaced ? ' ' : '') + folded[to];
      }
    }
  }
  return found.sort((a, b) => a.from - b.from || b.to - a.to).map((range) => [spanOf(range)]);
}

function prefixesOf(key: string): string[] {
  const firstRun = key.split(' ', 1)[0]!;
  const prefixes = Array.from({ length: firstRun.length }, (_, index) =>
    firstRun.slice(0, index + 1),
  );
  return [...prefixes, `${firstRun}.`, `${firstRun}!`];
}

function findPattern(facts: Facts, pattern: Term): Row[] {
  const { text, words } = facts.document;
  const matcher = patternOf(facts, pattern).matcher(text);
  const spans = new Map<string, Row>();
  while (matcher.find()) {
    const from = lowerBound(words.length, (at) => words.end(at), matcher.start() + 1);
    const to = lowerBound(words.length, (at) => words.start(at), matcher.end());
    if (from < to && matcher.start() < matcher.end())
      spans.set(`${from} ${to}`, [spanOf({ from, to })]);
  }
  return [...spans.values()];
}

export const MENTION_FACTS: Lookups = {
  'mention/2': ([, phrases], facts) => {
    const stored =
      hasFunctor(phrases, PHRASE_LIST, 1) && facts.phraseLists[phrases.args[0] as number];
    if (Array.isArray(stored))
      return facts.cached(stored, () => findPhrases(facts, preparePhraseList(stored)));
    const given = phrasesIn(phrases!);
    return facts.cached(`mention ${JSON.stringify(given)}`, () =>
      findPhrases(facts, sortedKeys(given)),
    );
  },
  'text_matches/2': ([, pattern], facts) =>
    facts.cached(`text_matches ${JSON.stringify(textOf(pattern))}`, () =>
      findPattern(facts, pattern!),
    ),
};
