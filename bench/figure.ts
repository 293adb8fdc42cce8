import { median } from './timing.js';

export interface Figure {
  measure: string;
  value: number;
  unit: string;
  /** The lower and upper quartiles of the rounds. */
  spread?: [number, number];
  atLeast?: number;
  atMost?: number;
}

/** The median and spread of one value a round. */
export function summarise(values: number[]): Pick<Figure, 'value' | 'spread'> {
  const sorted = values.toSorted((a, b) => a - b);
  const quarter = values.length >> 2;
  return { value: median(values), spread: [sorted[quarter]!, sorted.at(-1 - quarter)!] };
}

function meetsTarget({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean {
  return value >= atLeast && value <= atMost;
}

/** Prints the figures, and says whether all of them meet their targets. */
export function report(figures: Figure[]): boolean {
  const shown = (value: number): string =>
    value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
  for (const figure of figures) {
    const { measure, value, unit, spread, atLeast, atMost } = figure;
    const range = spread ? ` (${spread.map(shown).join(' to ')})` : '';
    const target =
      atLeast !== undefined ? `at least ${atLeast}` : atMost !== undefined && `at most ${atMost}`;
    const verdict = target ? `  [${target}: ${meetsTarget(figure) ? 'ok' : 'MISSED'}]` : '';
    console.log(`  ${measure.padEnd(66)}${shown(value).padStart(10)} ${unit}${range}${verdict}`);
  }
  return figures.every(meetsTarget);
}
