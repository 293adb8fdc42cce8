import { remember } from '../../data/remember.js';
import { synsetName } from '../../knowledge/wordnet/lexicon.js';
import { currentSensesOf, senseWeight } from '../../knowledge/wordnet/modern-senses.js';
import { type PackedVector, senseVector } from '../../knowledge/wordnet/sense-vectors.js';
import { type PartOfSpeech, readSynset } from '../../knowledge/wordnet/synsets.js';
import { allowedComplements, type Complement } from './verb-frames.js';

/** A sense, with all that is needed to score it. */
export interface Candidate {
  synset: string;
  /** How often it is meant, in no unit. */
  weight: number;
  /** Absent for a lemma's only sense, which needs no choosing. */
  vector?: PackedVector;
  /** Whether the lemma has a capital in this sense: Turkey. */
  isName: boolean;
  complements: Complement[];
}

/** The later senses of "break" are never chosen. */
const MOST_CANDIDATES = 16;

const readCandidates = remember(3000, (entry: string): Candidate[] => {
  const senses = currentSensesOf(entry.slice(1), entry[0] as PartOfSpeech);
  return senses.slice(0, MOST_CANDIDATES).map((sense) => ({
    synset: synsetName(sense.synset),
    weight: senseWeight(sense),
    vector: senses.length > 1 ? senseVector(sense) : undefined,
    isName: !readSynset(sense.synset).lemmas.includes(sense.lemma),
    complements: allowedComplements(sense),
  }));
});

export function candidatesOf(lemma: string, part: PartOfSpeech): Candidate[] {
  return readCandidates(part + lemma);
}
