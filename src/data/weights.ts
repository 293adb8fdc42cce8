import { lazily } from './remember.js';
import { readRows } from './rows.js';

/** Numbers by the name of a feature: its weights, or its values in one case. */
export type Features = Record<string, number>;

/** Reads a table that a script in training/ has fitted. A row starts with a feature and its weight. */
export function weightTable(path: string): () => Map<string, number> {
  return lazily(() => new Map(readRows(path).map(([name, weight]) => [name!, Number(weight)])));
}

/** A feature that the table lacks counts for nothing. */
export function weigh(weights: Map<string, number>, features: Features): number {
  let sum = 0;
  for (const name in features) sum += features[name]! * (weights.get(name) ?? 0);
  return sum;
}
