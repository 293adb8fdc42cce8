import { markerOf } from '../../structure/lines.js';
import { type Row, rowOf } from './rows.js';
import type { Run } from './runs.js';

/** By row and column, the lines of each cell. */
export type Grid = string[][][];

interface Band {
  left: number;
  right: number;
}

/** In ems: the gap that parts two rows of one table at most. */
const FARTHEST_ROW = 3.5;
const FIGURE = /^[$£€(-]?\d[\d.,%)]*$/;

/** A row's runs, with a list's marker or a currency's sign joined to what follows it. */
function cellsOf({ runs }: Row): Row[] {
  const groups: Run[][] = [];
  for (const run of runs) {
    const last = groups.at(-1)?.at(-1);
    const isLead =
      last &&
      groups.at(-1)!.length === 1 &&
      (/^[$£€]$/.test(last.text) ||
        (runs.length === 2 && markerOf(`${last.text} A`)?.marker === last.text));
    if (last && (isLead || run.left - last.right < 0.8 * run.size)) groups.at(-1)!.push(run);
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

/** The table that starts at a row, if one does, with the index of the row after it. */
export function tableAt(rows: Row[], first: number): { grid: Grid; next: number } | undefined {
  if (rows[first]!.runs.length < 2) return undefined;
  const lines = [cellsOf(rows[first]!)];
  let bands = bandsOf(lines[0]!);
  if (bands.length < 2) return undefined;
  const stepTo = (at: number): number => (rows[at]!.y - rows[at - 1]!.y) / rows[at]!.size;
  for (let at = first + 1; at < rows.length && stepTo(at) < FARTHEST_ROW; at++) {
    const cells = cellsOf(rows[at]!);
    const wider = bandsOf([...bands, ...cells]);
    if (
      wider.length < bands.length ||
      (cells.length === 1 && (stepTo(at) > 1.5 || wider.length > bands.length))
    )
      break;
    bands = wider;
    lines.push(cells);
  }
  const full = lines.filter((cells) => cells.length > 1);
  // Justified lines have wide gaps too, and "Tenant:  Jane Doe" is a field.
  const isForm = full.every(([cell]) => /:./.test(cell!.text));
  const isRagged = full.every((cells) => cells.length < bands.length);
  if (full.length < 2 || isForm || (isRagged && full.length < 4)) return undefined;
  const widest = Math.max(...lines.slice(1).map((_, at) => stepTo(first + at + 1)));
  const grid: Grid = [];
  lines.forEach((cells, at) => {
    const columns = cells.map(({ left }) => bands.findLastIndex((band) => band.left <= left));
    const isClose = at > 0 && stepTo(first + at) < Math.min(1.5, widest / 1.15);
    const inLowerCase = cells.filter(({ text }) => /^\p{Ll}/u.test(text)).length;
    const hasGaps = cells.length < bands.length;
    const hasFigures = cells.filter(({ text }) => FIGURE.test(text)).length > 1;
    const runsOn =
      (hasGaps && (columns[0]! > 0 || inLowerCase > 0)) ||
      (isClose && (hasGaps || inLowerCase > 0));
    if (at === 0 || hasFigures || !runsOn) grid.push(bands.map(() => []));
    for (const [index, { text }] of cells.entries()) grid.at(-1)![columns[index]!]!.push(text);
  });
  return { grid, next: first + lines.length };
}
