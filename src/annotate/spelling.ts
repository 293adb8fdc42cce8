import type { Suggestion, Tokenised, Word } from '../document/types.js';
import { correctionsOf } from '../knowledge/lexicon/corrections.js';
import { englishWords } from '../knowledge/lexicon/english-words.js';
import { typingCost } from '../knowledge/lexicon/typing-cost.js';
import { isEnglishWord } from '../knowledge/wordnet/lexicon.js';

/** Bounds the time spent on a text that is all gibberish. */
const MOST_MISSPELLINGS = 1000;
const CHECKED = /^[A-Za-z][a-z]{2,29}$/;
/** These make new words freely: "unpriced", "preorder". */
const PREFIX = /^(un|re|pre|non|anti|over|under|counter|multi|sub)(?=.{5})/;

/** Corrections for each word, best first: none for right words, names, acronyms and numbers. */
export function suggestSpellings({ words, sentences }: Tokenised): Suggestion[][] {
  const openers = new Set(
    sentences.map(({ from }) => (/\p{L}/u.test(words[from]!.token) ? from : from + 1)),
  );
  const names = new Set(
    words.filter((word, at) => isCapitalised(word) && !openers.has(at)).map(({ token }) => token),
  );
  const corrections = new Map<string, Suggestion[]>();

  return words.map((word, at) => {
    const form = word.token.toLowerCase();
    const next = words[at + 1];
    if (!CHECKED.test(word.token) || names.has(word.token)) return [];
    // The tokeniser cuts "ain't" and "gonna" into parts that are no words alone.
    if (touches(word, next) || touches(words[at - 1], word)) return [];
    if (!corrections.has(form)) {
      if (corrections.size >= MOST_MISSPELLINGS || isRight(form)) return [];
      corrections.set(form, correctionsOf(form));
    }
    const found = corrections.get(form)!;
    if (!isCapitalised(word)) return found;
    // A sentence's first word may be a name: only a very common slip counts against that.
    if (next && isCapitalised(next)) return [];
    return found
      .filter(({ suggestion }) => typingCost(form, suggestion, 1) <= 0.6)
      .map(({ suggestion, score }) => ({ suggestion: capitalise(suggestion), score }));
  });
}

function isRight(form: string): boolean {
  if (englishWords().has(form) || isEnglishWord(form)) return true;
  if (englishWords().get(form.replace(PREFIX, '')) === 'word') return true;
  // WordNet adds technical terms, without their plurals.
  const singular = form.replace(/s$/, '');
  return !englishWords().has(singular) && isEnglishWord(singular);
}

function isCapitalised({ token }: Word): boolean {
  return /^[A-Z]./.test(token);
}

function capitalise(word: string): string {
  return word[0]!.toUpperCase() + word.slice(1);
}

function touches(left: Word | undefined, right: Word | undefined): boolean {
  if (!left || left.end !== right?.start) return false;
  return /[\p{L}\p{N}]$/u.test(left.token) && /^[\p{L}\p{N}]/u.test(right.token);
}
