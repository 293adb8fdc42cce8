import { positionsIn } from '../../document/ranges.js';
import type { Document, Entity, Layer, Topic } from '../../document/types.js';
import { wikiLink } from '../../document/wiki-link.js';
import { knowledgeBase } from '../../knowledge/base/knowledge-base.js';
import type { EntityOutput, Extracted, TopicOutput, WordOutput } from '../response.js';
import type { OffsetConverter } from './offsets.js';

/** The built-in extractors, with the layers that each shows. */
export const EXTRACTORS = new Map<string, Layer[]>([
  ['words', ['syntax']],
  ['entities', ['entities']],
  ['topics', ['topics', 'coarseTopics']],
  ['phrases', ['nounPhrases']],
  ['dependency-trees', ['syntax', 'parents']],
  ['relations', ['relations', 'properties']],
  ['entailments', ['entailments']],
  ['senses', ['syntax', 'senses']],
  ['spelling', ['syntax', 'spelling']],
]);

/** The given layers in the response's shape. The document may have more, which stay out. */
export function renderLayers(
  whole: Document,
  layers: ReadonlySet<Layer>,
  offsetOf: OffsetConverter,
  dataFolder: string,
): Extracted {
  const { text, words, sentences } = whole;
  const document: Document = {
    text,
    words,
    sentences,
    ...Object.fromEntries([...layers].map((layer) => [layer, whole[layer]])),
  };
  const renderTopic = ({ label, score }: Topic, id: number): TopicOutput => ({
    id,
    label,
    score,
    wikiLink: wikiLink(label),
    wikidataId: knowledgeBase(dataFolder).record(label)?.wikidataId,
  });
  return {
    sentences:
      document.syntax &&
      sentences.map((sentence, position) => ({
        position,
        words: positionsIn(sentence).map((at) => renderWord(document, at, offsetOf)),
      })),
    entities: (document.entities ?? document.dictionaryMatches)?.map((entity, id) =>
      renderEntity(document, entity, id, offsetOf),
    ),
    topics: document.topics?.map(renderTopic),
    coarseTopics: document.coarseTopics?.map(renderTopic),
    nounPhrases: document.nounPhrases?.map((phrase, id) => ({
      id,
      wordPositions: positionsIn(phrase),
    })),
    relations: document.relations?.map(({ positions, params }, id) => ({
      id,
      wordPositions: positions,
      params: params.map(({ role, positions: wordPositions }) => ({
        relation: role,
        wordPositions,
      })),
    })),
    properties: document.properties?.map(({ target, source }, id) => ({
      id,
      wordPositions: target,
      propertyPositions: source,
    })),
    entailments: document.entailments?.map(
      ({ position, entailed, priorScore, contextScore, score }, id) => ({
        id,
        wordPositions: [position],
        entailedWords: entailed.split(' '),
        entailedTree: { word: entailed },
        priorScore,
        contextScore,
        score,
      }),
    ),
    categories: document.categories?.map((category, id) => ({ id, ...category })),
  };
}

function renderWord(document: Document, position: number, offsetOf: OffsetConverter): WordOutput {
  const { words } = document;
  const parent = document.parents?.[position];
  const unlessEmpty = <T>(list: T[] | undefined): T[] | undefined =>
    list?.length ? list : undefined;
  return {
    position,
    startingPos: offsetOf(words.start(position)),
    endingPos: offsetOf(words.end(position)),
    token: words.token(position),
    stem: words.stem(position),
    lemma: words.lemma(position),
    partOfSpeech: document.syntax![position]!.tag,
    parentPosition: parent?.position,
    relationToParent: parent?.label,
    senses: unlessEmpty(document.senses?.[position]),
    spellingSuggestions: unlessEmpty(document.spelling?.[position]),
  };
}

function renderEntity(
  { text, words }: Document,
  entity: Entity,
  id: number,
  offsetOf: OffsetConverter,
): EntityOutput {
  const [start, end] = [words.start(entity.from), words.end(entity.to - 1)];
  return {
    id,
    entityId: entity.label,
    entityEnglishId: entity.title ?? '',
    matchedText: text.slice(start, end),
    matchingTokens: positionsIn(entity),
    startingPos: offsetOf(start),
    endingPos: offsetOf(end),
    type: entity.types,
    freebaseTypes: entity.freebaseTypes,
    confidenceScore: entity.confidence,
    relevanceScore: entity.relevance,
    wikiLink: entity.title ? wikiLink(entity.title) : '',
    wikidataId: entity.wikidataId,
    freebaseId: entity.freebaseId,
    unit: entity.unit,
    sourceId: entity.entry?.dictionary,
    customEntityId: entity.entry?.id,
    data: entity.entry?.data,
  };
}
