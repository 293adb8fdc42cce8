import { wikiLink } from '../../document/wiki-link.js';
import { wrongArgument } from '../prolog-error.js';
import { isVariable, numberTerm, type Term, textOf } from '../terms.js';
import { allOfType, coveredText, positionsOf, wordId } from './annotations.js';
import type { Facts } from './facts.js';
import { attribute, attributes, type Lookup, type Lookups, table, tableOf } from './lookup.js';

function topicFacts(name: string, type: 'topic' | 'coarseTopic'): Lookups {
  const topicAt = (at: number, facts: Facts) => facts.layer(`${type}s`)[at]!;
  return {
    [`${name}/2`]: attribute(type, (at, facts) => topicAt(at, facts).label),
    [`${name}_score/2`]: attribute(type, (at, facts) => ({ float: topicAt(at, facts).score })),
    [`${name}_wikilink/2`]: attribute(type, (at, facts) => wikiLink(topicAt(at, facts).label)),
  };
}

const entailmentScore = (score: 'priorScore' | 'contextScore' | 'score'): Lookup =>
  attribute('entailment', (at, facts) => ({ float: facts.layer('entailments')[at]![score] }));

function textToCompare(term: Term, facts: Facts): string {
  const text = textOf(term) ?? coveredText(facts, term);
  if (text !== undefined) return text;
  throw wrongArgument('text', term, 'similar compares text, or something that covers words.');
}

export const MEANING_FACTS: Lookups = {
  ...topicFacts('topic', 'topic'),
  ...topicFacts('coarse_topic', 'coarseTopic'),
  'category/4': table((facts) =>
    facts
      .layer('categories')
      .map(({ classifierId, categoryId, label, score }) => [
        classifierId,
        categoryId,
        label,
        { float: score },
      ]),
  ),
  'entailment/3': tableOf('entailment', (at, facts) => {
    const { position, entailed } = facts.layer('entailments')[at]!;
    return [[wordId(position), entailed]];
  }),
  'entailment_prior_score/2': entailmentScore('priorScore'),
  'entailment_context_score/2': entailmentScore('contextScore'),
  'entailment_score/2': entailmentScore('score'),
  'sense/2': attribute('word', (at, facts) => facts.layer('senses')[at]![0]?.synset),
  'is_a/2': attributes('word', (at, facts) => facts.layer('kinds')[at]!),
  'similar/3': ([a, b], facts) => {
    const text = textToCompare(b!, facts);
    return (isVariable(a) ? allOfType(facts, 'word') : [a!]).map((id) => {
      return [
        id,
        undefined,
        { float: facts.source.services.similarity(textToCompare(id, facts), text) },
      ];
    });
  },
  'sentiment/2': ([a], facts) =>
    (isVariable(a) ? allOfType(facts, 'sentence') : [a!]).flatMap((id) => {
      const positions = positionsOf(facts, id);
      if (positions.length === 0) return [];
      return [[id, { float: facts.source.services.sentiment(facts.document.words, positions) }]];
    }),
  'meta/2': table(({ source }) =>
    Object.entries(source.metadata).flatMap(([key, given]) =>
      [given]
        .flat()
        .flatMap((value) =>
          value === null
            ? []
            : [[key, typeof value === 'number' ? numberTerm(value) : String(value)]],
        ),
    ),
  ),
  'language/1': (_, { source }) => [[source.language]],
};
