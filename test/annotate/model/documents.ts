import type { Tokenised } from '../../../src/document/types.js';
import { Words } from '../../../src/document/words.js';

/** A document from sentences whose words are parted by spaces. */
export function documentOf(...sentences: string[]): Tokenised {
  const doc = { text: sentences.join(' '), words: [], sentences: [] };
  let start = 0;
  for (const sentence of sentences) {
    const from = doc.words.length;
    for (const token of sentence.split(' ')) {
      doc.words.push({ start, end: start + token.length, token, lemma: token, stem: token });
      start += token.length + 1;
    }
    doc.sentences.push({ from, to: doc.words.length });
  }
  return { ...doc, words: Words.of(doc.words) };
}

/** Whether exactly one word has no head (-1), and every other word leads to it. */
export function isTree(heads: number[]): boolean {
  const reachesRoot = (word: number, steps: number): boolean =>
    steps >= 0 && (heads[word] === -1 || (word in heads && reachesRoot(heads[word]!, steps - 1)));
  return (
    heads.filter((head) => head === -1).length === 1 &&
    heads.every((_, word) => reachesRoot(word, heads.length))
  );
}
