import { expect, it } from 'vitest';
import { compare } from '../../src/cases/compare.js';
import type { Binding } from '../../src/prolog/solve/output.js';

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
