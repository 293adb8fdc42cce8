import { type Diagnostic, type Edit, shorten } from '../prolog/diagnostics.js';
import type { Extent } from '../prolog/syntax/nodes.js';
import type { Scanned } from './caret.js';

/** A diagnostic with the stretch to underline, and its fixes. Offsets are in UTF-16 units. */
export interface Mark extends Extent {
  diagnostic: Diagnostic;
  fixes: (Edit & { title: string })[];
}

/** Gives the offset of a line and a column, which count from 1, the column in code points. */
export function offsetFinder(text: string): (line: number, column: number) => number {
  const ends = Array.from(text.matchAll(/\r\n|\r|\n/g), (end) => end.index + end[0].length);
  const starts = [text.startsWith('\uFEFF') ? 1 : 0, ...ends];
  return (line, column) => {
    let offset = starts[line - 1] ?? text.length;
    for (let count = 1; count < column && offset < text.length; count++)
      offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
    return offset;
  };
}

/** `diagnostics` are those of this text. */
export function marksOf(scanned: Scanned, diagnostics: Diagnostic[]): Mark[] {
  if (diagnostics.length === 0) return [];
  const { text, tokens } = scanned;
  const offsetOf = offsetFinder(text);
  return diagnostics.map((diagnostic) => {
    const offset = offsetOf(diagnostic.line, diagnostic.column);
    // Where something is missing, the token before the gap is marked.
    const { at = offset, end = offset } = lastStartingBy(offset, tokens) ?? {};
    const fixes = (diagnostic.fixes ?? []).map((fix) => {
      const edit = {
        at: offsetOf(fix.line, fix.column),
        end: offsetOf(fix.endLine, fix.endColumn),
        text: fix.text,
      };
      return { ...edit, title: titleOf(edit, text.slice(edit.at, edit.end)) };
    });
    return { at, end, diagnostic, fixes };
  });
}

function lastStartingBy(offset: number, tokens: Extent[]): Extent | undefined {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle]!.at <= offset) low = middle + 1;
    else high = middle;
  }
  return tokens[low - 1];
}

function titleOf({ text }: Edit, before: string): string {
  const shown = (code: string): string => shorten(code.replace(/\s+/g, ' '), 80);
  if (text === '') return before.trim() ? `Remove "${shown(before)}"` : 'Remove the space';
  return before ? `Write ${shown(text)}` : `Add "${text}"`;
}
