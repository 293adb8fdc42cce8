import type { EntityOutput, TopicOutput, WordOutput } from '../../pipeline/response.js';
import type { Match } from '../../prolog/solve/output.js';
import { quoteAtom } from '../../prolog/syntax/write-term.js';
import type { Draft } from './drafts.js';
import { COARSE_TAGS, LABELS, TAGS } from './glossary.js';
import { textOf } from './matches.js';
import type { Reading } from './reading.js';
import { usefulType } from './starter-rules.js';

/** Something true of the text: in plain words, and as the goal that tests it. */
export interface Fact {
  aspect: string;
  value: string;
  goal: string;
  /** The smallest rule that uses the goal. */
  draft: Draft;
}

function fact(aspect: string, value: string, goal: string, ...variables: string[]): Fact {
  return { aspect, value, goal, draft: { variables, goals: [goal] } };
}

function wordTest(aspect: string, predicate: string, value: string, shown = value): Fact {
  return fact(aspect, shown, `${predicate}(Word, ${quoteAtom(value)})`, 'Word');
}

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
  const entities = reading.entities.filter((entity) =>
    entity.matchingTokens.includes(word.position),
  );
  return [...facts, ...entities.flatMap(entityFacts)];
}

export function entityFacts(entity: EntityOutput): Fact[] {
  const types = new Set([usefulType(entity), entity.type.at(-1)].flatMap((type) => type ?? []));
  return [
    fact('Entity', entity.entityId, `entity(Entity, ${quoteAtom(entity.entityId)})`, 'Entity'),
    ...[...types].map((type) =>
      fact('Entity type', type, `entity_type(Entity, ${quoteAtom(type)})`, 'Entity'),
    ),
  ];
}

export function topicFact({ label }: TopicOutput, predicate: 'topic' | 'coarse_topic'): Fact {
  return fact('Topic', label, `${predicate}(${quoteAtom(label)})`);
}

/** Reads a match of `word_fact/2`, the rule in `inspector/word-facts.pl`. */
export function furtherFact({ Predicate, Value }: Match): Fact {
  const [predicate, value] = [Predicate!, Value!].map((values) => values.map(textOf).join(' '));
  return FURTHER[predicate as keyof typeof FURTHER](value!);
}

function scope(aspect: string, value: string, predicate: string): Fact {
  const goal = `${predicate}(Word)`;
  return { aspect, value, goal, draft: { variables: ['Word'], goals: ['token(Word, _)', goal] } };
}

const FURTHER = {
  upos: (tag: string) => wordTest('Word class', 'upos', tag, COARSE_TAGS.get(tag)),
  is_a: (kind: string) => wordTest('A kind of', 'is_a', kind),
  entailment: (concept: string) =>
    fact('Implies', concept, `entailment(_, Word, ${quoteAtom(concept)})`, 'Word'),
  negated: (cue: string) => scope('Denied', `by “${cue}”`, 'negated'),
  hypothetical: () => scope('Supposed', 'not stated as fact', 'hypothetical'),
};
