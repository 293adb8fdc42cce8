import { type Cell, type TextRange, trimmed } from '../../document/blocks.js';
import { type Line, markerOf } from './lines.js';

const RULE = /^[-=:|+\s]+$/;
/** A longer run of text between gaps is prose. */
const WIDEST_CELL = 60;

/** A kind of table: what parts its cells, and how many rows show that it is one. */
const LAYOUTS = [
  { between: /(?<!\\)\|/g, fewestRows: 2 },
  { between: /\t/g, fewestRows: 2 },
  { between: / {2,}/g, fewestRows: 3 },
];

function cut(text: string, line: Line, between: RegExp): TextRange[] {
  const cells: TextRange[] = [];
  let start = line.start;
  for (const { index, 0: gap } of line.text.matchAll(between)) {
    if (index > 0) cells.push(trimmed(text, { start, end: line.start + index }));
    start = line.start + index + gap.length;
  }
  if (start < line.end) cells.push(trimmed(text, { start, end: line.end }));
  return cells;
}

/** The cells of a row that is written `| a | b |`. */
export function pipeCells(text: string, line: Line): TextRange[] {
  return cut(text, line, LAYOUTS[0]!.between);
}

export function asCells(rows: TextRange[][], table: number): Cell[] {
  return rows.flatMap((cells, row) =>
    cells.map((range, column): Cell => ({ kind: 'cell', ...range, table, row, column })),
  );
}

/** The table that starts at a line, if one does, with the index of the line after it. */
export function tableAt(
  text: string,
  lines: Line[],
  first: number,
): { rows: TextRange[][]; next: number } | undefined {
  const top = lines[first]!;
  if (!/[|\t]| {2}/.test(top.text) || markerOf(top.text) || RULE.test(top.text)) return undefined;
  for (const { between, fewestRows } of LAYOUTS) {
    const head = cut(text, top, between);
    if (head.length < 2) continue;
    const isSpaced = between.test('  ');
    between.lastIndex = 0;
    const standsUnder = (line: Line) => (cell: TextRange, column: number) => {
      const shift = line.start - line.indent - (top.start - top.indent);
      const { start, end } = head[column]!;
      const isAligned = cell.start - shift === start || cell.end - shift === end;
      return isAligned && cell.end - cell.start < WIDEST_CELL;
    };
    const rows = [head];
    let next = first + 1;
    for (; next < lines.length && lines[next]!.text !== ''; next++) {
      const line = lines[next]!;
      if (rows.length === 1 && next === first + 1 && RULE.test(line.text)) continue;
      const cells = cut(text, line, between);
      if (cells.length !== head.length || (isSpaced && !cells.every(standsUnder(line)))) break;
      rows.push(cells);
    }
    // "Tenant:  Jane Doe" is a field, however well its lines align.
    const isForm = head.some(({ start, end }) => /:(?:\s|$)/.test(text.slice(start, end)));
    if (rows.length >= fewestRows && !isForm) return { rows, next };
  }
  return undefined;
}
