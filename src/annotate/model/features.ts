/** Turns a word into table rows. training/syntax/features.py must do exactly the same. */

import { crc32 } from 'node:zlib';

/** The whole word, the first piece, the last piece, then seven hashed features. */
export const FEATURES = 10;

/** A longer word than twice this is known by its two ends. */
const EDGE = 16;

const PLAIN_MARKS: [RegExp, string][] = [
  [/[\u2018\u2019\u201a\u2032`]/g, "'"],
  [/[\u201c\u201d\u201e\u00ab\u00bb]|''/g, '"'],
  [/[\u2010-\u2013\u2212]/g, '-'],
  [/[\u2014\u2015]/g, '--'],
  [/[\u00a3\u00a5\u20a0-\u20bf]/g, '$'],
  [/[\u0300-\u036f]/g, ''],
];

/** Row 0 of `words` and `pieces` stands for anything unknown. */
export interface Vocabulary {
  words: Map<string, number>;
  pieces: Map<string, number>;
  hashedRows: number;
}

export function featuresOf(token: string, vocabulary: Vocabulary): number[] {
  const plain = plainCharacters(token);
  const lower = plain.join('').toLowerCase();
  const form = [...lower.replace(/[0-9]/g, '0')];
  const shape = plain
    .map(characterClass)
    .filter((kind, i, kinds) => kind !== kinds[i - 1] || kind !== kinds[i - 2]);
  const hashed = [
    form,
    shape.slice(0, 8),
    shape.slice(0, 2),
    form.slice(0, 3),
    form.slice(-1),
    form.slice(-2),
    form.slice(-3),
  ];
  return [
    vocabulary.words.get(lower) ?? 0,
    ...outerPieces([...lower], vocabulary.pieces),
    ...hashed.map((characters, i) => crc32(i + characters.join('')) % vocabulary.hashedRows),
  ];
}

function plainCharacters(token: string): string[] {
  // Normalising is quadratic in a run of combining marks, so a huge token is shortened first.
  let text = outerParts([...token], 4 * EDGE)
    .join('')
    .normalize('NFKD');
  for (const [marks, replacement] of PLAIN_MARKS) text = text.replace(marks, () => replacement);
  return outerParts([...text], EDGE);
}

function outerParts(characters: string[], edge: number): string[] {
  if (characters.length <= 2 * edge) return characters;
  return [...characters.slice(0, edge), ...characters.slice(-edge)];
}

function characterClass(character: string): string {
  if (/\p{Lu}/u.test(character)) return 'X';
  if (/\p{L}/u.test(character)) return 'x';
  if (/\p{N}/u.test(character)) return 'd';
  return character <= '\x7f' ? character : '*';
}

/** Splits a word into the longest known pieces from the left, and gives the first and the last. */
function outerPieces(word: string[], pieces: Map<string, number>): [number, number] {
  const rows: number[] = [];
  for (let start = 0; start < word.length; ) {
    const rowUpTo = (end: number) =>
      pieces.get((start ? '##' : '') + word.slice(start, end).join(''));
    let end = word.length;
    while (end > start + 1 && rowUpTo(end) === undefined) end--;
    rows.push(rowUpTo(end) ?? 0);
    start = end;
  }
  return [rows[0] ?? 0, rows.at(-1) ?? 0];
}
