/*
 * Runs the examples in the docs. These are the conventions, by a block's opening fence:
 * - `prolog`, `text`, `yaml` in a row: rules, a document, and the matches as a case expects them.
 * - `prolog` alone: rules that must compile without a warning.
 * - A language and a name, as in `prolog deals.pl`: a file for the page's later commands.
 * - `console` that starts with `$ hornbook`, on a page with such files: a command and all it prints.
 */
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyzeCommand } from '../../src/cli/analyze.js';
import { checkCommand } from '../../src/cli/check.js';
import { testCommand } from '../../src/cli/test.js';
import { folderWith, localAnalyzer, runCommand } from '../cli/run-command.js';
import { SHARED_DATA } from '../support/run-rules.js';

const COMMANDS = { analyze: analyzeCommand, check: checkCommand, test: testCommand };
const PAGES = [
  'README.md',
  'rules/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function blocksOf(page: string) {
  const markdown = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  return [...markdown.matchAll(/^```(\w*) ?(\S*)\n(.*?)^```$/gms)].map(
    ({ 1: language, 2: file, 3: content, index }) => {
      const place = `${page}:${markdown.slice(0, index).split('\n').length}`;
      return { language, file, content, place };
    },
  );
}

async function expectMatches(rules: string, text: string, matches: string) {
  const cases = `- text: ${JSON.stringify(text)}\n  expect:\n${matches.replace(/^/gm, '    ')}`;
  const at = folderWith({ 'example.pl': rules, 'example.test.yaml': cases });
  const { code, stdout, stderr } = await runCommand(testCommand, [at()]);
  expect([code, stderr], stdout).toEqual([0, '']);
}

async function expectOutput(session: string, files: Record<string, string>) {
  const [line, ...printed] = session.split('\n');
  const [name, ...args] = line
    .match(/"[^"]*"|\S+/g)
    .slice(2)
    .map((arg) => arg.replaceAll('"', ''));
  const [home, at] = [process.cwd(), folderWith(files)];
  cpSync('fixtures', at('fixtures'), { recursive: true });
  process.chdir(at());
  try {
    const { stdout, stderr } = await runCommand(COMMANDS[name], [...args, '--data', SHARED_DATA]);
    expect(stderr + stdout).toBe(printed.join('\n'));
  } finally {
    process.chdir(home);
  }
}

describe('the examples', () => {
  for (const page of PAGES) {
    const blocks = blocksOf(page);
    const hasFiles = blocks.some(({ file }) => file);
    for (const [index, { language, file, content, place }] of blocks.entries()) {
      const [text, matches] = blocks.slice(index + 1);
      if (language === 'console' && hasFiles && content.startsWith('$ hornbook ')) {
        const files = blocks.slice(0, index).filter((block) => block.file);
        test(`${place} prints what it shows`, () =>
          expectOutput(content, Object.fromEntries(files.map((b) => [b.file, b.content]))));
      } else if (language === 'prolog' && text?.language === 'text') {
        test(`${place} finds what it shows`, async () => {
          expect(matches?.language, 'the matches must follow the text').toBe('yaml');
          await expectMatches(content, text.content, matches.content);
        });
      } else if (language === 'prolog' && !file) {
        test(`${place} compiles`, async () => {
          expect((await localAnalyzer.check({ rules: content })).response.diagnostics).toEqual([]);
        });
      }
    }
  }
});

test('an example that shows the wrong thing fails', async () => {
  await expect(expectMatches('r(W) :- token(W, a).', 'a', 'r: [{ W: b }]')).rejects.toThrow(
    'missing',
  );
  await expect(expectOutput('$ hornbook check r.pl\n', { 'r.pl': 'r.' })).rejects.toThrow(
    'checked',
  );
});
