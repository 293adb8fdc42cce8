import { InputError } from '../errors/input-error.js';

const CAPITAL = 'À-ÖØ-ÞŠŽŒŸ';
const LETTER = `${CAPITAL}ß-öø-ÿšžœ`;
/** The letters and signs that Windows-1252 adds to ASCII, without quotes, dashes and spaces. */
const HIGH = `${LETTER}¡-ª¬-¶¸-º¼-¿×÷`;

/** What no Western language writes, and other code pages give when they are read as its own. */
const NONSENSE = new RegExp(
  [
    // Bytes that it does not have.
    '[\\x80-\\x9f\\ufffd]',
    // A word in Cyrillic, Greek, Chinese or Korean.
    `([${HIGH}])(?!\\1{3})[${HIGH}]{3}`,
    `(?<![A-Za-z${HIGH}])(?=[${HIGH}]{0,2}[${LETTER}])[${HIGH}]{3}(?![A-Za-z])`,
    // GBK's quotes and accents, Big5, and Japanese katakana.
    `¡[¢-ª¬-¹]|[¤¨¬¯¸][${HIGH}]|[¤-¦¨][@-~][¤-º]|ƒ[A-Z]`,
    // The apostrophes and accents of the Mac, of DOS and of Central Europe.
    `[a-z]{2}[${CAPITAL}‚]|[a-z${LETTER}][³¹¿±¶][a-zß-ÿ]`,
  ].join('|'),
  'g',
);

/**
 * Refuses a text that was read as Windows-1252 and is in another code page. Which one cannot be
 * told from a few names in English text, so it is not guessed. Up to `allowed` signs pass as damage.
 */
export function refuseOtherCodePage(
  text: string,
  name: string,
  { allowed = 0, firstLine = 1 } = {},
): void {
  let first: RegExpExecArray | undefined;
  let count = 0;
  for (const match of text.matchAll(NONSENSE)) {
    first ??= match;
    if (++count <= allowed) continue;
    const before = text.slice(0, first.index);
    const [start] = /.*$/.exec(before.slice(-20))!;
    const [rest] = /^\S*/.exec(text.slice(first.index, first.index + 20))!;
    const shown = (start + rest).replace(/\p{Cc}/gu, '\ufffd').toWellFormed();
    throw new InputError(
      'unknown_encoding',
      `${name} is not UTF-8, and line ${firstLine + countLineEnds(before)} makes no sense as Windows-1252 ("${shown}"). It seems to be in another code page, such as Windows-1251 or GBK. Save it with the encoding UTF-8.`,
    );
  }
}

export function countLineEnds(text: string): number {
  const end = text.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}
