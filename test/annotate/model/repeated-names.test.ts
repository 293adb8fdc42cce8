import { expect, test } from 'vitest';
import { namesIn } from '../../../src/annotate/model/repeated-names.js';
import { chancesOf, KINDS } from './chances.js';
import { documentOf } from './documents.js';

/** Each sentence maps its words to their labels' chances. */
function namesOf(...sentences) {
  const doc = documentOf(...sentences.map((words) => Object.keys(words).join(' ')));
  const chances = doc.sentences.map((range, n) => ({
    ...range,
    chances: chancesOf(Object.values(sentences[n])),
  }));
  return namesIn(doc.words, chances, KINDS).map(({ from, to, kind }) => `${from}-${to} ${kind}`);
}

const fullName = { Ann: { 'B-Person': 1 }, Lincoln: { 'E-Person': 1 } };

test('a doubtful surname follows the full name, before or after it', () => {
  const doubtful = { Lincoln: { 'S-Place': 0.7, 'S-Person': 0.3 } };
  expect(namesOf(doubtful)).toEqual(['0-1 Place']);
  expect(namesOf(doubtful, fullName)).toEqual(['0-1 Person', '1-3 Person']);
});

test('a clear mention keeps its kind', () => {
  expect(namesOf(fullName, { Lincoln: { 'S-Place': 0.98, 'S-Person': 0.02 } })).toEqual([
    '0-2 Person',
    '2-3 Place',
  ]);
});

test('a missed mention is found, but not the plain word', () => {
  const unsure = { O: 0.7, 'S-Company': 0.3 };
  expect(namesOf({ Stripe: { 'S-Company': 1 } }, { Stripe: unsure, stripe: unsure })).toEqual([
    '0-1 Company',
    '1-2 Company',
  ]);
});

test('a name does not pull at a longer one that holds it', () => {
  const longer = {
    Texas: { 'B-Company': 0.6, 'S-Place': 0.4 },
    Instruments: { 'E-Company': 0.6, O: 0.4 },
  };
  expect(namesOf({ Texas: { 'S-Place': 1 } }, longer)).toEqual(['0-1 Place', '1-3 Company']);
});
