import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it, vi } from 'vitest';
import { analyzeCommand } from '../../src/cli/analyze.js';
import { inContext } from '../../src/cli/report/context.js';
import type { AnalyzerOptions } from '../../src/pool/analyzer.js';
import { SHARED_DATA } from '../support/run-rules.js';
import { folderWith, localAnalyzer, runCommand } from './run-command.js';

const RULES = 'after(Next) :- sequence(see, capture(Next, _)).\nurgent :- meta(level, L), L > 2.';
const TABLE = 'id,level,text\na,3,We see Rome today.\nb,1,Nothing here.\nc,1,\nd,1,I see Oslo.\n';

function prepare(files: Record<string, string> = {}) {
  const at = folderWith({ 'r.pl': RULES, 't.csv': TABLE, ...files });
  const analyze = (args: string[], start?: Parameters<typeof runCommand>[2]) =>
    runCommand(analyzeCommand, [...args, '--rules', at('r.pl')], start);
  return { at, analyze };
}

describe('formats', () => {
  it.each(['table', 'csv'])('cuts the context in a %s from cleaned HTML', async (format) => {
    const { at, analyze } = prepare({ 'a.html': '<p class=lead>We see <b>Rome</b> today.' });
    const { stdout } = await analyze([at('a.html'), '--cleanup', 'stripTags', '--format', format]);
    expect(stdout).toContain('We see «Rome» today.');
  });

  it('shows a table of matches in context, and lists the bad document', async () => {
    const { at, analyze } = prepare();
    const { code, stdout, stderr } = await analyze([at('t.csv')]);
    expect(stdout.split('\n')).toEqual([
      'a',
      '  after   Next = Rome  We see «Rome» today.',
      '  urgent  yes',
      'd',
      '  after  Next = Oslo  I see «Oslo».',
      '',
    ]);
    expect(stderr).toContain('t.csv:4 (c) failed: The text is empty.');
    expect(stderr).toContain('4 documents, 2 with a match, 1 failed, in ');
    expect(code).toBe(1);
  });

  it('prints the body of /analyze for one file, and starts one worker for it', async () => {
    const text = '😀 We see Rome.';
    const { at, analyze } = prepare({ 'a.txt': text });
    const start = vi.fn(async (_?: AnalyzerOptions) => localAnalyzer);
    const { code, stdout } = await analyze([at('a.txt'), '-f', 'json', '--workers', '8'], start);
    const body = await localAnalyzer.analyze({ text, rules: RULES });
    expect(JSON.parse(stdout)).toEqual({ ...body, time: expect.any(Number) });
    expect(code).toBe(0);
    await analyze([at('t.csv'), '--workers', '3'], start);
    expect(start.mock.calls.map(([options]) => options!.workers)).toEqual([1, 3]);
  });

  it('gives every document of a corpus a record, in JSON and in JSON lines', async () => {
    const { at, analyze } = prepare();
    const list = JSON.parse((await analyze([at('t.csv'), '-f', 'json'])).stdout);
    const lines = (await analyze([at('t.csv'), '-f', 'jsonl'])).stdout.trimEnd().split('\n');
    for (const records of [list, lines.map((line) => JSON.parse(line))]) {
      expect(records).toMatchObject([
        { id: 'a', response: { customAnnotationOutput: { matched: ['after', 'urgent'] } } },
        { id: 'b', ok: true },
        { id: 'c', ok: false, code: 'empty_text' },
        { id: 'd', ok: true },
      ]);
    }
  });

  it('writes CSV in which no cell is a formula', async () => {
    const rules = "r(Words, N) :- text_matches(Words, '=\\w+'), N is -5.";
    const { at, analyze } = prepare({ 'r.pl': rules, 't.csv': 'id,text\n@x,😀 =SUM\n-1+1,=A1\n' });
    await analyze([at('t.csv'), '-o', at('out.csv')]);
    const written = readFileSync(at('out.csv'), 'utf8');
    expect(parse(written)).toEqual([
      ['\ufeffid', 'rule', 'status', 'Words', 'N', 'start', 'end', 'context', 'note'],
      ["'@x", 'r', 'match', "'=SUM", '-5', '2', '6', '😀 «=SUM»', ''],
      ["'-1+1", 'r', 'match', "'=A1", '-5', '0', '3', '«=A1»', ''],
    ]);
    expect(existsSync(at('out.csv.progress'))).toBe(false);
  });

  it.each(['table', 'csv', 'jsonl'])('lets no escape from a document into %s', async (format) => {
    const row = JSON.stringify({ id: 'a\x1b[2J', text: '\x1b]0;x\x07 We see \x9b31m Rome' });
    const rules = "r(S) :- text_matches(S, 'We.*'), text(S, T), write(T).";
    const { at, analyze } = prepare({ 'r.pl': rules, 'a.jsonl': `${row}\n{"id": "\\u001b[H"}` });
    const { stdout, stderr } = await analyze([at('a.jsonl'), '-f', format, '--explain']);
    expect(stdout).toContain('Rome');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
  });

  it('reads a web page as its text, and markup in a table when asked', async () => {
    const html = '<p>We see <b>Rome</b>.</p><script>see it</script>';
    const { at, analyze } = prepare({ 'a.html': html, 't.csv': `text\n${html}` });
    const line = '  after  Next = Rome  We see «Rome».\n';
    expect((await analyze([at('a.html')])).stdout).toBe(`a.html\n${line}`);
    expect((await analyze([at('t.csv'), '--cleanup', 'stripTags'])).stdout).toBe(
      `t.csv:2\n${line}`,
    );
  });

  it('explains a match and a miss', async () => {
    const { stdout } = await prepare().analyze([
      '--text',
      'I see it',
      '--meta',
      'level=1',
      '--explain',
    ]);
    expect(stdout).toMatch(/by the clause at r.pl:1\n +sequence\(see.* ← "see it", Next = "it"/);
    expect(stdout).toMatch(/urgent +no match\n +r.pl:2 urgent\/0 stops at L > 2, with L = 1/);
  });

  it('leaves out the middle of a long context', () => {
    const text = `${'far '.repeat(20)}A ${'mid '.repeat(50)}B C${' end'.repeat(20)}`;
    const ranges = ['C', 'A', 'B'].map((word) => text.indexOf(word));
    const shown = inContext(
      text,
      ranges.map((start) => ({ start, end: start + 1 })),
    );
    expect(shown).toMatch(/^…(far ){8}«A» (mid ){7,8}… (mid ){7,8}«B C»( end){8}…$/);
  });

  it('does not mark white space as text left out', () => {
    const space = '\r\n'.repeat(40);
    expect(inContext(`${space}a B c${space}`, [{ start: 82, end: 83 }])).toBe('a «B» c');
  });
});

describe('--rule-sets', () => {
  const args = ['--text', 'We see President Barack Obama.', '--data', SHARED_DATA, '-s'];

  it('runs a bundled pack beside a file, with its columns in CSV', async () => {
    const { stdout } = await prepare().analyze([...args, 'presidents', '-f', 'csv']);
    expect(parse(stdout, { columns: true })).toMatchObject([
      { rule: 'president', Name: 'Barack Obama' },
      { rule: 'after', Next: 'President' },
    ]);
  });

  it('suggests the nearest name', async () => {
    await expect(prepare().analyze([...args, 'president'])).rejects.toThrow('mean "presidents"');
    await expect(prepare().analyze(['--text', 'A', '-r', 'tickets'])).rejects.toThrow(
      '--rule-sets',
    );
  });
});

describe('faults', () => {
  it('reports broken rules once, and leaves the output alone', async () => {
    const { at, analyze } = prepare({ 'r.pl': 'r :- lema(a).', 'out.csv': 'earlier' });
    const { code, stderr } = await analyze([at('t.csv'), '-o', at('out.csv')]);
    expect(stderr.match(/r.pl:1:6 error/g)).toHaveLength(1);
    expect([code, readFileSync(at('out.csv'), 'utf8')]).toEqual([1, 'earlier']);
  });

  it('explains an error once, and lists each document that met it', async () => {
    const { at, analyze } = prepare({ 't.csv': 'text,level\nA,high\nB,3\nC,low\n' });
    const { code, stdout, stderr } = await analyze([at('t.csv')]);
    expect(stderr.match(/r.pl:2:\d+ error/g)).toHaveLength(1);
    expect(stderr.match(/\S+(?= failed: urgent did not finish)/g)).toEqual(['t.csv:2', 't.csv:4']);
    expect(stdout).toContain('t.csv:2\n  urgent  did not finish (error)\nt.csv:3\n  urgent  yes');
    expect(code).toBe(1);
  });

  it('refuses wrong usage before it writes anything', async () => {
    const { at, analyze } = prepare({ 'empty/.keep': '' });
    await expect(analyze([at('t.csv'), '-o', at('t.csv')])).rejects.toThrow('one of the inputs');
    await expect(analyze([at('t.csv'), '-e', 'afetr'])).rejects.toThrow('mean "after"');
    await expect(analyze([at('t.csv'), '--text', 'A'])).rejects.toThrow('not both');
    await expect(analyze([at('t.csv'), '--resume'])).rejects.toThrow('needs --output');
    await expect(analyze([at('t.cvs')])).rejects.toThrow('no such file');
    await expect(analyze([at('empty')])).rejects.toThrow('no documents');
  });

  it("does not read its own rules and output as a folder's documents", async () => {
    const { at, analyze } = prepare({ 'z.jsonl': 'earlier' });
    expect((await analyze([at(), '-o', at('z.jsonl')])).stderr).toContain('4 documents, ');
  });
});

describe('--resume', () => {
  it.each(['csv', 'json', 'table'])('does only what is left of %s', async (format) => {
    const { at, analyze } = prepare({ 't.csv': TABLE.replace(/^d,.*\n/m, '') });
    const args = [at('t.csv'), '-f', format, '-o'];
    await analyze([...args, at('out'), '--resume']);
    writeFileSync(at('out'), 'half a reco', { flag: 'a' });
    writeFileSync(at('t.csv'), TABLE);
    const spy = vi.fn(localAnalyzer.analyze);
    const start = async () => ({ ...localAnalyzer, analyze: spy });
    const { code, stderr } = await analyze([...args, at('out'), '--resume'], start);
    expect(spy.mock.calls.slice(1).map(([{ text }]) => text)).toEqual(['I see Oslo.']);
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('4 documents, 2 with a match, 1 f'),
    ]);
    await analyze([...args, at('whole')]);
    const read = (name: string) => readFileSync(at(name), 'utf8').replace(/"time":[\d.]+/g, '');
    expect(read('out')).toBe(read('whole'));
  });

  it.each([
    ['r.pl', 'r :- token(a).', 'the rules, the options'],
    ['t.csv', TABLE.replace('Rome', 'Bern'), 'the documents that were done'],
    ['out', 'cut', 'it is shorter'],
    ['out.progress', '{"version": 2}', 'a newer version'],
    ['out.progress', '{"vers', 'is damaged'],
  ])('refuses after a change to %s, and keeps the output', async (name, content, reason) => {
    const { at, analyze } = prepare();
    const args = [at('t.csv'), '-o', at('out'), '--resume'];
    await analyze(args);
    writeFileSync(at(name), content);
    const before = readFileSync(at('out'), 'utf8');
    await expect(analyze(args)).rejects.toThrow(reason);
    expect(readFileSync(at('out'), 'utf8')).toBe(before);
  });
});
