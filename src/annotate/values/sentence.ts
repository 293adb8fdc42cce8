import type { Value, WordRange } from '../../document/types.js';
import type { Words } from '../../document/words.js';
import { normalise } from '../words/normalise.js';

/** A value that was read at some place, and the index after its last word. */
export type Found = Omit<Value, 'from'>;

/** One sentence's words, safe to read past either end. */
export interface Sentence {
  /** In normalised spelling; empty past the ends. */
  form(at: number): string;
  token(at: number): string;
  /** Whether no space stands before the word. */
  joined(at: number): boolean;
  /** The index after a hyphen that joins two words, as in "15-year"; otherwise `at`. */
  pastHyphen(at: number): number;
}

export function sentenceOf(words: Words, { from, to }: WordRange): Sentence {
  const tokens = words.tokens(from, to);
  const forms = tokens.map((token) => normalise(token));
  const joined = (at: number) => at > 0 && at < tokens.length && words.isJoined(from + at);
  return {
    form: (at) => forms[at] ?? '',
    token: (at) => tokens[at] ?? '',
    joined,
    pastHyphen: (at) => (forms[at] === '-' && joined(at) && joined(at + 1) ? at + 1 : at),
  };
}
