import { type ChangeDesc, ChangeSet } from '@codemirror/state';
import type { Range } from './matches.js';

/** A piece of a text, with the deletions that leave only it. */
export interface Part {
  text: string;
  changes: ChangeDesc;
}

/** A spreadsheet copies a cell in quotes if it has a line break, and doubles the quotes in it. */
const CELL = /^"((?:[^"]|"")*)"$|^.+$/gm;

/** The cells of a pasted column; or what stands between blank lines; or else each line. */
export function partsOf(text: string): Part[] {
  const cells = [...text.matchAll(CELL)];
  const isColumn = cells.some(([, quoted]) => quoted && /\n|""/.test(quoted));
  const hasParagraphs = /\n\s*\n/.test(text.trim());
  const pieces = isColumn
    ? cells
    : [...text.matchAll(hasParagraphs ? /\S[^\n]*(?:\n[^\S\n]*\S[^\n]*)*/g : /[^\n]+/g)];
  return pieces
    .map(({ index, 0: all, 1: quoted }) =>
      quoted === undefined ? partAt(text, index, all) : partAt(text, index + 1, quoted, /""/g),
    )
    .filter((part) => part.text !== '');
}

function partAt(whole: string, start: number, written: string, doubled?: RegExp): Part {
  const text = written.trim();
  const from = start + written.indexOf(text);
  const repeats = doubled ? [...text.matchAll(doubled)] : [];
  const cuts: Range[] = [
    { from: 0, to: from },
    ...repeats.map(({ index }) => ({ from: from + index, to: from + index + 1 })),
    { from: from + text.length, to: whole.length },
  ];
  return {
    text: doubled ? text.replace(doubled, '"') : text,
    changes: ChangeSet.of(cuts, whole.length),
  };
}
