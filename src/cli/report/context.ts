import type { Range } from './rows.js';
import { oneLine } from './terminal.js';

const MARGIN = 32;
const LONGEST_SHOWN = 160;
const MAX_RANGES = 12;

/** The matched words among their neighbours, on one line. Long stretches are left out. */
export function inContext(
  text: string,
  ranges: Range[],
  mark = (words: string): string => `«${words}»`,
): string {
  const shown = merged(text, ranges).slice(0, MAX_RANGES);
  if (shown.length === 0) return '';
  const before = oneLine(ending(text.slice(0, shown[0]!.start).trimStart(), MARGIN));
  const parts = shown.map(({ start, end }, index) => {
    const next = shown[index + 1]?.start;
    const after =
      next === undefined
        ? opening(text.slice(end).trimEnd(), MARGIN)
        : abridged(text.slice(end, next), 2 * MARGIN);
    return mark(oneLine(abridged(text.slice(start, end), LONGEST_SHOWN))) + oneLine(after);
  });
  return before + parts.join('');
}

/** In order, with those that overlap or have only a space between them made one. */
function merged(text: string, ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && text.slice(last.end, start).trim() === '') last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** The start of a text, cut between words where it has any. */
function opening(text: string, length: number): string {
  if (text.length <= length) return text;
  const cut = text.slice(0, length + 1);
  return `${(cut.replace(/\s+\S*$/, '') || cut).toWellFormed()}…`;
}

function ending(text: string, length: number): string {
  if (text.length <= length) return text;
  const cut = text.slice(-length - 1);
  return `…${(cut.replace(/^\S*\s+/, '') || cut).toWellFormed()}`;
}

export function abridged(text: string, length: number): string {
  if (text.length <= length + 2) return text;
  return `${opening(text, length / 2).slice(0, -1)} … ${ending(text, length / 2).slice(1)}`;
}
