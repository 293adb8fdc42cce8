import { readFileSync } from 'node:fs';

const lines = readFileSync(new URL('../../../data/html-elements.txt', import.meta.url), 'utf8')
  .split(/\r?\n/)
  .map((line) => line.split(' '));

function elements(kind: string): Set<string> {
  return new Set(lines.find(([first]) => first === kind)!.slice(1));
}

/** What a reader never sees as text. */
export const UNSEEN = elements('unseen');
/** What starts a paragraph. */
export const BLOCKS = elements('block');
/** What stands apart from its neighbours on a line. */
export const SPACED = elements('spaced');
/** What stands in or beside an article without being part of its text. */
export const ASIDES = elements('aside');
