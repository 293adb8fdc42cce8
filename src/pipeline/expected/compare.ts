import type { Binding, Match } from '../../prolog/solve/output.js';
import type { Expectation, WantedMatch, WantedValue } from './expectation.js';
import type { Occurrences } from './occurrences.js';

export interface Comparison {
  /** How many of the expected matches were found. */
  found: number;
  missing: WantedMatch[];
  /** Indexes into the rule's matches. */
  unexpected: number[];
}

const NUMBER = /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i;

/** As much of a value as a case can speak of. */
interface Seen {
  text: string;
  number?: number;
  start?: number;
}

export function textOf(binding: Binding): string {
  return 'text' in binding ? binding.text : String(binding.value);
}

/** Pairs each expected match with a different real one, in any order, leaving as few as can be. */
export function compare(
  expected: Expectation,
  matches: Match[],
  occurrences: Occurrences,
): Comparison {
  if (expected === 'any') {
    return matches.length > 0
      ? { found: 1, missing: [], unexpected: [] }
      : { found: 0, missing: [new Map()], unexpected: [] };
  }
  const seen = matches.map(seenIn);
  const candidates = expected.map((wanted) => {
    const tests = [...wanted].map(([name, value]) => [name, testOf(value, occurrences)] as const);
    return [...seen.keys()].filter((index) =>
      tests.every(([name, fits]) => seen[index]!.has(name) && fits(seen[index]!.get(name)!)),
    );
  });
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

function seenIn(match: Match): Map<string, Seen[]> {
  const see = (binding: Binding): Seen => {
    const text = textOf(binding);
    const seen: Seen = { text: plain(text) };
    if ('value' in binding && typeof binding.value === 'number') seen.number = binding.value;
    if ('start' in binding && binding.start !== undefined)
      seen.start = binding.start + text.length - text.trimStart().length;
    return seen;
  };
  return new Map(Object.entries(match).map(([name, values]) => [name, values.map(see)]));
}

function testOf(
  wanted: WantedValue | WantedValue[],
  occurrences: Occurrences,
): (values: Seen[]) => boolean {
  if (Array.isArray(wanted)) {
    const tests = wanted.map((value) => testOf(value, occurrences));
    return (values) =>
      values.length === tests.length && tests.every((fits, at) => fits([values[at]!]));
  }
  const isPlaced = typeof wanted !== 'string';
  const written = isPlaced ? wanted.text : wanted;
  const start = isPlaced ? (occurrences.offsetOf(written, wanted) ?? Number.NaN) : undefined;
  const [text, number] = [plain(written), NUMBER.test(written) ? Number(written) : Number.NaN];
  return (values) => {
    const [first] = values;
    if (isPlaced && first?.start !== start) return false;
    if (values.length !== 1) return text === plain(values.map((value) => value.text).join(' '));
    return first!.number === undefined ? text === first!.text : number === first!.number;
  };
}

/** Differences that nobody can see in a case do not count. */
function plain(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').trim();
}
