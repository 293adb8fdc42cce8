/** A name that is clear in one sentence settles its doubtful mentions in the rest of the document. */

import type { Name, NameKind, WordRange } from '../../document/types.js';
import type { Words } from '../../document/words.js';
import { bestNames, labelCount, PARTS } from './best-names.js';

/** How many times likelier a kind of name becomes when every other mention is of that kind. */
const PULL = 8;
const LONGEST_NAME = 6;

/** A sentence, with the probability of each label for each of its words. */
export interface NameChances extends WordRange {
  chances: Float32Array;
}

/** What all the mentions of one spelling say: their number, and their summed chance of each kind. */
interface Votes {
  count: number;
  byKind: number[];
}

export function namesIn(words: Words, sentences: NameChances[], kinds: NameKind[]): Name[] {
  const spelling = (from: number, to: number): string => words.tokens(from, to).join(' ');
  const votes = new Map<string, Votes>();
  const firstWords = new Set<string>();
  function vote(from: number, to: number, byKind: number[]): void {
    const sum = votes.get(spelling(from, to));
    votes.set(spelling(from, to), {
      count: (sum?.count ?? 0) + 1,
      byKind: byKind.map((chance, kind) => chance + (sum?.byKind[kind] ?? 0)),
    });
    firstWords.add(words.token(from));
  }

  const alone = sentences.map(({ from, chances }) => {
    const names = bestNames(chances, kinds);
    for (const name of names) {
      const byKind = kindChances(chances, name, kinds);
      vote(from + name.from, from + name.to, byKind);
      if (name.kind !== 'Person' || name.to - name.from === 1) continue;
      vote(from + name.from, from + name.from + 1, byKind);
      vote(from + name.to - 1, from + name.to, byKind);
    }
    return names;
  });

  return sentences.flatMap(({ from: offset, to: end, chances }, sentence) => {
    const names = alone[sentence]!;
    let pulled: Float32Array | undefined;
    for (let from = 0; offset + from < end; from++) {
      if (!firstWords.has(words.token(offset + from))) continue;
      // "Texas" says nothing about "University of Texas".
      const own = names.find((name) => name.from <= from && from < name.to);
      if (own && own.from < from) continue;
      const lasts = own ? [own.to] : Array.from({ length: LONGEST_NAME }, (_, n) => from + n + 1);
      const to = lasts.findLast(
        (last) => offset + last <= end && votes.has(spelling(offset + from, offset + last)),
      );
      if (to === undefined) continue;
      const { count, byKind } = votes.get(spelling(offset + from, offset + to))!;
      const others = own ? count - 1 : count;
      if (others === 0) continue;
      const ownVote = own && kindChances(chances, own, kinds);
      const shares = byKind.map((sum, kind) => (sum - (ownVote?.[kind] ?? 0)) / others);
      pulled ??= chances.slice();
      pull(pulled, { from, to }, shares, kinds);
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
  shares: number[],
  kinds: NameKind[],
): void {
  const width = labelCount(kinds);
  for (const [kind, share] of shares.entries()) {
    const factor = 1 + PULL * share;
    for (let word = from; word < to; word++)
      for (let part = 0; part < PARTS; part++)
        chances[word * width + 1 + PARTS * kind + part]! *= factor;
  }
}
