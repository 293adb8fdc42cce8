import { type ChangeDesc, ChangeSet } from '@codemirror/state';
import { isInsideWord } from '../../pipeline/expected/occurrences.js';
import { type Range, rangeOf } from './matches.js';
import type { MarkedValue, Verdict } from './verdicts.js';

/** So much of the text on either side tells a marked word when it comes back somewhere else. */
const CONTEXT_LENGTH = 24;

export interface Edit {
  before: string;
  after: string;
  changes: ChangeDesc;
}

/** For two texts of which nothing more is known: all between their common ends was replaced. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const insert = after.slice(head, after.length - tail);
  const change = { from: head, to: before.length - tail, insert };
  return { before, after, changes: ChangeSet.of(change, before.length, '\n') };
}

/**
 * Moves marks with their words. None is dropped: one whose words changed is adrift, until an edit
 * brings them back to the same place, or to the same surroundings.
 */
export function followEdit(verdicts: Verdict[], edit: Edit): Verdict[] {
  if (verdicts.length === 0) return verdicts;
  return verdicts.map((verdict) => {
    if (!verdict.match) return verdict;
    const entries = Object.entries(verdict.match).map(([name, values]) => [
      name,
      values.map((value) => follow(value, edit)),
    ]);
    return { ...verdict, match: Object.fromEntries(entries) };
  });
}

function follow(value: MarkedValue, edit: Edit): MarkedValue {
  const range = rangeOf(value);
  if (!range || !('text' in value)) return value;
  const { before, after, changes } = edit;
  const { lost: wasLost, ...kept } = value;
  const at = (start: number): MarkedValue => ({ ...kept, start, end: start + value.text.length });
  const moved = wasLost ? undefined : carried(range, edit);
  if (moved !== undefined) return at(moved);

  const lost = {
    ...(wasLost ?? {
      start: range.from,
      edges: edgesOf(before, range),
      around: around(before, range),
    }),
    hasPlace: wasLost?.hasPlace !== false && !isCutAround(range, changes),
  };
  const start = changes.mapPos(Math.min(range.from, changes.length), -1);
  const end = changes.mapPos(Math.min(range.to, changes.length), 1);
  const isInPlace = ({ from, to }: Range): boolean => lost.hasPlace && from <= end && to >= start;
  const distance = ({ from }: Range): number => Math.abs(from - lost.start);
  const [back] = newPlacesOf(value.text, edit)
    .filter((place) => edgesOf(after, place) === lost.edges)
    .filter(
      (place) => isInPlace(place) || (place.isInserted && around(after, place) === lost.around),
    )
    .sort((a, b) => distance(a) - distance(b));
  return back ? at(back.from) : { ...kept, start, end, lost };
}

/** More than the words went, so what is typed there next need not be them. */
function isCutAround(range: Range, changes: ChangeDesc): boolean {
  let isCut = false;
  changes.iterChangedRanges((from, to) => {
    isCut ||= from <= range.to && to >= range.from && (from < range.from || to > range.to);
  });
  return isCut;
}

/** Where a range starts after an edit that left its words alone. "cat" is not alone in "cats". */
function carried(range: Range, { before, after, changes }: Edit): number | undefined {
  if (range.to > changes.length) return undefined;
  let isTouched = false;
  changes.iterChangedRanges((from, to) => {
    isTouched ||= from < range.to && to > range.from;
  }, true);
  const from = changes.mapPos(range.from, 1);
  const moved = { from, to: from + range.to - range.from };
  return isTouched || edgesOf(after, moved) !== edgesOf(before, range) ? undefined : from;
}

/** Where the words stand only since the edit. */
function newPlacesOf(
  words: string,
  { before, after, changes }: Edit,
): (Range & { isInserted: boolean })[] {
  const inverse = { before: after, after: before, changes: changes.invertedDesc };
  const places: ReturnType<typeof newPlacesOf> = [];
  changes.iterChangedRanges((_from, _to, start, end) => {
    const first = Math.max(0, start - words.length);
    const nearby = after.slice(first, end + words.length);
    for (let at = nearby.indexOf(words); at >= 0 && words; at = nearby.indexOf(words, at + 1))
      places.push({ from: first + at, to: first + at + words.length, isInserted: end > start });
  });
  return places.filter((place) => carried(place, inverse) === undefined);
}

function edgesOf(text: string, { from, to }: Range): string {
  return [from, to].map((at) => (isInsideWord(text, at) ? '-' : '|')).join('');
}

/** Within the sentence, so that it can be moved among others. */
function around(text: string, { from, to }: Range): string {
  const before = text
    .slice(Math.max(0, from - CONTEXT_LENGTH), from)
    .replace(/^.*([.!?]\s|\n)/s, '');
  const after = text.slice(to, to + CONTEXT_LENGTH).replace(/([.!?](\s|$)|\n).*$/s, '');
  return `${before.trimStart()}\n${after.trimEnd()}`;
}
