import { expect, it } from 'vitest';
import { carbScore } from '../../eval/carb-score.js';
import { Tally } from '../../eval/measure.js';

const gold = [['bought', 'Initech', 'the toy maker', 'in May']];

it('scores tuples by the words that their slots share', () => {
  const { precision, recall } = carbScore([
    { gold, found: [['bought', 'Initech', 'the maker today']] },
  ]);
  expect(precision).toBeCloseTo((100 * 4) / 5);
  expect(recall).toBeCloseTo((100 * 4) / 7);
});

it('gives nothing for the wrong relation or a missing argument', () => {
  const found = [
    ['sold', 'Initech', 'the toy maker'],
    ['bought', 'Initech'],
  ];
  expect(carbScore([{ gold, found }]).f1).toBe(0);
});

it('credits a repeated tuple once', () => {
  expect(carbScore([{ gold, found: [...gold, ...gold] }])).toMatchObject({
    precision: 50,
    recall: 100,
  });
  const tally = new Tally();
  tally.add(['a', 'b'], ['a', 'a']);
  expect(tally.f1).toBe(50);
});
