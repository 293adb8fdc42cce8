import { expect, test } from 'vitest';
import { highlightAt, highlightsOf, rangesOf } from '../../src/workbench/model/highlights.js';
import { changesBetween, extentOfMatch } from '../../src/workbench/model/matches.js';
import { withVerdict } from '../../src/workbench/model/verdicts.js';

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
