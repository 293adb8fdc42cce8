// What is printed on every page, and is no part of the text.
import { endsSentence } from '../../structure/lines.js';
import { isPageNumber, runningKey, runsOn } from '../../structure/page-breaks.js';
import { titleOf } from '../../structure/titles.js';
import { isMarker, type Row, rowOf } from './rows.js';
import type { Run } from './runs.js';

const EDGE_ROWS = 3;
/** In ems: so far from the next line, a line is set apart from the body. */
const APART = 1.7;
/** In points: how far a running head moves between pages. */
const DRIFT = 6;
/** In characters. */
const LONG_LINE = 50;
const FEWEST_LINE_NUMBERS = 10;

/** The rows at one end of a page that a gap sets apart from the rest. */
function edgeOf(inwards: Row[]): Row[] {
  const near = inwards.slice(0, Math.min(EDGE_ROWS, inwards.length - 1));
  const last = near.findLastIndex(
    (row, at) =>
      Math.abs(inwards[at + 1]!.y - row.y) > APART * Math.min(row.size, inwards[at + 1]!.size),
  );
  return near.slice(0, last + 1);
}

/** A few words, with a page's number well apart from them. */
function isNumberedHead({ runs }: Row): boolean {
  const [first, second] = runs as [Run, Run];
  if (runs.length !== 2 || second.left - first.right < 2 * first.size) return false;
  return (
    isPageNumber(first.text) !== isPageNumber(second.text) &&
    runs.every(({ text }) => !endsSentence(text))
  );
}

/** What a running head shares with those of other pages: its words, or a number that counts pages. */
function keysOf({ text, runs }: Row, page: number): string[] {
  const counted = [/^\d{1,4}(?= )/, /(?<= )\d{1,4}$/].flatMap((end) => end.exec(text) ?? []);
  const style = titleOf(text, new Map())?.style;
  const isHeading = style === 'division' || (style === 'number' && runs.length === 1);
  // "Article 3" may well be at the top of page 3.
  if (isHeading || endsSentence(text)) return [text];
  const isApart = runs.length > 1 && [runs[0]!, runs.at(-1)!].some((run) => isPageNumber(run.text));
  return [
    runningKey(text),
    ...(isApart ? counted.map((number) => `\0${Number(number) - page}`) : []),
  ];
}

/** Pleadings and transcripts number their lines in the margin. */
function withoutLineNumbers(rows: Row[]): Row[] {
  const numbered = rows.filter(({ runs }) => /^\d{1,4}$/.test(runs[0]!.text));
  const numberAt = (at: number): number => Number(numbered[at]?.runs[0]?.text);
  const counting = numbered.filter(
    (_, at) => numberAt(at + 1) === numberAt(at) + 1 || numberAt(at - 1) === numberAt(at) - 1,
  );
  const isTable = counting.filter(({ runs }) => runs.length > 2).length > counting.length / 3;
  if (counting.length < Math.max(FEWEST_LINE_NUMBERS, rows.length * 0.7) || isTable) return rows;
  const dropped = new Set(counting);
  return rows.flatMap((row) => {
    if (!dropped.has(row)) return [row];
    return row.runs.length > 1 ? [rowOf(row.runs.slice(1))] : [];
  });
}

/** A page that was printed from a longer one may have that one's numbers anywhere. */
function isStrayNumber(rows: Row[], at: number): boolean {
  const { text, left, right, y, size } = rows[at]!;
  if (!isPageNumber(text) || /^\d{4}|^\(/.test(text)) return false;
  const [above, below] = [rows[at - 1], rows[at + 1]];
  if (!above || !below || y - above.y < APART * size || below.y - y < APART * size) return false;
  const [from, to] = [
    Math.min(...rows.map((row) => row.left)),
    Math.max(...rows.map((row) => row.right)),
  ];
  const isCentred = Math.abs(left + right - from - to) < 4 * size;
  return (
    to - from > 20 * size &&
    (isCentred ||
      (above.text.length > LONG_LINE &&
        runsOn(above.text, below.text) &&
        !/\d/.test(above.text.at(-1)!)))
  );
}

/** Some journals print their running heads beside the text, and not above it. */
export function withoutSideHeads(pages: Run[][]): Run[][] {
  const keyOf = ({ text, y }: Run): string => `${Math.round(y / DRIFT)} ${runningKey(text)}`;
  const beside = pages.map((runs) => {
    const long = runs.filter(({ text }) => text.length > LONG_LINE);
    if (long.length < runs.length / 3) return [];
    const left = long.reduce((least, run) => Math.min(least, run.left), Number.POSITIVE_INFINITY);
    const right = long.reduce((most, run) => Math.max(most, run.right), Number.NEGATIVE_INFINITY);
    return runs.filter(
      (run) =>
        (run.right < left || run.left > right) && !isMarker(run) && !/^\d\d?$/.test(run.text),
    );
  });
  const counts = new Map<string, number>();
  for (const key of beside.flat().map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return pages.map((runs, page) => {
    const heads = new Set(
      beside[page]!.filter((run) => counts.get(keyOf(run))! >= Math.max(3, pages.length / 4)),
    );
    return runs.filter((run) => !heads.has(run));
  });
}

/** Each page's rows without running heads and feet, page numbers and line numbers. */
export function withoutMargins(pages: Row[][], bodySize: number): Row[][] {
  const edges = pages.map((rows) => [edgeOf(rows), edgeOf(rows.toReversed())]);
  const places = new Map<string, Map<number, Set<number>>>();
  const slot = ({ y }: Row): number => Math.round(y / DRIFT);
  edges.forEach((ends, page) => {
    for (const row of ends.flat())
      for (const key of keysOf(row, page)) {
        const slots = places.get(key) ?? new Map<number, Set<number>>();
        for (const near of [-1, 0, 1])
          slots.set(slot(row) + near, (slots.get(slot(row) + near) ?? new Set()).add(page));
        places.set(key, slots);
      }
  });
  const bodies = pages.map((rows, page) => {
    const isRunning = (row: Row): boolean =>
      keysOf(row, page).some((key) => {
        const seenOn = places.get(key)!.get(slot(row))!;
        const isTitle = !seenOn.has(page - 1) && page === 0 && row.size > bodySize * 1.15;
        const isNearby = [-2, -1, 1, 2].some((step) => seenOn.has(page + step));
        return !isTitle && isNearby && seenOn.size >= (pages.length > 4 ? 3 : 2);
      });
    const dropped = new Set<Row>();
    for (const edge of edges[page]!)
      for (const [at, row] of edge.entries()) {
        const isNumber =
          (isPageNumber(row.text) && !/^\d{4}$/.test(row.text)) ||
          (at === 0 && row.size < bodySize && isNumberedHead(row));
        if (isNumber || (isRunning(row) && (at === 0 || dropped.has(edge[at - 1]!))))
          dropped.add(row);
      }
    return withoutLineNumbers(
      rows.filter((row, at) => !dropped.has(row) && !isStrayNumber(rows, at)),
    );
  });
  // Where little else is left, what is repeated is the text.
  const emptied = bodies.filter((rows, page) => rows.length === 0 && pages[page]!.length > 0);
  if (emptied.length <= pages.length / 2) return bodies;
  return pages.map((rows) => rows.filter(({ text }) => rows.length === 1 || !isPageNumber(text)));
}
