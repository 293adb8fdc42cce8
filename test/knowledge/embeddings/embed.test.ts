import { describe, expect, it } from 'vitest';
import { embed, similarity } from '../../../src/knowledge/embeddings/embed.js';

const between = (a: string, b: string) => similarity(embed(a), embed(b));

describe('embed', () => {
  it.each(['dog', 'A longer sentence, with 12 words in it.', '東京', 'x'.repeat(100_000)])(
    'gives a vector of length 1 (%#)',
    (text) => expect(Math.hypot(...embed(text))).toBeCloseTo(1, 5),
  );

  it.each(['', ' \n', '?!…', '😀', '\ud800'])('gives zeros for %j', (text) => {
    expect(Math.hypot(...embed(text))).toBe(0);
    expect(between(text, 'dog')).toBe(0);
  });

  it.each([
    ['I want my money back', 'refund', 'delivery address'],
    ['The striker scored twice', 'football', 'banking'],
    ['ibuprofen', 'painkiller', 'guitar'],
  ])('puts %j nearer to %j than to %j', (text, near, far) => {
    expect(between(text, near)).toBeGreaterThan(between(text, far) + 0.15);
  });

  it('ignores case, accents and how they are composed', () => {
    expect(embed('CAFÉ')).toEqual(embed('cafe'));
    expect(embed('cafe\u0301')).toEqual(embed('cafe'));
  });

  it('reads a letter under a great many accents', () => {
    expect(embed(`e${'\u0301\u0316'.repeat(500_000)}`)).toEqual(embed('e'));
  });

  it('reads an unknown word by its stem or its parts', () => {
    expect(between('ibuprofens', 'ibuprofen')).toBeCloseTo(1, 5);
    expect(between('mortgagebroker', 'mortgage')).toBeGreaterThan(0.5);
  });

  it('makes an unknown word like itself and nothing else', () => {
    expect(between('zqxvk', 'the zqxvk')).toBeGreaterThan(0.7);
    expect(Math.abs(between('zqxvk', 'zqxvj'))).toBeLessThan(0.25);
  });
});
