import { positionsIn } from '../../document/ranges.js';
import type { Sense, With, WordRange } from '../../document/types.js';
import type { Words } from '../../document/words.js';
import { addMeaning, zeroVector } from '../../knowledge/embeddings/embed.js';
import { dotPacked } from '../../knowledge/wordnet/sense-vectors.js';
import { listDependents } from './dependents.js';
import { findHeadwords, type Headword, LONGEST_WORD } from './headwords.js';
import { type Candidate, candidatesOf } from './sense-candidates.js';
import { findComplement } from './verb-frames.js';

// In log odds, against the log of a sense's frequency. Chosen on SemEval-2007 alone.
const NEIGHBOUR_WEIGHT = 3;
const SENTENCE_WEIGHT = 3;
const PASSAGE_WEIGHT = 5.5;
const FRAME_WEIGHT = 1.7;
const CAPITAL_WEIGHT = 3;

const PASSAGE_WORDS = 300;
const LEAST_SCORE = 0.02;
const MOST_SENSES = 5;

type Parsed = With<'syntax'>;

/** A word in its place. */
interface Occurrence {
  at: number;
  dependents: number[];
  /** The weighted meaning of its sentence and its passage. */
  setting: Float32Array;
}

const context = zeroVector();

function lemmasOf(words: Words, positions: number[]): Set<string> {
  return new Set(positions.map((at) => words.lemma(at).slice(0, LONGEST_WORD)));
}

/** Runs of sentences. A short remainder joins the last run. */
function groupPassages(sentences: WordRange[]): WordRange[][] {
  const passages: WordRange[][] = [];
  for (const sentence of sentences) {
    const last = passages.at(-1);
    const isFull = last && sentence.from - last[0]!.from >= PASSAGE_WORDS;
    const isRemainder = sentences.at(-1)!.to - sentence.from < PASSAGE_WORDS / 2;
    if (!last || (isFull && !isRemainder)) passages.push([sentence]);
    else last.push(sentence);
  }
  return passages;
}

/** "Apple" is no fruit, but the "Bank" of "Bank of Ghana" is a bank. */
function mayMean(doc: Parsed, { at, dependents }: Occurrence, { isName }: Candidate): boolean {
  const { upos, dep } = doc.syntax[at]!;
  if (upos !== 'PROPN' || isName) return true;
  const deps = dependents.map((position) => doc.syntax[position]!.dep);
  if (dep === 'flat' || deps.includes('flat')) return false;
  return deps.some((label) => ['compound', 'amod', 'nmod', 'det'].includes(label));
}

/** The odds of a word's candidates. */
function weighCandidates(doc: Parsed, word: Occurrence, candidates: Candidate[]): number[] {
  if (candidates.length === 1) return [1];
  const { at, dependents, setting } = word;
  const { head, upos } = doc.syntax[at]!;
  context.set(setting);
  const neighbours = [at, head, ...dependents].filter((position) => position >= 0);
  addMeaning(context, lemmasOf(doc.words, neighbours), NEIGHBOUR_WEIGHT);
  const complement = upos === 'VERB' ? findComplement(doc, at, dependents) : undefined;
  return candidates.map(({ weight, vector, isName, complements }) => {
    const frame = complement && complements.includes(complement) ? FRAME_WEIGHT : 0;
    const capital = isName === (upos === 'PROPN') ? CAPITAL_WEIGHT : 0;
    return weight * Math.exp(dotPacked(vector!, context) + frame + capital);
  });
}

function scoreSenses(doc: Parsed, word: Occurrence, headwords: Headword[]): Sense[] {
  const scores = new Map<string, number>();
  for (const { lemma, part, share } of headwords) {
    const candidates = candidatesOf(lemma, part).filter((each) => mayMean(doc, word, each));
    if (candidates.length === 0) continue;
    const odds = weighCandidates(doc, word, candidates);
    const total = odds.reduce((sum, each) => sum + each);
    for (const [index, { synset }] of candidates.entries()) {
      scores.set(synset, (scores.get(synset) ?? 0) + (share * odds[index]!) / total);
    }
  }
  return [...scores]
    .map(([synset, score]) => ({ synset, score: Math.round(score * 1000) / 1000 }))
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_SENSES);
}

/**
 * By position: a word's likely WordNet senses, best first, each with its probability. The senses
 * of a phrase such as "credit card" or "take over" are on its head word.
 *
 * @param lookUp Chooses each word's entries; a benchmark that gives the lemmas passes its own.
 */
export function findSenses(doc: Parsed, lookUp = findHeadwords): Sense[][] {
  const dependentsOf = listDependents(doc.syntax);
  const senses: Sense[][] = [];
  for (const sentences of groupPassages(doc.sentences)) {
    const passage = zeroVector();
    const passageWords = positionsIn({ from: sentences[0]!.from, to: sentences.at(-1)!.to });
    addMeaning(passage, lemmasOf(doc.words, passageWords), PASSAGE_WEIGHT);
    for (const { from, to } of sentences) {
      const setting = passage.slice();
      addMeaning(setting, lemmasOf(doc.words, positionsIn({ from, to })), SENTENCE_WEIGHT);
      for (let at = from; at < to; at++) {
        const dependents = dependentsOf[at]!;
        senses.push(scoreSenses(doc, { at, dependents, setting }, lookUp(doc, at, dependents)));
      }
    }
  }
  return senses;
}
