import { expect, test } from 'vitest';
import { annotate, startDocument } from '../../src/annotate/layers.js';
import { Describer } from '../../src/learn/describe.js';
import { Example, LEARNED_LAYERS } from '../../src/learn/example.js';
import { Refiner } from '../../src/learn/refine.js';
import { clauseText, headOf, writeClause } from '../../src/learn/write.js';
import { runRules, SHARED_DATA } from '../support/run-rules.js';

const text =
  'Initech Inc said it did not buy the toy maker Globex from Hooli. The firm may sue Hooli in May.';

// The search counts matches in the table, so the engine must find just what the table says.
test.each([
  [[]],
  [['entity']],
  [['word']],
  [['term']],
  [['role']],
  [['entity', 'entity']],
  [['nounPhrase', 'term']],
])('each frame and each test means the same in the engine, for %j', async (kinds) => {
  const options = { dataFolder: SHARED_DATA, dictionaries: [], classifiers: [] };
  const names = ['A', 'B'].slice(0, kinds.length);
  const shape = { names, kinds, taken: names };
  const describer = new Describer(shape);
  describer.describe(
    0,
    new Example(await annotate(startDocument({ text }), LEARNED_LAYERS, options)),
  );
  const { table } = describer;
  const clauses = new Map();
  for (const { frame, candidate, features } of table.rows)
    for (const feature of [...features, ...table.candidates[candidate].features]) {
      const [test, value] = table.features[feature];
      const like = table.tests[test].kind === 'wording' ? { text: value, above: 0.9 } : undefined;
      const clause = { frame, conditions: [{ test, features: like ? [] : [feature], like }] };
      for (const key of [`test ${test}`, `frame ${frame}`])
        if (!clauses.has(key)) clauses.set(key, clause);
    }
  const tried = [...new Set(clauses.values())];
  const sources = tried.map((clause, at) =>
    clauseText(headOf(`r${at}`, names), writeClause(table, clause, 'r', shape, new Set()).goals),
  );
  const { rules, diagnostics } = await runRules(sources.join(''), text, { offsets: 'utf16' });
  expect(diagnostics).toEqual([]);
  const refiner = new Refiner(table, new Int32Array(table.candidates.length));
  const differing = tried.flatMap(({ frame, conditions }, at) => {
    const rows = refiner.passing(
      table.rows.filter((row) => row.frame === frame),
      conditions[0],
    );
    const wanted = [
      ...new Set(rows.map((row) => table.candidates[row.candidate].places.join())),
    ].sort();
    const places = rules[`r${at}`].matches.map((match) =>
      Object.values(match)
        .map(([{ start, end }]) => [start, end])
        .join(),
    );
    return String(places.sort()) === String(wanted)
      ? []
      : `${sources[at].replace(/\s+/g, ' ')} ${places.join(' ')} / ${wanted.join(' ')}`;
  });
  expect(tried.length).toBeGreaterThan(5);
  expect(differing).toEqual([]);
});
