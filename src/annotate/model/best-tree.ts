/**
 * Finds the best tree that has one root and no crossing arcs (Eisner 1996), in cubic time.
 * `scores` has a row for each word and a column for each head, and its rows may be padded. A word's
 * arc to itself scores it as the root. Gives each word's head, and -1 for the root.
 */
export function bestTree(scores: Float32Array, length: number): number[] {
  // Both charts are indexed by `head * length + end`, and `end` may lie on either side. A whole
  // span is a head with all its descendants on that side; an arc span runs from head to dependent.
  const whole = new Float64Array(length * length);
  const arc = new Float64Array(length * length);
  const wholeSplit = new Int32Array(length * length);
  const arcSplit = new Int32Array(length * length);
  const stride = scores.length / length;

  function fillArcs(left: number, right: number): void {
    let best = -Infinity;
    let split = left;
    for (let middle = left; middle < right; middle++) {
      const score = whole[left * length + middle]! + whole[right * length + middle + 1]!;
      if (score > best) {
        best = score;
        split = middle;
      }
    }
    arc[left * length + right] = best + scores[right * stride + left]!;
    arc[right * length + left] = best + scores[left * stride + right]!;
    arcSplit[left * length + right] = split;
  }

  function fillWhole(head: number, end: number): void {
    const step = Math.sign(end - head);
    let best = -Infinity;
    let split = end;
    for (let child = head + step; child !== end + step; child += step) {
      const score = arc[head * length + child]! + whole[child * length + end]!;
      if (score > best) {
        best = score;
        split = child;
      }
    }
    whole[head * length + end] = best;
    wholeSplit[head * length + end] = split;
  }

  for (let width = 1; width < length; width++) {
    for (let left = 0; left + width < length; left++) {
      fillArcs(left, left + width);
      fillWhole(left, left + width);
      fillWhole(left + width, left);
    }
  }

  const heads = new Array<number>(length).fill(-1);
  function readWhole(head: number, end: number): void {
    if (head === end) return;
    const child = wholeSplit[head * length + end]!;
    heads[child] = head;
    const left = Math.min(head, child);
    const right = Math.max(head, child);
    const middle = arcSplit[left * length + right]!;
    readWhole(left, middle);
    readWhole(right, middle + 1);
    readWhole(child, end);
  }

  const asRoot = (word: number) =>
    scores[word * stride + word]! + whole[word * length]! + whole[word * length + length - 1]!;
  let root = 0;
  for (let word = 1; word < length; word++) if (asRoot(word) > asRoot(root)) root = word;
  readWhole(root, 0);
  readWhole(root, length - 1);
  return heads;
}
