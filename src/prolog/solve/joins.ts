// The host's side of `library/joins.pl`.

import type { WordRange } from '../../document/types.js';
import { extentOf } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import type { Lookups, Row } from '../facts/lookup.js';
import { related } from '../facts/spans.js';
import type { Join } from '../plan/planner.js';
import { compound, isGround, isVariable, renamed, type Term, variantKey } from '../terms.js';
import { Recording, windowsFrom } from './windows.js';

/** What an explanation needs beside the solutions that can lead to a match. */
export interface AlsoKept {
  /** So that a clause that fails still gets as far as its tie. */
  first: boolean;
  words?: WordRange;
}

export function joinLookups(joins: Join[], facts: Facts, also?: AlsoKept): Lookups<undefined> {
  /** By join and what its goal was given: how often it was called, until it is recorded. */
  const calls = () =>
    facts.cachedForRule(joinLookups, () => new Map<string, number | Recording<Term>>());
  const keyOf = (join: Term, variables: Term): string => `${join} ${variantKey(variables)}`;
  const placeOf = (term: Term) => (isGround(term) ? extentOf(facts, term) : undefined);
  const outcome = (term: Term): Row => [undefined, undefined, undefined, term];

  function smallestWindows({ reaches }: Join, anchors: Term[]): WordRange[] | undefined {
    const choices = anchors.flatMap((anchor, index) => {
      const place = placeOf(anchor);
      return place ? [windowsFrom(place, reaches[index]!, facts)] : [];
    });
    const sizeOf = (windows: WordRange[]): number =>
      windows.reduce((sum, { from, to }) => sum + to - from, 0);
    return choices.sort((a, b) => sizeOf(a) - sizeOf(b))[0];
  }

  return {
    'narrowed/4': ([number, anchors, variables]) => {
      const join = joins[number as number]!;
      const windows = smallestWindows(join, anchors as Term[]);
      if (!windows) return [outcome('run')];
      const key = keyOf(number!, variables!);
      const known = calls().get(key) ?? 0;
      if (typeof known === 'number') {
        calls().set(key, known + 1);
        return [outcome(known === 1 ? 'record' : 'run')];
      }
      const indexes = new Set(
        [...windows, ...(also?.words ? [also.words] : [])].flatMap((each) => known.indexesIn(each)),
      );
      if ((join.keepsFirst || also?.first) && known.solutions.length > 0) indexes.add(0);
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
      return related(['before', a!, b!], facts, (known) => windowsFrom(known, reach, facts)[0]!);
    },
  };
}
