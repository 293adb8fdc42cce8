import { readFileSync } from 'node:fs';

/** The words of a file under `data/language`, where `#` opens a comment line. */
export function readWordList(name: string): Set<string> {
  const text = readFileSync(new URL(`../../../data/language/${name}`, import.meta.url), 'utf8');
  return new Set(text.replace(/^#.*/gm, '').match(/\S+/g));
}
