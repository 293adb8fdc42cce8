import { remember } from '../../data/remember.js';
import type { Entailment, With } from '../../document/types.js';
import { impliedWords } from '../../knowledge/wordnet/implications.js';
import { synsetNamed } from '../../knowledge/wordnet/lexicon.js';
import { plainLemma } from '../../knowledge/wordnet/synsets.js';
import { listDependents } from './dependents.js';
import { findHeadwords } from './headwords.js';

const MOST_IMPLIED = 6;
const LEAST_SCORE = 0.2;

type Disambiguated = With<'syntax' | 'senses'>;

const impliedBy = remember(10_000, (name: string) =>
  [...impliedWords(synsetNamed(name))].filter(([, strength]) => strength >= LEAST_SCORE),
);

const rounded = (score: number) => Math.min(1, Math.round(score * 1000) / 1000);

/** The word's lemma, and the phrase that it heads: "take over". */
function ownLemmas(doc: Disambiguated, position: number, dependents: number[]): Set<string> {
  const phrases = findHeadwords(doc, position, dependents)
    .filter(({ lemma, share }) => share > 0.5 && lemma.includes('_'))
    .map(({ lemma }) => plainLemma(lemma));
  return new Set([doc.words.lemma(position), ...phrases]);
}

function entailmentsAt(doc: Disambiguated, position: number, dependents: number[]): Entailment[] {
  const own = ownLemmas(doc, position, dependents);
  const tallies = new Map<string, { prior: number; context: number; score: number }>();
  for (const sense of doc.senses[position]!) {
    for (const [word, strength] of impliedBy(sense.synset)) {
      const { prior = 0, context = 0, score = 0 } = tallies.get(word) ?? {};
      tallies.set(word, {
        prior: Math.max(prior, strength),
        context: context + sense.score,
        score: score + strength * sense.score,
      });
    }
  }
  const certain = [...own].map((word) => [word, { prior: 1, context: 1, score: 1 }] as const);
  const implied = [...tallies]
    .filter(([word, { score }]) => score >= LEAST_SCORE && !own.has(word))
    .sort(([, a], [, b]) => b.score - a.score)
    .slice(0, MOST_IMPLIED);
  return [...certain, ...implied].map(([entailed, { prior, context, score }]) => ({
    position,
    entailed,
    priorScore: rounded(prior),
    contextScore: rounded(context),
    score: rounded(score),
  }));
}

/**
 * What each word implies in its context: its own lemma first, then a few others, best first.
 * `priorScore` is how surely the right sense implies the word, `contextScore` how likely such a
 * sense is here, and `score` joins the two.
 */
export function findEntailments(doc: Disambiguated): Entailment[] {
  return listDependents(doc.syntax).flatMap((each, position) => entailmentsAt(doc, position, each));
}
