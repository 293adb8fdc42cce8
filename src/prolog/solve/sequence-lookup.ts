import type { Definition, Program } from '../compile/program.js';
import type { Facts } from '../facts/facts.js';
import type { Row } from '../facts/lookup.js';
import { effectsOf, UNKNOWN } from '../plan/effects.js';
import { matchSequence } from '../sequence/match-sequence.js';
import { readElements, type Surroundings, Unsupplied } from '../sequence/read-elements.js';
import { toTerm } from '../syntax/nodes.js';
import { type Compound, compound, type Term, variantKey } from '../terms.js';

const patternFacts = new WeakMap<Definition, Compound[] | undefined>();

/** Reading them here saves a trip through the engine for each named pattern of each search. */
function fixedPatterns(program: Program): Compound[] | undefined {
  const definition = program.definitions.get('pattern/2');
  if (!definition || definition.dynamic) return undefined;
  if (!patternFacts.has(definition)) {
    const { clauses } = definition;
    const areFacts = clauses.every(({ body }) => !body);
    patternFacts.set(
      definition,
      areFacts ? clauses.map(({ head }) => toTerm(head) as Compound) : undefined,
    );
  }
  return patternFacts.get(definition);
}

export function surroundingsOf(supplied: Term, facts: Facts, program: Program): Surroundings {
  // What cannot change is asked of Prolog once in a rule, however many searches need it.
  const kept = facts.cachedForRule(surroundingsOf, () => new Map<string, Compound[]>());
  const fresh = new Map<string, Compound[]>();
  for (const {
    args: [goal, solutions],
  } of supplied as Compound[]) {
    const [key, home] = [
      variantKey(goal!),
      effectsOf(program).of(goal!) === UNKNOWN ? fresh : kept,
    ];
    if (!home.has(key)) home.set(key, solutions as Compound[]);
  }
  return {
    facts,
    isOwn: (key) => program.definitions.has(key),
    supplied: { get: (key) => fresh.get(key) ?? kept.get(key) },
    patterns: fixedPatterns(program),
  };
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
