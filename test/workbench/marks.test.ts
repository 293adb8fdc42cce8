import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withDocuments, withParts } from '../../src/workbench/model/acts.js';
import { followEdit } from '../../src/workbench/model/marked-text.js';
import { partsOf } from '../../src/workbench/model/split.js';
import { isAdrift } from '../../src/workbench/model/verdicts.js';
import { emptyWorkspace, newDocument } from '../../src/workbench/model/workspace.js';

const cat = (start: number) => ({
  rule: 'pet',
  right: true,
  match: { W: [{ type: 'span', text: 'cat', start, end: start + 3 }] },
});

function edit({ text, marks }, given) {
  const changes = ChangeSet.of(given, text.length);
  const after = changes.apply(Text.of(text.split('\n'))).toString();
  return { text: after, marks: followEdit(marks, { before: text, after, changes }) };
}

test.for([
  ['text is typed before it', 'A cat.', [{ from: 0, insert: '😀 ' }], 5],
  ['a letter is deleted', 'A cat saw a cat.', [{ from: 4, to: 5 }], 'adrift'],
  ['it grows into another word', 'A cat.', [{ from: 5, insert: 's' }], 'adrift'],
  ['its line goes, and a like one moves up', 'A cat.\nA cat.', [{ from: 0, to: 7 }], 'adrift'],
  [
    'another text replaces it',
    'A cat.',
    [{ from: 0, to: 6, insert: 'No such cat came.' }],
    'adrift',
  ],
  [
    'it is typed in other surroundings',
    'A cat saw a dog.',
    [
      { from: 0, to: 15 },
      { from: 0, insert: 'cat' },
    ],
    'adrift',
  ],
  [
    'it is typed again, after other edits',
    'A cat.',
    [
      { from: 4, to: 5 },
      { from: 1, insert: ' big' },
      { from: 8, insert: 't' },
    ],
    6,
  ],
  [
    'its sentence is cut and pasted',
    'A cat sat. We left.',
    [
      { from: 0, to: 11 },
      { from: 8, insert: ' A cat sat.' },
    ],
    11,
  ],
])('a mark, when %s', ([, text, edits, outcome]) => {
  const { marks } = edits.reduce(edit, { text, marks: [cat(2)] });
  if (outcome === 'adrift') expect(marks.map(isAdrift)).toEqual([true]);
  else expect(marks).toEqual([cat(outcome)]);
});

test('any edit and its undoing leave each mark on its own occurrence', () => {
  const text = 'A cat.\nA cat. A cat saw a cat cat.\nA cat.';
  const marks = [...text.matchAll(/cat/g)].map(({ index }) => cat(index));
  const place = fc.nat(text.length);
  const inserts = fc.constantFrom('', 's', ' ', 'dog', '\n');
  fc.assert(
    fc.property(place, place, inserts, (a, b, insert) => {
      const [from, to] = [Math.min(a, b), Math.max(a, b)];
      const undoing = { from, to: from + insert.length, insert: text.slice(from, to) };
      expect([{ from, to, insert }, undoing].reduce(edit, { text, marks })).toEqual({
        text,
        marks,
      });
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.for([
  ['\na\nb\n \n\nc\n', ['a\nb', 'c']],
  ['a\nb\n\n', ['a', 'b']],
  ['"Yes," he said.\n"No."', ['"Yes," he said.', '"No."']],
  ['one\n"two\n\nlines, ""quoted"""\n\nthree\n', ['one', 'two\n\nlines, "quoted"', 'three']],
])('%j is split into its paragraphs, lines or cells', ([text, parts]) => {
  expect(partsOf(text).map((part) => part.text)).toEqual(parts);
});

test('marks go with their parts, and the whole stays for a mark that fits none', () => {
  const text = 'A cat.\n"""Hi"",\nsaid a cat."';
  const split = (verdicts) => {
    const whole = { ...newDocument('All', text), verdicts };
    return withParts(withDocuments(emptyWorkspace(), [whole]), whole, partsOf(text)).documents;
  };
  expect(split([cat(2), cat(text.lastIndexOf('cat'))])).toMatchObject([
    { text: 'A cat.', verdicts: [cat(2)] },
    { text: '"Hi",\nsaid a cat.', verdicts: [cat(13)] },
  ]);
  const marks = [cat(2), { rule: 'dog', right: true }];
  expect(split(marks).map(({ verdicts }) => verdicts)).toEqual([marks, [cat(2)], []]);
});
