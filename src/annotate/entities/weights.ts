import { weightTable } from '../../data/weights.js';

/** The name of a feature that holds, or nothing. */
export type Sign = string | false | undefined;

/** Each adds to a natural logarithm of odds. The table says what its features mean. */
export const linkWeights = weightTable('linking/weights.tsv');

export function weighSigns(signs: Sign[]): number {
  const weights = linkWeights();
  let sum = 0;
  for (const sign of signs) if (sign) sum += weights.get(sign) ?? 0;
  return sum;
}
