import type { EntityOutput, Extracted, TopicOutput, WordOutput } from '../../pipeline/response.js';
import type { Range } from './matches.js';

export const READING_EXTRACTORS = ['words', 'dependency-trees', 'entities', 'topics'];

/** What the rules can see in a text. A word's position is its index in `words`. */
export interface Reading {
  text: string;
  words: WordOutput[];
  sentences: WordOutput[][];
  entities: EntityOutput[];
  topics: TopicOutput[];
  coarseTopics: TopicOutput[];
}

export function toReading(text: string, extracted: Extracted): Reading {
  const { entities = [], topics = [], coarseTopics = [] } = extracted;
  const sentences = (extracted.sentences ?? []).map(({ words }) => words);
  return { text, words: sentences.flat(), sentences, entities, topics, coarseTopics };
}

/** The words that a selection touches. A caret gives the word that it is in, or has just left. */
export function wordsIn({ words }: Reading, { from, to }: Range): WordOutput[] {
  if (from < to) return words.filter((word) => word.startingPos < to && word.endingPos > from);
  const touched = words.filter((word) => word.startingPos <= from && word.endingPos >= from);
  const word = touched.findLast(({ token }) => /[\p{L}\p{N}]/u.test(token)) ?? touched.at(-1);
  return word ? [word] : [];
}

/** The sentence at a place in the text, or the last one before it. */
export function sentenceAt({ sentences }: Reading, at: number): WordOutput[] | undefined {
  return sentences.findLast(([first]) => first!.startingPos <= at) ?? sentences[0];
}

export function extentOf(words: WordOutput[]): Range {
  return { from: words[0]!.startingPos, to: words.at(-1)!.endingPos };
}

export function textOfWords({ text }: Reading, words: WordOutput[]): string {
  const { from, to } = extentOf(words);
  return text.slice(from, to);
}
