import { expect, it } from 'vitest';
import { LineIndex } from '../../../src/knowledge/embeddings/line-index.js';

it.each(['\n', '\r\n'])('finds each line ended by %j, and no part of one', (end) => {
  const lines = ['café', ...Array.from({ length: 500 }, (_, number) => `word${number}`)];
  const index = new LineIndex(lines.join(end), lines.length);
  expect(lines.map((line) => index.get(line))).toEqual([...lines.keys()]);
  for (const absent of ['', 'word', 'word500', 'caf']) expect(index.get(absent)).toBeUndefined();
});
