import type { Entry, PhraseHit } from '../../store/store.js';

/** The entries whose key is that of the pieces from `from` up to, and not including, `to`. */
export interface Occurrence {
  from: number;
  to: number;
  entries: Entry[];
}

/**
 * Finds a dictionary's phrases among a text's pieces, without holding the dictionary. Each round
 * asks the store about every distinct run that is one piece longer than those that led somewhere,
 * so the work follows the text and hardly the size of the dictionary.
 */
export async function findPhrases(
  pieceKeys: string[],
  starts: number[],
  lookUp: (keys: string[]) => Promise<PhraseHit[]>,
): Promise<Occurrence[]> {
  const occurrences: Occurrence[] = [];
  let runs = [{ prefix: '', starts }];
  for (let length = 1; runs.length > 0; length++) {
    const keys: string[] = [];
    const places: number[][] = [];
    for (const run of runs) {
      const byNext = new Map<string, number[]>();
      for (const start of run.starts) {
        const next = pieceKeys[start + length - 1];
        if (next === undefined) continue;
        const known = byNext.get(next);
        if (known) known.push(start);
        else byNext.set(next, [start]);
      }
      for (const [next, found] of byNext) {
        keys.push(run.prefix + next);
        places.push(found);
      }
    }
    runs = [];
    for (const { index, entries } of await lookUp(keys)) {
      runs.push({ prefix: `${keys[index]} `, starts: places[index]! });
      if (entries.length === 0) continue;
      entries.sort((a, b) => (a.id < b.id ? -1 : 1));
      for (const from of places[index]!) occurrences.push({ from, to: from + length, entries });
    }
  }
  return occurrences;
}
