import { addVector, embed, normalise, similarity, zeroVector } from '../embeddings/embed.js';
import type { WordSense } from './lexicon.js';
import { remember } from './remember.js';
import { readSynset, type SynsetId } from './synsets.js';

const MOST_NEIGHBOURS = 24;
const NEIGHBOUR_WEIGHT = 1.1;

/** What a synset's own entry says. */
const entryVector = remember(4000, (id: SynsetId) => {
  const { lemmas, definition, examples } = readSynset(id);
  const sum = embed(lemmas.join(' '));
  addVector(sum, embed(definition), 1.5);
  addVector(sum, embed(examples.join(' ')), 1);
  return normalise(sum);
});

/** An entry is a dozen words, so those of the synsets that it points to are added. */
const synsetVector = remember(6000, (id: SynsetId) => {
  const targets = new Set(readSynset(id).pointers.map(({ target }) => target));
  const around = zeroVector();
  for (const target of [...targets].slice(0, MOST_NEIGHBOURS)) {
    addVector(around, entryVector(target), 1);
  }
  const sum = entryVector(id).slice();
  addVector(sum, normalise(around), NEIGHBOUR_WEIGHT);
  return normalise(sum);
});

/** The meaning of a sense, less that of the word itself, which all of its senses share. */
export function senseVector({ synset, lemma }: WordSense): Float32Array {
  const vector = synsetVector(synset).slice();
  const word = embed(lemma);
  addVector(vector, word, -similarity(vector, word));
  return normalise(vector);
}
