// Fits the scorer by AdaGrad, on the summed probability of a phrase's right options.
import type { Chain } from '../../src/annotate/references/chain.js';
import { resolve } from '../../src/annotate/references/resolve.js';
import {
  type Decision,
  type Option,
  placeOf,
  rowOf,
  Scorer,
} from '../../src/annotate/references/scorer.js';
import { PART_SIZES, ROWS, UNITS, type Weights } from '../../src/annotate/references/weights.js';
import type { Lesson } from './lessons.js';

const NETWORK_RATE = 0.055;
const TABLE_RATE = 0.04;
const FIRST_SPREAD = 0.05;
const OUTPUT_SPREAD = 0.4;
const DROPOUT = 0.35;
/** Added to AdaGrad's sums, so that a rare feature does not take whole steps. */
const DAMPING = 1;
const SNAPSHOTS = 20;
/** Options that matter less than this are not learnt from, which saves most of the time. */
const LEAST_GRADIENT = 0.005;

type Parts = 'all' | 'table';

const likeliest = (options: Option[]): Chain | undefined =>
  options.reduce((a, b) => (b.probability > a.probability ? b : a)).chain;

export class Learner {
  readonly weights: Weights;
  readonly #squares = {
    rows: new Float32Array(ROWS),
    output: new Float32Array(PART_SIZES.output),
    table: new Float32Array(PART_SIZES.table),
  };

  constructor(private readonly random: () => number) {
    const spread = (size: number, width: number) =>
      Float32Array.from({ length: size }, () => (2 * random() - 1) * width);
    this.weights = {
      rows: spread(PART_SIZES.rows, FIRST_SPREAD),
      output: spread(PART_SIZES.output, OUTPUT_SPREAD),
      table: new Float32Array(PART_SIZES.table),
    };
  }

  /** Reads a text as the resolver does, put right wherever it has a label. */
  #study({ doc, phrases, judgeOf, teaches }: Lesson, parts: Parts): void {
    let isLabelled = false;
    const thin = (features: number[]) =>
      isLabelled ? features.filter(() => this.random() >= DROPOUT) : features;
    const scorer = new Scorer(doc, this.weights, thin);
    resolve(phrases, (phrase, candidates) => {
      if (candidates.length === 0) return undefined;
      const judge = judgeOf(phrase, candidates);
      if (judge && teaches?.(phrase) === false) return candidates.find(judge);
      isLabelled = judge !== undefined;
      const decision = scorer.weigh(phrase, candidates);
      const verdicts = decision.options.map(({ chain }) => judge?.(chain));
      const right = decision.options.filter((_, at) => verdicts[at]);
      if (right.length === 0) return likeliest(decision.options);
      this.#learn(decision, verdicts, parts);
      return likeliest(right);
    });
  }

  /** With `averages`, it ends with the mean of the weights on the way, which is steadier than the last. */
  studyAll(lessons: Lesson[], parts: Parts, averages: boolean): void {
    const all = Object.values(this.weights);
    const means = all.map((part) => part.slice());
    const stride = Math.ceil(lessons.length / SNAPSHOTS);
    for (let first = 0, count = 2; first < lessons.length; first += stride, count++) {
      for (const lesson of lessons.slice(first, first + stride)) this.#study(lesson, parts);
      for (const [at, mean] of means.entries())
        for (let i = 0; i < mean.length; i++) mean[i]! += (all[at]![i]! - mean[i]!) / count;
    }
    if (averages) for (const [at, part] of all.entries()) part.set(means[at]!);
  }

  /** The weights, with zeros in the rows of features that were never seen. */
  finished(): Weights {
    const rows = this.weights.rows.slice();
    for (let row = 0; row < ROWS; row++)
      if (this.#squares.rows[row] === 0) rows.fill(0, row * UNITS, (row + 1) * UNITS);
    return { ...this.weights, rows };
  }

  #learn(
    { sort, features, hidden, options }: Decision,
    verdicts: (boolean | undefined)[],
    parts: Parts,
  ): void {
    const total = (verdict: boolean) =>
      options.reduce(
        (sum, one, at) => sum + (verdicts[at] === verdict ? one.probability : 0),
        1e-12,
      );
    const ofRight = total(true);
    const ofAll = ofRight + total(false);
    const { output, table } = this.weights;
    const squares = this.#squares;
    const shared = new Float32Array(UNITS);
    const outputGradient = new Float32Array(PART_SIZES.output);
    const gradient = new Float32Array(UNITS);
    let hasLearnt = false;
    for (const [at, { probability, chain, direct, indirect }] of options.entries()) {
      if (verdicts[at] === undefined) continue;
      const wanted = (verdicts[at] ? probability / ofRight : 0) - probability / ofAll;
      if (Math.abs(wanted) < LEAST_GRADIENT) continue;
      for (const one of direct) {
        const place = placeOf(sort, one);
        squares.table[place]! += wanted ** 2;
        table[place]! += (TABLE_RATE * wanted) / Math.sqrt(DAMPING + squares.table[place]!);
      }
      if (parts === 'table') continue;
      hasLearnt = true;
      const first = chain ? 0 : UNITS;
      for (let unit = 0; unit < UNITS; unit++) {
        const active = Math.max(0, hidden[at * UNITS + unit]!);
        gradient[unit] = active > 0 ? wanted * output[first + unit]! : 0;
        shared[unit]! += gradient[unit]!;
        outputGradient[first + unit]! += wanted * active;
      }
      this.#stepRows(chain ? [...direct, ...indirect] : indirect, gradient);
    }
    if (!hasLearnt) return;
    this.#stepRows(features, shared);
    for (const [at, wanted] of outputGradient.entries()) {
      squares.output[at]! += wanted ** 2;
      output[at]! += (NETWORK_RATE * wanted) / Math.sqrt(DAMPING + squares.output[at]!);
    }
  }

  #stepRows(features: number[], gradient: Float32Array): void {
    const { rows } = this.weights;
    const squares = this.#squares.rows;
    const size = gradient.reduce((sum, one) => sum + one * one, 0) / UNITS;
    for (const one of features) {
      const row = rowOf(one);
      squares[row / UNITS]! += size;
      const step = NETWORK_RATE / Math.sqrt(DAMPING / UNITS + squares[row / UNITS]!);
      for (let unit = 0; unit < UNITS; unit++) rows[row + unit]! += step * gradient[unit]!;
    }
  }
}
