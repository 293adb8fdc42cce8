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

const company = { Harlan: { 'B-Company': 1 }, Mills: { 'I-Company': 1 }, Inc: { 'E-Company': 1 } };

test("a company's opening words stand for it, however often they are taken for a person", () => {
  const short = { Harlan: { 'S-Person': 0.95, 'S-Company': 0.05 } };
  expect(namesOf(company, short, short)).toEqual(['0-3 Company', '3-4 Company', '4-5 Company']);
});

test('a founder keeps the surname that the company shares', () => {
  const founder = { Ann: { 'B-Person': 1 }, Harlan: { 'E-Person': 1 } };
  const short = { Harlan: { 'S-Person': 0.95, 'S-Company': 0.05 } };
  expect(namesOf(company, founder, short).at(-1)).toBe('5-6 Person');
});

test("a company's opening word is not made a name where it was none", () => {
  expect(namesOf(company, { Harlan: { O: 0.9, 'S-Company': 0.1 } })).toEqual(['0-3 Company']);
});

test('a title keeps a person apart from the company', () => {
  const titled = { 'Mr.': { O: 1 }, Harlan: { 'S-Person': 0.95, 'S-Company': 0.05 } };
  expect(namesOf(company, titled)).toEqual(['0-3 Company', '4-5 Person']);
});
