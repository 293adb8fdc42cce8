import { lazily } from '../../data/remember.js';
import { readRows } from '../../data/rows.js';
import type { Cue, WordRange } from '../../document/types.js';
import type { Words } from '../../document/words.js';
import { normalise } from '../words/normalise.js';
import { tokenise } from '../words/tokenise.js';

const GAP = '*';
const LONGEST_GAP = 6;

/** Phrases that share their first words share a path. */
export interface CueTree {
  kinds: Cue['kind'][];
  next: Map<string, CueTree>;
}

/** A place where a listed phrase stands. */
export interface CueMatch extends WordRange {
  kinds: Cue['kind'][];
  /** The words that its `*` stands for. */
  gap?: WordRange;
  /** How many of its words matched only by their lemma. */
  inflected: number;
}

export function cueTree(cues: Cue[]): CueTree {
  const root: CueTree = { kinds: [], next: new Map() };
  for (const { phrase, kind } of cues) {
    let tree = root;
    for (const token of tokenise(phrase).words.tokens()) {
      const key = normalise(token);
      if (!tree.next.has(key)) tree.next.set(key, { kinds: [], next: new Map() });
      tree = tree.next.get(key)!;
    }
    if (tree !== root) tree.kinds.push(kind);
  }
  return root;
}

export const builtInCues = lazily(() =>
  cueTree(readRows('cues.tsv').map(([phrase, kind]) => ({ phrase, kind }) as Cue)),
);

/** Gives a function that finds all the phrases in a range, left to right and best first. */
export function cuesIn(trees: CueTree[], words: Words): (range: WordRange) => CueMatch[] {
  const keys = new Map<string, string>();
  const keyAt = (at: number): string => {
    const token = words.token(at);
    if (!keys.has(token)) keys.set(token, normalise(token));
    return keys.get(token)!;
  };
  return ({ from, to }) => {
    const matches: CueMatch[] = [];
    for (let at = from; at < to; at++) {
      const [key, lemma] = [keyAt(at), words.lemma(at)];
      if (trees.some(({ next }) => next.has(key) || next.has(lemma)))
        matches.push(...cuesAt(trees, words, keyAt, { from: at, to }));
    }
    return matches;
  };
}

/**
 * The phrases that start at `from` and end by `end`, best first. Of two equal ones, that of the
 * earlier tree is the better.
 */
function cuesAt(
  trees: CueTree[],
  words: Words,
  keyAt: (at: number) => string,
  { from, to: end }: WordRange,
): CueMatch[] {
  const matches: CueMatch[] = [];
  const walk = (tree: CueTree, at: number, inflected: number, gap?: WordRange): void => {
    if (tree.kinds.length > 0) matches.push({ from, to: at, kinds: tree.kinds, gap, inflected });
    if (at === end) return;
    const [token, lemma] = [words.token(at), words.lemma(at)];
    const [exact, byLemma] = [tree.next.get(keyAt(at)), tree.next.get(lemma)];
    if (exact && token !== GAP) walk(exact, at + 1, inflected, gap);
    if (byLemma && byLemma !== exact) walk(byLemma, at + 1, inflected + 1, gap);
    const afterGap = at > from && !gap && tree.next.get(GAP);
    if (!afterGap) return;
    for (let to = at + 1; to < end && to <= at + LONGEST_GAP; to++)
      walk(afterGap, to, inflected, { from: at, to });
  };
  for (const tree of trees) walk(tree, from, 0);
  // A gap's words do not count, and a phrase without one wins a tie.
  const size = ({ to, gap }: CueMatch): number => (gap ? to - (gap.to - gap.from) - 0.5 : to);
  return matches.sort((a, b) => size(b) - size(a) || a.inflected - b.inflected);
}
