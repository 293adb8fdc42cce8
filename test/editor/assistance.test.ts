import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caretAt } from '../../src/editor/caret.js';
import { coloursOf, depthAt } from '../../src/editor/colours.js';
import { complete } from '../../src/editor/completion.js';
import { ownEntries } from '../../src/editor/entries.js';
import { helpAt, signaturesAt } from '../../src/editor/help.js';
import { marksOf } from '../../src/editor/marks.js';
import { occurrencesOf } from '../../src/editor/names.js';
import { readProgram } from '../../src/prolog/compile/read-program.js';
import { parse } from '../../src/prolog/syntax/tree.js';

/** A text with ‸ for the caret. */
function at(marked) {
  const text = marked.replace('‸', '');
  const program = readProgram([{ name: 'r', text }]);
  return { tree: parse(text), offset: marked.indexOf('‸'), own: ownEntries(program), program };
}

function completed(marked) {
  const { tree, offset, own } = at(marked);
  return complete(tree, offset, {
    own,
    valuesFor: (name) => (name === 'Type' ? [['Person']] : []),
  });
}

test.each([
  ['r :- lemma(W, ‸', { name: 'lemma', argument: 1 }],
  ["r :- mention(W, [a, 'b), (', ‸", { name: 'mention', argument: 1 }],
  ['r :- sequence(gap(2), % or(\n a, ‸b, c).', { name: 'sequence', argument: 2, count: 4 }],
  ['r :- lemma(W.\ns :- ‸', undefined],
])('the open call of %j', (marked, call) => {
  const { tree, offset } = at(marked);
  expect(caretAt(tree, offset).calls.at(-1)).toEqual(call);
});

test.each([
  ['r :- lem‸', 'lemma'],
  ['r :- speech‸', 'part_of_speech'],
  ["r :- upos(W, 'PROP‸'), x.", "'PROPN'"],
  ['r :- entity_type(pers‸', "'Person'"],
  ["r :- relation_param(R, 'S‸", "'SUBJECT'"],
  ['r(Buyer) :- lemma(B‸', 'Buyer'],
  ['broken(.\npet(W) :- lemma(W, cat).\nr :- pe‸', 'pet'],
  ['pattern(job, a).\nr :- sequence(pattern(j‸', 'job'],
  ['r :- sequence(opt‸', 'optional'],
  [':- use_rule_s‸', 'use_rule_set'],
  ['r :- opt‸', undefined],
  ['r :- a. % lem‸', undefined],
  ["r :- upos('NOUN'‸", undefined],
])('%j is completed with %s', (marked, first) => {
  expect(completed(marked)?.options[0]?.text).toBe(first);
});

test('a word in a sequence is not taken for the start of a call, nor for the middle of one', () => {
  const { options, mayBeWord } = completed('r(W) :- sequence(lemma(pay), for‸');
  expect([mayBeWord, options.map(({ label }) => label).includes('before')]).toEqual([true, false]);
  expect(completed('r(W) :- lem‸').mayBeWord).toBe(false);
});

test.each([
  ['r :- par‸ent(A, B, dobj).', 'parent(Word, Head, Label)'],
  ['r :- sequence(o‸r(a, b)).', 'or(Element, …)'],
  ['r :- o‸r(a, b).', 'or(Goal, …)'],
  ['head(Mine, _). r :- he‸ad(a, b).', 'head(Mine, Anonymous)'],
  ["r :- part_of_speech('NN‸S').", 'noun, plural'],
  ['r :- lemma(W, he‸ad).', undefined],
])('help for %j', (marked, wanted) => {
  const { tree, offset, own } = at(marked);
  const help = helpAt(tree, offset, own);
  expect(help?.meaning ?? help?.entries[0].signature).toBe(wanted);
});

test('in a short form, the argument being written is the second', () => {
  const { tree, offset } = at('r :- lemma(‸buy).');
  expect(signaturesAt(caretAt(tree, offset), [])[0].parameter).toBe(1);
});

test('a diagnostic marks a whole token, or the one before a gap', () => {
  const text = "r('😀') :- lema(W)";
  const marks = marksOf(
    parse(text),
    [3, 11, 99].map((column) => ({ line: 1, column })),
  );
  expect(marks.map((mark) => text.slice(mark.at, mark.end))).toEqual(["'😀'", 'lema', ')']);
});

test('tokens are coloured by their part, and lines indented by their depth', () => {
  const { tokens } = parse("r(W) :- not a, f(b, 'c'). % d");
  expect(
    coloursOf(tokens)
      .filter((colour) => colour !== 'punctuation')
      .join(' '),
  ).toBe('head variable keyword keyword predicate predicate literal literal keyword comment');
  expect([0, 7, 18, 99].map((offset) => depthAt(tokens, offset))).toEqual([0, 1, 2, 0]);
});

test('any text gets answers at any place', () => {
  const parts = fc.constantFrom(
    'r',
    'lemma(',
    'pattern(',
    'W',
    ')',
    '[',
    ', ',
    ' :- ',
    '. ',
    "'",
    '"',
    '% ',
    '\n',
    '/*',
    '😀',
    '-->',
  );
  const property = fc.property(fc.array(parts), fc.array(parts), (before, after) => {
    const { tree, offset, own, program } = at(`${before.join('')}‸${after.join('')}`);
    const found = complete(tree, offset, { own, valuesFor: () => [] }) ?? {
      at: offset,
      end: offset,
    };
    expect(found.at <= offset && offset <= found.end).toBe(true);
    helpAt(tree, offset, own);
    signaturesAt(caretAt(tree, offset), own);
    for (const place of occurrencesOf('r', program))
      expect(tree.text.slice(place.at, place.end)).toMatch(/^['"]?r['"]?$/);
  });
  fc.assert(property, { seed: 19, numRuns: 1000 });
});
