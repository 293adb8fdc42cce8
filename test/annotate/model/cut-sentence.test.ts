import { expect, test } from 'vitest';
import { cutSentence, LONGEST_PART } from '../../../src/annotate/model/cut-sentence.js';
import { documentOf } from './documents.js';

function cuts(sentence: string): number[] {
  const { words, sentences } = documentOf(sentence);
  return cutSentence(words, sentences[0]!).map(({ to }) => to);
}

test('leaves a sentence whole up to the limit', () => {
  expect(cuts(`${'word , '.repeat(LONGEST_PART / 2).trim()}`)).toEqual([LONGEST_PART]);
});

test('cuts words without punctuation at the limit', () => {
  expect(cuts('word '.repeat(300).trim())).toEqual([120, 240, 300]);
});

test('prefers a semicolon to a later comma', () => {
  expect(cuts(`${'a '.repeat(79)}; ${'b '.repeat(19)}, ${'c '.repeat(49)}c`)).toEqual([80, 150]);
});

test('does not cut through a name', () => {
  expect(cuts(`${'a '.repeat(119)}New York b`)).toEqual([118, 122]);
});
