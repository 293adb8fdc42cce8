import { inContext } from '../../cli/report/context.js';
import { oneLine } from '../../cli/report/terminal.js';
import { offsetConverter } from '../../pipeline/render/offsets.js';
import { shorten } from '../../prolog/diagnostics.js';
import type { Match } from '../../prolog/solve/output.js';
import { extentOfMatch, rangeOf, textOf } from './matches.js';

/** A match in a document of a corpus. */
export interface Hit {
  id: string;
  text: string;
  match: Match;
  /** Where it is, if that takes more than its arguments to tell. */
  found?: Match;
  /** "gained", "lost", or the condition that a near miss lacks. */
  note?: string;
}

/** Beside the arguments. In lower case, which no argument's name is. */
export const [DOCUMENT, NOTE] = ['document', 'note'];

export function cellOf({ id, match, note = '' }: Hit, column: string): string {
  if (column === DOCUMENT) return id;
  if (column === NOTE) return note;
  return (match[column] ?? []).map(textOf).join(' ').replace(/\s+/g, ' ');
}

export function argumentsOf(hits: Hit[]): string[] {
  return [...new Set(hits.flatMap(({ match }) => Object.keys(match)))];
}

export interface Order {
  column: string;
  isDescending: boolean;
}

const { compare } = new Intl.Collator('en', { numeric: true });

export function sorted(hits: Hit[], order: Order | undefined): Hit[] {
  if (!order) return hits;
  const sign = order.isDescending ? -1 : 1;
  return hits
    .map((hit) => {
      const cell = cellOf(hit, order.column);
      return { hit, cell, number: cell === '' ? Number.NaN : Number(cell) };
    })
    .sort((a, b) => sign * (a.number - b.number || compare(a.cell, b.cell)))
    .map(({ hit }) => hit);
}

/** Each value of a column with its number of hits, the most frequent first. */
export function countsBy(hits: Hit[], column: string): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const value of hits.map((hit) => cellOf(hit, column)))
    counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, many], [b, more]) => more - many || compare(a, b));
}

/** The hit's words among their neighbours, each stretch of them as `mark` writes it. */
export function contextOfHit(
  { text, match, found = match }: Hit,
  mark?: (words: string) => string,
): string {
  const ranges = Object.values(found)
    .flat()
    .flatMap((value) => rangeOf(value) ?? [])
    .map(({ from, to }) => ({ start: from, end: to }));
  return inContext(text, ranges, mark);
}

/** What a spreadsheet would run. A test holds these cells to those of the command line. */
const FORMULA = /^(?!-\d+(\.\d+)?$)'*[=+@＝＋－＠-]/;
const LONGEST_CELL = 32_000;

function csvCell(cell: string): string {
  const text = shorten(oneLine(cell).trim(), LONGEST_CELL).replace(FORMULA, "'$&");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark, without which Excel reads the local code page. Offsets count code points. */
export function csvOf(rule: string, hits: Hit[]): string {
  const columns = argumentsOf(hits);
  let last: { text: string; offsetOf(offset: number): number } | undefined;
  const records = hits.map((hit) => {
    const { id, text, match, note = '' } = hit;
    if (last?.text !== text) last = { text, offsetOf: offsetConverter(text, 'codepoints') };
    const extent = extentOfMatch(match);
    const place = extent ? [extent.from, extent.to].map(last.offsetOf).map(String) : ['', ''];
    const values = columns.map((column) => cellOf(hit, column));
    return [id, rule, ...values, ...place, contextOfHit(hit), note];
  });
  const header = ['id', 'rule', ...columns, 'start', 'end', 'context', 'note'];
  return `\ufeff${[header, ...records].map((cells) => `${cells.map(csvCell).join(',')}\n`).join('')}`;
}
