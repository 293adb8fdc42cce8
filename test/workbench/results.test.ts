import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { caseOf, casesFile, judge } from '../../src/workbench/model/cases.js';
import { highlightAt, highlightsOf, rangesOf } from '../../src/workbench/model/highlights.js';
import { changesBetween, extentOfMatch } from '../../src/workbench/model/matches.js';
import { followEdit, withVerdict } from '../../src/workbench/model/verdicts.js';
import { emptyWorkspace, newDocument } from '../../src/workbench/model/workspace.js';

const TEXT = 'big red cats chase small dogs';

function span(text: string) {
  const start = TEXT.indexOf(text);
  return { type: 'span', text, start, end: start + text.length };
}
const match = (text: string) => ({ W: [span(text)] });
const [cats, dogs, chase] = ['cats', 'dogs', 'chase'].map(match);
const output = (rules, status = 'ok') => ({
  rules: Object.fromEntries(
    Object.entries(rules).map(([name, matches]) => [name, { status, matches }]),
  ),
});
const shown = (rules, hidden = []) =>
  highlightsOf(output(rules), TEXT, new Set(hidden)).map(
    ({ rule, from, to }) => `${rule} ${TEXT.slice(from, to)}`,
  );

test('neighbouring words of an argument are one range, and values without a place have none', () => {
  const found = { A: ['big', 'red', 'dogs'].map(span), N: [{ type: 'int', value: 3 }] };
  expect(rangesOf(found, TEXT)).toEqual([
    { argument: 'A', from: 0, to: 7 },
    { argument: 'A', from: 25, to: 29 },
  ]);
  expect(extentOfMatch({ A: [span('dogs')], B: [span('red')] })).toEqual({ from: 4, to: 29 });
  expect(extentOfMatch({ N: found.N })).toBeUndefined();
});

test('highlights come outer first, once each, and not for a hidden rule', () => {
  const rules = { a: [dogs, cats, cats], b: [match('red cats')], c: [chase] };
  expect(shown(rules, ['c'])).toEqual(['b red cats', 'a cats', 'a dogs']);
  expect(highlightAt(highlightsOf(output(rules), TEXT, new Set()), 9)).toMatchObject({
    rule: 'a',
    index: 1,
  });
});

test('highlights pile up only four deep, and their labels do not collide', () => {
  const rules = Object.fromEntries([...'abcdef'].map((name) => [name, [cats]]));
  expect(highlightsOf(output(rules), TEXT, new Set()).map(({ labelled }) => labelled)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('a change is what came and went, whatever the arguments are called', () => {
  const changes = changesBetween(
    output({ r: [cats, dogs] }),
    output({ r: [{ Pet: cats.W }, chase] }),
  );
  expect(changes.get('r').gone).toEqual([dogs]);
  expect([...changes.get('r').added]).toEqual([expect.stringContaining('chase')]);
  expect(changesBetween(output({ r: [cats] }), output({ r: [] }, 'timeout')).size).toBe(0);
});

test('a verdict is replaced by its opposite, taken back by a repeat, and ends one that it contradicts', () => {
  const [right, wrong] = [true, false].map((side) => ({ rule: 'r', match: cats, right: side }));
  const nothing = { rule: 'r', right: true };
  expect(withVerdict([right], wrong)).toEqual([wrong]);
  expect(withVerdict([right], right)).toEqual([]);
  expect(withVerdict([nothing], right)).toEqual([right]);
  expect(withVerdict([wrong], nothing)).toEqual([wrong, nothing]);
});

test('verdicts move with their words, and go when the words change', () => {
  const verdicts = [cats, dogs].map((found) => ({ rule: 'r', match: found, right: true }));
  const edited = `😀 ${TEXT.replace('dogs', 'hogs')}`;
  expect(followEdit(verdicts, edited, (at) => at + 3)).toEqual([
    { rule: 'r', right: true, match: { W: [{ ...cats.W[0], start: 11, end: 15 }] } },
  ]);
});

test('a case expects what is right, missed or unmarked, and never what is wrong', () => {
  const verdicts = [
    { rule: 'r', match: dogs, right: false },
    { rule: 'r', match: chase, right: true },
    { rule: 'none', right: true },
    { rule: 'holds', match: {}, right: true },
  ];
  const rules = { r: [cats, dogs], none: [cats], holds: [{}], unjudged: [cats] };
  const judged = judge(verdicts, output(rules));
  expect(judged[0]).toMatchObject({ unmarked: 1, wrong: 1, missing: 1 });
  expect(caseOf(newDocument('pets', TEXT), judged).expect).toEqual({
    r: [{ W: 'cats' }, { W: 'chase' }],
    none: [],
    holds: true,
  });
  expect(judge(verdicts, output(rules, 'timeout'))).toEqual([]);
});

test('the file of cases keeps any text, and the options that the rules need', async () => {
  const cases = [{ name: '- a: #1', text: ' "x": [y]\n\n\ttrue ', expect: { r: [{ W: '007' }] } }];
  const { options } = emptyWorkspace();
  expect(parse(await casesFile(cases, options))).toEqual(cases);
  const given = { ...options, dictionaries: 'drugs, firms', metadata: 'seats=12' };
  expect(parse(await casesFile(cases, given))).toEqual({
    dictionaries: ['drugs', 'firms'],
    cases: [{ ...cases[0], metadata: { seats: 12 } }],
  });
});
