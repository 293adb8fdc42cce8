import { senseIn, sensesOf, type WordSense } from './lexicon.js';
import { hypernymsOf, plainLemma, readSynset, type SynsetId } from './synsets.js';

/** How much of a sense's certainty survives each kind of step. */
const SYNONYM = 1;
const HYPERNYM = 0.8;
const SECOND_HYPERNYM = 0.55;
const DERIVED = 0.6;
const STRENGTH_BY_POINTER = new Map([
  ['*', 0.6], // entails: buy, pay
  ['>', 0.6], // causes: kill, die
  ['+', DERIVED], // derived form: buy, buyer
  ['\\', DERIVED], // pertains to: dental, tooth
]);
/** Words above this depth, such as "entity" and "abstraction", say nothing. */
const LEAST_NOUN_DEPTH = 4;

/** From 0.2 to 1: whether a reader who met the word alone would think of this sense. */
function familiarity(synset: SynsetId, lemma: string): number {
  const sense = senseIn(synset, lemma);
  if (!sense) return 0;
  const weight = ({ count, number }: WordSense) => count + 1 / number;
  const best = Math.max(...sensesOf(sense.lemma, sense.part).map(weight));
  const inUse = sense.count > 0 ? 1 : 0.7;
  return inUse * Math.max(0.2, Math.sqrt(weight(sense) / best));
}

function isTooGeneral(id: SynsetId): boolean {
  if (readSynset(id).type !== 'n') return false;
  let level: SynsetId | undefined = id;
  for (let depth = 0; depth < LEAST_NOUN_DEPTH; depth++) {
    level = hypernymsOf(level)[0];
    if (level === undefined) return true;
  }
  return false;
}

/** The words that a synset implies, in lower case with spaces, and how surely, from 0 to 1. */
export function impliedWords(id: SynsetId): Map<string, number> {
  const implied = new Map<string, number>();
  const add = (synset: SynsetId, strength: number, only = 0) => {
    const { lemmas } = readSynset(synset);
    for (const lemma of only > 0 ? [lemmas[only - 1]!] : lemmas) {
      const word = plainLemma(lemma);
      implied.set(word, Math.max(implied.get(word) ?? 0, strength * familiarity(synset, lemma)));
    }
  };
  const { type, pointers } = readSynset(id);
  add(id, SYNONYM);
  for (const above of hypernymsOf(id)) {
    if (!isTooGeneral(above)) add(above, HYPERNYM);
    for (const top of hypernymsOf(above)) if (!isTooGeneral(top)) add(top, SECOND_HYPERNYM);
  }
  for (const { symbol, target, fromLemma, toLemma } of pointers) {
    // A satellite adjective implies the head of its cluster: huge, large.
    const strength = symbol === '&' && type === 's' ? HYPERNYM : STRENGTH_BY_POINTER.get(symbol);
    const source = fromLemma > 0 ? familiarity(id, readSynset(id).lemmas[fromLemma - 1]!) : 1;
    if (strength) add(target, strength * source, toLemma);
  }
  return implied;
}
