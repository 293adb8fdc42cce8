import { textOf } from '../../pipeline/expected/compare.js';
import type { Binding, Match, RuleOutput } from '../../prolog/solve/output.js';

export { textOf };

export interface Range {
  from: number;
  to: number;
}

export function rangeOf(binding: Binding): Range | undefined {
  return 'start' in binding && binding.start !== undefined && binding.end !== undefined
    ? { from: binding.start, to: binding.end }
    : undefined;
}

/** From the first of a match's words to the last. */
export function extentOfMatch(match: Match): Range | undefined {
  const [first, ...others] = Object.values(match).flatMap((values) =>
    values.flatMap((value) => rangeOf(value) ?? []),
  );
  return (
    first &&
    others.reduce((a, b) => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }), first)
  );
}

/** Tells a match from the others of its rule: by its values and places, whatever they are called. */
export function matchKey(match: Match): string {
  return JSON.stringify(
    Object.values(match).map((values) => values.map((value) => [textOf(value), rangeOf(value)])),
  );
}

export interface Change {
  /** The keys of the matches that are new. */
  added: Set<string>;
  gone: Match[];
}

/** By rule, how its matches differ. A rule that did not finish has no known difference. */
export function changesBetween(before: RuleOutput, after: RuleOutput): Map<string, Change> {
  const earlier = new Map(Object.entries(before.rules));
  const changes = new Map<string, Change>();
  for (const [rule, { status, matches }] of Object.entries(after.rules)) {
    const old = earlier.get(rule) ?? { status: 'ok', matches: [] };
    if (status !== 'ok' || old.status !== 'ok') continue;
    const oldMatches = new Map(old.matches.map((match) => [matchKey(match), match]));
    const keys = new Set(matches.map(matchKey));
    const added = new Set([...keys].filter((key) => !oldMatches.has(key)));
    const gone = [...oldMatches].filter(([key]) => !keys.has(key)).map(([, match]) => match);
    if (added.size + gone.length > 0) changes.set(rule, { added, gone });
  }
  return changes;
}

export function countMatches({ rules }: RuleOutput): number {
  return Object.values(rules).reduce((sum, { matches }) => sum + matches.length, 0);
}
