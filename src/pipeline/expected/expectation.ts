import type { Binding, Match } from '../../prolog/solve/output.js';
import { textOf } from './compare.js';
import type { Occurrences, Place } from './occurrences.js';

/** A text, wherever it stands, or at one place. */
export type WantedValue = string | ({ text: string } & Place);

/** By argument: its values' texts joined by spaces, or a list of its values. */
export type WantedMatch = Map<string, WantedValue | WantedValue[]>;

/** Exactly these matches, or at least one of any kind. */
export type Expectation = WantedMatch[] | 'any';

/** A match as a case has it. Places are given only where its words stand more than once. */
export function asWanted(match: Match, occurrences: Occurrences): WantedMatch {
  const wanted = (binding: Binding): WantedValue => {
    const text = textOf(binding);
    const start = 'start' in binding ? binding.start : undefined;
    const place = start === undefined ? undefined : occurrences.placeOf(text, start);
    return place ? { text, ...place } : text;
  };
  return new Map(
    Object.entries(match).map(([name, values]) => [
      name,
      values.length === 1 ? wanted(values[0]!) : values.map(wanted),
    ]),
  );
}
