import type { Range } from './matches.js';

/** In characters. A text up to twice as long is one passage. */
export const PASSAGE_LENGTH = 6000;

/** From the best place to cut a text to the worst. */
const BREAKS = [/\n\s*\n/, /[.!?]["”’)]?\s*\n/, /\p{Ll}{4}[.!?]\s+(?=\p{Lu})/u, /\n/, /\s/];

/**
 * The part of a text to annotate for a look at `range`. Nearby places share a passage, so that
 * moving the caret seldom asks the server again.
 */
export function passageAround(text: string, range: Range): Range {
  const count = Math.floor(text.length / PASSAGE_LENGTH);
  const startOf = (index: number): number =>
    index === 0 ? 0 : index >= count ? text.length : breakAfter(text, index * PASSAGE_LENGTH);
  let first = Math.max(0, Math.min(Math.floor(range.from / PASSAGE_LENGTH), count - 1));
  if (startOf(first) > range.from) first--;
  const end = startOf(first + 1);
  return { from: startOf(first), to: range.to > end ? startOf(first + 2) : end };
}

function breakAfter(text: string, at: number): number {
  const ahead = text.slice(at, at + PASSAGE_LENGTH / 2);
  for (const pattern of BREAKS) {
    const found = pattern.exec(ahead);
    if (found) return at + found.index + found[0].length;
  }
  return at;
}

const CONTEXT_LENGTH = 32;

/** The whole words on either side of a range, within its line. */
export function contextOf(text: string, { from, to }: Range): [before: string, after: string] {
  const before = text.slice(Math.max(0, from - CONTEXT_LENGTH), from).replace(/^.*\n/s, '');
  const after = text.slice(to, to + CONTEXT_LENGTH).replace(/\n.*$/s, '');
  return [
    before.length < CONTEXT_LENGTH ? before : before.replace(/^\S*\s?/, '…'),
    after.length < CONTEXT_LENGTH ? after : after.replace(/\s?\S*$/, '…'),
  ];
}
