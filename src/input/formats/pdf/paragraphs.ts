import { endsSentence, markerOf } from '../../structure/lines.js';
import { runsOn } from '../../structure/page-breaks.js';
import { isLabel } from '../../structure/pieces.js';
import { titleOf } from '../../structure/titles.js';
import { commonest, type Row, sizeClass } from './rows.js';
import { type Grid, tableAt } from './tables.js';

export interface Line {
  text: string;
  page: number;
  /** It was ended on purpose, and not because it was full. */
  isEnded: boolean;
}

export interface Paragraph {
  lines: Line[];
  size: number;
  isBold: boolean;
}

export type Part = Paragraph | { grid: Grid; page: number };

/** The rows of one column of one page. */
export interface Column {
  rows: Row[];
  page: number;
}

/** How many captions, footnotes and tables a sentence may have to step over. */
const MOST_STEPPED_OVER = 40;

/** In ems, the usual step from one line to the next within a paragraph. */
export function usualLeading(columns: Column[]): number {
  const steps = columns.flatMap(({ rows }) =>
    rows.slice(1).flatMap(({ y, size, text }, at): [number, number][] => {
      const step = Math.round((10 * (y - rows[at]!.y)) / size) / 10;
      return /^\p{Ll}/u.test(text) && step < 3 ? [[step, 1]] : [];
    }),
  );
  return commonest(steps) ?? 1.3;
}

function isSameFace(a: Pick<Row, 'size' | 'isBold'>, b: Pick<Row, 'size' | 'isBold'>): boolean {
  return Math.abs(a.size - b.size) < 0.08 * a.size && a.isBold === b.isBold;
}

/** Whether the next line's first word would not have fitted on this one. */
function isFull(rows: Row[], at: number): boolean {
  const { left, right, size, text } = rows[at]!;
  const near = rows.slice(Math.max(0, at - 6), at + 7);
  const edge = Math.max(...near.map((row) => row.right));
  const word = (rows[at + 1]?.text.search(/ |$/) ?? 8) + 1;
  const isWide = right - left > 12 * size || /^\p{Ll}/u.test(rows[at + 1]?.text ?? '');
  return isWide && right + ((right - left) / text.length) * word + size > edge;
}

function startsParagraph(rows: Row[], at: number, leading: number): boolean {
  const [above, row, below] = [rows[at - 1]!, rows[at]!, rows[at + 1]];
  const step = (row.y - above.y) / Math.max(row.size, above.size);
  const isOpen = !endsSentence(above.text);
  if (Math.abs(row.size - above.size) > 0.12 * row.size && !(isOpen && /^\p{Ll}/u.test(row.text)))
    return true;
  if (isOpen && /^\p{Ll}/u.test(row.text) && !markerOf(row.text))
    return (
      step > 2.2 * leading && !(isFull(rows, at - 1) && above.right - above.left > 25 * above.size)
    );
  if (step > leading * 1.25) return true;
  const wasFull = isFull(rows, at - 1);
  if (
    markerOf(row.text) &&
    (!wasFull ||
      !isOpen ||
      /[;,] (?:and|or)$/.test(above.text) ||
      row.runs[0]!.isItem ||
      /^\W /.test(row.text))
  )
    return true;
  if (row.isBold !== above.isBold && (!wasFull || !isOpen)) return true;
  const isIndented =
    row.left - above.left > 0.7 * row.size &&
    (!below || row.left - below.left > 0.7 * row.size || !isFull(rows, at));
  return !isOpen && (!wasFull || (isIndented && !markerOf(above.text)));
}

function partsOfColumn({ rows, page }: Column, leading: number): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < rows.length; at++) {
    const table = tableAt(rows, at);
    if (table) {
      parts.push({ grid: table.grid, page });
      at = table.next - 1;
      continue;
    }
    const { runs, size, isBold } = rows[at]!;
    const next = rows[at + 1]?.text ?? '';
    // Several fields on a line stay apart.
    const text =
      runs.filter((run) => isLabel(run.text)).length > 1
        ? runs.map((run) => run.text).join('\t')
        : rows[at]!.text;
    const isField = isLabel(next) && (isLabel(text) || endsSentence(text));
    const line = { text, page, isEnded: isField || !(isFull(rows, at) || /^\p{Ll}/u.test(next)) };
    const last = parts.at(-1);
    if (last && 'lines' in last && !startsParagraph(rows, at, leading)) {
      last.lines.push(line);
      last.isBold &&= isBold;
    } else parts.push({ lines: [line], size, isBold });
  }
  return parts;
}

function goesOn(paragraph: Paragraph, next: Paragraph): boolean {
  const [last, first] = [paragraph.lines.at(-1)!, next.lines[0]!];
  if (!isSameFace(paragraph, next) || titleOf(first.text, new Map())?.isDoubtful === false)
    return false;
  if (last.isEnded)
    return (
      (!endsSentence(last.text) && /^\p{Ll}/u.test(first.text) && !markerOf(first.text)) ||
      (/(?: \p{Ll}+|,)$/u.test(last.text) && runsOn(last.text, first.text))
    );
  return (
    runsOn(last.text, first.text) ||
    (!endsSentence(last.text) &&
      paragraph.lines.length > 1 &&
      !markerOf(first.text) &&
      !isLabel(first.text))
  );
}

/**
 * The paragraphs and tables of a document, in order. One that runs over the end of a column or a
 * page is joined up, and the footnotes or figures that were printed in between come after it.
 */
export function partsOf(columns: Column[], bodySize: number): Part[] {
  const leading = usualLeading(columns);
  const isBody = (part: Part): part is Paragraph =>
    'lines' in part && sizeClass(part.size) > bodySize * 0.93;
  const parts: Part[] = [];
  for (const column of columns) {
    const own = partsOfColumn(column, leading);
    const [last, first] = [parts.at(-1), own[0]];
    const pairs = [
      [last, first],
      [parts.slice(-MOST_STEPPED_OVER).findLast(isBody), own.find(isBody)],
    ];
    for (const [open, next] of pairs) {
      if (!open || !next || !('lines' in open && 'lines' in next)) continue;
      if (column.page - open.lines.at(-1)!.page > 1 || !goesOn(open, next)) continue;
      open.lines.at(-1)!.isEnded = false;
      for (const line of next.lines) open.lines.push(line);
      own.splice(own.indexOf(next), 1);
      if (isBody(open)) break;
    }
    for (const part of own) parts.push(part);
  }
  return parts;
}
