import type { Sense, With, WordRange } from '../../document/types.js';
import {
  addText,
  addVector,
  normalise,
  similarity,
  zeroVector,
} from '../../knowledge/embeddings/embed.js';
import { sensesOf, synsetName } from '../../knowledge/wordnet/lexicon.js';
import { remember } from '../../knowledge/wordnet/remember.js';
import { senseVector } from '../../knowledge/wordnet/sense-vectors.js';
import { type PartOfSpeech, readSynset } from '../../knowledge/wordnet/synsets.js';
import { listDependents } from './dependents.js';
import { findHeadwords } from './headwords.js';
import { allowedComplements, type Complement, findComplement } from './verb-frames.js';

export const W = {
  prior: 0.8,
  smooth: 2,
  neighbours: 4,
  sentence: 4,
  passage: 8,
  frame: 1.2,
  least: 0.02,
};
const PASSAGE_WORDS = 300;
const MOST_CANDIDATES = 16;
const MOST_SENSES = 5;

interface Candidate {
  synset: string;
  prior: number;
  /** Absent for a lemma's only sense. */
  vector?: Float32Array;
  isName: boolean;
  complements: Complement[];
  count: number;
  number: number;
}

type Parsed = With<'syntax'>;

const candidatesOf = remember(2500, (entry: string): Candidate[] => {
  const senses = sensesOf(entry.slice(1), entry[0] as PartOfSpeech).slice(0, MOST_CANDIDATES);
  return senses.map((sense) => ({
    synset: synsetName(sense.synset),
    prior: 0,
    count: sense.count,
    number: sense.number,
    vector: senseVector(sense),
    isName: !readSynset(sense.synset).lemmas.includes(sense.lemma),
    complements: allowedComplements(sense),
  }));
});

function meaningOf(doc: Parsed, positions: Iterable<number>): Float32Array {
  const sum = zeroVector();
  const lemmas = new Set<string>();
  for (const at of positions) if (doc.words[at]) lemmas.add(doc.words[at].lemma);
  for (const lemma of lemmas) addText(sum, lemma, 1);
  return normalise(sum);
}

function* positionsIn({ from, to }: WordRange): Iterable<number> {
  for (let at = from; at < to; at++) yield at;
}

function groupPassages(sentences: WordRange[]): WordRange[][] {
  const passages: WordRange[][] = [];
  const end = sentences.at(-1)?.to ?? 0;
  for (const sentence of sentences) {
    const last = passages.at(-1);
    const isFull = last && sentence.from - last[0]!.from >= PASSAGE_WORDS;
    if (!last || (isFull && end - sentence.from > PASSAGE_WORDS / 2)) passages.push([sentence]);
    else last.push(sentence);
  }
  return passages;
}

function scoreWord(
  doc: Parsed,
  at: number,
  dependents: number[],
  sentence: Float32Array,
  passage: Float32Array,
): Sense[] {
  const headwords = findHeadwords(doc, at, dependents);
  if (headwords.length === 0) return [];
  const { head, upos } = doc.syntax[at]!;
  const neighbours = meaningOf(doc, [at, head, ...dependents]);
  const complement = upos === 'VERB' ? findComplement(doc, at, dependents) : undefined;
  const scores = new Map<string, number>();
  for (const { lemma, part, share } of headwords) {
    const candidates = candidatesOf(part + lemma);
    const odds = candidates.map((c) => {
      const fit =
        W.neighbours * similarity(c.vector!, neighbours) +
        W.sentence * similarity(c.vector!, sentence) +
        W.passage * similarity(c.vector!, passage);
      const frame = complement && c.complements.includes(complement) ? W.frame : 0;
      const name = c.isName === (upos === 'PROPN') ? 2 : 0;
      return Math.exp(W.prior * Math.log(c.count + W.smooth / c.number) + fit + frame + name);
    });
    const total = odds.reduce((a, b) => a + b, 0);
    candidates.forEach((c, i) =>
      scores.set(c.synset, (scores.get(c.synset) ?? 0) + (share * odds[i]!) / total),
    );
  }
  return [...scores]
    .map(([synset, score]) => ({ synset, score }))
    .filter((s) => s.score >= W.least)
    .sort((a, b) => b.score - a.score)
    .slice(0, W.least ? MOST_SENSES : 99);
}

export function findSenses(doc: Parsed): Sense[][] {
  const dependents = listDependents(doc.syntax);
  const senses: Sense[][] = [];
  for (const sentences of groupPassages(doc.sentences)) {
    const passage = meaningOf(
      doc,
      positionsIn({ from: sentences[0]!.from, to: sentences.at(-1)!.to }),
    );
    for (const sentence of sentences) {
      const meaning = meaningOf(doc, positionsIn(sentence));
      for (const at of positionsIn(sentence))
        senses.push(scoreWord(doc, at, dependents[at]!, meaning, passage));
    }
  }
  return senses;
}
