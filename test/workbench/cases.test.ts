import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { hasPassed, runSuite } from '../../src/cases/run-suite.js';
import { casesFile, heirsOf, judge, passes, strayOf } from '../../src/workbench/model/cases.js';
import { definedIn } from '../../src/workbench/model/defined-rules.js';
import { emptyWorkspace, newDocument } from '../../src/workbench/model/workspace.js';
import { folderWith, localAnalyzer } from '../cli/run-command.js';
import { runRules } from '../support/run-rules.js';

const { options } = emptyWorkspace();
const PET = 'pet(W) :- lemma(W, cat).';

async function findingsOf(rules: string, text: string) {
  return {
    text,
    defined: definedIn(rules),
    output: await runRules(rules, text, { offsets: 'utf16' }),
  };
}

const marksOn = ({ output }, sides) =>
  output.rules.pet.matches.flatMap((match, at) =>
    typeof sides[at] === 'boolean' ? { rule: 'pet', match, right: sides[at] } : [],
  );

const fileOf = (text, judged, given = options) =>
  casesFile([{ document: newDocument('A case', text), judged }], given);

/** What `hornbook test` says of the downloaded files. */
async function commandPasses(rules: string, cases: string) {
  const at = folderWith({ 'a.pl': rules, 'a.test.yaml': cases });
  const suite = await runSuite(at('a.test.yaml'), localAnalyzer, 'swi');
  expect(suite.diagnostics).toEqual([]);
  return hasPassed(suite);
}

test('a case says which of two like words it means', async () => {
  const text = 'A cat saw a cat.';
  const marks = marksOn(await findingsOf(PET, text), [true, false]);
  const second = 'pet(W) :- lemma(W, cat), position(W, 4).';
  const judged = judge(marks, await findingsOf(second, text));
  expect(judged).toMatchObject([{ wrong: 1, missing: 1 }]);
  const file = await fileOf(text, judged);
  expect(parse(file)[0].expect).toEqual({ pet: [{ W: { text: 'cat', occurrence: 1 } }] });
  expect(await commandPasses(second, file)).toBe(false);
  expect(await commandPasses(second.replace('4', '1'), file)).toBe(true);
});

test('whatever is marked, and however the rule then changes, both give the verdict of the marks', async () => {
  const text = "😀 A cat, cats: I do, and don't. A  cat\nsaw a cat.";
  const programs = [
    PET,
    'pet(Animal) :- lemma(Animal, cat), position(Animal, N), N > 4.',
    'pet(W) :- lower(W, do).',
    'pet(W) :- lower(W, do), position(W, N), N > 8.',
    "pet(S) :- mention(S, 'a cat').",
    'pet([A, B]) :- lemma(B, cat), next_to(A, B), token(A, _).',
    'pet(N) :- lemma(W, cat), position(W, N).',
  ];
  const findings = [];
  for (const rules of programs) findings.push(await findingsOf(rules, text));
  const program = fc.nat(programs.length - 1);
  const sides = fc.array(fc.constantFrom(true, false, null), { minLength: 3, maxLength: 3 });
  const places = (match) =>
    JSON.stringify(
      Object.values(match)
        .flat()
        .map(({ start, end, value }) => value ?? [start, end]),
    );
  await fc.assert(
    fc.asyncProperty(
      program,
      fc.constantFrom(0, 1, -1),
      fc.boolean(),
      sides,
      async (first, step, side, more) => {
        const marks = marksOn(findings[first], [side, ...more]);
        const later = findings.at((first + step) % programs.length);
        const found = later.output.rules.pet.matches.map(places);
        const holds = marks.every(({ match, right }) => found.includes(places(match)) === right);
        const judged = judge(marks, later);
        expect(judged.map(passes)).toEqual([holds]);
        expect(
          await commandPasses(programs[findings.indexOf(later)], await fileOf(text, judged)),
        ).toBe(holds);
      },
    ),
    { seed: 13, numRuns: 40 },
  );
});

test('unmarked matches count as right, and a rule that did not finish fails', async () => {
  const findings = await findingsOf(
    `${PET}\nnone(W) :- lemma(W, dog).\nholds :- lemma(cat).`,
    'A cat and cats.',
  );
  const marks = [
    ...marksOn(findings, [false]),
    { rule: 'none', right: true },
    { rule: 'holds', match: {}, right: true },
  ];
  const judged = judge(marks, findings);
  expect(judged[0]).toMatchObject({ unmarked: 1, wrong: 1, missing: 0 });
  expect(parse(await fileOf('x', judged))[0].expect).toEqual({
    pet: [{ W: 'cats' }],
    none: [],
    holds: true,
  });
  findings.output.rules.none.status = 'timeout';
  expect(judge(marks, findings).map(passes)).toEqual([false, false, true]);
});

test('marks whose rule was renamed or reshaped are told apart, and can go to its heir', async () => {
  const marks = marksOn(await findingsOf(PET, 'A cat.'), [true]);
  const renamed = await findingsOf(
    'a(W) :- token(W, x).\nb(W, W) :- lemma(W, cat).\nanimal(W) :- lemma(W, cat).',
    'A cat.',
  );
  expect(strayOf(marks[0], renamed)).toBe('no rule');
  expect(heirsOf(marks, renamed)).toEqual(['animal', 'a']);
  expect(strayOf(marks[0], await findingsOf('pet(W, W) :- lemma(W, cat).', 'A cat.'))).toBe(
    'other arguments',
  );
});

test('the file of cases keeps any text, and the options that the rules need', async () => {
  const text = ' "x": [y]\n\n\ttrue ';
  const judged = [{ rule: 'r', expected: [new Map([['W', '007']])] }];
  const written = { name: 'A case', text, expect: { r: [{ W: '007' }] } };
  expect(parse(await fileOf(text, judged))).toEqual([written]);
  const given = {
    ...options,
    ruleSets: 'names',
    dictionaries: 'drugs, firms',
    metadata: 'seats=12',
  };
  expect(parse(await fileOf(text, judged, given))).toEqual({
    ruleSets: ['names'],
    dictionaries: ['drugs', 'firms'],
    cases: [{ ...written, metadata: { seats: 12 } }],
  });
});
