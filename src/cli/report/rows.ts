import type { DocumentResult } from '../../corpus/results.js';
import { textOf } from '../../pipeline/expected/compare.js';
import type { AnalyzeResponse } from '../../pipeline/response.js';
import type { Match, RuleResult } from '../../prolog/solve/output.js';
import { timeLines, whyLines, whyNotLines } from './explanation.js';

/** In UTF-16 units. */
export interface Range {
  start: number;
  end: number;
}

/** One line of a table: a match, or news of a rule that has none. */
export interface Row {
  rule: string;
  /** `match`, `gained`, `lost`, `no_match`, `printed`, or the status of a rule that did not finish. */
  status: string;
  values: Map<string, string>;
  ranges: Range[];
  notes: string[];
}

/** The built-in extractors that fit in rows, with their columns. */
export const BUILT_IN_COLUMNS = new Map([
  ['entities', ['Entity', 'Type']],
  ['topics', ['Topic', 'Score']],
  ['categories', ['Classifier', 'Category', 'Score']],
]);

export function row(rule: string, status: string, notes: string[] = []): Row {
  return { rule, status, values: new Map(), ranges: [], notes };
}

function pageNote(match: Match): string[] {
  const pages = Object.values(match)
    .flat()
    .flatMap((value) => ('page' in value ? value.page! : []));
  return pages.length > 0 ? [`page ${Math.min(...new Set(pages))}`] : [];
}

function ruleRows(rule: string, { status, matches, explanation }: RuleResult): Row[] {
  const rows = matches.map((match, index) => ({
    ...row(rule, 'match', [...pageNote(match), ...whyLines(explanation, index)]),
    values: new Map(
      Object.entries(match).map(([name, bindings]) => [name, bindings.map(textOf).join(' ')]),
    ),
    ranges: Object.values(match)
      .flat()
      .filter((binding) => 'start' in binding) as Range[],
  }));
  if (status !== 'ok') rows.push(row(rule, status));
  else if (explanation && rows.length === 0)
    rows.push(row(rule, 'no_match', whyNotLines(explanation)));
  rows.at(-1)?.notes.push(...timeLines(explanation));
  return rows;
}

function builtInRows(response: AnalyzeResponse): Row[] {
  const { entities = [], coarseTopics = [], topics = [], categories = [] } = response;
  const found = (rule: string, cells: string[], ranges: Range[] = []): Row => {
    const columns = BUILT_IN_COLUMNS.get(rule)!;
    const values = new Map(cells.map((cell, at) => [columns[at]!, cell]));
    return { ...row(rule, 'match'), values, ranges };
  };
  return [
    ...entities.map(({ entityId, type, startingPos: start, endingPos: end }) =>
      found('entities', [entityId, ...type.slice(-1)], [{ start, end }]),
    ),
    ...[
      ...coarseTopics.filter(({ label }) => !topics.some((topic) => topic.label === label)),
      ...topics,
    ].map(({ label, score }) => found('topics', [label, score.toFixed(2)])),
    ...categories.map(({ classifierId, categoryId, label, score }) =>
      found('categories', [classifierId, label || categoryId, score.toFixed(2)]),
    ),
  ];
}

/** Where rules were compared with earlier ones, only the changes are rows. */
export function rowsOf(
  result: { response: AnalyzeResponse } & Pick<DocumentResult, 'gained' | 'lost'>,
): Row[] {
  const { response } = result;
  const { rules = {}, printed = '' } = response.customAnnotationOutput ?? {};
  if (result.gained)
    return (['gained', 'lost'] as const).flatMap((status) =>
      Object.entries(result[status]!).flatMap(([rule, matches]) =>
        ruleRows(rule, { status: 'ok', matches }).map((each) => ({ ...each, status })),
      ),
    );
  return [
    ...Object.entries(rules).flatMap(([rule, result]) => ruleRows(rule, result)),
    ...builtInRows(response),
    ...(printed ? [row('', 'printed', printed.trimEnd().split('\n'))] : []),
  ];
}
