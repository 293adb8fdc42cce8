import { wordLists } from '../../data/rows.js';
import { isFunctionWord, lookUp } from './lexicon.js';

export const abbreviations = wordLists<
  'title' | 'plain' | 'named' | 'numbered' | 'state' | 'label'
>('words/abbreviations.txt');

const NUMBER_AHEAD = /[ \u00a0]?\d/y;
const WORD_AHEAD = /[ \u00a0]{0,2}(?:\r?\n)?(\p{L}{1,30})(\.?)/uy;
const WORD_BEHIND = /(?<=(\p{L}{1,20})[ -])/uy;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function nameFollows(text: string, at: number): boolean {
  const [, word, stop] = matchAt(WORD_AHEAD, text, at) ?? [];
  if (!word) return false;
  return word.length === 1 && stop ? true : !isFunctionWord(word.toLowerCase());
}

function isInitial(text: string, start: number): boolean {
  const after = start + 2;
  const letter = text[start]!;
  if (!/\p{L}/u.test(letter) || /[\d°º'’&/]/.test(text[start - 1] ?? '')) return false;
  if (/[cpbd]/.test(letter) && matchAt(NUMBER_AHEAD, text, after)) return true;
  const before = matchAt(WORD_BEHIND, text, start)?.[1] ?? '';
  if (abbreviations().label.has(before.toLowerCase())) return false;
  if (/[Iiu]/.test(letter) && !/^\p{Lu}/u.test(before)) return false;
  return !/\d/.test(text[start - 2] ?? '') && nameFollows(text, after);
}

/** Whether what looks like a title is in capitals before an ordinary word: "history of MS. He walks". */
function isAcronym(text: string, start: number, stop: number): boolean {
  if (!/^[A-Z]+$/.test(text.slice(start, stop))) return false;
  const [, next = ''] = matchAt(WORD_AHEAD, text, stop + 1) ?? [];
  const tag = lookUp(next.toLowerCase())?.tag;
  return /^\p{Lu}\p{Ll}/u.test(next) && !!tag && tag !== 'NNP';
}

/**
 * Whether the full stop at `stop` belongs to the word that begins at `start`. Letter case plays
 * next to no part, so that a phrase typed in lower case is cut as the text is.
 */
export function keepsStop(text: string, start: number, stop: number): boolean {
  if (text.startsWith('..', stop + 1)) return false;
  if (stop - start === 1) return text[stop + 1] === ',' || isInitial(text, start);
  const word = text.slice(start, stop).toLowerCase();
  const { title, plain, named, numbered, state } = abbreviations();
  // After a number, "ms" is milliseconds.
  if (title.has(word) && isAcronym(text, start, stop)) return false;
  if (title.has(word))
    return word !== 'ms' || !/\d ?ms$/.test(text.slice(Math.max(0, start - 2), stop));
  if (plain.has(word)) return true;
  if (word.length <= 5 && text[stop + 1] === ',') return true;
  if (state.has(word)) return /, [A-Z]$/.test(text.slice(Math.max(0, start - 2), start + 1));
  if (named.has(word)) return nameFollows(text, stop + 1);
  return numbered.has(word) && matchAt(NUMBER_AHEAD, text, stop + 1) !== null;
}
