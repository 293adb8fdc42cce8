import { isMarker, type Row, rowOf } from './rows.js';
import type { Run } from './runs.js';

/** By row and column, the lines of each cell. */
export type Grid = string[][][];

interface Band {
  left: number;
  right: number;
}

/** In ems: the gap that parts two rows of one table at most. */
const FARTHEST_ROW = 3.5;
/** In ems: the step between the lines of one cell at most. */
const CLOSE = 1.5;
const FIGURE = /^[$£€(-]?\d[\d.,%)]*$/;

/** A row's runs, with a list's marker or a currency's sign joined to what follows it. */
function cellsOf({ runs }: Row): Row[] {
  const groups: Run[][] = [];
  for (const run of runs) {
    const last = groups.at(-1)?.at(-1);
    const isLead =
      last &&
      groups.at(-1)!.length === 1 &&
      (/^[$£€]$/.test(last.text) || (runs.length === 2 && isMarker(last)));
    if (last && (isLead || run.left - last.right < 0.3 * run.size)) groups.at(-1)!.push(run);
    else groups.push([run]);
  }
  return groups.map(rowOf);
}

/** The stretches across the page that cells cover, with clear space between them. */
function bandsOf(cells: Band[]): Band[] {
  const bands: Band[] = [];
  for (const { left, right } of cells.toSorted((a, b) => a.left - b.left)) {
    const last = bands.at(-1);
    if (last && left < last.right) last.right = Math.max(last.right, right);
    else bands.push({ left, right });
  }
  return bands;
}

/** One line of a cell. */
interface Placed extends Row {
  column: number;
}

/** The rows that make a table together, each as its cells' lines. */
function linesFrom(rows: Row[], first: number): Placed[][] {
  const lines = [cellsOf(rows[first]!)];
  let bands = bandsOf(lines[0]!);
  for (let at = first + 1; at < rows.length && bands.length > 1; at++) {
    const step = (rows[at]!.y - rows[at - 1]!.y) / rows[at]!.size;
    const cells = cellsOf(rows[at]!);
    const wider = bandsOf([...bands, ...cells]);
    const isStray =
      wider.length > bands.length || (step > CLOSE && cells[0]!.left < bands[0]!.right);
    if (step > FARTHEST_ROW || wider.length < bands.length || (cells.length === 1 && isStray))
      break;
    bands = wider;
    lines.push(cells);
  }
  return lines.map((cells) =>
    cells.map((cell) => ({
      ...cell,
      column: bands.findLastIndex(({ left }) => left <= cell.left),
    })),
  );
}

/** Most programs draw a table cell by cell, which shows its rows where a cell has several lines. */
function rowsAsDrawn(lines: Placed[][]): Placed[][] | undefined {
  const rows: Placed[][] = [];
  let goesBackUp = false;
  for (const cell of lines.flat().sort((a, b) => a.runs[0]!.order - b.runs[0]!.order)) {
    const last = rows.at(-1)?.at(-1);
    if (!last || cell.column < last.column) rows.push([cell]);
    else {
      goesBackUp ||= cell.column > last.column && cell.y < last.y - cell.size / 3;
      rows.at(-1)!.push(cell);
    }
  }
  const isInOrder = rows.every(
    (row, at) => at === 0 || rows[at - 1]!.every(({ y }) => y < row[0]!.y),
  );
  return goesBackUp && isInOrder && rows.length > 1 ? rows : undefined;
}

/** Otherwise a line belongs to the row above if it is set close to it, or only goes on with it. */
function rowsAsSet(lines: Placed[][], width: number): Placed[][] {
  const steps = lines.map(([cell], at) =>
    at > 0 ? (cell!.y - lines[at - 1]![0]!.y) / cell!.size : 0,
  );
  const closeStep = Math.min(CLOSE, Math.max(...steps) / 1.15);
  const rows: Placed[][] = [];
  lines.forEach((cells, at) => {
    const above = rows.at(-1) ?? [];
    const isLowerCase = cells.some(({ text }) => /^\p{Ll}/u.test(text));
    const hasGaps = cells.length < width;
    const standsAlone = cells.some(({ text, column, isBold }) =>
      above.some(
        (other) =>
          other.column === column &&
          (other.isBold !== isBold || (FIGURE.test(text) && FIGURE.test(other.text))),
      ),
    );
    const runsOn =
      steps[at]! < closeStep
        ? hasGaps || isLowerCase
        : hasGaps && (cells[0]!.column > 0 || isLowerCase);
    if (at > 0 && runsOn && !standsAlone) above.push(...cells);
    else rows.push([...cells]);
  });
  return rows;
}

/** The table that starts at a row, if one does, with the index of the row after it. */
export function tableAt(rows: Row[], first: number): { grid: Grid; next: number } | undefined {
  if (rows[first]!.runs.length < 2) return undefined;
  const lines = linesFrom(rows, first);
  const width = new Set(lines.flat().map(({ column }) => column)).size;
  const full = lines.filter((cells) => cells.length > 1);
  // Justified lines have wide gaps too, and "Tenant:  Jane Doe" is a field.
  const isForm = full.every(([cell]) => /:./.test(cell!.text));
  const isRagged = full.every((cells) => cells.length < width);
  const drawn = rowsAsDrawn(lines);
  if (isForm || (!drawn && full.length < (isRagged ? 4 : 2))) return undefined;
  const grid = (drawn ?? rowsAsSet(lines, width)).map((cells) => {
    const row = Array.from({ length: width }, (): string[] => []);
    for (const { column, text } of cells) row[column]!.push(text);
    return row;
  });
  return { grid, next: first + lines.length };
}
