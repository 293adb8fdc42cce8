// A network with one hidden layer, and a table of weights beside it, rank the chains that a phrase
// might join against starting a new one.
import type { With } from '../../document/types.js';
import type { Chain } from './chain.js';
import { numbered, ownFeatures, pairFeatures } from './features.js';
import type { Traits } from './traits.js';
import { ROWS, TABLE_SIZE, UNITS, type Weights } from './weights.js';

/** One thing that a phrase can do, with all that went into its score. */
export interface Option {
  /** None for starting a chain. */
  chain: Chain | undefined;
  /** The features that the table weighs: those of the pair, or for starting a chain the phrase's own. */
  direct: number[];
  /** Those that only the network weighs. */
  indirect: number[];
  probability: number;
}

export interface Decision {
  sort: number;
  /** The features of the phrase itself. */
  features: number[];
  /** Each option's hidden units in turn, before those below zero are cut off. */
  hidden: Float32Array;
  /** Starting a chain is the first. */
  options: Option[];
}

/** A phrase as an antecedent. It is summed once, however often it is a candidate. */
interface Antecedent {
  features: number[];
  sum: Float32Array;
}

const MOST_ANTECEDENTS = 2000;
const AS_ANTECEDENT = 200;
const STARTS_CHAIN = numbered(300, [0]);

export const rowOf = (one: number): number => (one & (ROWS - 1)) * UNITS;
export const placeOf = (sort: number, one: number): number => (sort + one) & (TABLE_SIZE - 1);

export class Scorer {
  readonly #antecedents = new Map<Traits, Antecedent>();

  constructor(
    private readonly doc: With<'syntax'>,
    private readonly weights: Weights,
    /** Training leaves out features at random. */
    private readonly thin = (features: number[]) => features,
  ) {}

  weigh(phrase: Traits, chains: Chain[]): Decision {
    const { sort } = phrase;
    const features = this.thin(ownFeatures(phrase, this.doc));
    const shared = this.#add(features, new Float32Array(UNITS), 0);
    const hidden = new Float32Array(UNITS * (chains.length + 1));
    hidden.set(shared);
    this.#add(STARTS_CHAIN, hidden, 0);
    const options: Option[] = [
      { chain: undefined, direct: features, indirect: STARTS_CHAIN, probability: 0 },
    ];
    for (const [at, pair] of pairFeatures(phrase, chains).entries()) {
      const { features: indirect, sum } = this.#asAntecedent(chains[at]!.latest);
      const first = (at + 1) * UNITS;
      for (let unit = 0; unit < UNITS; unit++) hidden[first + unit] = shared[unit]! + sum[unit]!;
      const direct = this.thin(pair);
      this.#add(direct, hidden, first);
      options.push({ chain: chains[at], direct, indirect, probability: 0 });
    }
    const scores = options.map((option, at) => this.#score(option, sort, hidden, at * UNITS));
    const best = Math.max(...scores);
    const odds = scores.map((score) => Math.exp(score - best));
    const total = odds.reduce((sum, one) => sum + one);
    for (const [at, option] of options.entries()) option.probability = odds[at]! / total;
    return { sort, features, hidden, options };
  }

  #asAntecedent(phrase: Traits): Antecedent {
    let known = this.#antecedents.get(phrase);
    if (!known) {
      const features = this.thin(numbered(AS_ANTECEDENT, ownFeatures(phrase, this.doc)));
      known = { features, sum: this.#add(features, new Float32Array(UNITS), 0) };
      if (this.#antecedents.size >= MOST_ANTECEDENTS) this.#antecedents.clear();
      this.#antecedents.set(phrase, known);
    }
    return known;
  }

  /** Four units at a time, which keeps their sums in registers. */
  #add(features: number[], sums: Float32Array, first: number): Float32Array {
    const { rows } = this.weights;
    for (let unit = 0; unit < UNITS; unit += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let i = 0; i < features.length; i++) {
        const at = rowOf(features[i]!) + unit;
        a += rows[at]!;
        b += rows[at + 1]!;
        c += rows[at + 2]!;
        d += rows[at + 3]!;
      }
      sums[first + unit]! += a;
      sums[first + unit + 1]! += b;
      sums[first + unit + 2]! += c;
      sums[first + unit + 3]! += d;
    }
    return sums;
  }

  #score({ chain, direct }: Option, sort: number, hidden: Float32Array, first: number): number {
    const { output, table } = this.weights;
    const firstOutput = chain ? 0 : UNITS;
    let score = 0;
    for (let unit = 0; unit < UNITS; unit++)
      if (hidden[first + unit]! > 0) score += hidden[first + unit]! * output[firstOutput + unit]!;
    for (const one of direct) score += table[placeOf(sort, one)]!;
    return score;
  }
}
