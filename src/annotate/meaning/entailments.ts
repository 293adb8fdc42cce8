import type { Entailment, With } from '../../document/types.js';
import { impliedWords } from '../../knowledge/wordnet/implications.js';
import { synsetNamed } from '../../knowledge/wordnet/lexicon.js';
import { remember } from '../../knowledge/wordnet/remember.js';

const MOST_ENTAILMENTS = 7;
const LEAST_SCORE = 0.2;

const impliedBy = remember(5000, (name: string) => {
  const id = synsetNamed(name);
  return id === undefined ? new Map<string, number>() : impliedWords(id);
});

function entailmentsAt(doc: With<'senses'>, position: number): Entailment[] {
  const { lemma } = doc.words[position]!;
  const found = new Map<string, Entailment>();
  for (const sense of doc.senses[position]!) {
    for (const [entailed, strength] of impliedBy(sense.synset)) {
      if (entailed === lemma) continue;
      const entailment = found.get(entailed) ?? {
        position,
        entailed,
        priorScore: 0,
        contextScore: 0,
        score: 0,
      };
      entailment.priorScore = Math.max(entailment.priorScore, strength);
      entailment.contextScore += sense.score;
      entailment.score += strength * sense.score;
      found.set(entailed, entailment);
    }
  }
  const best = [...found.values()]
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_ENTAILMENTS);
  return [{ position, entailed: lemma, priorScore: 1, contextScore: 1, score: 1 }, ...best];
}

/** What each word implies in its context: its own lemma first, then a few others, best first. */
export function findEntailments(doc: With<'syntax' | 'senses'>): Entailment[] {
  return doc.words.flatMap((_, position) => entailmentsAt(doc, position));
}
