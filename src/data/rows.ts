// Reads the files under data/. In all of them a line that starts with "# " is a comment.
import { readFileSync } from 'node:fs';
import { lazily } from './remember.js';

export const DATA = new URL('../../data/', import.meta.url);

/** The lines of a file, each cut at `separator`, without comments and blank lines. */
export function readRows(path: string, separator = '\t'): string[][] {
  return readFileSync(new URL(path, DATA), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('# '))
    .map((line) => line.split(separator));
}

/** The items of a cell written as `a|b`. */
export function splitList(cell = ''): string[] {
  return cell
    .split('|')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

/** Reads a file whose lines each hold a kind and then words of that kind. */
export function wordLists<Kind extends string>(path: string): () => Record<Kind, Set<string>> {
  return lazily(() => {
    const lists = {} as Record<Kind, Set<string>>;
    for (const [kind, ...words] of readRows(path, ' ') as [Kind, ...string[]][]) {
      lists[kind] = new Set([...(lists[kind] ?? []), ...words]);
    }
    return lists;
  });
}

/** All the words of a file. */
export function readWordList(path: string): Set<string> {
  return new Set(readRows(path, ' ').flat().filter(Boolean));
}

/** A list whose words are written `word:value`. */
export function readWordTable(path: string): Map<string, string> {
  return new Map(
    Array.from(readWordList(path), (pair) => {
      const colon = pair.lastIndexOf(':');
      return [pair.slice(0, colon), pair.slice(colon + 1)];
    }),
  );
}
