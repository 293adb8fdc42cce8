import type {
  AnalyzeResponse,
  EntityOutput,
  TopicOutput,
  WordOutput,
} from '../../pipeline/response.js';
import type { Link, Literal } from '../../prolog/solve/output.js';
import type { Range } from './matches.js';
import type { Content } from './requests.js';

/** No extractor tells a number from a date that is written like one, so a rule asks. */
export const VALUED = 'valued';
export const READING_RULES = `${VALUED}(Entity, Value) :- entity_value(Entity, Value).`;
export const READING_EXTRACTORS = ['words', 'dependency-trees', 'entities', 'topics', VALUED];

export interface ReadEntity extends EntityOutput {
  value?: Literal;
}

/** What the rules can see in a passage. A word's position is its index in `words`, and offsets count through the whole text. */
export interface Reading extends Content {
  passage: Range;
  words: WordOutput[];
  sentences: WordOutput[][];
  entities: ReadEntity[];
  topics: TopicOutput[];
  coarseTopics: TopicOutput[];
}

export function entitiesIn({
  entities = [],
  customAnnotationOutput,
}: AnalyzeResponse): ReadEntity[] {
  const values = new Map(
    customAnnotationOutput?.rules[VALUED]?.matches.map(({ Entity, Value }) => [
      (Entity![0] as Link).id,
      Value![0] as Literal,
    ]),
  );
  return entities.map((entity) => ({ ...entity, value: values.get(entity.id) }));
}

export function toReading(content: Content, extracted: AnalyzeResponse, passage: Range): Reading {
  const placed = <Item extends WordOutput | EntityOutput>(item: Item): Item => ({
    ...item,
    startingPos: item.startingPos + passage.from,
    endingPos: item.endingPos + passage.from,
  });
  const { topics = [], coarseTopics = [] } = extracted;
  const entities = entitiesIn(extracted).map(placed);
  const sentences = (extracted.sentences ?? []).map(({ words }) => words.map(placed));
  return {
    ...content,
    passage,
    words: sentences.flat(),
    sentences,
    entities,
    topics,
    coarseTopics,
  };
}

export function isWhole({ text, passage }: Reading): boolean {
  return passage.to - passage.from === text.length;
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

/** The sentences that a selection touches. */
export function sentencesIn(reading: Reading, { from, to }: Range): WordOutput[][] {
  const indexAt = (at: number): number => reading.sentences.indexOf(sentenceAt(reading, at)!);
  return reading.sentences.slice(indexAt(from), indexAt(Math.max(from, to - 1)) + 1);
}

export function extentOf(words: WordOutput[]): Range {
  return { from: words[0]!.startingPos, to: words.at(-1)!.endingPos };
}

export function textOfWords({ text }: Reading, words: WordOutput[]): string {
  const { from, to } = extentOf(words);
  return text.slice(from, to);
}
