// Finds the order in which a page is read.
import { type Row, rowsOf } from './rows.js';
import type { Run } from './runs.js';

const MOST_GUTTERS = 8;
const MAX_DEPTH = 8;
const FEWEST_LINES = 2;

interface Split {
  /** The rows that a gutter runs through. */
  from: number;
  to: number;
  left: Run[];
  right: Run[];
}

/** Where many runs start that have others to their left. */
function likelyGutters(rows: Row[]): number[] {
  const margin = rows.reduce((least, { left }) => Math.min(least, left), Number.POSITIVE_INFINITY);
  const weights = new Map<number, number>();
  for (const { left, size, text } of rows.flatMap(({ runs }) => runs)) {
    const x = Math.floor(left / 2) * 2 - 1;
    if (left > margin + 6 * size) weights.set(x, (weights.get(x) ?? 0) + text.length);
  }
  return [...weights]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_GUTTERS)
    .map(([x]) => x);
}

/** Lines of several words that mostly fill one width, and run on into each other. */
function isProse(lines: Row[]): boolean {
  const widths = lines.map(({ left, right }) => right - left).sort((a, b) => a - b);
  const width = widths[Math.floor(widths.length * 0.8)]!;
  const full = lines.filter(
    ({ left, right, text, runs }) =>
      right - left > 0.7 * width && text.length > 18 * runs.length && text.includes(' '),
  );
  const runningOn = lines.filter(({ text }) => /^\p{Ll}/u.test(text));
  return full.length >= lines.length / 2 && runningOn.length >= lines.length / 5;
}

/** Columns of text are read one after the other, and those of a table or a form are read across. */
function areColumns({ left, right, from, to }: Split): boolean {
  const sides = [rowsOf(left), rowsOf(right)] as const;
  if (sides.some((lines) => lines.length === 0) || to - from < FEWEST_LINES) return false;
  const drawn = [
    ...left.map(({ order }) => [order, 0]),
    ...right.map(({ order }) => [order, 1]),
  ].sort((a, b) => a[0]! - b[0]!);
  const changes = drawn.filter(([, side], at) => at > 0 && side !== drawn[at - 1]![1]).length;
  const prose = sides.filter((lines) => lines.length >= FEWEST_LINES && isProse(lines)).length;
  const shorter = Math.min(sides[0].length, sides[1].length);
  // A table of long cells is drawn cell by cell: neither line by line nor side by side.
  const isByCell = changes > 4 && changes < shorter && changes > shorter / 5;
  if (prose === 2) return !isByCell && (shorter > FEWEST_LINES || changes === 1);
  const isDrawnApart = changes <= 1 + Math.floor(shorter / 6);
  const isForm =
    sides[0].filter(({ text }) => text.endsWith(':') || text.length < 5).length >
    sides[0].length / 2;
  const isGrid = prose === 0 && sides.every((lines) => lines.length > 0.8 * (to - from));
  return isDrawnApart && !isForm && !isGrid && (shorter >= FEWEST_LINES || isProse(sides[0]));
}

/** Columns end above a heading or a gap on the left, if that was drawn after the right one. */
function lengthOfColumns(rows: Row[], x: number): number {
  let firstOnRight = Number.POSITIVE_INFINITY;
  for (const [at, { runs, y, size }] of rows.entries()) {
    if (runs.some(({ left, order }) => left < x && order > firstOnRight)) {
      const above = rows[at - 1]!;
      return at > 2 * FEWEST_LINES && (y - above.y > 2 * above.size || size > above.size)
        ? at
        : rows.length;
    }
    for (const { left, order } of runs) if (left >= x) firstOnRight = Math.min(firstOnRight, order);
  }
  return rows.length;
}

function splitsAt(rows: Row[], x: number): Split[] {
  const splits: Split[] = [];
  let from = 0;
  for (let to = 0; to <= rows.length; to++) {
    if (rows[to]?.runs.every(({ left, right }) => right <= x || left >= x)) continue;
    // What stands alone well above or below the columns belongs to neither.
    const isLoose = (at: number, inner: number): boolean =>
      Math.abs(rows[at]!.y - rows[inner]!.y) > 2.5 * rows[inner]!.size;
    let [first, last] = [from, to - 1];
    while (first < last && rows[first]!.runs.length === 1 && isLoose(first, first + 1)) first++;
    while (first < last && rows[last]!.left >= x && isLoose(last, last - 1)) last--;
    last = first + lengthOfColumns(rows.slice(first, last + 1), x) - 1;
    const runs = rows.slice(first, last + 1).flatMap((row) => row.runs);
    const [left, right] = [runs.filter((run) => run.left < x), runs.filter((run) => run.left >= x)];
    splits.push({ from: first, to: last + 1, left, right });
    from = to + 1;
  }
  return splits;
}

/** Parts rows into columns, in the order of reading. Each is read from top to bottom. */
export function columnsOf(rows: Row[], depth = 0): Row[][] {
  if (rows.length === 0) return [];
  const weight = ({ left, right }: Split): number =>
    [...left, ...right].reduce((sum, { text }) => sum + text.length, 0);
  const [best] = (depth < MAX_DEPTH ? likelyGutters(rows) : [])
    .flatMap((x) => splitsAt(rows, x))
    .filter(areColumns)
    .sort((a, b) => weight(b) - weight(a));
  if (!best) return [rows];
  return [
    rows.slice(0, best.from),
    rowsOf(best.left),
    rowsOf(best.right),
    rows.slice(best.to),
  ].flatMap((part) => columnsOf(part, depth + 1));
}
