import { remember } from '../../data/remember.js';
import type { With } from '../../document/types.js';
import { kindLemmas } from '../../knowledge/wordnet/kinds.js';

/** How likely the senses under a kind must be, all together. */
const LEAST_SUPPORT = 0.3;

const ancestorLemmas = remember(5000, kindLemmas);

/** By position: what each word is a kind of in its context, starting with its own lemma. */
export function findKinds(doc: With<'syntax' | 'senses'>): string[][] {
  return doc.words.map((position) => {
    const lemma = doc.words.lemma(position);
    const support = new Map([[lemma, 1]]);
    for (const [rank, { synset, score }] of doc.senses[position]!.entries()) {
      for (const kind of ancestorLemmas(synset)) {
        // The likeliest sense always counts, however unsure it is.
        support.set(kind, (support.get(kind) ?? 0) + (rank === 0 ? 1 : score));
      }
    }
    return [...support.keys()].filter((kind) => support.get(kind)! >= LEAST_SUPPORT);
  });
}
