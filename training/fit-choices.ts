import { readFileSync, writeFileSync } from 'node:fs';
import { DATA, readRows } from '../src/data/rows.js';
import { type Features, weigh } from '../src/data/weights.js';

const STEPS = 150;
const RATE = 0.3;

/** A choice of one option, or of none, which scores 0. With one option it is a yes or a no. */
export interface Choice {
  options: Features[];
  /** The index of the right option, or -1. */
  right: number;
  /** How many cases it counts for. */
  count: number;
}

/** The priors of a table of weights in data/. */
export const readPriors = (path: string): Map<string, number> =>
  new Map(readRows(path).map(([name, , prior]) => [name!, Number(prior)]));

/**
 * Multinomial logistic regression, by RMSProp. `spread` is how far a weight may be from its prior.
 * A label whose chance is below `noise` is more likely a slip than a lesson, and counts for little.
 */
export function fitChoices(
  choices: Choice[],
  priors: Map<string, number>,
  { spread, noise }: { spread: number; noise: number },
): Map<string, number> {
  const weights = new Map(priors);
  const squares = new Map<string, number>();
  for (let step = 0; step < STEPS; step++) {
    const slopes = new Map<string, number>();
    for (const [name, weight] of weights)
      slopes.set(name, ((priors.get(name) ?? 0) - weight) / spread ** 2);
    for (const { options, right, count } of choices) {
      const odds = options.map((features) => Math.exp(weigh(weights, features)));
      const total = odds.reduce((sum, each) => sum + each, 1);
      const chance = (odds[right] ?? 1) / total;
      const trust = chance / (chance + noise);
      options.forEach((features, index) => {
        const error = count * trust * (Number(index === right) - odds[index]! / total);
        for (const name in features)
          slopes.set(name, (slopes.get(name) ?? 0) + error * features[name]!);
      });
    }
    for (const [name, slope] of slopes) {
      const square = 0.95 * (squares.get(name) ?? 0) + slope ** 2 + 1e-8;
      squares.set(name, square);
      const rate = RATE * (1 - step / STEPS);
      weights.set(name, (weights.get(name) ?? 0) + (rate * slope) / Math.sqrt(square));
    }
  }
  return weights;
}

/** Writes weights into their table, whose comments, priors and meanings stay. */
export function writeWeights(path: string, weights: Map<string, number>, choices: Choice[]): void {
  const file = new URL(path, DATA);
  const old = new Map(readRows(path).map((row) => [row[0], row]));
  const rows = [...weights].map(([name, weight]) => {
    const [, , prior = 0, , meaning = ''] = old.get(name) ?? [];
    const cases = choices.filter(({ options }) => options.some((option) => option[name])).length;
    return [name, weight.toFixed(2), prior, cases, meaning].join('\t').trimEnd();
  });
  const comments = readFileSync(file, 'utf8').match(/^# .*/gm) ?? [];
  writeFileSync(file, `${[...comments, ...rows].join('\n')}\n`);
}
