import type { Match, RuleOutput } from '../prolog/solve/output.js';
import type { Matches } from './results.js';

/** A match is the same if its values are, whatever its arguments are now called. */
function keyOf(match: Match): string {
  return JSON.stringify(
    Object.values(match).map((values) =>
      values.map((value) => ('text' in value ? [value.text, value.start, value.end] : value.value)),
    ),
  );
}

function missingFrom(other: RuleOutput, output: RuleOutput): Matches {
  const lists = Object.entries(output.rules).flatMap(([name, { status, matches }]) => {
    const there = Object.hasOwn(other.rules, name) ? other.rules[name] : undefined;
    if (status !== 'ok' || (there && there.status !== 'ok')) return [];
    const known = new Set(there?.matches.map(keyOf));
    const missing = matches.filter((match) => !known.has(keyOf(match)));
    return missing.length > 0 ? [[name, missing]] : [];
  });
  return Object.fromEntries(lists);
}

/** A rule that did not finish has neither gained nor lost. */
export function changesBetween(
  earlier: RuleOutput,
  later: RuleOutput,
): { gained: Matches; lost: Matches } {
  return { gained: missingFrom(earlier, later), lost: missingFrom(later, earlier) };
}
