import {
  hashOf,
  placeOf,
  STEPS_A_UNIT,
  TABLE_SIZE,
} from '../../src/annotate/words/linear-model.js';

/** A choice among outcomes. The empty outcome has no weights, and so always scores 0. */
export interface Example {
  features: number[];
  outcomes: string[];
  right: number;
}

const EPOCHS = 6;
const RATE = 0.25;
const DECAY = 0.004;
/** An example that is already this near to right changes nothing, which keeps the table sparse. */
const SMALLEST_ERROR = 0.005;

/** The examples in a fixed, well-mixed order. */
function shuffled(examples: Example[], epoch: number): Example[] {
  return examples
    .map((example, i) => ({ example, key: placeOf(epoch, i) }))
    .sort((a, b) => a.key - b.key)
    .map(({ example }) => example);
}

/** Fits a log-linear model by AdaGrad, and returns its table. */
export function fit(examples: Example[]): Int8Array {
  const weights = new Float64Array(TABLE_SIZE);
  const squares = new Float64Array(TABLE_SIZE).fill(0.5);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { features, outcomes, right } of shuffled(examples, epoch)) {
      const places = outcomes.map((outcome) =>
        outcome ? features.map((one) => placeOf(hashOf(outcome), one)) : [],
      );
      const odds = places.map((own) => Math.exp(own.reduce((sum, at) => sum + weights[at]!, 0)));
      const total = odds.reduce((a, b) => a + b);
      places.forEach((own, i) => {
        const error = Number(i === right) - odds[i]! / total;
        if (Math.abs(error) < SMALLEST_ERROR) return;
        for (const at of own) {
          const gradient = error - DECAY * weights[at]!;
          squares[at]! += gradient ** 2;
          weights[at]! += (RATE * gradient) / Math.sqrt(squares[at]!);
        }
      });
    }
  }
  return Int8Array.from(weights, (weight) =>
    Math.max(-127, Math.min(127, Math.round(weight * STEPS_A_UNIT))),
  );
}
