import { expect, test } from 'vitest';
import { conllScore } from '../../eval/references/conll-score.js';

const chains = (written: string) => written.split(' ').map((chain) => [...chain]);
const score = (gold: string, found: string) =>
  conllScore([{ gold: chains(gold), found: chains(found) }]);

test('the same chains in another order score 100', () => {
  expect(score('abc de', 'ed cab')).toBeCloseTo(100);
});

test('missing, wrong and spurious mentions lower all three measures', () => {
  const f1 = (recall, precision) => (2 * recall * precision) / (recall + precision);
  const [muc, bCubed, ceaf] = [f1(2 / 5, 2 / 5), f1(35 / 12 / 7, 4 / 8), f1(1.3 / 2, 1.3 / 3)];
  expect(score('abc defg', 'ab cd fghi')).toBeCloseTo((100 * (muc + bCubed + ceaf)) / 3);
});
