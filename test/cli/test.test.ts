import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { testCommand } from '../../src/cli/test.js';
import { watch } from '../../src/cli/watch.js';
import { folderWith, runCommand } from './run-command.js';

const RULES = `agent(Name) :- sequence(agent, capture(Name, _)).
agent(Name) :- sequence(spy, capture(Name, _)).
urgent :- meta(priority, P), P > 2.
spare :- token(spare).
`;
const PASSING = `- name: both are named
  text: Call agent 007 or agent no
  metadata: { priority: 3 }
  expect:
    agent: [{ Name: no }, { Name: 007 }]
    urgent: true
`;
const FAILING = `- name: a <b> & "c"
  text: Call agent Q
  expect:
    agent: [{ Name: M }]
- name: a low priority
  text: Call
  metadata: { priority: 1 }
  expect: { urgent: true }
`;

const test = (...args: string[]) => runCommand(testCommand, args);

it.each([
  ['', 'swi'],
  ['a.pl', 'swi'],
  ['a.test.yaml', 'tau'],
])('passes the cases at "%s" on %s', async (name, engine) => {
  const at = folderWith({ 'a.pl': RULES, 'a.test.yaml': PASSING });
  const { code, stdout } = await test(at(name), '--engine', engine);
  expect(stdout).toContain('PASS a.test.yaml: 1 of 1 case passed');
  expect(code).toBe(0);
});

it('says what is missing, what is unexpected, why, and what no case reached', async () => {
  const at = folderWith({ 'a.pl': RULES, 'a.test.yaml': PASSING + FAILING });
  const { code, stdout } = await test(at(), '--junit', at('reports/junit.xml'));
  expect(code).toBe(1);
  expect(stdout).toContain('✗ a.test.yaml:7 a <b> & "c"');
  expect(stdout).toContain('missing    agent: { Name: M }');
  expect(stdout).toMatch(/unexpected agent: \{ Name: Q \}\s+by the clause at a.pl:1/);
  expect(stdout).toContain('a.pl:3 urgent/0 stops at P > 2, with P = 1');
  expect(stdout).toMatch(/agent +2 +1 +1 +66% +66%\n +urgent +1 +1 +0 +100% +50%/);
  expect(stdout).toContain(
    'of:\n  a.pl:2 agent/1 never succeeded\n  a.pl:4 spare/0 was never tried\n\n1 case passed, 2 failed.',
  );
  const junit = readFileSync(at('reports/junit.xml'), 'utf8');
  expect(junit).toContain('<testsuites tests="3" failures="2" errors="0"');
  expect(junit).toContain('<testcase name="a &#60;b&#62; &#38; &#34;c&#34;"');
});

it('never takes a rule that raised an error for one without a match', async () => {
  const cases = '- { text: A, metadata: { priority: high }, expect: { urgent: false } }';
  const { code, stdout } = await test(folderWith({ 'a.pl': RULES, 'a.test.yaml': cases })());
  expect(stdout).toContain('urgent did not finish (error)');
  expect(code).toBe(1);
});

it('runs several rule files as one program, and adds up their coverage', async () => {
  const at = folderWith({
    'shared/a.pl': 'known(W) :- token(W, a).\nknown(W) :- token(W, b).',
    'shared/a.test.yaml': '- { text: a, expect: { known: true } }',
    'b.pl': 'r :- known(_).',
    'b.test.yml': 'rules: [b.pl, shared/a.pl]\ncases:\n  - { text: b, expect: { r: true } }',
  });
  const { code, stdout } = await test(at());
  expect(stdout).not.toContain('no case reached');
  expect([code, stdout.split('\n').at(-2)]).toEqual([0, '2 cases passed, 0 failed.']);
});

it.each<[Record<string, string>, string]>([
  [{ 'a.pl': RULES }, 'has no cases'],
  [{ 'a.pl': RULES, 'a.test.yaml': '# later' }, 'There are no cases here'],
  [{ 'a.pl': RULES, 'a.test.yaml': '- { text: A, expect: { agnet: [] } }' }, 'mean "agent"'],
  [{ 'a.pl': 'r :- lema(a).', 'a.test.yaml': PASSING }, 'a.pl:1:6 error'],
  [{ 'a.test.yaml': PASSING }, 'Cannot read a.pl'],
])('fails when nothing can be run: %j', async (files, message) => {
  const at = folderWith(files);
  const { code, stderr } = await test(at(), '--junit', at('junit.xml'));
  expect(stderr).toContain(message);
  expect(code).toBe(1);
  if ('a.test.yaml' in files) expect(readFileSync(at('junit.xml'), 'utf8')).toContain('errors="1"');
});

it('runs again after a change, even one made during the run', async () => {
  const file = folderWith({ 'a.pl': 'one' })('a.pl');
  const stop = new AbortController();
  const seen: string[] = [];
  const run = async (): Promise<void> => {
    if (seen.push(readFileSync(file, 'utf8')) === 1) writeFileSync(file, 'changed');
    else stop.abort();
  };
  await watch(() => [file], run, stop.signal);
  expect(seen).toEqual(['one', 'changed']);
});

it('reads a case’s file, and prints the place of a match that is one of several alike', async () => {
  const at = folderWith({
    'a.pl': 'pet(W) :- lemma(W, cat).',
    'page.html': '<html><body><p class="cat">A cat saw a cat.</p></body></html>',
    'a.test.yaml': `- { file: page.html, expect: { pet: [{ W: { text: cat, occurrence: 1 } }] } }
- { file: gone.pdf, expect: { pet: true } }`,
  });
  const { code, stdout } = await test(at());
  expect(stdout).toContain('unexpected pet: { W: { text: cat, occurrence: 2 } }');
  expect(stdout).toMatch(/read gone\.pdf/);
  expect(code).toBe(1);
});

it('runs cases on rules that use a rule set', async () => {
  const at = folderWith({
    'a.pl': 'joined :- lemma(cat).',
    'a.test.yaml': 'ruleSets: meals\ncases:\n  - { text: A cat., expect: { joined: true } }',
  });
  expect((await test(at())).stdout).toMatch(/100%\n+1 case passed, 0 failed/);
});
