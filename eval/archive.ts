import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const readGzipped = (path: string): string => gunzipSync(readFileSync(path)).toString();

/** The text of each file in a .tar.gz, by its path there, in order. */
export function readArchive(path: string): Map<string, string> {
  const folder = mkdtempSync(join(tmpdir(), 'hornbook-archive-'));
  try {
    execFileSync('tar', ['xzf', path, '-C', folder]);
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .sort();
    return new Map(files.map((file) => [relative(folder, file), readFileSync(file, 'utf8')]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
