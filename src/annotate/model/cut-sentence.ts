import type { WordRange } from '../../document/types.js';
import type { Words } from '../../document/words.js';

/** Finding a tree takes cubic time, so longer sentences are read in parts. */
export const LONGEST_PART = 120;

/** Cuts a sentence into parts of at most `LONGEST_PART` words, where it does least harm. */
export function cutSentence(words: Words, sentence: WordRange): WordRange[] {
  const parts: WordRange[] = [];
  let from = sentence.from;
  while (sentence.to - from > LONGEST_PART) {
    let to = from + LONGEST_PART / 2;
    for (let cut = to + 1; cut <= from + LONGEST_PART; cut++) {
      if (fitness(words, cut) >= fitness(words, to)) to = cut;
    }
    parts.push({ from, to });
    from = to;
  }
  return [...parts, { from, to: sentence.to }];
}

function fitness(words: Words, cut: number): number {
  const before = words.token(cut - 1);
  if (/^[.!?;:]$/.test(before)) return 3;
  if (before === ',') return 2;
  // Between two lower-case words, a cut is unlikely to split a name.
  return /^\p{Ll}/u.test(before) && /^\p{Ll}/u.test(words.token(cut)) ? 1 : 0;
}
