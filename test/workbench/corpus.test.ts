import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { toCsv } from '../../src/cli/report/csv.js';
import { cellOf, countsBy, csvOf, sorted } from '../../src/workbench/model/hits.js';
import { loosenings, missesAmong, NEAR_MISS } from '../../src/workbench/model/near-misses.js';
import { runRules } from '../support/run-rules.js';

const hitOf = (value: string) => ({ id: 'a', text: '', match: { X: [{ type: 'string', value }] } });

async function nearMisses(rules: string, text: string) {
  const listed = [];
  for (const { lacks, clause } of loosenings(rules, 'r')) {
    const output = await runRules(`${rules}\n${clause}`, text, { extractors: ['r', NEAR_MISS] });
    expect(output.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const misses = missesAmong(output.rules[NEAR_MISS].matches, output.rules.r.matches, ['X']);
    listed.push([lacks, ...misses.map((miss) => cellOf(miss, 'X'))]);
  }
  return listed;
}

test('a near miss lacks one goal, but never the one that joins the others', async () => {
  const rules = 'r(X) :- svo(_, V, X), (lemma(V, buy) ; lemma(V, rent)), lemma(X, car).';
  expect(await nearMisses(rules, 'Ann bought a car. Bo sold cars. Cy rented a house.')).toEqual([
    [expect.stringContaining('lemma(V, rent)'), 'cars'],
    ['lemma(X, car)', 'house'],
  ]);
});

test('or one element of a sequence', async () => {
  const rules = 'r(X) :- sequence(paid, for, lemma(X, car)).';
  const text = 'Ann paid for cars. Bo asked for Cars. Cy paid up on CARS. Di paid for tea.';
  expect(await nearMisses(rules, text)).toEqual([
    ['paid', 'Cars'],
    ['for', 'CARS'],
    ['lemma(X, car)', 'tea'],
  ]);
});

test('numbers sort by size, and counts come largest first', () => {
  const hits = ['10', '-3', '9.5', '10', '9.25'].map(hitOf);
  const cells = sorted(hits, { column: 'X', isDescending: true }).map((hit) => cellOf(hit, 'X'));
  expect(cells).toEqual(['10', '10', '9.5', '9.25', '-3']);
  expect(countsBy(hits, 'X')[0]).toEqual(['10', 2]);
});

test('cells are as safe in a spreadsheet as those of the command line', () => {
  const values = ['=1+1', ' @a', "'+b", '-2.5', '-2+3', '＝x', 'a;=b', 'say "hi",\r\n=c', '\x1b'];
  const written = csvOf('r', values.map(hitOf));
  const records = values.map((value) => ['a', 'r', value, '', '', '', '']);
  expect(written.slice(written.indexOf('\n') + 1)).toBe(toCsv(records));
  expect(parse(written, { bom: true, columns: true })[0].X).toBe("'=1+1");
});
