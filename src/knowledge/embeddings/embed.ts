import { splitTerms } from './terms.js';
import { addTerm, DIMENSIONS } from './word-vectors.js';

const scratch = zeroVector();

/** A text's meaning as a vector of length 1, or zeros if it has no letter or digit. */
export function embed(text: string): Float32Array {
  const sum = zeroVector();
  addText(sum, text, 1);
  return normalise(sum);
}

/** The cosine of two of `embed`'s vectors: 1 for the same meaning, near 0 for unrelated ones. */
export function similarity(a: Float32Array, b: Float32Array): number {
  return Math.max(-1, Math.min(1, dot(a, b)));
}

export function zeroVector(): Float32Array {
  return new Float32Array(DIMENSIONS);
}

export function addText(sum: Float32Array, text: string, weight: number): void {
  for (const term of splitTerms(text)) addTerm(sum, term, weight);
}

/** Adds the direction of some texts taken together, however long they are. */
export function addMeaning(sum: Float32Array, texts: Iterable<string>, weight: number): void {
  scratch.fill(0);
  for (const text of texts) addText(scratch, text, 1);
  addVector(sum, normalise(scratch), weight);
}

export function addVector(sum: Float32Array, vector: Float32Array, weight: number): void {
  for (let i = 0; i < sum.length; i++) sum[i]! += vector[i]! * weight;
}

/** Scales to length 1, in place. */
export function normalise(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector));
  if (length > 0) for (let i = 0; i < vector.length; i++) vector[i]! /= length;
  return vector;
}

export function dot(a: Float32Array, b: Float32Array): number {
  // Four sums, so that each addition need not wait for the one before.
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (let i = 0; i < a.length; i += 4) {
    first += a[i]! * b[i]!;
    second += a[i + 1]! * b[i + 1]!;
    third += a[i + 2]! * b[i + 2]!;
    fourth += a[i + 3]! * b[i + 3]!;
  }
  return first + second + third + fourth;
}
