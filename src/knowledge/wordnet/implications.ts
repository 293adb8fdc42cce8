import { senseIn } from './lexicon.js';
import { currentSensesOf, senseWeight } from './modern-senses.js';
import { hypernymsOf, plainLemma, readSynset, type SynsetId } from './synsets.js';

/** How much of a sense's certainty survives each kind of step. */
const SYNONYM = 1;
const HYPERNYM = 0.9;
const SECOND_HYPERNYM = 0.7;
const STRENGTH_BY_POINTER = new Map([
  ['*', 0.6], // entails: buy, pay
  ['>', 0.8], // causes: kill, die
  ['+', 0.7], // derived form: buy, buyer
  ['\\', 0.7], // pertains to: dental, tooth
]);
/** Nouns above this depth, such as "entity" and "abstraction", say nothing. */
const LEAST_NOUN_DEPTH = 4;
/** Tagged this often, a sense is one that everybody knows. */
const EVERYDAY_COUNT = 15;

/** From 0 to 1: whether the word is in use, and a reader who met it would think of this sense. */
function familiarity(synset: SynsetId, lemma: string): number {
  const sense = senseIn(synset, lemma);
  if (!sense || senseWeight(sense) < 0) return 0;
  const weights = currentSensesOf(sense.lemma, sense.part).map(senseWeight);
  const dominance = (senseWeight(sense) / Math.max(...weights)) ** 0.35;
  const use = Math.min(1, Math.log1p(sense.count) / Math.log1p(EVERYDAY_COUNT));
  return dominance * (0.5 + use / 2) * (lemma.includes('_') ? 0.7 : 1);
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
    if (synset !== id && isTooGeneral(synset)) return;
    const { lemmas } = readSynset(synset);
    for (const lemma of only > 0 ? [lemmas[only - 1]!] : lemmas) {
      const word = plainLemma(lemma);
      implied.set(word, Math.max(implied.get(word) ?? 0, strength * familiarity(synset, lemma)));
    }
  };
  const { type, lemmas, pointers } = readSynset(id);
  add(id, SYNONYM);
  for (const above of hypernymsOf(id)) {
    add(above, HYPERNYM);
    for (const top of hypernymsOf(above)) add(top, SECOND_HYPERNYM);
  }
  for (const { symbol, target, fromLemma, toLemma } of pointers) {
    // A satellite adjective implies the head of its cluster: huge, large.
    const strength = symbol === '&' && type === 's' ? HYPERNYM : STRENGTH_BY_POINTER.get(symbol);
    if (!strength) continue;
    // What is derived from a rare synonym is rarer still.
    const source = fromLemma > 0 ? Math.sqrt(familiarity(id, lemmas[fromLemma - 1]!)) : 1;
    add(target, strength * source, toLemma);
  }
  return implied;
}
