import { splitTerms } from './terms.js';
import { addTerm, DIMENSIONS } from './word-vectors.js';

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

export function addVector(sum: Float32Array, vector: Float32Array, weight: number): void {
  for (let i = 0; i < DIMENSIONS; i++) sum[i]! += vector[i]! * weight;
}

/** Scales to length 1, in place. */
export function normalise(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector));
  if (length > 0) for (let i = 0; i < DIMENSIONS; i++) vector[i]! /= length;
  return vector;
}

export function dot(a: Float32Array, b: Float32Array): number {
  // Two sums, so that each addition need not wait for the one before.
  let even = 0;
  let odd = 0;
  for (let i = 0; i < DIMENSIONS; i += 2) {
    even += a[i]! * b[i]!;
    odd += a[i + 1]! * b[i + 1]!;
  }
  return even + odd;
}
