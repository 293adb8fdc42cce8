import { describe, expect, it } from 'vitest';
import { sentimentOf } from '../../src/annotate/sentiment.js';
import { tokenise } from '../../src/annotate/words/tokenise.js';

const score = (text: string) => {
  const { words } = tokenise(text);
  return sentimentOf(
    words,
    words.map((at) => at),
  );
};

describe('sentimentOf', () => {
  it.each([
    'I love this phone.',
    'Not bad at all.',
    'No problems so far.',
    'It is not only good.',
    "I couldn't be happier.",
    "I can't recommend it enough.",
    'The room was dirty, but the staff were lovely.',
    'It did not arrive. Great service.',
    'Terribly good.',
    'I like it',
    'Profits soared.',
    '👍🏽',
    ':)',
  ])('finds %j favourable', (text) => {
    expect(score(text)).toBeGreaterThan(0.2);
  });

  it.each([
    'The service was AWFUL.',
    'This isn’t very good.',
    "I don't like it.",
    'I would never recommend them.',
    'Nice view, but rude staff.',
    'Nothing but trouble.',
    "It couldn't be worse.",
    'It did not come 😡',
  ])('finds %j unfavourable', (text) => {
    expect(score(text)).toBeLessThan(-0.2);
  });

  it.each(['', 'The train leaves at noon.', 'It looks like a kind of box.', 'constructor', 'not'])(
    'finds no feeling in %j',
    (text) => {
      expect(score(text)).toBe(0);
    },
  );

  it('follows the strength of the words, within bounds', () => {
    const rising = ['slightly good', 'good', 'very good', 'superb '.repeat(10_000)].map(score);
    expect(rising).toEqual([...new Set(rising)].sort((a, b) => a - b));
    expect(rising.at(-1)).toBeLessThanOrEqual(1);
  });
});
