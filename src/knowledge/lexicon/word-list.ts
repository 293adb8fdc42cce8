import { readFileSync } from 'node:fs';

/** The words of a file under `data/language`, where `#` opens a comment line. */
export function readWordList(name: string): Set<string> {
  const text = readFileSync(new URL(`../../../data/language/${name}`, import.meta.url), 'utf8');
  return new Set(text.replace(/^#.*/gm, '').match(/\S+/g));
}

/** A list whose words are written `word:value`. */
export function readWordTable(name: string): Map<string, string> {
  return new Map(
    Array.from(readWordList(name), (pair) => {
      const colon = pair.lastIndexOf(':');
      return [pair.slice(0, colon), pair.slice(colon + 1)];
    }),
  );
}
