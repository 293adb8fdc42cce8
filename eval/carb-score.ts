/**
 * The measure of CaRB (Bhardwaj, Aggarwal and Mausam, 2019), with its default, lenient matching.
 * Our relations carry no confidence, so there is one point of precision and recall.
 */

/** A relation's text, then the text of each argument. */
export type Tuple = string[];

type Match = [precision: number, recall: number];

const BE = ['be', 'is', 'am', 'are', 'was', 'were', 'been', 'being'];
const REPORTING = /said|told|added|adds|says/;

const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean);

/** The relation, the first argument, and all further arguments as one. */
function slotsOf([relation = '', ...args]: Tuple): string[][] {
  const slots = args.length < 2 ? args : [args[0]!, args.slice(1).join(' ')];
  return [relation, ...slots].map(wordsOf);
}

/** The found words that are left when each gold word has taken one. */
function unmatched(gold: string[], found: string[]): string[] {
  return gold.reduce(
    (left, word) => (left.includes(word) ? left.toSpliced(left.indexOf(word), 1) : left),
    found,
  );
}

function matchSlots(gold: string[][], found: string[][]): Match {
  if (found.length < gold.length) return [0, 0];
  const left = gold.map((words, i) => unmatched(words, found[i]!));
  const shared = left.map((words, i) => found[i]!.length - words.length);
  if (left[0]!.includes('be') && gold[0]!.some((word) => BE.includes(word))) shared[0]!++;
  if (shared[0] === 0) return [0, 0];
  const total = shared.reduce((a, b) => a + b);
  return [total / found.slice(0, gold.length).flat().length, total / gold.flat().length];
}

function match(gold: Tuple, found: Tuple): Match {
  const [expected, slots] = [slotsOf(gold), slotsOf(found)];
  const straight = matchSlots(expected, slots);
  if (!REPORTING.test(gold[0]!) || slots.length < 3) return straight;
  const swapped = matchSlots(expected, [slots[0]!, slots[2]!, slots[1]!]);
  return (swapped[0] - straight[0] || swapped[1] - straight[1]) > 0 ? swapped : straight;
}

/** Pairs gold and found tuples one to one, the most precise pair first. */
function pairedPrecision(matches: Match[][]): number {
  const pairs = matches.flatMap((row, gold) =>
    row.map(([precision], found) => ({ gold, found, precision })),
  );
  const [golds, founds] = [new Set<number>(), new Set<number>()];
  let sum = 0;
  for (const { gold, found, precision } of pairs.sort((a, b) => b.precision - a.precision)) {
    if (golds.has(gold) || founds.has(found)) continue;
    golds.add(gold);
    founds.add(found);
    sum += precision;
  }
  return sum;
}

/** Precision, recall and F1 in percent, over the tuples of each sentence. */
export function carbScore(sentences: { gold: Tuple[]; found: Tuple[] }[]) {
  let [precise, recalled, golds, founds] = [0, 0, 0, 0];
  for (const { gold, found } of sentences) {
    const matches = gold.map((expected) => found.map((tuple) => match(expected, tuple)));
    precise += pairedPrecision(matches);
    for (const row of matches) recalled += Math.max(0, ...row.map(([, recall]) => recall));
    golds += gold.length;
    founds += found.length;
  }
  const [precision, recall] = [(100 * precise) / founds, (100 * recalled) / golds];
  return { precision, recall, f1: (2 * precision * recall) / (precision + recall) || 0 };
}
