/** No word is longer. */
const LONGEST = 63;
/** How far the two words may drift apart, in letters. */
const BAND = 2;
const APOSTROPHE = 39;
const ALIKE = ['aeiouy', 'cs', 'ck', 'sz', 'gj'];

const substitutions = new Float64Array(128 * 128).fill(1.1);
for (const letters of ALIKE) {
  for (const a of letters) {
    for (const b of letters) substitutions[a.charCodeAt(0) * 128 + b.charCodeAt(0)] = 0.75;
  }
}
const WIDTH = LONGEST + 2;
const costs = new Float64Array(WIDTH * WIDTH);

/**
 * The edit distance between two lower-case ASCII words, or Infinity once it is sure to pass
 * `limit`. A slip costs about 1, and those that people make most cost less.
 */
export function typingCost(typed: string, meant: string, limit: number): number {
  if (Math.abs(typed.length - meant.length) > BAND) return Infinity;
  // People seldom get the first letter wrong.
  costs[0] = typed[0] === meant[0] ? 0 : 0.3;
  for (let j = 1; j <= BAND; j++) costs[j] = costs[j - 1]! + omission(meant, j - 1);
  for (let i = 1; i <= typed.length; i++) {
    const letter = typed.charCodeAt(i - 1);
    const before = i > 1 ? typed.charCodeAt(i - 2) : 0;
    const extra = letter === before ? 0.5 : 1;
    let least = Infinity;
    for (let j = Math.max(0, i - BAND); j <= Math.min(meant.length, i + BAND); j++) {
      const at = i * WIDTH + j;
      let cost = j < i + BAND ? costs[at - WIDTH]! + extra : Infinity;
      if (j > 0) {
        const wanted = meant.charCodeAt(j - 1);
        const change = letter === wanted ? 0 : substitutions[letter * 128 + wanted]!;
        cost = Math.min(cost, costs[at - WIDTH - 1]! + change);
        if (j > i - BAND) cost = Math.min(cost, costs[at - 1]! + omission(meant, j - 1));
        if (j > 1 && before === wanted && letter === meant.charCodeAt(j - 2)) {
          cost = Math.min(cost, costs[at - 2 * WIDTH - 2]! + 0.6);
        }
      }
      costs[at] = cost;
      least = Math.min(least, cost);
    }
    // A swap costs less than the substitution that it looks like when half done.
    if (least > limit + 0.2) return Infinity;
  }
  return costs[typed.length * WIDTH + meant.length]!;
}

function omission(meant: string, at: number): number {
  const letter = meant.charCodeAt(at);
  if (letter === APOSTROPHE) return 0.2;
  return at > 0 && letter === meant.charCodeAt(at - 1) ? 0.4 : 0.8;
}
