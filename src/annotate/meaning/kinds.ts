import type { With } from '../../document/types.js';
import { synsetNamed } from '../../knowledge/wordnet/lexicon.js';
import { remember } from '../../knowledge/wordnet/remember.js';
import { hypernymsOf, plainLemma, readSynset } from '../../knowledge/wordnet/synsets.js';

/** How likely the senses under a kind must be, all together. */
const LEAST_SUPPORT = 0.3;

/** The lemmas of a synset and of all that it is a kind of, nearest first. */
const ancestorLemmas = remember(5000, (name: string): string[] => {
  const id = synsetNamed(name);
  const synsets = new Set(id === undefined ? [] : [id]);
  for (const synset of synsets) for (const above of hypernymsOf(synset)) synsets.add(above);
  return [...new Set([...synsets].flatMap((synset) => readSynset(synset).lemmas.map(plainLemma)))];
});

/** By position: what each word is a kind of in its context, starting with its own lemma. */
export function findKinds(doc: With<'syntax' | 'senses'>): string[][] {
  return doc.words.map(({ lemma }, position) => {
    const support = new Map([[lemma, 1]]);
    for (const [rank, { synset, score }] of doc.senses[position]!.entries()) {
      for (const kind of ancestorLemmas(synset)) {
        support.set(kind, (support.get(kind) ?? 0) + (rank === 0 ? 1 : score));
      }
    }
    return [...support.keys()].filter((kind) => support.get(kind)! >= LEAST_SUPPORT);
  });
}
