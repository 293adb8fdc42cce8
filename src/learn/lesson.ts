// The cases of a request as what they expect of one rule, and the reasons to refuse them.
import { InputError } from '../errors/input-error.js';
import { nearest } from '../errors/nearest.js';
import type { Expectation, WantedValue } from '../pipeline/expected/expectation.js';
import { Occurrences } from '../pipeline/expected/occurrences.js';
import { shorten } from '../prolog/diagnostics.js';
import type { Metadata } from '../prolog/facts/facts.js';
import type { Learning } from './request.js';
import type { Candidate, Offsets } from './table.js';
import { WRONG } from './table.js';

export interface Lesson {
  /** Among all the request's cases. */
  number: number;
  /** How messages name it. */
  name: string;
  text: string;
  filename?: string;
  encoding?: 'base64';
  metadata: Metadata;
  expected: Expectation;
}

/** For each argument, the places that it may have. One that a case leaves out may have any. */
export type Target = (Offsets[] | undefined)[];

const FEWEST_MATCHES = 2;
const MOST_ARGUMENTS = 2;

const quote = (text: string): string => JSON.stringify(shorten(text, 60));

export function lessonsIn({ cases, rule }: Pick<Learning, 'cases' | 'rule'>): Lesson[] {
  const lessons = cases.flatMap(({ name, expect, metadata = {}, ...document }, number) => {
    if (!Object.hasOwn(expect, rule)) return [];
    const given = String(name ?? `case ${number + 1}`);
    const called = /^(the )?case\b/.test(given) ? shorten(given, 60) : `the case ${quote(given)}`;
    return { ...document, number, name: called, metadata, expected: expectationOf(expect[rule]!) };
  });
  if (lessons.length === 0) {
    const named = [...new Set(cases.flatMap(({ expect }) => Object.keys(expect)))];
    const close = nearest(rule, named);
    const hint = close ? `Did you mean "${close}"?` : 'Name the rule under "expect" in each case.';
    throw new InputError('too_few_examples', `No case expects anything of ${quote(rule)}. ${hint}`);
  }
  refuseContradictions(lessons, rule);
  const right = lessons.filter(expectsMatch);
  const count = right.reduce(
    (sum, { expected }) => sum + (expected === 'any' ? 1 : expected.length),
    0,
  );
  if (count >= FEWEST_MATCHES) return lessons;
  const only = right[0] ? `Only ${right[0].name}` : 'No case';
  throw new InputError(
    'too_few_examples',
    `${only} expects a match of ${rule}. Learning needs at least ${FEWEST_MATCHES} matches, and does better from 10.`,
  );
}

export function expectsMatch({ expected }: Lesson): boolean {
  return expected === 'any' || expected.length > 0;
}

function expectationOf(given: Learning['cases'][number]['expect'][string]): Expectation {
  if (typeof given !== 'object') return given === true || given === 'yes' ? 'any' : [];
  const wanted = (value: unknown): WantedValue => {
    if (typeof value !== 'object') return String(value);
    const { text, occurrence, start } = value as {
      text: unknown;
      occurrence?: number;
      start?: number;
    };
    if (occurrence !== undefined) return { text: String(text), occurrence };
    return start === undefined ? String(text) : { text: String(text), start };
  };
  return [given]
    .flat()
    .map(
      (match) =>
        new Map(
          Object.entries(match).map(([name, value]) => [
            name,
            Array.isArray(value) ? value.map(wanted) : wanted(value),
          ]),
        ),
    );
}

