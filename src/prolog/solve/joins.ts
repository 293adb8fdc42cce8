// The host's side of `library/joins.pl`.
import type { WordRange } from '../../document/types.js';
import { covering, extentOf } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import type { Lookups, Row } from '../facts/lookup.js';
import { related, sentencesOf } from '../facts/spans.js';
import type { Join } from '../plan/planner.js';
import type { Reach } from '../predicates/modes.js';
import { compound, isGround, isVariable, renamed, type Term, variantKey } from '../terms.js';

/** A goal's solutions, found by where their target lies. */
class Recording {
  /** Those that no window can rule out. */
  readonly #unplaced: number[] = [];
  /** By first word. `farthest` is the greatest end so far. */
  readonly #placed: (WordRange & { index: number; farthest: number })[] = [];

  constructor(
    readonly solutions: Term[],
    extentAt: (index: number) => WordRange | undefined,
  ) {
    for (const index of solutions.keys()) {
      const extent = extentAt(index);
      if (extent) this.#placed.push({ from: extent.from, to: extent.to, index, farthest: 0 });
      else this.#unplaced.push(index);
    }
    let farthest = 0;
    for (const each of this.#placed.sort((a, b) => a.from - b.from)) {
      farthest = Math.max(farthest, each.to);
      each.farthest = farthest;
    }
  }

  indexesIn({ from, to }: WordRange): number[] {
    const placed = this.#placed;
    let [low, high] = [0, placed.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (placed[middle]!.farthest <= from) low = middle + 1;
      else high = middle;
    }
    const found = [...this.#unplaced];
    for (let at = low; at < placed.length && placed[at]!.from < to; at++)
      if (placed[at]!.to > from) found.push(placed[at]!.index);
    return found;
  }
}

function widened(start: WordRange, reach: Reach, facts: Facts): WordRange {
  let { from, to } = start;
  for (const step of reach) {
    if (step === 'sentence') ({ from, to } = sentencesOf(facts, { from, to }));
    else if (typeof step === 'number')
      [from, to] = [Math.max(0, from - step), Math.min(facts.document.words.length, to + step)];
    else {
      for (const id of [from, to - 1].flatMap((edge) => covering(facts, 'entity', edge))) {
        const entity = extentOf(facts, id)!;
        [from, to] = [Math.min(from, entity.from), Math.max(to, entity.to)];
      }
    }
  }
  return { from, to };
}

/** What an explanation needs beside the solutions that can lead to a match. */
export interface AlsoKept {
  /** So that a clause that fails still gets as far as its tie. */
  first: boolean;
  words?: WordRange;
}

export function joinLookups(joins: Join[], facts: Facts, also?: AlsoKept): Lookups<undefined> {
  /** By join and what its goal was given: how often it was called, until it is recorded. */
  const calls = () => facts.cachedForRule(joinLookups, () => new Map<string, number | Recording>());
  const keyOf = (join: Term, variables: Term): string => `${join} ${variantKey(variables)}`;
  const placeOf = (term: Term) => (isGround(term) ? extentOf(facts, term) : undefined);
  const outcome = (term: Term): Row => [undefined, undefined, undefined, term];

  function smallestWindow({ reaches }: Join, anchors: Term[]): WordRange | undefined {
    const windows = anchors.flatMap((anchor, index) => {
      const place = placeOf(anchor);
      return place ? widened(place, reaches[index]!, facts) : [];
    });
    return windows.sort((a, b) => a.to - a.from - (b.to - b.from))[0];
  }

  return {
    'narrowed/4': ([number, anchors, variables]) => {
      const join = joins[number as number]!;
      const window = smallestWindow(join, anchors as Term[]);
      if (!window) return [outcome('run')];
      const key = keyOf(number!, variables!);
      const known = calls().get(key) ?? 0;
      if (typeof known === 'number') {
        calls().set(key, known + 1);
        return [outcome(known === 1 ? 'record' : 'run')];
      }
      const indexes = new Set(known.indexesIn(window));
      if ((join.keepsFirst || also?.first) && known.solutions.length > 0) indexes.add(0);
      for (const index of also?.words ? known.indexesIn(also.words) : []) indexes.add(index);
      return [...indexes]
        .sort((a, b) => a - b)
        .map((index) => outcome(compound('solution', renamed(known.solutions[index]!))));
    },
    'recorded/3': ([number, variables, all]) => {
      const [{ target }, solutions] = [joins[number as number]!, all as Term[][]];
      const recording = new Recording(solutions, (index) => placeOf(solutions[index]![target]!));
      calls().set(keyOf(number!, variables!), recording);
      return [[]];
    },
    'narrowed_before/3': ([number, a, b]) => {
      const reach = joins[number as number]!.reaches[isVariable(a) ? 1 : 0]!;
      return related(['before', a!, b!], facts, (known) => widened(known, reach, facts));
    },
  };
}
