import { expect, it } from 'vitest';
import { compare as compareIn } from '../../src/pipeline/expected/compare.js';
import { asWanted } from '../../src/pipeline/expected/expectation.js';
import { Occurrences } from '../../src/pipeline/expected/occurrences.js';
import type { Binding } from '../../src/prolog/solve/output.js';

const compare = (expected, matches, text = '') =>
  compareIn(expected, matches, new Occurrences(text));
const span = (text: string): Binding => ({ type: 'span', text, start: 0, end: text.length });
const wanted = (values: Record<string, string | string[]>) => new Map(Object.entries(values));

it.each<[string | string[], Binding[], boolean]>([
  ['New York', [span('New\n  York')], true],
  ['New York', [span('New'), span('York')], true],
  [['New', 'York'], [span('New'), span('York')], true],
  [['York', 'New'], [span('New'), span('York')], false],
  [['New'], [span('New'), span('York')], false],
  ['new york', [span('New York')], false],
  ['José', [span('Jose\u0301')], true],
  ['7', [span('007')], false],
  ['1.50', [{ type: 'float', value: 1.5 }], true],
  ['1.2e9', [{ type: 'int', value: 1_200_000_000 }], true],
  ['', [{ type: 'int', value: 0 }], false],
  ['9007199254740992', [{ type: 'int', value: '9007199254740993' }], false],
  [[], [], true],
])('compares %j with %j', (value, bindings, fits) => {
  expect(compare([wanted({ X: value })], [{ X: bindings }]).found).toBe(Number(fits));
});

it('does not let a loose expectation take the match that a strict one needs', () => {
  const matches = ['b', 'c'].map((text) => ({ X: [span('a')], Y: [span(text)] }));
  const result = compare([wanted({ X: 'a' }), wanted({ X: 'a', Y: 'b' })], matches);
  expect(result).toEqual({ found: 2, missing: [], unexpected: [] });
});

it('counts matches with the same text one by one', () => {
  const [one, match] = [wanted({ X: 'a' }), { X: [span('a')] }];
  expect(compare([one], [match, match])).toEqual({ found: 1, missing: [], unexpected: [1] });
  expect(compare([one, one], [match])).toEqual({ found: 1, missing: [one], unexpected: [] });
});

it('takes any number of matches for one that is wanted of any kind', () => {
  expect(compare('any', [{}, {}])).toEqual({ found: 1, missing: [], unexpected: [] });
  expect(compare('any', []).missing).toHaveLength(1);
});

it.each([
  ['A cat, a category, a cat.', 'cat', 21, { text: 'cat', occurrence: 2 }],
  ['New York, New\n York', 'New\n York', 10, { text: 'New\n York', occurrence: 2 }],
  ['very very very', 'very very', 5, { text: 'very very', occurrence: 2 }],
  ['$5 (a) $5', '$5', 7, { text: '$5', occurrence: 2 }],
  ["😀 I do, I don't", 'do', 11, { text: 'do', start: 10 }],
])('says which place of %j is meant', (text, words, start, written) => {
  const at = (offset: number) => ({ X: [{ ...span(words), start: offset }] });
  const expected = asWanted(at(start), new Occurrences(text));
  expect(expected.get('X')).toEqual(written);
  expect(compare([expected], [at(text.indexOf(words[0])), at(start)], text)).toEqual({
    found: 1,
    missing: [],
    unexpected: [0],
  });
});
