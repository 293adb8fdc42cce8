import { describe, expect, test } from 'vitest';
import { runSuite } from '../../src/cases/run-suite.js';
import { caseFilesAt } from '../../src/cases/suites.js';
import { check } from '../../src/pipeline/check.js';
import { readCheck } from '../../src/pipeline/request.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { run, TEST_SETTINGS } from '../support/run-rules.js';

const settings = analyzerSettings.parse(TEST_SETTINGS);

// Explaining compiles the rules another way, which must give the same results.
describe.each([
  ['swi', false],
  ['swi', true],
  ['tau', false],
  ['tau', true],
])('on %s, explaining: %s', (engine, explain) => {
  const analyzer = {
    analyze: (request) => run({ ...request, explain }),
    check: async (request) => check(readCheck(request, settings), settings),
  };

  test.each(caseFilesAt('test/prolog/cases'))('%s', async (file) => {
    const { diagnostics, cases } = await runSuite(file, analyzer, engine);
    expect(diagnostics).toEqual([]);
    expect(cases.length).toBeGreaterThan(10);
    const failures = cases
      .filter(({ passed }) => !passed)
      .map(({ name, faults, verdicts }) => {
        const wrong = verdicts.filter(
          ({ missing, unexpected }) => missing.length + unexpected.length > 0,
        );
        return `${name}: ${JSON.stringify([faults, wrong.map(({ rule, matches }) => [rule, matches])])}`;
      });
    expect(failures).toEqual([]);
  });
});
