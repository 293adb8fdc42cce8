import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestTree } from '../../../src/annotate/model/best-tree.js';
import { isTree } from './documents.js';

const LENGTH = 5;
const PADDED = 7;

function isProjective(heads: number[]): boolean {
  const arcs = heads.map((head, word) => [Math.min(head, word), Math.max(head, word)] as const);
  return !arcs.some(([a, b]) => arcs.some(([c, d]) => a < c && c < b && b < d));
}

const everyTree = Array.from({ length: (LENGTH + 1) ** LENGTH }, (_, number) =>
  [...number.toString(LENGTH + 1).padStart(LENGTH, '0')].map((digit) => Number(digit) - 1),
).filter((heads) => isTree(heads) && isProjective(heads));

test('finds the tree that trying every tree finds', () => {
  const size = { minLength: LENGTH * PADDED, maxLength: LENGTH * PADDED };
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -20, max: 20 }), size), (scores) => {
      const total = (heads: number[]) =>
        heads.reduce(
          (sum, head, word) => sum + scores[word * PADDED + (head < 0 ? word : head)]!,
          0,
        );
      const found = bestTree(Float32Array.from(scores), LENGTH);
      expect(isTree(found)).toBe(true);
      expect(total(found)).toBe(Math.max(...everyTree.map(total)));
    }),
    { seed: 1 },
  );
});

test('one word is its own root', () => {
  expect(bestTree(Float32Array.of(-3), 1)).toEqual([-1]);
});

test('gives a tree even when no score is a number', () => {
  expect(isTree(bestTree(new Float32Array(36).fill(Number.NaN), 6))).toBe(true);
});

test("takes the words' favourite heads exactly when they make such a tree", () => {
  const trees = new Set(everyTree.map(String));
  for (let code = 0; code < LENGTH ** LENGTH; code++) {
    const columns = [...code.toString(LENGTH).padStart(LENGTH, '0')].map(Number);
    const scores = new Float32Array(LENGTH * LENGTH);
    for (const [word, column] of columns.entries()) scores[word * LENGTH + column] = 1;
    const favourites = String(columns.map((column, word) => (column === word ? -1 : column)));
    const found = String(bestTree(scores, LENGTH));
    expect(trees.has(found) && (found === favourites) === trees.has(favourites)).toBe(true);
  }
});
