import type { Heading, TextRange } from '../../document/blocks.js';
import { endsSentence, type Line, linesIn, markerOf, markerShape } from './lines.js';
import { isFull } from './plain-blocks.js';
import { type KnownHeadings, LABEL, type Title, titleOf } from './titles.js';
import { anyOf, titleCase } from './wording.js';

/** Lines of a paragraph that belong together: an item of a list, a field, a heading or prose. */
export interface Piece extends TextRange {
  lines: Line[];
  /** Its range counts from the piece's start. */
  title?: Title;
  /** It is all of its paragraph. */
  isWhole: boolean;
}

export function isPiece(part: Piece | Heading): part is Piece {
  return 'lines' in part;
}

/** Where a heading may start inside a line, in a text that has lost its line breaks. */
const INSIDE_LINE =
  /(?<=[.:;][)"”]?[ ,]{1,3}|\S {2,9})(?:\p{Lu}[\p{L} /&-]{1,40}:|\d\d?\.(?:\d\d?\.?)* +\p{Lu})/gu;

const CITING = new RegExp(`\\b${anyOf('clause', 'division', 'annex', 'citing')}\\s+$`, 'i');

/** Cuts a line before each heading that stands in it. */
function cutAtTitles(line: Line, known: KnownHeadings): Line[] {
  const starts = [0];
  for (const { index } of line.text.matchAll(INSIDE_LINE)) {
    const rest = line.text.slice(index, index + 300);
    const title = titleOf(rest, known);
    if (!title || title.isDoubtful || index - starts.at(-1)! < 8) continue;
    const isNumbered = /^\d/.test(rest);
    const written = titleCase(rest.slice(0, title.end).replace(/^[\d. ]+/, ''));
    const isCited = CITING.test(line.text.slice(Math.max(0, index - 20), index));
    if (!isNumbered || (written !== 'sentence' && !isCited)) starts.push(index);
  }
  return starts.map((from, index) => {
    const text = line.text.slice(from, starts[index + 1]).trimEnd();
    return { ...line, text, start: line.start + from, end: line.start + from + text.length };
  });
}

export function piecesOf(text: string, paragraph: TextRange, known: KnownHeadings): Piece[] {
  const lines = linesIn(text, paragraph).filter((line) => line.text !== '');
  const pieces: Piece[] = [];
  lines.forEach((whole, index) => {
    const above = lines[index - 1];
    // In wrapped prose a line may start with a dash, "12." or "Note:" by chance.
    const isFresh = !above || endsSentence(above.text) || !isFull(lines, index - 1);
    const isCut = isFull(lines, index) && index + 1 < lines.length;
    cutAtTitles(whole, known).forEach((line, part) => {
      const last = pieces.at(-1);
      let title = titleOf(line.text, known);
      const goesOn = isCut || /^\p{Ll}+ /u.test(lines[index + 1]?.text ?? '');
      if (title?.isDoubtful && goesOn && !endsSentence(line.text)) title = undefined;
      if (title?.style === 'line' && /\p{Ll}/u.test(line.text) && title.isDoubtful && above)
        title = undefined;
      const isSure = part > 0 || (title?.style === 'note' && !title.isDoubtful);
      const isListed =
        markerOf(line.text) &&
        (isFresh || /[;,] (?:and|or)$/.test(above!.text) || followsItem(last, line));
      const isLabelled = isLabel(line.text) && (isFresh || isLabel(above!.text));
      if (!last || isSure || isListed || isLabelled || (title && isFresh) || last.title?.isAlone) {
        pieces.push({ start: line.start, end: line.end, lines: [line], title, isWhole: false });
      } else {
        last.lines.push(line);
        last.end = line.end;
      }
    });
  });
  if (pieces.length === 1) pieces[0]!.isWhole = true;
  return pieces;
}

function followsItem(last: Piece | undefined, { text }: Line): boolean {
  return !text.startsWith('(') && markerShape(last?.lines[0]?.text) === markerShape(text);
}

export function isLabel(line: string): boolean {
  const words = LABEL.exec(line)?.[2];
  return words !== undefined && words.split(' ').length <= 6 && titleCase(words) !== undefined;
}
