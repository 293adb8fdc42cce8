import { expect, it } from 'vitest';
import { checkCommand } from '../../src/cli/check.js';
import { folderWith, runCommand } from './run-command.js';

const check = (...args: string[]) => runCommand(checkCommand, args);

it('reports every fault in a folder at once, each with its line', async () => {
  const at = folderWith({ 'a.pl': "r :- lema(kick).\ns :- lemma('Buy').", 'b/c.pl': 'r :- (.' });
  const { code, stdout, stderr } = await check(at());
  expect(stderr).toMatch(/^a.pl:1:6 error: .*\n {4}r :- lema\(kick\).\n {9}\^\n.*lemma/);
  expect(stderr).toMatch(/a.pl:2:\d+ warning.*b\/c.pl:1:\d+ error/s);
  expect([code, stdout]).toEqual([1, '2 files checked: 2 errors, 1 warning.\n']);
});

it('fails on a warning only when it is strict', async () => {
  const file = folderWith({ 'a.pl': "s :- lemma('Buy')." })('a.pl');
  expect((await check(file)).code).toBe(0);
  const { code, stdout, stderr } = await check(file, '--strict', '--format', 'json');
  expect([code, stderr]).toEqual([1, '']);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    response: { diagnostics: [{ severity: 'warning', source: 'a.pl', line: 1 }] },
  });
});

it('reads files as one program on request', async () => {
  const at = folderWith({ 'a.pl': 'r :- s.', 'b.pl': 's :- token(a).' });
  expect((await check(at())).code).toBe(1);
  expect((await check(at(), '--together')).code).toBe(0);
});

it('refuses a path with no rules, and suggests the nearest file', async () => {
  const at = folderWith({ 'deals.txt': '' });
  await expect(check(at())).rejects.toThrow('There is no .pl file');
  await expect(check(at('deal.txt'))).rejects.toThrow(/Did you mean .*deals.txt\?/);
});

it('--strict lets singleton and wrong_kind pass, and --pedantic does not', async () => {
  const path = folderWith({ 'a.pl': 'r(Who) :- entity(E, _), svo(E, _, _).' });
  const strict = await runCommand(checkCommand, ['--strict', path()]);
  expect(strict).toMatchObject({ code: 0, stdout: expect.stringContaining('2 warnings') });
  expect((await runCommand(checkCommand, ['--pedantic', path()])).code).toBe(1);
});

it('imported files are found from their importer, and each fault is told once', async () => {
  const path = folderWith({
    'a.pl':
      ":- use_rules('shared/names.pl'), use_rule_set(presidents).\nr(W) :- name(W), president(_).",
    'shared/names.pl': ":- use_rules('../words.pl').\nname(W) :- word(W).",
    'words.pl': 'word(W) :- lemma(W, ran).',
    'loop.pl': ":- use_rules('loop.pl'), use_rules('gone.pl').",
  });
  const { stdout } = await runCommand(checkCommand, ['-f', 'json', path()]);
  expect(
    JSON.parse(stdout).response.diagnostics.map(({ source, code }) => `${source} ${code}`),
  ).toEqual(['words.pl never_matches', 'loop.pl import_cycle', 'loop.pl unknown_file']);
});

it('SARIF has each diagnostic with its place and its fixes', async () => {
  const path = folderWith({ 'my rules.pl': '\nr :- lema(a).' });
  const { code, stdout } = await runCommand(checkCommand, ['-f', 'sarif', path()]);
  const [{ results }] = JSON.parse(stdout).runs;
  const artifactLocation = { uri: expect.stringMatching(/my%20rules\.pl$/) };
  const region = { startLine: 2, startColumn: 6 };
  const replacements = [
    { deletedRegion: { ...region, endColumn: 10 }, insertedContent: { text: 'lemma' } },
  ];
  expect([code, results]).toMatchObject([
    1,
    [
      {
        ruleId: 'unknown_predicate',
        level: 'error',
        locations: [{ physicalLocation: { artifactLocation, region } }],
        fixes: [{ artifactChanges: [{ replacements }] }],
      },
    ],
  ]);
});
