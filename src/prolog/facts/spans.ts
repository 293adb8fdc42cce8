import { positionsIn } from '../../document/ranges.js';
import type { WordRange } from '../../document/types.js';
import { wrongArgument } from '../prolog-error.js';
import { isVariable, type Term, textOf } from '../terms.js';
import {
  ANNOTATION_TYPES,
  type AnnotationType,
  allOfType,
  annotationOf,
  coveredText,
  covering,
  coveringTypes,
  coverOf,
  extentOf,
  indexOf,
  positionsOf,
  readSpan,
  spanOf,
  wordId,
} from './annotations.js';
import type { Facts } from './facts.js';
import { type Lookup, type Lookups, valueKey } from './lookup.js';

/** The term itself, or everything that covers words if it is unbound. */
export function candidates(facts: Facts, term: Term): Term[] {
  return isVariable(term) ? coveringTypes(facts).flatMap((type) => allOfType(facts, type)) : [term];
}

export const SPAN_FACTS: Lookups = {
  'annotation/1': ([a], facts) => candidates(facts, a!).map((id) => [id]),
  'annotation_word/3': annotationWords,
  'text/2': ([a], facts) =>
    candidates(facts, a!).flatMap((id) => {
      const text = textOf(id) ?? coveredText(facts, id);
      return text === undefined ? [] : [[id, text]];
    }),
  'words/2': ([a], facts) =>
    candidates(facts, a!).flatMap((id) => {
      const positions = positionsOf(facts, id);
      return positions.length > 0 ? [[id, positions.map(wordId)]] : [];
    }),
  'span/3': ([a, b, span], facts) => {
    const given = readSpan(facts, span!);
    const from = isVariable(a) && given ? wordId(given.from) : a!;
    const to = isVariable(b) && given ? wordId(given.to - 1) : b!;
    const unbound = [from, to].find(isVariable);
    if (unbound)
      throw wrongArgument(
        'annotation',
        unbound,
        'span needs its two ends. Find them in earlier goals.',
      );
    const [first, last] = [extentOf(facts, from), extentOf(facts, to)];
    if (!first || !last || first.from > last.from) return [];
    return [[from, to, spanOf({ from: first.from, to: Math.max(first.to, last.to) })]];
  },
  'related/3': (args, facts) => related(args, facts),
  'outermost/2': ([spans], facts) => [
    [undefined, outermost((spans as Term[]).map((span) => extentOf(facts, span)))],
  ],
};

/** `annotation_word(Type, A, Word)`, where `Type` may be `any`. */
function annotationWords([kind, a, word]: Term[], facts: Facts): ReturnType<Lookup> {
  const type = ANNOTATION_TYPES.find((known) => known === kind);
  if (!isVariable(a)) {
    if (type && annotationOf(facts, a!)?.type !== type) return [];
    const positions = positionsOf(facts, a!);
    if (isVariable(word)) return positions.map((at) => [kind, a, wordId(at)]);
    return positions.includes(indexOf(facts, 'word', word!) ?? -1) ? [[]] : [];
  }
  const types = type ? [type] : coveringTypes(facts);
  if (isVariable(word)) {
    const ids = types.flatMap((each) => allOfType(facts, each));
    return ids.flatMap((id) => positionsOf(facts, id).map((at) => [kind, id, wordId(at)]));
  }
  const at = indexOf(facts, 'word', word!);
  return at === undefined ? [] : coveringAny(facts, types, [at]).map((id) => [kind, id]);
}

function coveringAny(facts: Facts, types: AnnotationType[], positions: number[]): Term[] {
  const ids = types.flatMap((type) => positions.flatMap((at) => covering(facts, type, at)));
  return [...new Map(ids.map((id) => [valueKey(id), id])).values()];
}

interface Placed extends WordRange {
  term: Term;
}

interface Arrangement {
  holds(a: Placed, b: Placed): boolean;
  /** Where a word of the other must lie, when one side is known. */
  around(known: Placed, isFirst: boolean): WordRange;
}

/**
 * `related(How, A, B)`. The library binds at least one side first.
 * @param within Where a word of the open side must lie besides, for `before`.
 */
