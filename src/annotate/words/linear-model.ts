import { readFileSync } from 'node:fs';
import { lazily } from '../../data/remember.js';

/**
 * A log-linear model is a table of signed bytes. A weight's place is a hash of its outcome and its
 * feature, so that scoring builds no strings and loading parses nothing.
 */
export const TABLE_SIZE = 2 ** 18;
export const STEPS_A_UNIT = 32;

/** One number for a feature's template and up to four parts. */
export function feature(template: number, a = 0, b = 0, c = 0, d = 0): number {
  return mix(mix(mix(mix(template, a), b), c), d);
}

function mix(hash: number, part: number): number {
  const product = Math.imul(Math.imul(hash, 0x01000193) ^ part, 0x9e3779b1);
  // Thirty bits stay a small integer in V8.
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

export function hashOf(text: string): number {
  let hash = 1;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

export function placeOf(outcome: number, feature: number): number {
  return mix(outcome, feature) % TABLE_SIZE;
}

/** Returns the scoring function of a model that `scripts/train-words.ts` wrote. */
export function linearModel(name: string): (outcome: string, features: number[]) => number {
  const table = lazily(
    () => new Int8Array(readFileSync(new URL(`../../../data/words/${name}`, import.meta.url))),
  );
  return (outcome, features) => {
    const [weights, hash] = [table(), hashOf(outcome)];
    let sum = 0;
    for (const one of features) sum += weights[placeOf(hash, one)]!;
    return sum / STEPS_A_UNIT;
  };
}
