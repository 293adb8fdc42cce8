import { remember } from '../../data/remember.js';
import { addMeaning, addVector, dot, embed, normalise, zeroVector } from '../embeddings/embed.js';
import type { WordSense } from './lexicon.js';
import { readEntry, readSynset, type SynsetId } from './synsets.js';

const MOST_NEIGHBOURS = 24;
const DEFINITION_WEIGHT = 1.5;
const NEIGHBOUR_WEIGHT = 1.1;
/** No number of a unit vector comes near 127 / 300. */
const BYTE_SCALE = 300;

// Allocating a vector costs more than filling it, so these are used again.
const entry = zeroVector();
const around = zeroVector();

/** A unit vector in a quarter of the memory. */
export type PackedVector = Int8Array;

function pack(vector: Float32Array): PackedVector {
  const packed = new Int8Array(vector.length);
  for (let i = 0; i < vector.length; i++) {
    packed[i] = Math.max(-127, Math.min(127, Math.round(vector[i]! * BYTE_SCALE)));
  }
  return packed;
}

function addPacked(sum: Float32Array, packed: PackedVector): void {
  for (let i = 0; i < packed.length; i++) sum[i]! += packed[i]! / BYTE_SCALE;
}

export function dotPacked(packed: PackedVector, vector: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < packed.length; i++) sum += packed[i]! * vector[i]!;
  return sum / BYTE_SCALE;
}

/** What a synset's own entry says. */
const entryVector = remember(6000, (id: SynsetId) => {
  const { lemmas, definition, examples } = readEntry(id);
  entry.fill(0);
  addMeaning(entry, lemmas, 1);
  addMeaning(entry, [definition], DEFINITION_WEIGHT);
  addMeaning(entry, examples, 1);
  return pack(normalise(entry));
});

/**
 * The meaning of a sense. An entry is a dozen words, so those that it points to are added; the
 * word itself, which all of its senses share, is taken out.
 */
export function senseVector({ synset, lemma }: WordSense): PackedVector {
  const targets = new Set(readSynset(synset).pointers.map(({ target }) => target));
  around.fill(0);
  for (const target of [...targets].slice(0, MOST_NEIGHBOURS))
    addPacked(around, entryVector(target));
  const own = entryVector(synset);
  const sum = entry.fill(0);
  addPacked(sum, own);
  addVector(sum, normalise(around), NEIGHBOUR_WEIGHT);
  const word = embed(lemma);
  addVector(sum, word, -dot(sum, word));
  return pack(normalise(sum));
}
