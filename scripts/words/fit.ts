import { score, type Weights } from '../../src/annotate/words/linear-model.js';

/** A choice among outcomes. The empty outcome has no weights, and so always scores 0. */
export interface Example {
  features: string[];
  outcomes: string[];
  right: number;
}

const EPOCHS = 5;
const RATE = 0.25;
const DECAY = 0.004;
const SMALLEST_WEIGHT = 0.18;

/** Visits the examples in a fixed, well-mixed order. */
function shuffled(examples: Example[], epoch: number): Example[] {
  return examples
    .map((example, i) => ({ example, key: Math.imul(i + 1, 0x9e3779b1 + 2 * epoch * 0x85ebca6b) }))
    .sort((a, b) => a.key - b.key)
    .map(({ example }) => example);
}

/** Fits a log-linear model by AdaGrad, and returns the rows of its file. */
export function fit(examples: Example[]): string[] {
  const outcomes = [...new Set(examples.flatMap((example) => example.outcomes))].filter(Boolean);
  const empty = (): Weights => new Map(outcomes.map((outcome) => [outcome, new Map()]));
  const [weights, squares] = [empty(), empty()];
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { features, outcomes, right } of shuffled(examples, epoch)) {
      const odds = outcomes.map((outcome) => Math.exp(score(weights, outcome, features)));
      const total = odds.reduce((a, b) => a + b);
      outcomes.forEach((outcome, i) => {
        const error = Number(i === right) - odds[i]! / total;
        if (!outcome || Math.abs(error) < 0.002) return;
        const [own, seen] = [weights.get(outcome)!, squares.get(outcome)!];
        for (const feature of features) {
          const old = own.get(feature) ?? 0;
          const gradient = error - DECAY * old;
          seen.set(feature, (seen.get(feature) ?? 0.5) + gradient ** 2);
          own.set(feature, old + (RATE * gradient) / Math.sqrt(seen.get(feature)!));
        }
      });
    }
  }
  return [...weights]
    .flatMap(([outcome, own]) =>
      [...own]
        .filter(
          ([feature, weight]) =>
            Math.abs(weight) >= SMALLEST_WEIGHT && !/@|\/\/|\d{3}/.test(feature),
        )
        .map(([feature, weight]) => `${outcome}\t${feature}\t${weight.toFixed(2)}`),
    )
    .sort();
}
