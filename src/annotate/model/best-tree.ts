/**
 * Finds the best tree that has one root and no crossing arcs.
 * `scores` has a row for each word and a column for each head, and its rows may be padded. A word's
 * arc to itself scores it as the root. Gives each word's head, and -1 for the root.
 */
export function bestTree(scores: Float32Array, length: number): number[] {
  const heads = favouriteHeads(scores, length);
  return isUncrossedTree(heads) ? heads : searchTrees(scores, length);
}

/** For most sentences these make a tree already, and none can be better. */
function favouriteHeads(scores: Float32Array, length: number): number[] {
  const stride = scores.length / length;
  const heads: number[] = [];
  for (let word = 0; word < length; word++) {
    let best = 0;
    for (let head = 1; head < length; head++)
      if (scores[word * stride + head]! > scores[word * stride + best]!) best = head;
    heads.push(best === word ? -1 : best);
  }
  return heads;
}

/** Such a tree, and no other graph, is used up by joining neighbours that have all their dependents. */
function isUncrossedTree(heads: number[]): boolean {
  const awaited = new Int32Array(heads.length);
  for (const head of heads) if (head >= 0) awaited[head]!++;
  const stack: number[] = [];
  for (let word = 0; word < heads.length; word++) {
    let right = word;
    while (stack.length > 0) {
      const left = stack.at(-1)!;
      if (heads[right] === left && awaited[right] === 0) right = left;
      else if (heads[left] !== right || awaited[left] !== 0) break;
      awaited[right]!--;
      stack.pop();
    }
    stack.push(right);
  }
  return stack.length === 1 && heads[stack[0]!] === -1;
}

/** Eisner (1996), in cubic time. */
function searchTrees(scores: Float32Array, length: number): number[] {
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
