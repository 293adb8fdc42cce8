/** A name that is clear in one sentence settles its doubtful mentions in the rest of the document. */

import type { Name, NameKind, WordRange } from '../../document/types.js';
import type { Words } from '../../document/words.js';
import { titles } from '../words/titles.js';
import { bestNames, labelCount, PARTS } from './best-names.js';

/** How many times likelier a kind of name becomes when every other mention is of that kind. */
const PULL = 8;
/** The same for a short name, when all the full names that it may stand for are of that kind. */
const FULL_NAME_PULL = 1000;
/** People and companies are named after places, so a place keeps some of its ground. */
const PLACE_PULL = 30;
const LONGEST_NAME = 6;

/** A sentence, with the probability of each label for each of its words. */
export interface NameChances extends WordRange {
  chances: Float32Array;
}

/** What the mentions of each spelling say: their number, and their summed chance of each kind. */
type Votes = Map<string, { count: number; byKind: number[] }>;

function vote(votes: Votes, spelling: string, byKind: number[]): void {
  const sum = votes.get(spelling);
  votes.set(spelling, {
    count: (sum?.count ?? 0) + 1,
    byKind: byKind.map((chance, kind) => chance + (sum?.byKind[kind] ?? 0)),
  });
}

/** A person goes by the first or the last word of a name, and a company by its opening words. */
function shortForms({ from, to, kind }: Name): WordRange[] {
  const length = Math.min(to - from - 1, LONGEST_NAME);
  if (kind === 'Company') return Array.from({ length }, (_, n) => ({ from, to: from + n + 1 }));
  if (kind !== 'Person' || length === 0) return [];
  return [from, to - 1].map((word) => ({ from: word, to: word + 1 }));
}

const isTitle = (token: string): boolean => titles().has(token.toLowerCase().replace('.', ''));

export function namesIn(words: Words, sentences: NameChances[], kinds: NameKind[]): Name[] {
  const spelling = (offset: number, { from, to }: WordRange): string =>
    words.tokens(offset + from, offset + to).join(' ');
  const mentions: Votes = new Map();
  const fullNames: Votes = new Map();
  const firstWords = new Set<string>();

  const alone = sentences.map(({ from: offset, chances }) => {
    const names = bestNames(chances, kinds);
    for (const name of names) {
      const byKind = kindChances(chances, name, kinds);
      const short = shortForms(name);
      for (const form of short) vote(fullNames, spelling(offset, form), byKind);
      // "First" and "General" open companies' names, and are seldom names by themselves.
      for (const form of name.kind === 'Person' ? [name, ...short] : [name]) {
        vote(mentions, spelling(offset, form), byKind);
        firstWords.add(words.token(offset + form.from));
      }
    }
    return names;
  });

  /** How many times likelier each kind is for these words, given the rest of the document. */
  function factorsOf(spelt: string, own: number[] | undefined): number[] | undefined {
    const full = own && fullNames.get(spelt);
    if (full) {
      return full.byKind.map((sum, kind) =>
        kinds[kind] === 'Place' ? PLACE_PULL : FULL_NAME_PULL ** (sum / full.count),
      );
    }
    const { count, byKind } = mentions.get(spelt)!;
    const others = own ? count - 1 : count;
    if (others === 0) return undefined;
    return byKind.map((sum, kind) => 1 + (PULL * (sum - (own?.[kind] ?? 0))) / others);
  }

  return sentences.flatMap(({ from: offset, to: end, chances }, sentence) => {
    const names = alone[sentence]!;
    let pulled: Float32Array | undefined;
    for (let from = 0; offset + from < end; from++) {
      if (!firstWords.has(words.token(offset + from))) continue;
      // "Texas" says nothing about "University of Texas".
      const own = names.find((name) => name.from <= from && from < name.to);
      if (own && own.from < from) continue;
      if (own?.kind === 'Person' && from > 0 && isTitle(words.token(offset + from - 1))) continue;
      const lasts = own ? [own.to] : Array.from({ length: LONGEST_NAME }, (_, n) => from + n + 1);
      const to = lasts.findLast(
        (last) => offset + last <= end && mentions.has(spelling(offset, { from, to: last })),
      );
      if (to === undefined) continue;
      const ownVote = own && kindChances(chances, own, kinds);
      const factors = factorsOf(spelling(offset, { from, to }), ownVote);
      if (!factors) continue;
      pulled ??= chances.slice();
      pull(pulled, { from, to }, factors, kinds);
      from = to - 1;
    }
    return (pulled ? bestNames(pulled, kinds) : names).map(({ from, to, kind }) => ({
      from: offset + from,
      to: offset + to,
      kind,
    }));
  });
}

/** For each kind, the mean chance that a word of the range is part of such a name. */
function kindChances(chances: Float32Array, { from, to }: WordRange, kinds: NameKind[]): number[] {
  const width = labelCount(kinds);
  return kinds.map((_, kind) => {
    let sum = 0;
    for (let word = from; word < to; word++)
      for (let part = 0; part < PARTS; part++)
        sum += chances[word * width + 1 + PARTS * kind + part]!;
    return sum / (to - from);
  });
}

function pull(
  chances: Float32Array,
  { from, to }: WordRange,
  factors: number[],
  kinds: NameKind[],
): void {
  const width = labelCount(kinds);
  for (const [kind, factor] of factors.entries()) {
    for (let word = from; word < to; word++)
      for (let part = 0; part < PARTS; part++)
        chances[word * width + 1 + PARTS * kind + part]! *= factor;
  }
}
