import { stem } from 'porter2';

/*
 * Entries are indexed by these keys, so this file is part of the stored format: a change in its
 * results needs a migration. It owes nothing to the tokeniser, which may change freely.
 */

/** A run of letters, a run of digits, or any other visible character. */
export interface Piece {
  start: number;
  end: number;
  /** In one spelling: composed, with plain quotes and dashes, and nothing invisible. */
  form: string;
}

const PIECE = /\p{L}[\p{L}\p{M}\u00ad\u200c\u200d]{0,99}|\p{Nd}{1,100}|[^\s\p{Cc}\p{Cs}\p{DI}]/gu;
const ASCII = /^[!-_a-~]+$/;

export function cutPieces(text: string): Piece[] {
  const pieces: Piece[] = [];
  for (const { 0: found, index } of text.matchAll(PIECE)) {
    const form = ASCII.test(found) ? found : plainForm(found);
    pieces.push({ start: index, end: index + found.length, form });
  }
  return pieces;
}

function plainForm(piece: string): string {
  return piece
    .replace(/[‘’ʼ`´]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐‑–−]/g, '-')
    .normalize('NFKC')
    .replace(/[\s\p{DI}]/gu, '');
}

/** Going through upper case makes "Straße" equal to "STRASSE". */
export function foldCase(form: string): string {
  return form.toUpperCase().toLowerCase();
}

export function pieceKey(piece: Piece): string {
  return stem(foldCase(piece.form));
}

/** The loosest reading of a phrase, so that one index serves every match type: `credit card`. */
export function phraseKey(text: string): string {
  return cutPieces(text).map(pieceKey).join(' ');
}
