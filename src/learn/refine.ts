// What a clause is worth, and the conditions that might make it worth more.
import { addTo } from '../prolog/facts/lookup.js';
import { Likeness } from './likeness.js';
import { type Clause, type Condition, LEFT_OUT, type Row, type Table, WRONG } from './table.js';

// Costs are in right matches. They were chosen on the tuning parts of eval/learning-sets.ts.
const CLAUSE_COST = 0.3;
const DENIAL_COST = 0.3;
/** A guard that lets only some things through may stop right matches that no case shows. */
const NARROW_GUARD_COST = 1;
/** A list's value always gets right the match that it came from, which says nothing of new text. */
const VALUE_COST = 1.05;
const MOST_VALUES = 40;
/** How much precision counts beside recall while a clause can still be narrowed. */
const PRECISION_WEIGHT = 0.3;
const OFFERS_KEPT = 3;

/** A clause in the making. */
export interface Draft extends Clause {
  /** Those that it finds. Most drafts are dropped before anyone asks. */
  rows(): Row[];
  right: number;
  wrong: number;
  /** `right`, less what its lists only remember. */
  credit: number;
  cost: number;
  breadth: number;
  worth: number;
}

/** A condition, with about what the clause would find with it. */
interface Offer {
  condition: Condition;
  right: number;
  wrong: number;
}

type Weighed = Omit<Draft, 'rows' | keyof Clause>;

const THRESHOLD_STEP = 0.05;

export class Refiner {
  readonly #testOf: Int32Array;
  /** By feature, in the draft that is being narrowed. */
  readonly #right: Int32Array;
  readonly #wrong: Int32Array;
  readonly #lastSeen: Int32Array;
  readonly #marks: Int32Array;
  /** With more cases, more conditions fit by chance. */
  readonly #scale: number;
  #penalty = 1;
  #likenesses = new Map<string, Likeness>();
  readonly #chosen = new WeakMap<object, Likeness>();

  constructor(
    private readonly table: Table,
    private readonly labels: Int32Array,
  ) {
    const { length } = table.features;
    this.#testOf = new Int32Array(length);
    for (let at = 0; at < length; at++) this.#testOf[at] = table.features[at]![0];
    this.#right = new Int32Array(length);
    this.#wrong = new Int32Array(length);
    this.#lastSeen = new Int32Array(length);
    this.#marks = new Int32Array(length);
    const judged = labels.filter((label) => label !== LEFT_OUT).length;
    this.#scale = Math.max(1, Math.log2(judged) / 4);
  }

