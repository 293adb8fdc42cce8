import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { describe, expect, it, vi } from 'vitest';
import { classifierCommand } from '../../src/cli/classifier.js';
import { dictionaryCommand } from '../../src/cli/dictionary.js';
import { scratchFolder } from '../store/scratch-folder.js';

/** A command with its own data folder. `run` gives what it printed. */
function prepare(command: () => Command) {
  const [data, files] = [scratchFolder(), scratchFolder()];
  async function run(...args: string[]): Promise<string> {
    const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    try {
      await command().parseAsync([...args, '--data', data], { from: 'user' });
      return write.mock.calls.map(([text]) => text).join('');
    } finally {
      write.mockRestore();
    }
  }
  function file(name: string, content: string | Buffer): string {
    writeFileSync(join(files, name), content);
    return join(files, name);
  }
  return { run, file, data };
}

it.each([
  ['dictionary', dictionaryCommand, 'tea'],
  ['classifier', classifierCommand, "1,Golf,concept('golf')"],
])('hornbook %s keeps owners apart, and warns of one without a key', async (_, command, row) => {
  const { run, file } = prepare(command);
  const warn = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await run('import', 'hers', file('a.csv', row), '--owner', 'ann');
  expect(warn.mock.calls.join()).toContain('No key has the owner "ann"');
  warn.mockRestore();
  expect(await run('list', '--owner', 'ann')).toContain('hers,1');
  expect(await run('list')).not.toContain('hers');
  await expect(run('delete', 'hers')).rejects.toThrow('There is no');
  expect(await run('delete', 'hers', '--owner', 'ann')).toContain('Deleted');
});

describe('hornbook dictionary', () => {
  it('imports, adds, keeps settings over a new import, and deletes', async () => {
    const { run, file } = prepare(dictionaryCommand);
    const list = file('a.txt', Buffer.from('\ufeffcafé\r\ntea\r\n', 'utf16le'));
    expect(await run('import', 'd', list, '--match-type', 'stem')).toContain('2 entries');
    await run('import', 'd', file('b.txt', 'milk\ntea'), '--add');
    expect(await run('list')).toContain('\nd,3,stem,true,any\n');
    await run('import', 'd', list);
    expect(await run('list')).toContain('\nd,2,stem,true,any\n');
    expect(await run('show', 'd')).toContain(',café,');
    await run('delete', 'd');
    await expect(run('delete', 'd')).rejects.toMatchObject({ code: 'unknown_dictionary' });
  });

  it.each(['csv', 'json', 'jsonl'])('reads back what it exports as %s', async (format) => {
    const { run, file } = prepare(dictionaryCommand);
    const entries = [
      { id: '007', text: '=SUM(A1)', data: { Key: ['a', 'b,"c"'] } },
      { id: '-1', text: "'tis\nZoë", data: {} },
      { id: '2', text: "'=x", data: {} },
    ];
    await run('import', 'a', file('in.json', JSON.stringify(entries)));
    const exported = await run('export', 'a', '--format', format);
    expect(exported).not.toMatch(/,=SUM/);
    await run('import', 'b', file(`out.${format}`, exported));
    expect(JSON.parse(await run('export', 'b', '--format', 'json'))).toEqual(entries);
  });

  it.each([
    ['a.csv', 'id,text\n1,new\n2,"open', /line 3/],
    ['a.csv', 'id,text\n', /nothing to import/],
    ['a.json', '', /nothing to import/],
    ['a.txt', '%PDF-1.7', /PDF/],
  ])('leaves the old entries in force when %s holds %j', async (name, content, message) => {
    const { run, file } = prepare(dictionaryCommand);
    await run('import', 'd', file('old.csv', 'id,text\n1,old'));
    await expect(run('import', 'd', file(name, content))).rejects.toThrow(message);
    expect(await run('export', 'd')).toBe('id,text,data\n1,old,{}\n');
  });

  it('says when it had to guess the code page', async () => {
    const { run, file } = prepare(dictionaryCommand);
    const warn = vi.spyOn(process.stderr, 'write').mockReturnValueOnce(true);
    await run('import', 'd', file('a.txt', Buffer.from('café', 'latin1')));
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('read as Windows-1252'));
    warn.mockRestore();
    expect(await run('show', 'd')).toContain(',café,');
  });

  it('writes nothing for a list, a bad id or a missing file', async () => {
    const { run, file, data } = prepare(dictionaryCommand);
    expect(await run('list', '--format', 'json')).toBe('[]\n');
    await expect(run('import', 'a,b', file('a.txt', 'a'))).rejects.toThrow('cannot name');
    await expect(run('import', 'd', join(data, 'no.txt'))).rejects.toThrow('Cannot read');
    expect(readdirSync(data)).toEqual([]);
  });
});

describe('hornbook classifier', () => {
  it('replaces a built-in until the import is deleted, and never by a broken file', async () => {
    const { run, file } = prepare(classifierCommand);
    const builtIn = await run('export', 'textrazor_iab');
    await expect(run('delete', 'textrazor_iab')).rejects.toThrow('built in');
    await run('import', 'textrazor_iab', file('a.csv', "1,Golf,concept('golf')"));
    await expect(run('import', 'textrazor_iab', file('b.csv', '1,Golf,or('))).rejects.toThrow(
      'line 1',
    );
    expect(await run('list')).toContain('\ntextrazor_iab,1,true\n');
    expect(await run('show', 'textrazor_iab')).toBe(
      "categoryId,label,query\n1,Golf,concept('golf')\n",
    );
    await run('delete', 'textrazor_iab');
    expect(await run('export', 'textrazor_iab')).toBe(builtIn);
    await run('import', 'copy', file('c.csv', builtIn));
    expect(await run('export', 'copy')).toBe(builtIn);
  });
});
