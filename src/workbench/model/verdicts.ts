import type { Binding, Match } from '../../prolog/solve/output.js';
import { matchKey, rangeOf } from './matches.js';

/** The author's judgement of one match, or without `match`, that the rule rightly finds nothing. */
export interface Verdict {
  rule: string;
  match?: Match;
  right: boolean;
}

export function verdictKey(match: Match | undefined): string {
  return match ? matchKey(match) : 'nothing';
}

/** Giving the same verdict again takes it back. */
export function withVerdict(verdicts: Verdict[], given: Verdict): Verdict[] {
  const key = verdictKey(given.match);
  const ofRule = verdicts.filter(({ rule }) => rule === given.rule);
  const same = ofRule.find(({ match }) => verdictKey(match) === key);
  const others = verdicts.filter((verdict) => verdict !== same);
  if (same?.right === given.right) return others;
  const contradicts = ({ rule, match, right }: Verdict): boolean =>
    rule === given.rule && right && given.right && !match !== !given.match;
  return [...others.filter((verdict) => !contradicts(verdict)), given];
}

/** Moves verdicts with their words when the text is edited, and drops those whose words changed. */
export function followEdit(
  verdicts: Verdict[],
  text: string,
  moved: (at: number, side: 1 | -1) => number,
): Verdict[] {
  if (verdicts.length === 0) return verdicts;
  const follow = (value: Binding): Binding => {
    const range = rangeOf(value);
    return range
      ? ({ ...value, start: moved(range.from, 1), end: moved(range.to, -1) } as Binding)
      : value;
  };
  const isIntact = (value: Binding): boolean => {
    const range = rangeOf(value);
    return !range || ('text' in value && text.slice(range.from, range.to) === value.text);
  };
  return verdicts.flatMap((verdict) => {
    if (!verdict.match) return verdict;
    const entries = Object.entries(verdict.match).map(
      ([name, values]) => [name, values.map(follow)] as const,
    );
    return entries.every(([, values]) => values.every(isIntact))
      ? { ...verdict, match: Object.fromEntries(entries) }
      : [];
  });
}