function refuseContradictions(lessons: Lesson[], rule: string): void {
  const textOf = (value: WantedValue): string => (typeof value === 'string' ? value : value.text);
  const summary = (expected: Exclude<Expectation, 'any'>, names: string[]): string =>
    expected
      .map((match) =>
        names.map((name) => [match.get(name)!].flat().map(textOf).join(' ')).join('\n'),
      )
      .sort()
      .join('\0');
  const agree = ({ expected: a }: Lesson, { expected: b }: Lesson): boolean => {
    if (a === 'any' || b === 'any') return a.length > 0 && b.length > 0;
    const shared = [...(a[0]?.keys() ?? [])].filter((name) =>
      [...a, ...b].every((match) => match.has(name)),
    );
    return a.length === b.length && summary(a, shared) === summary(b, shared);
  };
  const seen = new Map<string, Lesson>();
  for (const lesson of lessons) {
    const key = JSON.stringify([lesson.text.replace(/\s+/g, ' ').trim(), lesson.metadata]);
    const earlier = seen.get(key);
    if (earlier && !agree(earlier, lesson))
      throw new InputError(
        'contradictory_examples',
        `The same text stands in ${earlier.name} and in ${lesson.name}, and they expect different things of ${rule}. Make them one case.`,
      );
    seen.set(key, lesson);
  }
}

/** The rule's arguments: those of its clauses if it has any, or else those that the cases name. */
export function argumentsIn(lessons: Lesson[], rule: string, defined?: string[]): string[] {
  const names = new Set(defined);
  for (const { expected, name: lesson } of lessons)
    for (const name of expected === 'any' ? [] : expected.flatMap((match) => [...match.keys()])) {
      if (names.has(name)) continue;
      const fault = defined
        ? `its arguments are: ${defined.join(', ') || 'none'}`
        : !/^\p{Lu}[\p{L}\p{N}_]*$/u.test(name)
          ? 'a name is one word that starts with a capital, such as Buyer'
          : names.size === MOST_ARGUMENTS &&
            `a learned rule has at most ${MOST_ARGUMENTS}, and it has ${[...names].join(' and ')}`;
      if (fault)
        throw new InputError(
          'bad_example',
          `In ${lesson}, ${rule} cannot have the argument ${quote(name)}: ${fault}.`,
        );
      names.add(name);
    }
  if (names.size <= MOST_ARGUMENTS) return [...names];
  throw new InputError(
    'bad_example',
    `The rule ${rule} has ${names.size} arguments, and a learned rule has at most ${MOST_ARGUMENTS}. Learn a rule for each pair.`,
  );
}

/** Where a case's expected matches can stand. @param text As it was read. */
export function targetsOf(
  { expected, name: lesson }: Lesson,
  text: string,
  names: string[],
): Target[] {
  if (expected === 'any') return [names.map(() => undefined)];
  const occurrences = new Occurrences(text);
  const placesOf = (wanted: WantedValue | WantedValue[]): Offsets[] => {
    const values = [wanted].flat();
    const words = values.map((value) => (typeof value === 'string' ? value : value.text)).join(' ');
    const [first = ''] = values;
    const start =
      typeof first === 'string' ? undefined : (occurrences.offsetOf(first.text, first) ?? -1);
    const places = occurrences
      .everywhere(words)
      .filter(([at]) => start === undefined || at === start);
    if (places.length > 0) return places;
    throw new InputError(
      'bad_example',
      `The text of ${lesson} does not have ${quote(words)}${start === undefined ? '' : ' at that place'}. Copy the words as they stand there; letter case counts.`,
    );
  };
  return expected.map((match) =>
    names.map((name) => (match.has(name) ? placesOf(match.get(name)!) : undefined)),
  );
}

/** For each candidate, the number of the expected match that it is. They count through all cases. */
export function labelsOf(candidates: Candidate[], targets: Target[][]): number[] {
  let count = 0;
  const firsts = targets.map(({ length }) => {
    count += length;
    return count - length;
  });
  const used = new Set<number>();
  return candidates.map(({ case: number, places }) => {
    const fitting = targets[number]!.flatMap((target, at) =>
      fits(target, places) ? firsts[number]! + at : [],
    );
    const label = fitting.find((label) => !used.has(label)) ?? fitting[0] ?? WRONG;
    used.add(label);
    return label;
  });
}

export function fits(target: Target, places: (Offsets | undefined)[]): boolean {
  return target.every(
    (allowed, at) =>
      !allowed ||
      allowed.some(([start, end]) => start === places[at]?.[0] && end === places[at][1]),
  );
}
