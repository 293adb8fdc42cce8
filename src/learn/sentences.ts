// Sentences by their meaning, which takes no model: those like the cases, and a varied few.
import { startDocument } from '../annotate/layers.js';
import { dot, embed } from '../knowledge/embeddings/embed.js';
import { offsetConverter } from '../pipeline/render/offsets.js';

export interface Sentence {
  document: string;
  start: number;
  end: number;
  text: string;
  score: number;
}

const LONGEST_SENTENCE = 1000;
/** How much a sentence loses by being like one that is already chosen. */
const REPETITION = 0.5;

/** The sentences that are most like the texts that a rule should match. */
export function likeSentences(
  documents: { id: string; text: string }[],
  examples: string[],
  count: number,
  unit: 'codepoints' | 'utf16',
): Sentence[] {
  const direction = embed(examples.join(' '));
  const sentences = documents.flatMap(({ id, text }) => {
    const { words, sentences } = startDocument({ text });
    const offsetOf = offsetConverter(text, unit);
    return sentences.flatMap(({ from, to }) => {
      const [start, end] = [words.start(from), words.end(to - 1)];
      if (end - start > LONGEST_SENTENCE) return [];
      const own = text.slice(start, end);
      const score = dot(embed(own), direction);
      return { document: id, start: offsetOf(start), end: offsetOf(end), text: own, score };
    });
  });
  return sentences.sort((a, b) => b.score - a.score).slice(0, count);
}

/** The indexes of some with high scores that are unlike each other. */
export function chooseSentences(sentences: Sentence[], count: number): number[] {
  const left = sentences.map(({ text, score }, index) => ({
    index,
    score,
    vector: embed(text),
    likeness: 0,
  }));
  const chosen: number[] = [];
  while (chosen.length < count && left.length > 0) {
    left.sort((a, b) => b.score - a.score - REPETITION * (b.likeness - a.likeness));
    const { index, vector } = left.shift()!;
    chosen.push(index);
    for (const other of left) other.likeness = Math.max(other.likeness, dot(other.vector, vector));
  }
  return chosen;
}
