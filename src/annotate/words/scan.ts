import { lazily } from '../../data/remember.js';
import { wordLists } from '../../data/rows.js';
import { keepsStop } from './abbreviations.js';

export const joins = wordLists<
  'prefix' | 'unit' | 'domain' | 'file' | 'fused' | 'currency' | 'exclaimed'
>('words/joins.txt');

/** Where a fused word such as "cannot" comes apart, in each letter case. "IM" is an acronym. */
const fusedAt = lazily(() => {
  const spellings = [...joins().fused].flatMap((word) => {
    const capitalised = word[0]!.toUpperCase() + word.slice(1);
    return word === 'i|m' ? [word, capitalised] : [word, capitalised, word.toUpperCase()];
  });
  return new Map(spellings.map((word) => [word.replace('|', ''), word.indexOf('|')]));
});

// Each pattern is tried at one place, and either consumes what it read or reads a bounded
// stretch, which keeps scanning linear.
const sticky = (source: string, flags = '') => new RegExp(source, `uy${flags}`);
const ALNUM = String.raw`[\p{L}\p{N}\p{M}]`;
const EDGE = `(?!${ALNUM})`;
const INVISIBLE = String.raw`\s\u0085\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069`;
const ADDRESS = `[^${INVISIBLE}<>"“”—\\0]`;

const SPACE = sticky(`[${INVISIBLE}]+`);
const PLAIN = /[A-Za-z]+(?=[ \n\r,;?)"]|$)|[,()"]/y;
const LINK = sticky(
  String.raw`(?:(?:https?|s?ftp|file|wss?)://|www\.(?=\w)|mailto:)${ADDRESS}+`,
  'i',
);
const EMAIL = sticky(
  String.raw`[\p{L}\d][\p{L}\p{M}\w.+%'-]{0,63}@[\p{L}\d][\p{L}\w-]{0,62}(?:\.[\p{Ll}\d][\p{L}\d-]{0,62}|\.[A-Z][\w-]{0,62}(?=\.\w)|\.[A-Z]{2,6}\b){0,8}`,
);
const DOTTED_NAME = /[A-Za-z\d][\w-]{0,62}(?:\.[A-Za-z\d][\w-]{0,62}){1,6}/y;
const PATH = sticky(`/${ADDRESS}*`);
const DOTTED_LETTERS = sticky(
  String.raw`(?:ph\.d|[bm]\.sc|d\.phil|ll\.[bm])${EDGE}\.?|(?:\p{L}\.){1,8}\p{L}(?:\.(?!\.\.)|${EDGE})`,
  'i',
);
const FIXED_WORD = sticky(
  String.raw`(?:us|u\.s\.|au?|ca?|nz|hk|sg?|r|nt|mx)\$|(?:[cf]#|c\+\+|b/c|w/o|w/out|n/a|c/o|\p{L}{1,3}&(?!amp;)\p{L}{1,2})${EDGE}|w/`,
  'i',
);
const NUMBER_CODE = sticky(
  String.raw`(?:(?:1-)?\d{3}[-.]\d{3}[-.]\d{4}|\d{3}-\d{4}|\d{5}-\d{4}|\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:?\d\d)?)?|\d\d?-\d\d?-(?:\d{4}|\d\d)|\d{1,4}/\d\d?(?:/\d{1,4})?)${EDGE}`,
);
const NUMBER = /\d+(?:(?:,\d\d(?=,\d{3}))*(?:,\d{3}(?!\d))+|(?::\d\d(?!\d)){1,2})?(?:\.\d+)*/y;
/** A decimal comma, where a euro or a percent sign shows that it is no list: "1.234,50 €". */
const EUROPEAN =
  /(?<=€ ?)\d{1,9}(?:\.\d{3}){0,4},\d\d?(?!\d)|\d{1,9}(?:\.\d{3}){0,4},\d\d?(?= ?(?:%|€|eur))/iy;
