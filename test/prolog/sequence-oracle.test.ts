import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Words } from '../../src/document/words.js';
import { Facts } from '../../src/prolog/facts/facts.js';
import { matchSequence } from '../../src/prolog/sequence/match-sequence.js';
import { readElements } from '../../src/prolog/sequence/read-elements.js';
import { compound } from '../../src/prolog/terms.js';

// Each word is one letter, so a regular expression over the letters is an independent oracle.
const letter = fc.constantFrom('a', 'b', 'c');
const pair = (term, regex) => ({ term, regex });
const joined = (items, between = '') => items.map(({ regex }) => regex).join(between);
const terms = (items) => items.map(({ term }) => term);

const oneWord = fc.oneof(
  letter.map((word) => pair(word, word)),
  letter.map((word) => pair(compound('not', word), `[^${word}]`)),
  fc.constant(pair('$any_word', '.')),
  fc.constant(pair(compound('or', 'a', 'b'), '[ab]')),
);
const gap = fc
  .tuple(fc.nat(2), fc.nat(2))
  .map(([min, more]) => pair(compound('gap', min, min + more), `.{${min},${min + more}}?`));
const WRAPPERS = {
  optional: '(?:_)?',
  zero_or_more: '(?:_)*',
  one_or_more: '(?:_)+',
  followed_by: '(?=_)',
  not_followed_by: '(?!_)',
  preceded_by: '(?<=_)',
  not_preceded_by: '(?<!_)',
};
const wrapped = (inner) =>
  fc
    .tuple(fc.constantFrom(...Object.keys(WRAPPERS)), inner)
    .map(([name, { term, regex }]) =>
      pair(compound(name, term), WRAPPERS[name].replace('_', regex)),
    );
const group = (inner) =>
  fc.array(inner, { minLength: 1, maxLength: 3 }).map((items) => pair(terms(items), joined(items)));
const { anything } = fc.letrec((tie) => ({
  anything: fc.oneof(
    { maxDepth: 3 },
    oneWord,
    wrapped(tie('anything')),
    group(tie('anything')),
    fc
      .tuple(tie('anything'), tie('anything'))
      .map((items) => pair(compound('or', ...terms(items)), `(?:${joined(items, '|')})`)),
  ),
}));
const text = fc.string({ unit: letter, minLength: 1, maxLength: 10 });

function matches(elements, letters) {
  const words = [...letters].map((token, at) => ({
    token,
    lemma: token,
    stem: token,
    start: at,
    end: at + 1,
  }));
  const document = {
    text: letters,
    words: Words.of(words),
    sentences: [{ from: 0, to: words.length }],
  };
  const facts = new Facts({ document, layers: new Set() }, []);
  const pattern = readElements(terms(elements), { facts, isOwn: () => false, supplied: new Map() });
  return matchSequence(pattern, [], facts).map(({ from, to }) => [from, to]);
}

function regexMatches(elements, letters) {
  const regex = new RegExp(joined(elements), 'y');
  return [...letters].flatMap((_, from) => {
    regex.lastIndex = from;
    return regex.test(letters) ? [[from, regex.lastIndex]] : [];
  });
}

test('where there is one way to read a pattern, it covers what a regular expression does', () => {
  const element = fc.oneof(oneWord, gap, wrapped(group(oneWord)));
  fc.assert(
    fc.property(oneWord, fc.array(element, { maxLength: 5 }), text, (first, rest, letters) => {
      expect(matches([first, ...rest], letters)).toEqual(regexMatches([first, ...rest], letters));
    }),
    { seed: 5, numRuns: 1500 },
  );
});

test('any pattern matches from the same words as a regular expression', () => {
  const starts = (found) => [...new Set(found.map(([from]) => from))];
  fc.assert(
    fc.property(oneWord, fc.array(anything, { maxLength: 4 }), text, (first, rest, letters) => {
      expect(starts(matches([first, ...rest], letters))).toEqual(
        starts(regexMatches([first, ...rest], letters)),
      );
    }),
    { seed: 6, numRuns: 1500 },
  );
});

test('a repeat that opens a pattern loses no place where it can end', () => {
  const opener = fc
    .tuple(fc.constantFrom('zero_or_more', 'one_or_more'), oneWord)
    .map(([name, { term, regex }]) =>
      pair(compound(name, term), WRAPPERS[name].replace('_', regex)),
    );
  const ends = (found) => [...new Set(found.map(([, to]) => to))];
  fc.assert(
    fc.property(opener, group(oneWord), text, (first, rest, letters) => {
      const found = matches([first, rest], letters);
      expect(found.map(([, to]) => to)).toEqual(ends(regexMatches([first, rest], letters)));
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test('alternatives that overlap do not multiply the work', () => {
  // Without memory of where it has been, this would try 3^40 ways.
  const choice = pair(compound('or', 'a', ['a', 'a'], compound('optional', '$any_word')), '');
  expect(
    matches([...Array(40).fill(choice), pair(compound('not', 'a'), '')], 'a'.repeat(100)),
  ).toEqual([]);
  expect(
    matches([pair('b', ''), ...Array(40).fill(choice), pair('c', '')], `b${'a'.repeat(60)}c`),
  ).toEqual([[0, 62]]);
});