  /** Begins a clause. @param penalty What a wrong match costs, in right ones. */
  start(penalty: number): void {
    if (penalty >= this.#penalty) this.#likenesses = new Map();
    this.#penalty = penalty;
  }

  readonly passing = (
    rows: Row[],
    { test, features, isDenied = false, like }: Condition,
  ): Row[] => {
    const [marks, testOf, { candidates }] = [this.#marks, this.#testOf, this.table];
    const likeness = like && (this.#chosen.get(like) ?? new Likeness(this.table, like.text));
    const hasAny = (own: number[]): boolean => {
      for (const feature of own)
        if (
          likeness
            ? testOf[feature] === test && likeness.scoreOf(feature) > like.above
            : marks[feature]
        )
          return true;
      return false;
    };
    for (const feature of features) marks[feature] = 1;
    const kept = rows.filter(
      (row) => (hasAny(row.features) || hasAny(candidates[row.candidate]!.features)) !== isDenied,
    );
    for (const feature of features) marks[feature] = 0;
    return kept;
  };

  draft(frame: number, conditions: Condition[], rows: Row[]): Draft {
    const [right, wrong] = [new Set<number>(), new Set<number>()];
    for (const { candidate } of rows) {
      const label = this.labels[candidate]!;
      if (label === WRONG) wrong.add(candidate);
      else right.add(label);
    }
    return {
      frame,
      conditions,
      rows: () => rows,
      ...this.#weigh(frame, conditions, right.size, wrong.size),
    };
  }

  /** What a draft may come to, if later conditions take most of its wrong matches away. */
  hope({ credit, cost, wrong, breadth }: Weighed): number {
    const kept = Math.max(0, credit - cost);
    return kept * (kept / (kept + this.#penalty * (wrong + breadth) + 1e-9)) ** PRECISION_WEIGHT;
  }

  /** The draft with each of the most promising further conditions. */
  narrowed(draft: Draft): Draft[] {
    const { frame, conditions, rows } = draft;
    const offers = this.#offers(draft).map(({ condition, right, wrong }) => {
      const weighed = this.#weigh(frame, [...conditions, condition], right, wrong);
      return { condition, weighed, worth: weighed.worth, hope: this.hope(weighed) };
    });
    const best = new Set([
      ...offers.toSorted((a, b) => b.worth - a.worth).slice(0, 2),
      ...offers.toSorted((a, b) => b.hope - a.hope).slice(0, OFFERS_KEPT),
    ]);
    return [...best].map(({ condition, weighed }) => {
      let found: Row[] | undefined;
      const own = (): Row[] => {
        found ??= this.passing(rows(), condition);
        return found;
      };
      // A candidate with several rows can both have a feature and lack it, so a denial is counted.
      return condition.isDenied
        ? this.draft(frame, [...conditions, condition], own())
        : { frame, conditions: [...conditions, condition], rows: own, ...weighed };
    });
  }

  #weigh(frame: number, conditions: Condition[], right: number, wrong: number): Weighed {
    let { cost, breadth } = this.table.frames[frame]!;
    let credit = right;
    cost += CLAUSE_COST;
    const isGuard = breadth === 0;
    for (const { test, features, isDenied } of conditions) {
      const prior = this.table.tests[test]!;
      const count = Math.max(1, features.length);
      cost += prior.cost + (isDenied && prior.kind !== 'flag' ? DENIAL_COST : 0);
      if (isGuard && !isDenied) cost += NARROW_GUARD_COST;
      credit -= this.#valueCost(test) * (count - 1);
      if (!isDenied) breadth *= Math.min(1, prior.breadth * Math.sqrt(count));
    }
    cost *= this.#scale;
    const worth = credit - cost - this.#penalty * (wrong + breadth);
    return { right, wrong, credit, cost, breadth, worth };
  }

  #valueCost(test: number): number {
    return VALUE_COST + 0.3 * this.table.tests[test]!.cost * this.#scale;
  }

  #offers(draft: Draft): Offer[] {
    const seen = this.#count(draft.rows());
    const [right, wrong] = [this.#right, this.#wrong];
    const byTest = new Map<number, number[]>();
    for (const feature of seen) {
      const test = this.#testOf[feature]!;
      const { kind } = this.table.tests[test]!;
      // One wrong match says nothing of a word.
      if (right[feature]! > 0 || wrong[feature]! > 1 || kind === 'wording' || kind === 'flag')
        addTo(byTest, test, feature);
    }
    const offers: Offer[] = [];
    const lists = new Map<number, number[]>();
    for (const [test, features] of byTest) {
      const { kind } = this.table.tests[test]!;
      const isAsked = draft.conditions.some((other) => other.test === test && !other.isDenied);
      if (kind === 'wording') {
        if (!isAsked) offers.push(...this.#likeOffers(draft, test, features));
        continue;
      }
      const useful = features.filter((feature) => right[feature]! > 0);
      const single = (feature: number, isDenied = false): Offer => ({
        condition: { test, features: [feature], ...(isDenied && { isDenied }) },
        right: isDenied ? draft.right - right[feature]! : right[feature]!,
        wrong: isDenied ? draft.wrong - wrong[feature]! : wrong[feature]!,
      });
      const gain = (feature: number): number => right[feature]! - this.#penalty * wrong[feature]!;
      const promise = (feature: number): number => this.#promise(right[feature]!, wrong[feature]!);
      if (useful.length > 0)
        for (const feature of new Set([most(useful, gain), most(useful, promise)]))
          offers.push(single(feature));
      const worst = most(features, (feature) => -gain(feature));
      if (gain(worst) < 0 && kind !== 'number') offers.push(single(worst, true));
      if (kind !== 'list' || isAsked) continue;
      const precision = (feature: number): number =>
        (right[feature]! - VALUE_COST) / (right[feature]! + wrong[feature]! + 1);
      const base = draft.right / (draft.right + draft.wrong + 1);
      const ranked = useful
        .filter((feature) => precision(feature) > Math.min(base / 2, 0.2))
        .sort((a, b) => precision(b) - precision(a))
        .slice(0, 5 * MOST_VALUES);
      if (ranked.length > 1) lists.set(test, ranked);
    }
    for (const feature of seen) right[feature] = wrong[feature] = this.#lastSeen[feature] = 0;
    return [...offers, ...this.#listOffers(draft, lists)];
  }

  #promise(right: number, wrong: number): number {
    return right * (right / (right + this.#penalty * wrong + 1e-9)) ** PRECISION_WEIGHT;
  }

  /** Counts each feature's right and wrong matches, and gives the features that have any. */
  #count(rows: Row[]): number[] {
    const seen: number[] = [];
    const lastSeen = this.#lastSeen;
    const note = (features: number[], counts: Int32Array, stamp: number): void => {
      for (let at = 0; at < features.length; at++) {
        const feature = features[at]!;
        if (lastSeen[feature] === stamp) continue;
        if (lastSeen[feature] === 0) seen.push(feature);
        lastSeen[feature] = stamp;
        counts[feature]!++;
      }
    };
    for (const { candidate, features } of rows) {
      const label = this.labels[candidate]!;
      const counts = label === WRONG ? this.#wrong : this.#right;
      const stamp = label === WRONG ? -1 - candidate : 1 + label;
      note(features, counts, stamp);
      note(this.table.candidates[candidate]!.features, counts, stamp);
    }
    return seen;
  }

  /** Lists of the values that each add more right matches to those before than wrong ones. */
  #listOffers({ rows }: Draft, lists: Map<number, number[]>): Offer[] {
    const marks = this.#marks;
    const rowsOf: number[][] = [[]];
    for (const ranked of lists.values())
      for (const feature of ranked) marks[feature] = rowsOf.push([]) - 1;
    const note = (features: number[], candidate: number): void => {
      for (let at = 0; at < features.length; at++) {
        const mark = marks[features[at]!]!;
        if (mark > 0) rowsOf[mark]!.push(candidate);
      }
    };
    for (const { candidate, features } of lists.size > 0 ? rows() : []) {
      note(features, candidate);
      note(this.table.candidates[candidate]!.features, candidate);
    }
    const offers = [...lists].flatMap(([test, ranked]) =>
      [this.#penalty, this.#penalty / 5].flatMap((penalty) => {
        const offer: Offer = { condition: { test, features: [] }, right: 0, wrong: 0 };
        const taken = new Set<number>();
        const keyOf = (candidate: number): number =>
          this.labels[candidate] === WRONG ? -1 - candidate : this.labels[candidate]!;
        for (const feature of ranked) {
          let [right, wrong] = [0, 0];
          const added: number[] = [];
          for (const candidate of rowsOf[marks[feature]!]!) {
            const key = keyOf(candidate);
            if (taken.has(key) || key === added.at(-1)) continue;
            added.push(key);
            if (key < 0) wrong++;
            else right++;
          }
          if (right - this.#valueCost(test) <= penalty * wrong) continue;
          for (const key of added) taken.add(key);
          offer.right += right;
          offer.wrong += wrong;
          if (offer.condition.features.push(feature) === MOST_VALUES) break;
        }
        return offer.condition.features.length > 1 ? [offer] : [];
      }),
    );
    for (const ranked of lists.values()) for (const feature of ranked) marks[feature] = 0;
    return offers;
  }

  /** The best thresholds for likeness to the frame's right matches. */
  #likeOffers(draft: Draft, test: number, features: number[]): Offer[] {
    const [right, wrong] = [this.#right, this.#wrong];
    const [row] = draft.rows();
    const isOfFrame = row!.features.some((feature) => this.#testOf[feature] === test);
    const key = `${isOfFrame && draft.frame} ${test}`;
    if (!this.#likenesses.has(key)) {
      const each = (counts: Int32Array): number[] =>
        features.flatMap((feature) => new Array<number>(counts[feature]!).fill(feature));
      const [rights, wrongs] = [each(right), each(wrong)];
      if (rights.length < 3) return [];
      this.#likenesses.set(key, Likeness.between(this.table, rights, wrongs));
    }
    const likeness = this.#likenesses.get(key)!;
    const bands = Array.from({ length: 1 / THRESHOLD_STEP }, () => ({ right: 0, wrong: 0 }));
    for (const feature of features) {
      const band =
        bands[Math.min(bands.length, Math.ceil(likeness.scoreOf(feature) / THRESHOLD_STEP)) - 1];
      if (!band) continue;
      band.right += right[feature]!;
      band.wrong += wrong[feature]!;
    }
    const offers: Offer[] = [];
    for (let at = bands.length - 1; at > 0; at--) {
      if (bands[at]!.right + bands[at]!.wrong === 0) continue;
      const like = { text: likeness.text, above: Number((at * THRESHOLD_STEP).toFixed(2)) };
      const higher = offers.at(-1) ?? { right: 0, wrong: 0 };
      offers.push({
        condition: { test, features: [], like },
        right: higher.right + bands[at]!.right,
        wrong: higher.wrong + bands[at]!.wrong,
      });
    }
    if (offers.length === 0) return [];
    const best = new Set([
      most(offers, (offer) => offer.right - this.#penalty * offer.wrong),
      most(offers, (offer) => this.#promise(offer.right, offer.wrong)),
    ]);
    for (const { condition } of best) this.#chosen.set(condition.like!, likeness);
    return [...best];
  }
}

/** The first of those with the highest score. */
function most<Item>(items: Item[], score: (item: Item) => number): Item {
  let [best, highest] = [items[0] as Item, Number.NEGATIVE_INFINITY];
  for (const item of items) {
    const own = score(item);
    if (own > highest) [best, highest] = [item, own];
  }
  return best;
}
