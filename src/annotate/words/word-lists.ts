import { readFileSync } from 'node:fs';

/** Runs `load` on first use and keeps its result. */
export function lazily<T>(load: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= load();
    return value;
  };
}

/** The rows of a file under `data/`, cut at `separator`, without its comments. */
export function readRows(path: string, separator: string): string[][] {
  return readFileSync(new URL(`../../../data/${path}`, import.meta.url), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith('# '))
    .map((line) => line.split(separator));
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
