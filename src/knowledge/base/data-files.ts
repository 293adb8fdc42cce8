import { readFileSync } from 'node:fs';

export const DATA = new URL('../../../data/', import.meta.url);

/** The tab-separated rows of a file under `data/`, without comments and blank lines. */
export function readRows(path: string): string[][] {
  return readFileSync(new URL(path, DATA), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
    .map((line) => line.split('\t'));
}

/** The items of a cell written as `a|b`. */
export function splitList(cell = ''): string[] {
  return cell
    .split('|')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
