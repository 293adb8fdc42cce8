import { markerOf } from '../../structure/lines.js';
import type { Run } from './runs.js';

/** The runs that share a baseline, from left to right, and what they are together. */
export interface Row extends Omit<Run, 'order'> {
  runs: Run[];
}

export function rowOf(runs: Run[]): Row {
  const longest = runs.reduce((best, run) => (run.text.length > best.text.length ? run : best));
  return {
    runs,
    text: runs
      .map((run, at) => (at > 0 && !touches(runs[at - 1]!, run) ? ' ' : '') + run.text)
      .join(''),
    left: runs[0]!.left,
    right: runs.reduce((right, run) => Math.max(right, run.right), runs[0]!.right),
    y: longest.y,
    size: longest.size,
    isBold: runs.every(({ isBold, text }) => isBold || !/\p{L}{2}/u.test(text)) && longest.isBold,
  };
}

function touches(a: Run, b: Run): boolean {
  return Math.abs(b.left - a.right) < b.size * 0.1;
}

export function isMarker({ text }: Run): boolean {
  return markerOf(`${text} A`)?.marker === text;
}

/** The gap after a bullet or a number is not one between columns. */
function withMarkersJoined(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    const isItem =
      last &&
      isMarker(last) &&
      run.left - last.right < 3 * run.size &&
      /^["“(_]?[\p{L}_]/u.test(run.text);
    if (isItem)
      joined[joined.length - 1] = {
        ...run,
        text: `${last.text} ${run.text}`,
        left: last.left,
        isItem,
      };
    else joined.push(run);
  }
  return joined;
}

/** From top to bottom. */
export function rowsOf(runs: Run[]): Row[] {
  const groups: Run[][] = [];
  for (const run of [...runs].sort((a, b) => a.y - b.y)) {
    const first = groups.at(-1)?.[0];
    if (first && run.y - first.y < 0.55 * Math.min(first.size, run.size)) groups.at(-1)!.push(run);
    else groups.push([run]);
  }
  return groups.map((group) => rowOf(withMarkersJoined(group.sort((a, b) => a.left - b.left))));
}

/** The value that has the most weight. */
export function commonest<Value>(weighted: Iterable<[Value, number]>): Value | undefined {
  const sums = new Map<Value, number>();
  for (const [value, weight] of weighted) sums.set(value, (sums.get(value) ?? 0) + weight);
  return [...sums].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Sizes that differ by less than a half point count as one. */
export function sizeClass(size: number): number {
  return Math.round(size * 2) / 2;
}
