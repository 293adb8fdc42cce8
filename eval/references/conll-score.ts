// The mean of the F1 scores of MUC, B-cubed and CEAF-e, as in the CoNLL-2012 shared task.

type Chains = string[][];

/** A numerator and a denominator. */
type Share = [number, number];

/** How many mentions each of the first chains shares with each of the second. */
function overlaps(first: Chains, second: Chains): number[][] {
  const sets = second.map((chain) => new Set(chain));
  return first.map((chain) => sets.map((set) => chain.filter((one) => set.has(one)).length));
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** The greatest sum of cells with at most one in each row and column, by the Hungarian method. */
function bestAssignment(gains: number[][]): number {
  const size = Math.max(gains.length, gains[0]?.length ?? 0);
  const cost = (row: number, column: number) => -(gains[row - 1]?.[column - 1] ?? 0);
  const filled = (value: number) => new Array<number>(size + 1).fill(value);
  const [rowPrice, columnPrice, rowAt] = [filled(0), filled(0), filled(0)];
  for (let row = 1; row <= size; row++) {
    const [slack, cameFrom, visited] = [filled(Infinity), filled(0), new Set<number>()];
    let column = 0;
    rowAt[0] = row;
    while (rowAt[column] !== 0) {
      visited.add(column);
      const from = rowAt[column]!;
      let next = 0;
      for (let other = 1; other <= size; other++) {
        if (visited.has(other)) continue;
        const reduced = cost(from, other) - rowPrice[from]! - columnPrice[other]!;
        if (reduced < slack[other]!) [slack[other], cameFrom[other]] = [reduced, column];
        if (next === 0 || slack[other]! < slack[next]!) next = other;
      }
      const step = slack[next]!;
      for (let other = 0; other <= size; other++) {
        if (visited.has(other)) {
          rowPrice[rowAt[other]!]! += step;
          columnPrice[other]! -= step;
        } else slack[other]! -= step;
      }
      column = next;
    }
    for (; column !== 0; column = cameFrom[column]!) rowAt[column] = rowAt[cameFrom[column]!]!;
  }
  return -sum(rowAt.slice(1).map((row, at) => cost(row, at + 1)));
}

/** The recall of each of the three measures. With the arguments exchanged, their precision. */
function recalls(gold: Chains, found: Chains): Share[] {
  const shared = overlaps(gold, found);
  const sizes = gold.map((chain) => chain.length);
  const likeness = shared.map((row, at) =>
    row.map((count, other) => (2 * count) / (sizes[at]! + found[other]!.length)),
  );
  return [
    [sum(shared.flat().map((count) => Math.max(0, count - 1))), sum(sizes) - gold.length],
    [sum(shared.map((row, at) => sum(row.map((count) => count ** 2)) / sizes[at]!)), sum(sizes)],
    [bestAssignment(likeness), gold.length],
  ];
}

/** In percent, over documents whose mentions are any texts that tell them apart. */
export function conllScore(documents: { gold: Chains; found: Chains }[]): number {
  const pooled = (shares: Share[][], measure: number): number =>
    sum(shares.map((one) => one[measure]![0])) / sum(shares.map((one) => one[measure]![1]));
  const recall = documents.map(({ gold, found }) => recalls(gold, found));
  const precision = documents.map(({ gold, found }) => recalls(found, gold));
  const scores = [0, 1, 2].map(
    (measure) => 2 / (1 / pooled(recall, measure) + 1 / pooled(precision, measure)),
  );
  return (100 * sum(scores)) / scores.length;
}
