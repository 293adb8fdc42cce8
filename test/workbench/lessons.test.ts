import { expect, test } from 'vitest';
import { definedIn } from '../../src/workbench/model/defined-rules.js';
import {
  argumentNamesIn,
  caseOf,
  spanAt,
  withSuggestion,
} from '../../src/workbench/model/lessons.js';
import { emptyWorkspace, newDocument } from '../../src/workbench/model/workspace.js';

const TEXT = 'A cat met a dog and a cat.';
const at = (from: number, to: number) => ({ Pet: [spanAt(TEXT, { from, to })] });

test('a selection becomes whole words, and parts become names of arguments', () => {
  expect([at(3, 10), at(1, 2)]).toMatchObject([
    { Pet: [{ text: 'cat met', start: 2, end: 9 }] },
    { Pet: [undefined] },
  ]);
  expect(argumentNamesIn(' buyer, the target,')).toEqual(['Buyer', 'TheTarget']);
});

test('marks make a case before their rule is written, and then take in its other matches', () => {
  const verdicts = [
    { rule: 'pet', match: at(22, 25), right: true },
    { rule: 'pet', match: at(6, 9), right: false },
    { rule: 'other', right: true },
  ];
  const document = { ...newDocument('Pets', TEXT), verdicts };
  const expected = (findings) => caseOf(document, 'pet', findings, emptyWorkspace().options).expect;
  const second = { text: 'cat', occurrence: 2 };
  expect(expected({ defined: definedIn('') })).toEqual({ pet: [{ Pet: second }] });
  const output = { rules: { pet: { status: 'ok', matches: [at(6, 9), at(12, 15)] } } };
  expect(expected({ defined: definedIn('pet(Pet) :- token(Pet, _).'), output })).toEqual({
    pet: [{ Pet: 'dog' }, { Pet: second }],
  });
});

test('the wrong matches of an accepted clause are marked, where their words now stand', () => {
  const sent = newDocument('Pets', TEXT);
  const now = { ...emptyWorkspace(), documents: [{ ...sent, text: `Oh. ${TEXT}` }] };
  const gains = [at(2, 5), at(6, 9)].map((match, index) => ({ case: 0, isRight: !index, match }));
  const next = withSuggestion(now, { text: 'pet(_).', gains }, { rule: 'pet', cases: [sent] });
  expect(next.documents[0].verdicts).toMatchObject([
    { rule: 'pet', right: false, match: { Pet: [{ text: 'met', start: 10 }] } },
  ]);
});
