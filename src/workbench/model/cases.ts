import { compare } from '../../pipeline/expected/compare.js';
import { asWanted, type Expectation } from '../../pipeline/expected/expectation.js';
import { Occurrences } from '../../pipeline/expected/occurrences.js';
import type { Match, RuleOutput } from '../../prolog/solve/output.js';
import type { Defined } from './defined-rules.js';
import { matchKey } from './matches.js';
import { readMetadata } from './metadata.js';
import { isAdrift, type Verdict } from './verdicts.js';
import { namesIn, type RunOptions, type WorkDocument } from './workspace.js';

/** What the rules are, and what they found in a text. */
export interface Findings {
  text: string;
  defined: Defined;
  output: RuleOutput;
}

/** Why a mark is in no case at present. It counts again once the cause is gone. */
export type Stray = 'no rule' | 'other arguments' | 'other words';

/** How one rule fares against the marks on one document. */
export interface Judged {
  rule: string;
  /** A case lists every match, so those without a mark count as right. */
  expected: Expectation;
  unmarked: number;
  /** Found although they should not be, and not found although they should. */
  wrong: number;
  missing: number;
  isFinished: boolean;
}

/** The names that a marked match's arguments have now. */
function namesFor(rule: string, match: Match, { defined, output }: Findings): string[] | undefined {
  const own = Object.keys(match);
  const found = output.rules[rule]?.matches[0];
  const signatures = defined.rules.get(rule)?.signatures ?? [found ? Object.keys(found) : own];
  return signatures.find(({ length }) => length === own.length);
}

export function strayOf(verdict: Verdict, findings: Findings): Stray | undefined {
  const { rule, match } = verdict;
  if (!Object.hasOwn(findings.output.rules, rule)) return 'no rule';
  if (isAdrift(verdict)) return 'other words';
  return match && !namesFor(rule, match, findings) ? 'other arguments' : undefined;
}

/** The matches that were marked right and are no longer found. */
export function missingMatches(rule: string, verdicts: Verdict[], findings: Findings): Match[] {
  const wanted = verdicts
    .filter((verdict) => verdict.rule === rule && verdict.right && !strayOf(verdict, findings))
    .flatMap(({ match }) => (match ? [match] : []));
  const found = new Set(
    wanted.length > 0 ? findings.output.rules[rule]!.matches.map(matchKey) : [],
  );
  return wanted
    .filter((match) => !found.has(matchKey(match)))
    .map((match) => {
      const names = namesFor(rule, match, findings)!;
      return Object.fromEntries(Object.values(match).map((values, at) => [names[at], values]));
    });
}

/** Makes the marks into a case, and judges that as `hornbook test` does. */
export function judge(verdicts: Verdict[], findings: Findings): Judged[] {
  const occurrences = new Occurrences(findings.text);
  const counting = verdicts.filter((verdict) => !strayOf(verdict, findings));
  return Object.entries(findings.output.rules).flatMap(([rule, { status, matches }]) => {
    const own = counting.filter((verdict) => verdict.rule === rule);
    if (own.length === 0) return [];
    const marked = new Map(own.map(({ match, right }) => [match && matchKey(match), right]));
    const wantsNone = marked.has(undefined);
    const kept = wantsNone ? [] : matches.filter((match) => marked.get(matchKey(match)) !== false);
    const right = wantsNone ? [] : [...kept, ...missingMatches(rule, own, findings)];
    const isJustTrue = right.length === 1 && Object.keys(right[0]!).length === 0;
    const expected = isJustTrue ? 'any' : right.map((match) => asWanted(match, occurrences));
    const { missing, unexpected } = compare(expected, matches, occurrences);
    return {
      rule,
      expected,
      unmarked: kept.filter((match) => !marked.has(matchKey(match))).length,
      wrong: unexpected.length,
      missing: missing.length,
      isFinished: status === 'ok',
    };
  });
}

export function passes({ isFinished, wrong, missing }: Judged): boolean {
  return isFinished && wrong + missing === 0;
}

/** The rules that could take over one's marks: those that find most of the marked matches first. */
export function heirsOf(marks: Verdict[], { output, defined }: Findings): string[] {
  const keys = new Set(marks.flatMap(({ match }) => (match ? matchKey(match) : [])));
  const arity = marks.map(({ match }) => match && Object.keys(match).length).find(Number.isInteger);
  return Object.entries(output.rules)
    .filter(([rule]) =>
      defined.rules.get(rule)?.signatures.some(({ length }) => length === (arity ?? length)),
    )
    .map(([rule, { matches }]) => ({
      rule,
      shared: matches.filter((match) => keys.has(matchKey(match))).length,
    }))
    .sort((a, b) => b.shared - a.shared)
    .map(({ rule }) => rule);
}

/** A file for `hornbook test`, with a case for each document. */
export async function casesFile(
  cases: { document: WorkDocument; judged: Judged[] }[],
  options: RunOptions,
): Promise<string> {
  const { stringify } = await import('yaml');
  const headings = (['ruleSets', 'dictionaries', 'classifiers'] as const)
    .map((heading) => [heading, namesIn(options[heading])] as const)
    .filter(([, names]) => names.length > 0);
  const metadata = options.metadata.trim() ? readMetadata(options.metadata) : undefined;
  const listed = cases.map(({ document: { name, text, file }, judged }) => {
    const expect = new Map(
      judged.map(({ rule, expected }) => [rule, expected === 'any' || expected]),
    );
    const content = file?.base64 ? { file: file.name } : { text, filename: file?.name };
    return { name, ...content, metadata, expect };
  });
  const file = headings.length > 0 ? { ...Object.fromEntries(headings), cases: listed } : listed;
  return stringify(file, { lineWidth: 0, aliasDuplicateObjects: false });
}