/** "Kuehne+Nagel", "E*Trade", and "Run:ai" if its end is that of a web address. */
const MARKED_NAME = sticky(
  String.raw`(?:\p{Lu}\p{Ll}{2,20}\+\p{Lu}\p{Ll}{2,20}|\p{L}\*\p{L}{3,20}(?!\*)|\p{L}{2,20}:([a-z]{2}))${EDGE}`,
);
const EXCLAIMED = /([A-Za-z]{3,12})!(?![!?])/y;
const BEFORE_DIGITS = /[A-Za-z]{2,3}(?=\d)/y;
const DECADE = sticky(`['’]s${EDGE}`);
const LETTERS = sticky(
  String.raw`[\p{L}\p{N}]${ALNUM}*(?:(?:_+|\u00ad|\u200c|\u200d|['’\x60´](?=\p{L}))${ALNUM}+)*`,
);
const UNBROKEN = sticky(`[\\p{L}\\p{N}]${ALNUM}*`);
const HYPHEN_AHEAD = sticky(String.raw`[-‐‑](?=[\p{L}\d])`);
const CLITIC = /(?:n['’ʼ`´]t|['’ʼ`´](?:s|m|d|re|ve|ll))$/i;
const SYMBOLS = sticky(
  [
    String.raw`(?<!${ALNUM})(?:[@#]\p{L}[\p{L}\p{M}\w]*|['’](?:\d0s|\d\d(?!['’])|em|til)${EDGE})`,
    String.raw`(?<![\p{L}\p{N}.)])\.(?:\d+|(?:com|NET|docx?|pdf)${EDGE})`,
    // Text that was cut into words before: "do n't", "John 's".
    `['’](?:[sSmd]|re|ve|ll)(?!${ALNUM}|['’])`,
    String.raw`(?:[:;=]-?[()]+|[:;]-?[DP]|:-?/(?!/)|<3|\^_+\^|-_-)${EDGE}|&(?:amp|lt|gt|quot);`,
    String.raw`[.!?…]{2,}|[-=]{0,8}>+|<+[-=]*|[-=]{2,}|[*~]{2,}|\++|_+|#+|[$]+|''|’’|\x60\x60`,
    String.raw`\p{RI}\p{RI}`,
    String.raw`[^](?:\p{M}|\p{Emoji_Modifier}|[\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?)*`,
  ].join('|'),
);

/** Where `pattern` ends when it matches at `at`; otherwise 0. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Leaves the sentence's own punctuation out of an address, and a bracket that it did not open. */
function trimAddress(text: string, start: number, end: number): number {
  let unopened = 0;
  for (let at = start; at < end; at++) {
    if ('(['.includes(text[at]!)) unopened--;
    else if (')]'.includes(text[at]!)) unopened++;
  }
  let last = end - 1;
  while (".,;:!?'’*…".includes(text[last]!) || (')]'.includes(text[last]!) && unopened-- > 0)) {
    last--;
  }
  return last + 1;
}

function addressEnd(text: string, start: number): number {
  const url = endOf(LINK, text, start);
  if (url) return trimAddress(text, start, url);
  const email = endOf(EMAIL, text, start);
  if (email) return email;
  const dotted = endOf(DOTTED_NAME, text, start);
  if (!dotted) return 0;
  const ending = text.slice(text.lastIndexOf('.', dotted - 1) + 1, dotted).toLowerCase();
  const isQualified = /^(?:[a-z][a-z-]+\.){2,}[a-z]+$/.test(text.slice(start, dotted)); // java.util.regex
  if (!isQualified && !joins().domain.has(ending) && !joins().file.has(ending)) return 0;
  const path = endOf(PATH, text, dotted);
  return path ? trimAddress(text, start, path) : dotted;
}

function numberEnd(text: string, start: number): number {
  if (text.startsWith('\ufe0f\u20e3', start + 1)) return start + 3; // A keycap emoji.
  const code = endOf(NUMBER_CODE, text, start) || endOf(EUROPEAN, text, start);
  if (code) return code;
  const digits = endOf(NUMBER, text, start);
  if (!digits) return 0;
  if (text[digits - 1] === '0' && endOf(DECADE, text, digits)) return digits + 2;
  const end = endOf(UNBROKEN, text, digits);
  if (!end) return digits;
  const suffix = text.slice(digits, end);
  // "3M" and "5G" are names; "$3M" and "1.5M" are amounts.
  const isName =
    /^[ABD-JL-Z]$/.test(suffix) &&
    /^\d+$/.test(text.slice(start, digits)) &&
    !/\p{Sc}/u.test(text[start - 1] ?? '');
  if (!isName && joins().unit.has(suffix.toLowerCase())) return digits;
  return /^(?:º|[¼-¾⅐-⅞])/.test(suffix) ? digits : end;
}

/** The end of a name that has punctuation in it, or of the currency in "USD115". */
function markedEnd(text: string, start: number): number {
  MARKED_NAME.lastIndex = start;
  const [name, ending] = MARKED_NAME.exec(text) ?? [];
  if (name && (!ending || joins().domain.has(ending))) return start + name.length;
  const stop = endOf(EXCLAIMED, text, start);
  if (stop && joins().exclaimed.has(text.slice(start, stop - 1))) return stop;
  const code = endOf(BEFORE_DIGITS, text, start);
  return code && joins().currency.has(text.slice(start, code)) ? code : 0;
}

function wordEnd(text: string, start: number): number {
  let end = endOf(LETTERS, text, start);
  if (!end) return 0;
  if (text[end] === '.' && keepsStop(text, start, end)) return end + 1;
  if (endOf(HYPHEN_AHEAD, text, end) && joins().prefix.has(text.slice(start, end).toLowerCase())) {
    end = endOf(LETTERS, text, end + 1);
  }
  return end;
}

/** Adds a word, less the clitics at its end, and then those: "shouldn't've" is three words. */
function addWord(bounds: number[], text: string, start: number, end: number, clitics = 2): void {
  const tail = Math.max(start + 1, end - 3);
  const clitic = clitics > 0 ? text.slice(tail, end).search(CLITIC) : -1;
  if (clitic < 0) {
    bounds.push(start, end);
  } else {
    addWord(bounds, text, start, tail + clitic, clitics - 1);
    bounds.push(tail + clitic, end);
  }
}

/** Adds the word, or the few, that begin at `start`, and returns where they end. */
function addNext(bounds: number[], text: string, start: number): number {
  const plain = endOf(PLAIN, text, start);
  const whole = plain
    ? 0
    : addressEnd(text, start) ||
      endOf(FIXED_WORD, text, start) ||
      endOf(DOTTED_LETTERS, text, start) ||
      numberEnd(text, start) ||
      markedEnd(text, start);
  const word = whole ? 0 : plain || wordEnd(text, start);
  const end = whole || word || endOf(SYMBOLS, text, start);
  const cut = word && end - start <= 8 ? fusedAt().get(text.slice(start, end)) : undefined;
  if (cut) bounds.push(start, start + cut, start + cut, end);
  else if (word && !plain) addWord(bounds, text, start, end);
  else bounds.push(start, end);
  return end;
}

/** Cuts a text as the English Web Treebank does. Returns each word's start and end in turn. */
export function scan(text: string): number[] {
  const bounds: number[] = [];
  let at = 0;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    const isVisibleAscii = code > 32 && code < 127;
    at =
      code === 32
        ? at + 1
        : (!isVisibleAscii && endOf(SPACE, text, at)) || addNext(bounds, text, at);
  }
  return bounds;
}
