import type { WordRange } from './types.js';

/** A name, a pronoun or a noun phrase. A phrase can hold other mentions. */
export interface Mention extends WordRange {
  /** No two mentions have the same. That of "Acme and Globex" as a pair is the "and". */
  head: number;
  /** An index into `referents`. Mentions that share one are a chain. */
  referent: number;
}

/** One thing that the document speaks of. */
export interface Referent {
  /** The fullest mention of its name. It has the range of one of the `links`, and so of an entity. */
  name?: WordRange;
  /** From 0 to 1. */
  salience: number;
}

export interface References {
  /** In the order of their heads. */
  mentions: Mention[];
  referents: Referent[];
}

/** The mention that a word heads. */
export function mentionAt({ mentions }: References, head: number): Mention | undefined {
  let [low, high] = [0, mentions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (mentions[middle]!.head < head) low = middle + 1;
    else high = middle;
  }
  return mentions[low]?.head === head ? mentions[low] : undefined;
}

/** What the mention that a word heads stands for. */
export function referentAt(references: References, head: number): Referent | undefined {
  const mention = mentionAt(references, head);
  return mention && references.referents[mention.referent];
}
