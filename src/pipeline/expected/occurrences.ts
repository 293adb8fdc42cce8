/** Which of the places that have some text is meant. */
export type Place =
  /** From 1, among those where it stands as whole words. */
  | { occurrence: number }
  /** In code points from 0, for a part of a word. */
  | { start: number };

interface Found {
  anywhere: number[];
  ends: number[];
  asWords: number[];
}

/** Whether a place in a text lies between two letters or digits. */
export function isInsideWord(text: string, at: number): boolean {
  return (
    /[\p{L}\p{M}\p{N}]$/u.test(text.slice(Math.max(0, at - 2), at)) &&
    /^[\p{L}\p{M}\p{N}]/u.test(text.slice(at, at + 2))
  );
}

/** Turns the places that a case names into offsets of its text, in UTF-16 units, and back. */
export class Occurrences {
  readonly #found = new Map<string, Found>();

  constructor(private readonly text: string) {}

  /** Absent if the text does not have these words there. */
  offsetOf(words: string, place: Place): number | undefined {
    const { anywhere, asWords } = this.#find(words);
    if ('occurrence' in place) return asWords[place.occurrence - 1];
    const offset = [...this.text].slice(0, place.start).join('').length;
    return anywhere.includes(offset) ? offset : undefined;
  }

  /** Absent if the words alone say which are meant. */
  placeOf(words: string, offset: number): Place | undefined {
    const { anywhere, asWords } = this.#find(words);
    const start = offset + words.length - words.trimStart().length;
    if (anywhere.length < 2 || !anywhere.includes(start)) return undefined;
    const occurrence = asWords.indexOf(start) + 1;
    return occurrence > 0 ? { occurrence } : { start: [...this.text.slice(0, start)].length };
  }

  /** Each start and end of the words, also inside other words. */
  everywhere(words: string): [number, number][] {
    const { anywhere, ends } = this.#find(words);
    return anywhere.map((start, at) => [start, ends[at]!]);
  }

  count(words: string): number {
    return this.#find(words).asWords.length;
  }

  #find(words: string): Found {
    const known = this.#found.get(words);
    if (known) return known;
    const { text } = this;
    const found: Found = { anywhere: [], ends: [], asWords: [] };
    const pattern = words
      .trim()
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replace(/\s+/g, '\\s+');
    // Looking ahead also finds those that overlap, as in "very very very".
    for (const { index, 1: written } of pattern
      ? text.matchAll(RegExp(`(?=(${pattern}))`, 'g'))
      : []) {
      found.anywhere.push(index);
      found.ends.push(index + written!.length);
      if (!isInsideWord(text, index) && !isInsideWord(text, index + written!.length))
        found.asWords.push(index);
    }
    this.#found.set(words, found);
    return found;
  }
}
