// Tests by `similar`: a few words that the right matches are like, and the wrong ones are not.
import {
  addText,
  addVector,
  dot,
  embed,
  normalise,
  zeroVector,
} from '../knowledge/embeddings/embed.js';
import { splitTerms } from '../knowledge/embeddings/terms.js';
import type { Table } from './table.js';

const MOST_WORDS = 12;
/** So many wrong matches stand for them all. */
const WRONG_SAMPLE = 200;

const vectors = new WeakMap<Table, Map<string, Float32Array>>();

function vectorOf(table: Table, text: string): Float32Array {
  if (!vectors.has(table)) vectors.set(table, new Map());
  const known = vectors.get(table)!;
  if (!known.has(text)) known.set(text, embed(text));
  return known.get(text)!;
}

export class Likeness {
  readonly #sum = zeroVector();
  readonly #direction: Float32Array;
  readonly #scores = new Map<number, number>();
  readonly #lone: string[];

  /** @param lone Words of the text that only one right match has. */
  constructor(
    private readonly table: Table,
    readonly text: string,
    private readonly lone = new Set<string>(),
  ) {
    this.#lone = [...lone];
    addText(this.#sum, text, 1);
    this.#direction = normalise(this.#sum.slice());
  }

  /** From the features of the right matches and of the wrong ones. */
  static between(table: Table, right: number[], wrong: number[]): Likeness {
    const textOf = (feature: number): string => table.features[feature]![1];
    const lean = zeroVector();
    for (const feature of right)
      addVector(lean, vectorOf(table, textOf(feature)), 1 / right.length);
    const stride = Math.ceil(wrong.length / WRONG_SAMPLE);
    for (let at = 0; at < wrong.length; at += stride)
      addVector(lean, vectorOf(table, textOf(wrong[at]!)), -stride / wrong.length);
    const counts = new Map<string, number>();
    for (const feature of right)
      for (const term of new Set(splitTerms(textOf(feature))))
        counts.set(term, (counts.get(term) ?? 0) + 1);
    const pool = [...counts.keys()]
      .map((term) => ({ term, pull: dot(vectorOf(table, term), lean) }))
      .sort((a, b) => b.pull - a.pull)
      .slice(0, 3 * MOST_WORDS)
      .map(({ term }) => {
        const vector = zeroVector();
        addText(vector, term, 1);
        return { term, vector, pull: dot(vector, lean), size: dot(vector, vector) };
      });
    // Each word is the one that turns the text furthest towards the right matches.
    const [sum, chosen] = [zeroVector(), [] as string[]];
    for (let best = 0; chosen.length < MOST_WORDS; ) {
      const [pull, size] = [dot(sum, lean), dot(sum, sum)];
      let next: (typeof pool)[number] | undefined;
      for (const word of pool) {
        const fit = (pull + word.pull) / Math.sqrt(size + word.size + 2 * dot(sum, word.vector));
        if (fit > best && !chosen.includes(word.term)) [best, next] = [fit, word];
      }
      if (!next) break;
      chosen.push(next.term);
      addVector(sum, next.vector, 1);
    }
    const lone = new Set(chosen.filter((term) => counts.get(term) === 1));
    return new Likeness(table, chosen.join(' '), lone);
  }

  /** A match gets no credit for a word that it alone put into the text. */
  scoreOf(feature: number): number {
    let score = this.#scores.get(feature);
    if (score !== undefined) return score;
    const text = this.table.features[feature]![1];

    let direction = this.#direction;
    if (this.#lone.some((term) => text.includes(term))) {
      direction = this.#sum.slice();
      for (const term of new Set(splitTerms(text)))
        if (this.lone.has(term)) addText(direction, term, -1);
      if (dot(direction, direction) < 1e-6) direction.fill(0);
      normalise(direction);
    }
    score = dot(vectorOf(this.table, text), direction);
    this.#scores.set(feature, score);
    return score;
  }
}
