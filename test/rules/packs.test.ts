import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outlineOf } from '../../src/cases/outline.js';
import { ruleFilesAt } from '../../src/cli/rule-options.js';
import { testCommand } from '../../src/cli/test.js';
import { isPack } from '../../src/prolog/compile/imports.js';
import { formatRules } from '../../src/prolog/syntax/format/format-rules.js';
import { parse } from '../../src/prolog/syntax/tree.js';
import { localAnalyzer, runCommand } from '../cli/run-command.js';

const packs = ruleFilesAt(['rules']).map((name) => ({ name, text: readFileSync(name, 'utf8') }));

test.each(packs)('$name passes cases that reach all its clauses', async ({ name }) => {
  const { code, stdout, stderr } = await runCommand(testCommand, [name]);
  expect(stdout).not.toMatch(/FAIL|no case reached/);
  expect([code, stderr]).toEqual([0, '']);
});

test.each(packs)('$name says that it is a pack, and is formatted', (pack) => {
  expect(isPack(parse(pack.text))).toBe(true);
  expect(pack.text).toBe(formatRules(pack).text);
});

test('the packs can run as one program', async () => {
  const names = packs.flatMap((pack) => [
    ...[...outlineOf([pack]).argumentsOf.keys()].filter((name) => name !== 'pattern'),
    ...new Set(pack.text.match(/^pattern\(\w+/gm)),
  ]);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
  expect((await localAnalyzer.check({ rules: packs })).response.diagnostics).toEqual([]);
});

test("the packs' page names every pack", () => {
  const page = readFileSync('rules/README.md', 'utf8');
  for (const { name } of packs) expect(page).toContain(`(${name.slice('rules/'.length)})`);
});
