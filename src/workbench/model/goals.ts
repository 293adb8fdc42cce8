import { COARSE_TAGS, LABELS, TAGS } from '../../editor/glossary.js';
import type { TopicOutput, WordOutput } from '../../pipeline/response.js';
import { shorten } from '../../prolog/diagnostics.js';
import type { Literal, Match } from '../../prolog/solve/output.js';
import { quoteAtom, writeTerm } from '../../prolog/syntax/write-term.js';
import type { Draft } from './drafts.js';
import { textOf } from './matches.js';
import { isWhole, type ReadEntity, type Reading } from './reading.js';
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

/** Reads a match of `word_fact/2`, the rule in `inspector/questions.pl`. */
export function furtherFact({ Predicate, Value }: Match): Fact {
  const [first = '', second = ''] = Value!.map(textOf);
  return FURTHER[textOf(Predicate![0]!) as keyof typeof FURTHER](first, second);
}

function scope(aspect: string, value: string, predicate: string): Fact {
  const goal = `${predicate}(Word)`;
  return { aspect, value, goal, draft: { variables: ['Word'], goals: ['token(Word, _)', goal] } };
}

const MAX_QUOTED = 80;

const FURTHER = {
  upos: (tag: string) => wordTest('Word class', 'upos', tag, COARSE_TAGS.get(tag)),
  dep: (dep: string, head: string) =>
    fact(
      'Universal role',
      `${LABELS.get(dep) ?? 'depends on'} “${head}”`,
      `dep(Word, Head, ${quoteAtom(dep)})`,
      'Word',
      'Head',
    ),
  subtree: (span: string) =>
    fact('Heads', shorten(span, MAX_QUOTED), 'subtree(Word, Span)', 'Word', 'Span'),
  is_a: (kind: string) => wordTest('A kind of', 'is_a', kind),
  entailment: (concept: string) =>
    fact('Implies', concept, `entailment(_, Word, ${quoteAtom(concept)})`, 'Word'),
  negated: (cue: string) => scope('Denied', `by “${cue}”`, 'negated'),
  hypothetical: () => scope('Supposed', 'not stated as fact', 'hypothetical'),
};
