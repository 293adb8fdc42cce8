import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { kbCommand } from '../../src/cli/kb.js';
import { scratchFolder } from '../store/scratch-folder.js';

async function kb(folder: string, ...words: string[]) {
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    await kbCommand().parseAsync([...words, '--data', folder], { from: 'user' });
    const [out, err] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''));
    return { out: out!, err: err! };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

it('imports, shows and removes entities', async () => {
  const folder = scratchFolder();
  const file = join(folder, 'firms.csv');
  writeFileSync(file, 'title,type,prominence\nGlobex,Bank,6\nInitech,,2\nHooli,,high\n');
  const { out, err } = await kb(folder, 'import', file, '--alone', '--min-prominence', '3');
  expect(out).toBe('Entities imported: 1\nBad lines skipped: 1\nBelow the minimum prominence: 1\n');
  expect(err).toContain(`${file}:4: skipped. The prominence "high"`);
  expect((await kb(folder, 'status')).out).toBe(
    `Default: not in use\nImported: 1 entities from ${file}\n`,
  );
  expect(JSON.parse((await kb(folder, 'lookup', 'globex')).out)).toMatchObject({
    title: 'Globex',
    types: ['Agent', 'Organisation', 'Company', 'Bank'],
  });
  expect((await kb(folder, 'remove')).out).toMatch(/^Removed/);
  expect((await kb(folder, 'remove')).out).toMatch(/^Nothing/);
});

it('names a file that is missing or is a folder', async () => {
  const folder = scratchFolder();
  await expect(kb(folder, 'import', 'absent.csv')).rejects.toThrow('There is no file absent.csv.');
  await expect(kb(folder, 'import', folder)).rejects.toThrow(/Cannot read .*EISDIR/);
});
