import type { Annotations, Tokenised, WordRange } from '../../document/types.js';
import { cutSentence } from './cut-sentence.js';
import { loadModel, type Model } from './model.js';
import { type Reading, readBatch } from './read-batch.js';
import { namesIn } from './repeated-names.js';
import { fastestRuntime } from './runtime.js';

/** Larger batches are no quicker, and take more memory. */
const BATCH_WORDS = 512;
/** Padding of about this many words costs as much as running another batch. */
const BATCH_PADDING = 24;

type Prediction = Pick<Annotations, 'syntax' | 'names'>;

let shipped: Promise<Model> | undefined;

/** Gives every word its tags and its place in its sentence's tree, and finds the names. */
export async function predict(doc: Tokenised): Promise<Prediction> {
  shipped ??= fastestRuntime().then(loadModel);
  return predictWith(await shipped, doc);
}

export async function predictWith(model: Model, doc: Tokenised): Promise<Prediction> {
  const featuresIn = ({ from, to }: WordRange) =>
    doc.words.tokens(from, to).map((token) => model.featuresOf(token));

  const sentences = doc.sentences.map((sentence) => cutSentence(doc.words, sentence));
  const read = new Map<WordRange, Reading>();
  for (const batch of batchByLength(sentences.flat())) {
    const predictions = await readBatch(model, batch.map(featuresIn));
    for (const [i, part] of batch.entries()) read.set(part, predictions[i]!);
  }

  const syntax: Prediction['syntax'] = [];
  for (const parts of sentences) {
    let root = -1;
    for (const part of parts) {
      for (const word of read.get(part)!.syntax) {
        if (word.head >= 0) word.head += part.from;
        else if (root < 0) root = syntax.length;
        else
          Object.assign(word, { head: root, dep: word.upos === 'PUNCT' ? 'punct' : 'parataxis' });
        syntax.push(word);
      }
    }
  }
  const chances = sentences.flat().map((part) => ({ ...part, chances: read.get(part)!.chances }));
  return { syntax, names: namesIn(doc.words, chances, model.labels.kinds) };
}

function batchByLength(parts: WordRange[]): WordRange[][] {
  const lengthOf = ({ from, to }: WordRange) => to - from;
  const batches: WordRange[][] = [];
  let batch: WordRange[] = [];
  let words = Infinity;
  for (const part of parts.sort((a, b) => lengthOf(a) - lengthOf(b))) {
    const padded = batch.length * lengthOf(part);
    if (words >= BATCH_WORDS || padded - words > BATCH_PADDING) {
      batch = [];
      words = 0;
      batches.push(batch);
    }
    batch.push(part);
    words += lengthOf(part);
  }
  return batches;
}
