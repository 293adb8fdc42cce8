import { describe, expect, it } from 'vitest';
import { suggestSpellings } from '../../src/annotate/spelling.js';
import { tokenise } from '../../src/annotate/words/tokenise.js';

const best = (text: string) =>
  suggestSpellings(tokenise(text)).flatMap((found) => found[0]?.suggestion ?? []);

describe('suggestSpellings', () => {
  it.each([
    ['teh', 'the'],
    ['recieve', 'receive'],
    ['definately', 'definitely'],
    ['acomodation', 'accommodation'],
    ['goverment', 'government'],
    ['occured', 'occurred'],
    ['companys', 'companies'],
    ['stoped', 'stopped'],
    ['alot', 'a lot'],
    ['Teh', 'The'],
  ])('corrects %s to %s', (typed, meant) => {
    expect(best(`${typed} was here`)).toEqual([meant]);
  });

  it.each([
    'The colours and colors of the organised, unlikeliest children weren’t emailed.',
    'Zorblat Quinlen met Harrold at NASDQ on the iPhnoe.',
    'Harrold left. We miss Harrold.',
    'Send 1,200 or 3rd-rate x86 files to bob@exmaple.com via http://exmaple.com/tset #tset',
    "I ain't gonna preorder ibuprofen at the café.",
    '',
  ])('leaves %j alone', (text) => {
    expect(best(text)).toEqual([]);
  });

  it('gives one list for each word, best first, with scores that sum to at most 1', () => {
    const [first, second, third] = suggestSpellings(tokenise('a grat day'));
    expect([first, third]).toEqual([[], []]);
    const scores = second!.map(({ score }) => score);
    expect(scores.length).toBeGreaterThan(1);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    expect(scores.reduce((a, b) => a + b)).toBeLessThanOrEqual(1.000001);
  });
});
