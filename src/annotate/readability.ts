import model from 'wink-eng-lite-web-model';
import winkNLP, { type ItemSentence } from 'wink-nlp';
import { lazily } from '../data/remember.js';
import type { Readability, Tokenised } from '../document/types.js';

/** The model's loader of this part doubles a string each time that it is called. */
const metaCER = lazily(() => (model as unknown as { metaCER(): unknown }).metaCER());

const END = '!';
const LONGEST_WORD = 40;

/** Our sentences with one stop each and no other, so that wink-nlp cuts them as we do. */
function plainText({ words, sentences }: Tokenised): string {
  const plain = (at: number): string => {
    const token = words
      .token(at)
      .slice(0, LONGEST_WORD)
      .replace(/[^\p{L}\p{N}'’,-]/gu, '');
    return /^(?:n?['’]\p{L})/u.test(token) && words.isJoined(at) ? token : ` ${token}`;
  };
  return sentences
    .map(
      ({ from, to }) =>
        `${Array.from({ length: to - from }, (_, i) => plain(from + i)).join('')} ${END}`,
    )
    .join('');
}

/** How hard a text is to read, and how much each sentence says, by wink-nlp. */
export function readabilityOf(doc: Tokenised): Readability {
  // An instance keeps every word that it meets, and is swayed by them, so each document has its own.
  const nlp = winkNLP({ ...model, metaCER } as typeof model, ['sbd', 'pos']);
  const read = nlp.readDoc(plainText(doc));
  const weights = read.out(nlp.its.sentenceWiseImportance as never) as unknown as {
    importance: number;
  }[];
  const importance: number[] = [];
  read.sentences().each((sentence: ItemSentence, index: number) => {
    // A sentence of ours with no word in it has joined the one before.
    const stops = sentence.out().split(END).length - 1;
    for (let stop = 0; stop < stops; stop++) importance.push(stop ? 0 : weights[index]!.importance);
  });
  const stats = read.out(nlp.its.readabilityStats as never) as unknown as Record<string, number>;
  const measures = stats.numOfWords
    ? {
        flesch: stats.fres!,
        words_per_sentence: Math.round((10 * stats.numOfWords) / stats.numOfSentences!) / 10,
        complex_words: stats.numOfComplexWords!,
        reading_seconds: Math.max(0, 60 * stats.readingTimeMins! + stats.readingTimeSecs!),
      }
    : {};
  return { measures: measures as Record<string, number>, importance };
}
