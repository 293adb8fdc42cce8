import type { Binding, Match } from '../../prolog/solve/output.js';
import { matchKey } from './matches.js';

/** How some words stood when an edit changed them, by which they are known when they return. */
interface Lost {
  start: number;
  edges: string;
  around: string;
  /** The value's range is still what is left of them. */
  hasPlace: boolean;
}

export type MarkedValue = Binding & { lost?: Lost };

/** The author's judgement of one match, or without `match`, that the rule rightly finds nothing. */
export interface Verdict {
  rule: string;
  match?: Record<string, MarkedValue[]>;
  right: boolean;
}

/** Its words are not in the text at present. */
export function isAdrift({ match = {} }: Verdict): boolean {
  return Object.values(match).some((values) => values.some(({ lost }) => lost));
}

export function verdictKey(match: Match | undefined): string {
  return match ? matchKey(match) : 'nothing';
}

/** What a mark is about. A document has one mark for each. */
export function subjectOf({ rule, match }: Verdict): string {
  return `${verdictKey(match)} ${rule}`;
}

/** "No match" and a match cannot both be right. */
export function contradicts(one: Verdict, other: Verdict): boolean {
  const areRight = [one, other].every((verdict) => verdict.right && !isAdrift(verdict));
  return one.rule === other.rule && areRight && !one.match !== !other.match;
}

/** Giving the same verdict again takes it back. */
export function withVerdict(verdicts: Verdict[], given: Verdict): Verdict[] {
  const subject = subjectOf(given);
  const same = verdicts.find((verdict) => subjectOf(verdict) === subject);
  const others = verdicts.filter((verdict) => verdict !== same);
  if (same?.right === given.right) return others;
  return [...others.filter((verdict) => !contradicts(verdict, given)), given];
}

/** Adds older marks, but for those on which a newer one has spoken. */
export function withOlder(verdicts: Verdict[], older: Verdict[]): Verdict[] {
  const subjects = new Set(verdicts.filter((verdict) => !isAdrift(verdict)).map(subjectOf));
  const stands = (old: Verdict): boolean =>
    !subjects.has(subjectOf(old)) && !verdicts.some((verdict) => contradicts(verdict, old));
  return [...older.filter(stands), ...verdicts];
}