export function related(
  [how, a, b]: Term[],
  facts: Facts,
  within?: (known: WordRange) => WordRange,
): ReturnType<Lookup> {
  const { holds, around } = arrangement(how!, facts);
  const place = (term: Term): Placed[] => {
    const extent = extentOf(facts, term);
    return extent ? [{ from: extent.from, to: extent.to, term }] : [];
  };
  const isFirst = !isVariable(a);
  const [known] = place(isFirst ? a! : b!);
  if (!known) return [];
  const other = isFirst ? b! : a!;
  const nearby = (): Term[] => {
    const { from, to } = around(known, isFirst);
    const limit = within?.(known) ?? { from: 0, to: facts.document.words.length };
    const positions = positionsIn({ from: Math.max(limit.from, from), to: Math.min(limit.to, to) });
    const types = coveringTypes(facts);
    if (!within) return coveringAny(facts, types, positions);
    // What reaches into the window from before it comes first, as it would without the window.
    const startOf = (term: Term): number => extentOf(facts, term)!.from;
    return types.flatMap((type) =>
      coveringAny(facts, [type], positions).sort((one, other) => startOf(one) - startOf(other)),
    );
  };
  return (isVariable(other) ? nearby() : [other])
    .flatMap(place)
    .map((placed) => (isFirst ? [known, placed] : [placed, known]) as [Placed, Placed])
    .filter(([first, second]) => holds(first, second))
    .map(([first, second]) => [undefined, first.term, second.term]);
}

/** The whole sentences that a run of words touches. */
export function sentencesOf(facts: Facts, { from, to }: WordRange): WordRange {
  const { sentences } = facts.document;
  return {
    from: sentences[facts.sentenceAt(from)!]!.from,
    to: sentences[facts.sentenceAt(to - 1)!]!.to,
  };
}

function arrangement(how: Term, facts: Facts): Arrangement {
  const meet = (a: WordRange, b: WordRange): boolean => a.from < b.to && b.from < a.to;
  const isRun = ({ term }: Placed): boolean => !Array.isArray(coverOf(facts, term));
  const wordsOf = ({ term }: Placed): number[] => positionsOf(facts, term);
  const isIn = (outer: Placed): ((at: number) => boolean) => {
    if (isRun(outer)) return (at) => outer.from <= at && at < outer.to;
    const words = new Set(wordsOf(outer));
    return (at) => words.has(at);
  };
  const isInside = (a: Placed, b: Placed): boolean =>
    b.from <= a.from && a.to <= b.to && (isRun(b) || wordsOf(a).every(isIn(b)));
  const shareWord = (a: Placed, b: Placed): boolean =>
    meet(a, b) && (isRun(a) ? isRun(b) || wordsOf(b).some(isIn(a)) : wordsOf(a).some(isIn(b)));
  const whole = (range: WordRange): WordRange => sentencesOf(facts, range);
  switch (how) {
    case 'before':
      return {
        holds: (a, b) => a.to <= b.from,
        around: ({ from, to }, isFirst) =>
          isFirst ? { from: to, to: Number.POSITIVE_INFINITY } : { from: 0, to: from },
      };
    case 'inside':
      return { holds: isInside, around: (known) => known };
    case 'overlaps':
      return { holds: shareWord, around: (known) => known };
    case 'same_sentence':
      return { holds: (a, b) => meet(whole(a), whole(b)), around: whole };
  }
  if (typeof how !== 'number')
    throw wrongArgument('integer', how, 'near needs the greatest number of words between.');
  return {
    holds: (a, b) => !meet(a, b) && Math.max(a.from - b.to, b.from - a.to) <= how,
    around: ({ from, to }) => ({ from: from - how - 1, to: to + how + 1 }),
  };
}

/** For each range, whether it lies inside no larger one. */
function outermost(ranges: (WordRange | undefined)[]): Term {
  const sorted = ranges
    .filter((range) => range !== undefined)
    .sort((a, b) => a.from - b.from || b.to - a.to);
  const endsByStart = new Map<number, number>();
  let farthest = 0;
  for (const { from, to } of sorted) {
    if (to > farthest) endsByStart.set(from, to);
    farthest = Math.max(farthest, to);
  }
  return ranges.map((range) => String(!range || endsByStart.get(range.from) === range.to));
}
