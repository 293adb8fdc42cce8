import { expect, test } from 'vitest';
import { startDocument } from '../../src/annotate/layers.js';

const count = (text: string) => startDocument({ text }).sentences.length;
const rest = 'Marlow Dairies Ltd from the family that had founded it in\nthe north of the county.';

test('where paragraphs are indented, a short first line goes on into the next', () => {
  expect(count(`Halden Foods Inc has acquired\n${rest}\n    It makes cheese.`)).toBe(2);
});

test('a headline stays apart from an indented paragraph', () => {
  const body = '    Halden Foods Inc has bought a dairy from the family that\nhad founded it.';
  expect(count(`Halden buys Marlow\n${body}\n    It makes cheese.`)).toBe(3);
});
