import { LABELS, TAGS } from '../../editor/glossary.js';
import type { TopicOutput, WordOutput } from '../../pipeline/response.js';
import type { Literal } from '../../prolog/solve/output.js';
import { quoteAtom, writeTerm } from '../../prolog/syntax/write-term.js';
import type { Draft } from './drafts.js';
import { isWhole, type ReadEntity, type Reading } from './reading.js';
import { usefulType } from './starter-rules.js';

/** Something true of the text: in plain words, and as the goal that tests it. */
export interface Fact {
  aspect: string;
  value: string;
  goal: string;
  /** The smallest rule that uses the goal. */
  draft: Draft;
  /** It tells what the word means here, and so is listed first. */
  leads?: boolean;
}

export function fact(aspect: string, value: string, goal: string, ...variables: string[]): Fact {
  return { aspect, value, goal, draft: { variables, goals: [goal] } };
}

export function wordTest(aspect: string, predicate: string, value: string, shown = value): Fact {
  return fact(aspect, shown, `${predicate}(Word, ${quoteAtom(value)})`, 'Word');
}

/** A passage alone does not tell its entities. */
export function wordFacts(reading: Reading, word: WordOutput): Fact[] {
  const { token, lemma, stem, partOfSpeech: tag, parentPosition, relationToParent: label } = word;
  const facts = [
    wordTest('As written', 'token', token),
    wordTest('Root form', 'lemma', lemma),
    wordTest('Stem', 'stem', stem),
    wordTest('Part of speech', 'part_of_speech', tag, TAGS.get(tag)),
  ];
  if (label && parentPosition !== undefined) {
    const role = `${LABELS.get(label) ?? 'depends on'} “${reading.words[parentPosition]!.token}”`;
    facts.push(fact('Role', role, `parent(Word, Head, ${quoteAtom(label)})`, 'Word', 'Head'));
  }
  const entities = reading.entities.filter(
    (entity) => isWhole(reading) && entity.matchingTokens.includes(word.position),
  );
  return [...facts, ...entities.flatMap(entityFacts)];
}

export function entityFacts(entity: ReadEntity): Fact[] {
  const test = (
    aspect: string,
    value: string,
    predicate: string,
    written = quoteAtom(value),
  ): Fact => fact(aspect, value, `${predicate}(Entity, ${written})`, 'Entity');
  const { entityId, value, sourceId } = entity;
  const types = new Set([usefulType(entity), entity.type.at(-1)].flatMap((type) => type ?? []));
  return [
    value
      ? test('Value', entityId, 'entity_value', writtenValue(value))
      : test('Entity', entityId, 'entity'),
    ...[...types].map((type) => test('Entity type', type, 'entity_type')),
    ...(sourceId
      ? [test('Dictionary', sourceId, 'entity_dictionary', `${quoteAtom(sourceId)}, _`)]
      : []),
  ];
}

function writtenValue({ type, value }: Literal): string {
  if (type === 'string') return quoteAtom(value);
  return type === 'float' ? writeTerm({ float: value }) : String(value);
}

export function topicFact({ label }: TopicOutput, predicate: 'topic' | 'coarse_topic'): Fact {
  return fact('Topic', label, `${predicate}(${quoteAtom(label)})`);
}
