import { LRUCache } from 'lru-cache';
import type { Definition, Program } from '../compile/program.js';
import type { Facts } from '../facts/facts.js';
import type { Row } from '../facts/lookup.js';
import { effectsOf, UNKNOWN } from '../plan/effects.js';
import type { Element } from '../sequence/element.js';
import { matchSequence } from '../sequence/match-sequence.js';
import { Matcher } from '../sequence/matcher.js';
import { isPlace, readElements, type Surroundings, Unsupplied } from '../sequence/read-elements.js';
import { toTerm } from '../syntax/nodes.js';
import {
  type Compound,
  compound,
  isCompound,
  mapVariables,
  type Term,
  type Variable,
  variantKey,
} from '../terms.js';

const MOST_SHAPES = 64;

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

function shapeOf(term: Term): Term {
  if (Array.isArray(term)) return term.map(shapeOf);
  if (!isCompound(term)) return term;
  return { name: term.name, args: isPlace(term) ? [] : term.args.map(shapeOf) };
}

/** The host's side of `match_sequence/3` in `library/document.pl`. */
export function lookUpSequence(
  [elements, variables, supplied]: Term[],
  facts: Facts,
  program: Program,
): Row[] {
  const outcome = (term: Term): Row => [undefined, undefined, undefined, term];
  // A rule often searches from each of many words. With its variables numbered alike each time,
  // all of the pattern but those words is read once.
  const theirs = variables as Variable[];
  const numbers = new Map(theirs.map(({ variable }, index) => [variable, index]));
  const terms = mapVariables(elements!, ({ variable }) => ({
    variable: numbers.get(variable)!,
  })) as Term[];
  const ours = theirs.map((_, variable) => ({ variable }));
  const shapes = facts.cachedForRule(
    lookUpSequence,
    () => new LRUCache<string, { items: Element[]; matcher: Matcher }>({ max: MOST_SHAPES }),
  );
  const shape = variantKey(shapeOf(terms));
  if (!shapes.has(shape)) shapes.set(shape, { items: [], matcher: new Matcher(facts) });
  const { items, matcher } = shapes.get(shape)!;
  try {
    const pattern = readElements(terms, surroundingsOf(supplied!, facts, program), items);
    const search = () => matchSequence(pattern, ours, facts, matcher);
    // What depends on no given word and on no goal of the author's is the same in every rule.
    const isFixed = terms.every((_, place) => items[place]);
    const matches = isFixed ? facts.cached(`sequence ${shape}`, search) : search();
    return matches.map(({ values }) =>
      outcome(mapVariables(values, (each) => theirs[each.variable] ?? each)),
    );
  } catch (thrown) {
    if (!(thrown instanceof Unsupplied)) throw thrown;
    return [outcome(compound('needs', thrown.purpose, thrown.goal))];
  }
}
