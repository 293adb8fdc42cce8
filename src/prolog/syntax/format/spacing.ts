import { firstWord, isGroup, markOf, type Piece, splitAfter, type Word } from './pieces.js';

/** What separates branches, and so starts a line where they do not fit on one. */
export const BRANCHING = [';', '->', '*->', '|'];

const ARITHMETIC = ['is', '=:=', '=\\=', '<', '>', '=<', '>='];
/** Outside arithmetic, these build a term that reads as one word: `seen/1`, `Key-Value`, `X^Goal`. */
const TIGHT = ['-', '/', '//', '^', ':', '>>'];
const SIGNS = ['-', '+', '\\'];
const SYMBOL = /[-+*/\\^<>=~:.?@#&$]/;

/** Decides the spaces on one line, and measures each group. In place. */
export function space(pieces: Piece[], inArithmetic = false): void {
  let previous: Piece | undefined;
  for (const run of splitAfter(pieces, [',', ':-', ...BRANCHING])) {
    const calculates = inArithmetic || run.some((piece) => ARITHMETIC.includes(markOf(piece)));
    // An operator that touches a bracket would be read as the name of a call.
    const isTight = (index: number): boolean =>
      !calculates && TIGHT.includes(markOf(run[index])) && !opensBracket(run[index + 1]);
    run.forEach((piece, index) => {
      const word = firstWord(piece);
      const left = previous && (isGroup(previous) ? previous.close : previous);
      if (!left) word.spaced = false;
      else if (wouldMerge(left, word) || left.mark === ',') word.spaced = true;
      else if (word.mark === ',') word.spaced = false;
      else if (word.mark === '|' || left.mark === '|' || word.fixity === 'postfix')
        word.spaced = true;
      else if (word.fixity === 'infix') word.spaced = !isTight(index);
      else if (left.fixity === 'infix') word.spaced = !isTight(index - 1);
      else if (left.fixity === 'prefix')
        word.spaced = !SIGNS.includes(left.mark!) || /^\d/.test(word.text) || opensBracket(piece);
      if (isGroup(piece)) {
        space(piece.pieces, calculates);
        piece.close.spaced = piece.pieces.length > 0 && piece.close.text !== piece.close.mark;
        piece.width = widthOf(piece.pieces) + widthOf([piece.close]);
      }
      previous = piece;
    });
  }
}

function opensBracket(piece: Piece | undefined): boolean {
  return piece !== undefined && firstWord(piece).text === '(';
}

/** Whether two words need a space to stay two. One that starts with a comment always has it. */
export function wouldMerge(left: Word, right: Word): boolean {
  return (
    right.text.startsWith('/*') || (SYMBOL.test(left.text.at(-1)!) && SYMBOL.test(right.text[0]!))
  );
}

/** On one line, with the space before the first piece. */
export function widthOf(pieces: Piece[]): number {
  let width = 0;
  for (const piece of pieces) {
    const { text, spaced, comments } = firstWord(piece);
    width += comments.length > 0 ? Infinity : Number(spaced) + text.length;
    if (isGroup(piece)) width += piece.width;
  }
  return width;
}
