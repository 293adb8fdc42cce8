import type { Binding, Match } from '../prolog/solve/output.js';
import type { Expectation, WantedMatch } from './read-cases.js';

export interface Comparison {
  /** How many of the expected matches were found. */
  found: number;
  missing: WantedMatch[];
  /** Indexes into the rule's matches. */
  unexpected: number[];
}

const NUMBER = /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i;

export function textOf(binding: Binding): string {
  return 'text' in binding ? binding.text : String(binding.value);
}

/** Pairs each expected match with a different real one, in any order, leaving as few as can be. */
export function compare(expected: Expectation, matches: Match[]): Comparison {
  if (expected === 'any') {
    return matches.length > 0
      ? { found: 1, missing: [], unexpected: [] }
      : { found: 0, missing: [new Map()], unexpected: [] };
  }
  const candidates = expected.map((wanted) =>
    [...matches.keys()].filter((index) => fits(wanted, matches[index]!)),
  );
  const takenBy = new Map<number, number>();
  // A loose expectation must give up a match that a stricter one needs: bipartite matching.
  const place = (wanted: number, tried: Set<number>): boolean => {
    const own = candidates[wanted]!;
    const match =
      own.find((index) => !takenBy.has(index)) ??
      own.find((index) => !tried.has(index) && place(takenBy.get(index)!, tried.add(index)));
    if (match !== undefined) takenBy.set(match, wanted);
    return match !== undefined;
  };
  const missing = expected.filter((_, wanted) => !place(wanted, new Set()));
  const unexpected = [...matches.keys()].filter((index) => !takenBy.has(index));
  return { found: takenBy.size, missing, unexpected };
}

function fits(wanted: WantedMatch, match: Match): boolean {
  return [...wanted].every(([name, value]) => {
    if (!Object.hasOwn(match, name)) return false;
    const bindings = match[name]!;
    if (typeof value !== 'string')
      return value.length === bindings.length && value.every((item, at) => is(item, bindings[at]!));
    if (bindings.length === 1) return is(value, bindings[0]!);
    return plain(value) === plain(bindings.map(textOf).join(' '));
  });
}

function is(written: string, binding: Binding): boolean {
  if ('value' in binding && typeof binding.value === 'number')
    return NUMBER.test(written) && Number(written) === binding.value;
  return plain(written) === plain(textOf(binding));
}

/** Differences that nobody can see in a case do not count. */
function plain(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').trim();
}
