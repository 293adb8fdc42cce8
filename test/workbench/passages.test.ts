import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contextOf, PASSAGE_LENGTH, passageAround } from '../../src/workbench/model/passages.js';

test('a short text is one passage', () => {
  const text = 'word '.repeat(2000);
  expect(passageAround(text, { from: 9000, to: 9000 })).toEqual({ from: 0, to: text.length });
});

test('a passage holds the selection and is never long', () => {
  const piece = fc.constantFrom('word ', 'It ended. Then ', '\n', '\n\n', 'x'.repeat(500));
  const texts = fc
    .array(fc.tuple(piece, fc.nat(80)), { maxLength: 12 })
    .map((runs) => runs.map(([part, times]) => part.repeat(times)).join(''));
  fc.assert(
    fc.property(texts, fc.nat(1000), fc.nat(300), (text, share, length) => {
      const from = Math.floor((text.length * share) / 1000);
      const to = Math.min(text.length, from + length);
      const passage = passageAround(text, { from, to });
      expect(passage.from).toBeLessThanOrEqual(from);
      expect(passage.to).toBeGreaterThanOrEqual(to);
      expect(passage.to - passage.from).toBeLessThanOrEqual(3 * PASSAGE_LENGTH);
    }),
    { seed: 1 },
  );
});

test('passages are cut between sentences, and not after a title', () => {
  const text = 'We asked Mr. Hale about the refund. '.repeat(2000);
  const { from, to } = passageAround(text, { from: 40_000, to: 40_000 });
  expect(text.slice(from, to)).toMatch(/^We asked.*refund\. $/);
});

test('context is whole words from the same line', () => {
  const around = (text: string) =>
    contextOf(text, { from: text.indexOf('X'), to: text.indexOf('X') + 1 });
  expect(around('no\na X b\nno')).toEqual(['a ', ' b']);
  expect(around(`${'😀'.repeat(30)} one X two ${'😀'.repeat(30)}`)).toEqual(['…one ', ' two…']);
});
