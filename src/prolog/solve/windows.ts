// Where the solutions of a narrowed goal may lie.
import type { WordRange } from '../../document/types.js';
import { covering, extentOf } from '../facts/annotations.js';
import { DOCUMENT_FACTS } from '../facts/document-facts.js';
import type { Facts } from '../facts/facts.js';
import { sentencesOf } from '../facts/spans.js';
import type { Crossing, Reach } from '../predicates/modes.js';
import { freshVariable, splitIndicator, type Term } from '../terms.js';

/** A goal's solutions, found by where their target lies. */
export class Recording<Solution> {
  /** Those that no window can rule out. */
  readonly #unplaced: number[] = [];
  /** By first word. `farthest` is the greatest end so far. */
  readonly #placed: (WordRange & { index: number; farthest: number })[] = [];

  constructor(
    readonly solutions: readonly Solution[],
    extentAt: (index: number) => WordRange | undefined,
  ) {
    for (const index of solutions.keys()) {
      const extent = extentAt(index);
      if (extent) this.#placed.push({ from: extent.from, to: extent.to, index, farthest: 0 });
      else this.#unplaced.push(index);
    }
    let farthest = 0;
    for (const each of this.#placed.sort((a, b) => a.from - b.from)) {
      farthest = Math.max(farthest, each.to);
      each.farthest = farthest;
    }
  }

  indexesIn({ from, to }: WordRange): number[] {
    const placed = this.#placed;
    let [low, high] = [0, placed.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (placed[middle]!.farthest <= from) low = middle + 1;
      else high = middle;
    }
    const found = [...this.#unplaced];
    for (let at = low; at < placed.length && placed[at]!.from < to; at++)
      if (placed[at]!.to > from) found.push(placed[at]!.index);
    return found;
  }
}

function crossed(window: WordRange, { table, from, to }: Crossing, facts: Facts): WordRange[] {
  const placeOf = (cell: Term | undefined) =>
    cell === undefined ? undefined : extentOf(facts, cell);
  const rows = facts.cached(`${table} by ${from}`, () => {
    const all = DOCUMENT_FACTS.get(table)!(
      Array.from({ length: splitIndicator(table)[1] }, freshVariable),
      facts,
    );
    return new Recording(all, (index) => placeOf(all[index]![from]));
  });
  return rows.indexesIn(window).flatMap((index) => placeOf(rows.solutions[index]![to]) ?? []);
}

function widened({ from, to }: WordRange, step: Reach[number], facts: Facts): WordRange[] {
  if (step === 'sentence') return [sentencesOf(facts, { from, to })];
  if (typeof step === 'number')
    return [
      { from: Math.max(0, from - step), to: Math.min(facts.document.words.length, to + step) },
    ];
  if (step !== 'entity') return [{ from, to }, ...crossed({ from, to }, step, facts)];
  const entities = [from, to - 1].flatMap((edge) =>
    covering(facts, 'entity', edge).map((id) => extentOf(facts, id)!),
  );
  return [
    entities.reduce(
      (all, each) => ({ from: Math.min(all.from, each.from), to: Math.max(all.to, each.to) }),
      { from, to },
    ),
  ];
}

/** One window, unless the reach crosses a table. */
export function windowsFrom(start: WordRange, reach: Reach, facts: Facts): WordRange[] {
  return reach.reduce(
    (windows, step) => windows.flatMap((window) => widened(window, step, facts)),
    [start],
  );
}
