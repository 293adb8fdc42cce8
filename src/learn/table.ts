// What can be said of each possible match, as plain data. A clause is a frame and some features.

/** Goals that bind a rule's arguments, and the variables between them. */
export interface Frame {
  goals: string[];
  /** What choosing it costs, in right matches. */
  cost: number;
  /** How many wrong matches to fear from it alone, in text unlike the cases. */
  breadth: number;
}

/** Stands in a test's last goal for the value. */
export const VALUE = '¿';

/** A question about one of a frame's variables. */
export interface Test {
  /** All but the last find what the last asks about. */
  goals: string[];
  /** A `list` may have several values, a `flag` has none, and `wording` is compared by `similar`. */
  kind: 'list' | 'one' | 'number' | 'flag' | 'wording';
  cost: number;
  /** The share of a frame's breadth that one value lets through. */
  breadth: number;
  /** What a list of its values is called, after the rule's name. */
  name: string;
}

/** A test with one value. */
export type Feature = [test: number, value: string];

/** Offsets in UTF-16 units. */
export type Offsets = [start: number, end: number];

/** A possible match, with the features that hold of it in every frame. */
export interface Candidate {
  case: number;
  places: Offsets[];
  features: number[];
}

/** One way in which a frame finds a candidate, with the features of the frame's own variables. */
export interface Row {
  frame: number;
  candidate: number;
  features: number[];
}

export interface Table {
  frames: Frame[];
  tests: Test[];
  features: Feature[];
  candidates: Candidate[];
  rows: Row[];
}

/** A label for a candidate that no case expects. */
export const WRONG = -1;
/** A label for one that is held out, or that counts neither way. */
export const LEFT_OUT = -2;

export interface Problem {
  table: Table;
  /** By candidate: the number of the expected match that it is, or one of the labels above. */
  labels: number[];
}

/** Any of some features of one test, or none of them. */
export interface Condition {
  test: number;
  features: number[];
  isDenied?: boolean;
  /** For `wording`, in place of features. */
  like?: { text: string; above: number };
}

export interface Clause {
  frame: number;
  conditions: Condition[];
}

/** Gives each different frame, test and feature one number. */
export class TableBuilder {
  readonly table: Table = { frames: [], tests: [], features: [], candidates: [], rows: [] };
  readonly #frames = new Map<string, number>();
  readonly #tests = new Map<string, number>();
  readonly #features: Map<string, number>[] = [];

  frame(frame: Frame): number {
    return numberOf(this.#frames, frame.goals.join(), this.table.frames, frame);
  }

  test(test: Test): number {
    return numberOf(this.#tests, test.goals.join(), this.table.tests, test);
  }

  feature(test: number, value: string): number {
    this.#features[test] ??= new Map();
    return numberOf(this.#features[test], value, this.table.features, [test, value]);
  }

  /** Takes in a table that was made of other cases. */
  add(other: Table): void {
    const frames = other.frames.map((frame) => this.frame(frame));
    const tests = other.tests.map((test) => this.test(test));
    const numbers = other.features.map(([test, value]) => this.feature(tests[test]!, value));
    const renumber = (features: number[]): number[] => features.map((feature) => numbers[feature]!);
    const { candidates, rows } = this.table;
    for (const { frame, candidate, features } of other.rows)
      rows.push({
        frame: frames[frame]!,
        candidate: candidates.length + candidate,
        features: renumber(features),
      });
    for (const candidate of other.candidates)
      candidates.push({ ...candidate, features: renumber(candidate.features) });
  }
}

function numberOf<Item>(numbers: Map<string, number>, key: string, items: Item[], item: Item) {
  let number = numbers.get(key);
  if (number === undefined) {
    number = items.push(item) - 1;
    numbers.set(key, number);
  }
  return number;
}
