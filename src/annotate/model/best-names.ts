import type { Name, NameKind } from '../../document/types.js';

/** A word is outside every name (column 0), or has one of these four parts in a kind of name. */
const BEGINNING = 0;
const INSIDE = 1;
const END = 2;
const SINGLE = 3;
export const PARTS = 4;

export function labelCount(kinds: NameKind[]): number {
  return 1 + PARTS * kinds.length;
}

/** Keeps a probability of zero from making every reading equally bad. */
const FLOOR = 1e-12;

/** Most words are this surely outside every name, and need no weighing. */
const SURELY_OUTSIDE = 0.999;

/** The best reading of the words so far, as its score and its names from last to first. */
interface Reading {
  score: number;
  names?: { last: Name; earlier: Reading['names'] };
}

/**
 * Finds the likeliest names that do not overlap, from each word's label probabilities.
 * Most training data does not tell companies from other organisations, so the two share their
 * probability while a name's edges are found, and are told apart afterwards.
 */
export function bestNames(probabilities: Float32Array, kinds: NameKind[]): Name[] {
  const width = labelCount(kinds);
  const company = kinds.indexOf('Company');
  const organisation = kinds.indexOf('Organisation');
  const chance = (word: number, kind: number, part: number) =>
    probabilities[word * width + 1 + PARTS * kind + part]!;
  const score = (word: number, kind: number, part: number) =>
    Math.log(
      FLOOR + chance(word, kind, part) + (kind === organisation ? chance(word, company, part) : 0),
    );

  function settle(name: Name): Name {
    if (name.kind !== 'Organisation') return name;
    let lead = 0;
    for (let word = name.from; word < name.to; word++) {
      for (let part = 0; part < PARTS; part++) {
        lead += chance(word, company, part) - chance(word, organisation, part);
      }
    }
    return lead > 0 ? { ...name, kind: 'Company' } : name;
  }

  let closed: Reading = { score: 0 };
  const unfinished = kinds
    .map((kind, index) => ({ kind, index, from: 0, before: closed, score: -Infinity }))
    .filter(({ index }) => index !== company);

  for (let word = 0; word * width < probabilities.length; word++) {
    if (probabilities[word * width]! > SURELY_OUTSIDE) {
      for (const open of unfinished) open.score = -Infinity;
      continue;
    }
    const outside = Math.log(FLOOR + probabilities[word * width]!);
    let best: Reading = { ...closed, score: closed.score + outside };
    const offer = (total: number, before: Reading, from: number, kind: NameKind) => {
      if (total <= best.score) return;
      best = { score: total, names: { last: { from, to: word + 1, kind }, earlier: before.names } };
    };
    for (const open of unfinished) {
      offer(closed.score + score(word, open.index, SINGLE), closed, word, open.kind);
      offer(open.score + score(word, open.index, END), open.before, open.from, open.kind);
      open.score += score(word, open.index, INSIDE);
      const begun = closed.score + score(word, open.index, BEGINNING);
      if (begun > open.score) Object.assign(open, { score: begun, before: closed, from: word });
    }
    closed = best;
  }

  const names: Name[] = [];
  for (let link = closed.names; link; link = link.earlier) names.push(settle(link.last));
  return names.reverse();
}
