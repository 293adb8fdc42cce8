import { type CaseResult, hasPassed, type RuleVerdict, type Suite } from '../../cases/run-suite.js';
import { scoreRules, untestedClauses } from '../../cases/scores.js';
import {
  asWanted,
  type WantedMatch,
  type WantedValue,
} from '../../pipeline/expected/expectation.js';
import { Occurrences } from '../../pipeline/expected/occurrences.js';
import { shorten } from '../../prolog/diagnostics.js';
import { timeLines, whyLines, whyNotLines } from './explanation.js';
import { counted, indented, oneLine, type Paint, printable, showFault } from './terminal.js';

const MAX_LISTED = 10;
const MAX_EXPLAINED = 2;
const MAX_TEXT = 300;

/** In the form that a case takes, ready to be pasted into one. */
function showMatch(match: WantedMatch): string {
  const quote = (text: string): string =>
    /^[\p{L}\p{N}$][\p{L}\p{N}$ .'-]*$/u.test(text) ? text : JSON.stringify(text);
  const show = (value: WantedValue | WantedValue[]): string => {
    if (typeof value === 'string') return quote(value);
    if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
    const place = 'start' in value ? `start: ${value.start}` : `occurrence: ${value.occurrence}`;
    return `{ text: ${quote(value.text)}, ${place} }`;
  };
  const parts = [...match].map(([name, value]) => `${name}: ${show(value)}`);
  return parts.length > 0 ? oneLine(`{ ${parts.join(', ')} }`) : 'a match';
}

function verdictLines(verdict: RuleVerdict, occurrences: Occurrences): string[] {
  const { status, matches, missing, unexpected, explanation } = verdict;
  const rule = oneLine(verdict.rule);
  const below = (lines: string[]): string[] => lines.map((line) => indented(line));
  if (status !== 'ok')
    return [`${rule} did not finish (${status})`, ...below(timeLines(explanation))];
  const more = unexpected.length - MAX_LISTED;
  return [
    ...missing.map((match) => `missing    ${rule}: ${showMatch(match)}`),
    ...below(missing.length > 0 ? whyNotLines(explanation) : []),
    ...unexpected
      .slice(0, MAX_LISTED)
      .flatMap((index, at) => [
        `unexpected ${rule}: ${showMatch(asWanted(matches[index]!, occurrences))}`,
        ...below(at < MAX_EXPLAINED ? whyLines(explanation, index) : []),
      ]),
    ...(more > 0 ? [`unexpected ${rule}: ${more} more`] : []),
  ];
}

/** What went wrong in a case, most important first. */
export function failureLines({ text, faults, verdicts, printed }: CaseResult): string[] {
  const occurrences = new Occurrences(text);
  const output = printed ? [`printed: ${printable(shorten(printed.trimEnd(), 2000))}`] : [];
  return [
    ...faults.map(showFault),
    ...verdicts.flatMap((verdict) => verdictLines(verdict, occurrences)),
    ...output,
  ];
}

function scoreLines(suite: Suite): string[] {
  const percent = (share: number | undefined): string =>
    // Rounding down keeps 100% for a rule without a fault.
    share === undefined ? '-' : `${Math.floor(share * 100 + 1e-9)}%`;
  const header = ['rule', 'found', 'missing', 'unexpected', 'precision', 'recall'];
  const rows = scoreRules(suite).map(({ rule, found, missing, unexpected, precision, recall }) => [
    oneLine(rule),
    ...[found, missing, unexpected].map(String),
    ...[precision, recall].map(percent),
  ]);
  const width = Math.max(...[header, ...rows].map(([rule]) => rule!.length));
  return [header, ...rows].map((cells) =>
    cells
      .map((cell, at) => (at === 0 ? cell.padEnd(width) : cell.padStart(header[at]!.length)))
      .join('  '),
  );
}

export function showSuite(suite: Suite, paint: Paint): string {
  const { cases } = suite;
  const file = oneLine(suite.file);
  const failed = cases.filter(({ passed }) => !passed);
  const [style, word] = hasPassed(suite)
    ? (['green', 'PASS'] as const)
    : (['red', 'FAIL'] as const);
  const title = `${paint?.(style, word) ?? word} ${file}`;
  if (cases.length === 0) return `${title}: no case was run\n`;
  const failures = failed.map((result) => {
    const name = `${file}:${result.line} ${oneLine(result.name)}`;
    const text = `text: ${oneLine(shorten(result.text.trim(), MAX_TEXT))}`;
    const details = indented([text, ...failureLines(result)].join('\n'));
    return `✗ ${paint?.('bold', name) ?? name}\n${details}\n`;
  });
  const tally = `${cases.length - failed.length} of ${counted(cases.length, 'case')} passed`;
  return `${title}: ${tally}\n${indented([...failures, ...scoreLines(suite)].join('\n'))}\n`;
}

export function showTotals(suites: Suite[]): string {
  const untested = untestedClauses(suites).map(({ source, line, predicate, wasEntered }) =>
    indented(
      oneLine(
        `${source}:${line} ${predicate} ${wasEntered ? 'never succeeded' : 'was never tried'}`,
      ),
    ),
  );
  const cases = suites.flatMap((suite) => suite.cases);
  const passed = cases.filter((result) => result.passed).length;
  const broken = suites.filter((suite) => suite.cases.length === 0).length;
  return [
    ...(untested.length > 0 ? ['Clauses that no case reached the end of:', ...untested, ''] : []),
    `${counted(passed, 'case')} passed, ${cases.length - passed} failed${broken > 0 ? `, ${counted(broken, 'file')} could not be run` : ''}.`,
  ].join('\n');
}
