import { lazily, readRows } from './word-lists.js';

/** A log-linear model: for each outcome, the weight of each feature. */
export type Weights = Map<string, Map<string, number>>;

/** Reads lines of an outcome, a feature and its weight, as `scripts/train-words.ts` writes them. */
export function linearModel(path: string): () => Weights {
  return lazily(() => {
    const weights: Weights = new Map();
    for (const [outcome, feature, weight] of readRows(path, '\t') as [string, string, string][]) {
      if (!weights.has(outcome)) weights.set(outcome, new Map());
      weights.get(outcome)!.set(feature, Number(weight));
    }
    return weights;
  });
}

export function score(weights: Weights, outcome: string, features: string[]): number {
  const own = weights.get(outcome);
  let sum = 0;
  if (own) for (const feature of features) sum += own.get(feature) ?? 0;
  return sum;
}
