import type { Match, RuleOutput } from '../../prolog/solve/output.js';
import { matchKey, textOf } from './matches.js';
import { readMetadata } from './metadata.js';
import type { Verdict } from './verdicts.js';
import type { RunOptions, WorkDocument } from './workspace.js';

type Expected = Record<string, string | string[]>[] | boolean;

/** One case of `hornbook test`. */
export interface Case {
  name: string;
  text: string;
  expect: Record<string, Expected>;
}

/** How one rule fares against the verdicts on one document. */
export interface Judged {
  rule: string;
  /** A case lists every match, so those without a verdict count as right. */
  expected: Match[];
  unmarked: number;
  /** Found although they should not be, and not found although they should. */
  wrong: number;
  missing: number;
}

/** Rules without a verdict, and rules that did not finish, are left out. */
export function judge(verdicts: Verdict[], { rules }: RuleOutput): Judged[] {
  return Object.entries(rules).flatMap(([rule, { status, matches }]) => {
    const own = verdicts.filter((verdict) => verdict.rule === rule);
    if (own.length === 0 || status !== 'ok') return [];
    if (own.some(({ match }) => !match))
      return { rule, expected: [], unmarked: 0, wrong: matches.length, missing: 0 };
    const marked = new Map(own.map(({ match, right }) => [matchKey(match!), right]));
    const kept = matches.filter((match) => marked.get(matchKey(match)) !== false);
    const missing = missingMatches(own, matches);
    return {
      rule,
      expected: [...kept, ...missing],
      unmarked: kept.filter((match) => !marked.has(matchKey(match))).length,
      wrong: matches.length - kept.length,
      missing: missing.length,
    };
  });
}

/** The matches that were marked right and are no longer found. */
export function missingMatches(verdicts: Verdict[], matches: Match[]): Match[] {
  const wanted = verdicts.flatMap(({ match, right }) => (right && match ? [match] : []));
  const found = new Set(wanted.length > 0 ? matches.map(matchKey) : []);
  return wanted.filter((match) => !found.has(matchKey(match)));
}

export function caseOf({ name, text }: WorkDocument, judged: Judged[]): Case {
  const expect = Object.fromEntries(judged.map(({ rule, expected }) => [rule, written(expected)]));
  return { name, text, expect };
}

function written(matches: Match[]): Expected {
  if (matches.length === 1 && Object.keys(matches[0]!).length === 0) return true;
  return matches.map((match) =>
    Object.fromEntries(
      Object.entries(match).map(([argument, values]) => [
        argument,
        values.length === 1 ? textOf(values[0]!) : values.map(textOf),
      ]),
    ),
  );
}

export async function casesFile(cases: Case[], options: RunOptions): Promise<string> {
  const { stringify } = await import('yaml');
  const headings = (['dictionaries', 'classifiers'] as const)
    .map((heading) => [heading, options[heading].match(/[^,\s]+/g)] as const)
    .filter(([, names]) => names);
  const metadata = options.metadata.trim() ? readMetadata(options.metadata) : undefined;
  const listed = cases.map(({ name, text, expect }) => ({ name, text, metadata, expect }));
  const file = headings.length > 0 ? { ...Object.fromEntries(headings), cases: listed } : listed;
  return stringify(file, { lineWidth: 0, aliasDuplicateObjects: false });
}
