export interface Measure {
  measure: string;
  value: number;
  /** The least value that passes. */
  target?: number;
}

/** Tune on `dev`; report on `test`. */
export type Split = 'dev' | 'test';

/** Counts, over many documents, how many of the things found are in the gold standard. */
export class Tally {
  private gold = 0;
  private found = 0;
  private right = 0;

  add(gold: string[], found: string[]): void {
    const expected = new Set(gold);
    this.gold += gold.length;
    this.found += found.length;
    this.right += found.filter((item) => expected.delete(item)).length;
  }

  /** In percent. */
  get f1(): number {
    return (200 * this.right) / (this.gold + this.found);
  }
}
