import type { WordSyntax } from '../../document/types.js';
import { bestTree } from './best-tree.js';
import { FEATURES } from './features.js';
import type { Model } from './model.js';

export interface Reading {
  syntax: WordSyntax[];
  /** The probability of each name label, for each word. */
  chances: Float32Array;
}

/**
 * Reads sentences together, given each word's features. Positions count from each sentence's
 * start. The graph ignores padding and has fixed int8 scales, so no sentence affects another.
 */
export async function readBatch(model: Model, sentences: number[][][]): Promise<Reading[]> {
  const { labels } = model;
  const lengths = Int32Array.from(sentences, (words) => words.length);
  const longest = Math.max(...lengths);
  const shaped = <T>(values: T, width: number) => ({
    values,
    shape: [sentences.length, longest, width],
  });
  /** A sentence's rows in a padded tensor, without the padding. */
  const rowsOf = (values: Float32Array, sentence: number) => {
    const width = values.length / sentences.length / longest;
    const start = sentence * longest * width;
    return values.subarray(start, start + lengths[sentence]! * width);
  };

  const features = new Int32Array(sentences.length * longest * FEATURES);
  for (const [sentence, words] of sentences.entries()) {
    for (const [word, row] of words.entries()) {
      features.set(row, (sentence * longest + word) * FEATURES);
    }
  }
  const scores = await model.encode({
    features: shaped(features, FEATURES),
    lengths: { values: lengths, shape: [sentences.length] },
  });
  const trees = sentences.map((words, sentence) =>
    bestTree(rowsOf(scores.arcs, sentence), words.length),
  );

  const width = scores.heads.length / sentences.length / longest;
  const chosen = new Float32Array(scores.heads.length);
  for (const [sentence, heads] of trees.entries()) {
    const [source, target] = [rowsOf(scores.heads, sentence), rowsOf(chosen, sentence)];
    for (const [word, head] of heads.entries()) {
      if (head >= 0) target.set(source.subarray(head * width, (head + 1) * width), word * width);
    }
  }
  const related = await model.relate({
    dependents: shaped(scores.dependents, width),
    heads: shaped(chosen, width),
  });

  const root = labels.relations.indexOf('root');
  return trees.map((heads, sentence) => {
    const [tags, relations] = [rowsOf(scores.tags, sentence), rowsOf(related.relations, sentence)];
    const syntax = heads.map((head, word): WordSyntax => {
      const [tag, upos] = bestLabel(tags, word, labels.tags);
      const dep = head < 0 ? 'root' : bestLabel(relations, word, labels.relations, root);
      return { tag, upos, head, dep };
    });
    return { syntax, chances: rowsOf(scores.names, sentence) };
  });
}

function bestLabel<Label>(scores: Float32Array, row: number, labels: Label[], barred = -1): Label {
  let best = -Infinity;
  let chosen = 0;
  for (let column = 0; column < labels.length; column++) {
    const score = scores[row * labels.length + column]!;
    if (score > best && column !== barred) {
      best = score;
      chosen = column;
    }
  }
  return labels[chosen]!;
}
