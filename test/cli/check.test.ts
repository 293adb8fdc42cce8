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
