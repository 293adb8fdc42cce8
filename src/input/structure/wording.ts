import { readRows } from '../../data/rows.js';

const rows = readRows('structure.tsv');

/** The English phrases of one kind, in lower case. */
export function phrases(kind: string): string[] {
  return rows.flatMap(([first, list]) => (first === kind ? list!.split(', ') : []));
}

/** The same, as alternatives of a regular expression. */
export function anyOf(...kinds: string[]): string {
  const longestFirst = kinds.flatMap(phrases).sort((a, b) => b.length - a.length);
  return `(?:${longestFirst.join('|').replaceAll('.', '\\.')})`;
}

const MINOR = new Set(phrases('minor'));
const CLAUSAL = new Set(phrases('clausal'));

function wordsOf(text: string): string[] {
  return text.match(/\p{L}[\p{L}'’-]*/gu) ?? [];
}

/** How a few words are written, if they could be a title and not a sentence. */
export function titleCase(text: string): 'capitals' | 'title' | 'sentence' | undefined {
  if (text.length > 120 || !/^[\p{Lu}\d]/u.test(text) || /[,;]$/.test(text)) return undefined;
  const words = wordsOf(text);
  const last = words.at(-1);
  if (!last || words.length > 14 || (words.length === 1 && last.length < 2)) return undefined;
  if (last.length > 1 && words.length > 1 && MINOR.has(last.toLowerCase())) return undefined;
  const isClause = words.some((word) => CLAUSAL.has(word.toLowerCase()));
  if (!/\p{Ll}/u.test(text)) return isClause && words.length > 6 ? undefined : 'capitals';
  if (words.every((word) => /^\p{Lu}/u.test(word) || MINOR.has(word))) return 'title';
  return isClause || words.length > 7 ? undefined : 'sentence';
}

/** What a phrase is looked up by. */
export function phraseKey(text: string): string {
  return text
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/[\s:.]+/g, ' ')
    .trim();
}
