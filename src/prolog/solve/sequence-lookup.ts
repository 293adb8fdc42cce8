import type { Program } from '../compile/program.js';
import type { Facts } from '../facts/facts.js';
import type { Row } from '../facts/lookup.js';
import { matchSequence } from '../sequence/match-sequence.js';
import { readElements, type Surroundings, Unsupplied } from '../sequence/read-elements.js';
import { type Compound, compound, type Term, variantKey } from '../terms.js';

export function surroundingsOf(supplied: Term, facts: Facts, program: Program): Surroundings {
  const pairs = (supplied as Compound[]).map(
    ({ args }) => [variantKey(args[0]!), args[1] as Compound[]] as const,
  );
  return { facts, isOwn: (key) => program.definitions.has(key), supplied: new Map(pairs) };
}

/** The host's side of `match_sequence/3` in `library/document.pl`. */
export function lookUpSequence(
  [elements, variables, supplied]: Term[],
  facts: Facts,
  program: Program,
): Row[] {
  const outcome = (term: Term): Row => [undefined, undefined, undefined, term];
  try {
    const pattern = readElements(elements as Term[], surroundingsOf(supplied!, facts, program));
    return matchSequence(pattern, variables as Term[], facts).map(({ values }) => outcome(values));
  } catch (thrown) {
    if (!(thrown instanceof Unsupplied)) throw thrown;
    return [outcome(compound('needs', thrown.purpose, thrown.goal))];
  }
}
