import type { Suggestion, Tokenised } from '../document/types.js';
import type { Words } from '../document/words.js';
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
    sentences.map(({ from }) => (/\p{L}/u.test(words.token(from)) ? from : from + 1)),
  );
  const names = new Set(
    words.tokens().filter((token, at) => isCapitalised(token) && !openers.has(at)),
  );
  const corrections = new Map<string, Suggestion[]>();

  return words.tokens().map((token, at) => {
    const form = token.toLowerCase();
    if (!CHECKED.test(token) || names.has(token)) return [];
    // The tokeniser cuts "ain't" and "gonna" into parts that are no words alone.
    if (continuesWord(words, at + 1) || continuesWord(words, at)) return [];
    if (!corrections.has(form)) {
      if (corrections.size >= MOST_MISSPELLINGS || isRight(form)) return [];
      corrections.set(form, correctionsOf(form));
    }
    const found = corrections.get(form)!;
    if (!isCapitalised(token)) return found;
    // A sentence's first word may be a name: only a very common slip counts against that.
    if (isCapitalised(words.token(at + 1))) return [];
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

function isCapitalised(token: string): boolean {
  return /^[A-Z]./.test(token);
}

function capitalise(word: string): string {
  return word[0]!.toUpperCase() + word.slice(1);
}

function continuesWord(words: Words, at: number): boolean {
  if (!words.isJoined(at)) return false;
  return /[\p{L}\p{N}]$/u.test(words.token(at - 1)) && /^[\p{L}\p{N}]/u.test(words.token(at));
}
