import { lazily } from '../../data/remember.js';
import { extentOf, RANGED_LAYERS, spanOf } from '../facts/annotations.js';
import { DOCUMENT_FACTS } from '../facts/document-facts.js';
import type { Facts } from '../facts/facts.js';
import type { Row } from '../facts/lookup.js';
import { ANY_WORD, elementArguments, PHRASE_LIST } from '../predicates/elements.js';
import { formOf } from '../predicates/table.js';
import { outsideDomain, PrologError, wrongArgument } from '../prolog-error.js';
import { writeTerm } from '../syntax/write-term.js';
import {
  type Compound,
  compound,
  freshVariable,
  indicator,
  isCompound,
  isGround,
  isVariable,
  renamed,
  subterms,
  type Term,
  variablesOf,
  variantKey,
} from '../terms.js';
import { NO_BINDINGS, substitute, unify } from '../unify.js';
import { type Element, widthOf } from './element.js';

const MAX_ELEMENTS = 100_000;

/** Reading stops with this until Prolog has supplied the goal's solutions. */
export class Unsupplied {
  constructor(
    readonly purpose: 'pattern' | 'test' | 'word_test',
    readonly goal: Term,
  ) {}
}

export interface Surroundings {
  facts: Facts;
  isOwn(key: string): boolean;
  /** The solutions of the goals that only Prolog can answer, by the goal's variant key. */
  supplied: Pick<Map<string, Compound[]>, 'get'>;
  /** The clauses of `pattern/2`, if they are all facts that cannot change. */
  patterns: Compound[] | undefined;
}

/** A named pattern that is being written out, and whether a word has been taken since it began. */
interface Expansion {
  functor: string;
  name: string;
  hasAdvanced: boolean;
}

export interface Pattern {
  element: Element;
  /** Captures into a bound term are compared afterwards, so that they cannot steer a repeat. */
  checks: [captured: Term, given: Term][];
}

/** @param known By place, the elements that were read for an earlier search of the same shape. It gains those that can serve again. */
export function readElements(
  terms: Term[],
  surroundings: Surroundings,
  known: (Element | undefined)[] = [],
): Pattern {
  const { facts, isOwn, supplied, patterns } = surroundings;
  const checks: Pattern['checks'] = [];
  let [count, asked] = [0, 0];

  function solutionsOf(purpose: Unsupplied['purpose'], goal: Term): Compound[] {
    asked++;
    const solutions = supplied.get(variantKey(goal));
    if (!solutions) throw new Unsupplied(purpose, renamed(goal));
    return solutions;
  }

  function read(term: Term, open: Expansion[]): Element {
    if (++count > MAX_ELEMENTS) {
      const explanation = `The sequence has over ${MAX_ELEMENTS} elements. For many phrases, use mention.`;
      throw new PrologError(compound('resource_error', 'pattern_size'), explanation);
    }
    if (Array.isArray(term)) return readGroup(term, open);
    if (term === ANY_WORD) return { kind: 'any' };
    if (!isCompound(term)) return libraryTest('token', [freshVariable(), term], 'word');
    if (extentOf(facts, term))
      return { kind: 'test', args: [term], takes: 'words', rows: () => [[term]] };
    if (!elementArguments(term.name, term.args.length)) return readTest(term);
    const { name, args } = term;
    const last = (): Element => read(args.at(-1)!, open);
    switch (name) {
      case ',':
        return readGroup(args, open);
      case 'or':
      case ';':
      case 'and':
        return { kind: name === 'and' ? name : 'or', items: args.map((arg) => read(arg, open)) };
      case 'not':
      case '\\+':
        return { kind: 'not', item: last() };
      case 'optional':
        return { kind: name, item: last() };
      case 'zero_or_more':
      case 'one_or_more':
        return { kind: 'repeat', item: last(), atLeastOne: name === 'one_or_more' };
      case 'gap':
        return readGap(term);
      case 'capture': {
        const target = isVariable(args[0]) ? args[0] : freshVariable();
        const given = extentOf(facts, args[0]!);
        if (target !== args[0]) checks.push([target, given ? spanOf(given) : args[0]!]);
        return { kind: name, target, item: last() };
      }
      case 'pattern':
        return readNamed(args[0]!, open);
      default:
        return {
          kind: 'look',
          behind: name.includes('preceded'),
          negative: name.startsWith('not'),
          item: last(),
        };
    }
  }

  function readGroup(terms: Term[], outer: Expansion[]): Element {
    let open = outer;
    const items = terms.map((term) => {
      const item = read(term, open);
      if (open.length > 0 && widthOf(item)[0] > 0)
        open = open.map((each) => ({ ...each, hasAdvanced: true }));
      return item;
    });
    return { kind: 'group', items };
  }

  function readNamed(name: Term, open: Expansion[]): Element {
    if (typeof name !== 'string' && !isCompound(name))
      throw wrongArgument('callable', name, 'pattern needs a name.');
    const functor = isCompound(name) ? indicator(name.name, name.args.length) : name;
    const key = variantKey(name);
    if (open.some((each) => each.name === key && !each.hasAdvanced)) throw leftRecursion(name);
    const isRecursive =
      open.some((each) => each.name === key) ||
      open.filter((each) => each.functor === functor).length > 2;
    if (isRecursive)
      return { kind: 'recursion', name, expand: (instance) => readNamed(instance, []) };
    const inner = [...open, { functor, name: key, hasAdvanced: false }];
    const definitions =
      patterns?.filter(({ args }) => unify(renamed(args[0]!), name, NO_BINDINGS)) ??
      solutionsOf('pattern', compound('pattern', name, freshVariable()));
    if (definitions.length === 0) {
      const written = writeTerm(name);
      const explanation = `No pattern is named ${written}. Name one with a fact: pattern(${written}, [element, …]).`;
      throw new PrologError(compound('existence_error', 'pattern', name), explanation);
    }
    return {
      kind: 'or',
      items: definitions.flatMap((definition) => readDefinition(name, definition, inner)),
    };
  }

  function readDefinition(name: Term, definition: Compound, open: Expansion[]): Element[] {
    const [head, body] = (renamed(definition) as Compound).args;
    const bindings = unify(head!, name, NO_BINDINGS);
    if (!bindings) return [];
    const results = variablesOf(name)
      .filter(({ variable }) => bindings.has(variable))
      .map((left): Element => ({ kind: 'unify', left, right: substitute(left, bindings) }));
    return [{ kind: 'group', items: [...results, read(substitute(body!, bindings), open)] }];
  }

  function libraryTest(name: string, args: Term[], takes: 'word' | 'words'): Element {
    const lookup = DOCUMENT_FACTS.get(indicator(name, args.length))!;
    const isCostly = name === 'regex' || name === 'fuzzy';
    const isPlain = takes === 'word' && args.length === 2 && isGround(args[1]!);
    const tester =
      isPlain && lookup.tester ? lazily(() => lookup.tester!(args[1]!, facts)) : undefined;
    return { kind: 'test', args, takes, isCostly, tester, rows: (given) => lookup(given, facts) };
  }

  function readTest(goal: Compound): Element {
    const form = isOwn(indicator(goal.name, goal.args.length))
      ? undefined
      : formOf(goal.name, goal.args.length);
    if (form && !form.predicate.takes && form.predicate.args[0] !== 'A') {
      throw outsideDomain(
        'sequence_element',
        goal,
        `${goal.name} does not match words, so it cannot stand in a sequence.`,
      );
    }
    const missing =
      form && goal.name === 'entailment' ? 3 - goal.args.length : Number(form?.short ?? 0);
    const args = [...Array.from({ length: missing }, freshVariable), ...goal.args];
    for (const layer of form?.predicate.layers ?? [])
      if (RANGED_LAYERS.has(layer)) facts.reach(layer);
    if (form?.predicate.takes)
      return libraryTest(
        goal.name,
        args,
        goal.name === 'entailment' ? 'words' : form.predicate.takes,
      );
    const rows = rowsOf(solutionsOf(form ? 'word_test' : 'test', compound(goal.name, ...args)));
    return { kind: 'test', args, takes: 'words', rows: () => rows };
  }

  const items = terms.map((term, place) => {
    if (known[place]) return known[place];
    const before = asked + checks.length;
    const item = read(term, []);
    if (asked + checks.length === before && !namesWords(term)) known[place] = item;
    return item;
  });
  return { element: { kind: 'group', items }, checks };
}

/** An ID or a span, known by its functor. */
export function isPlace(term: Term): boolean {
  return isCompound(term) && term.name[0] === '$' && term.name !== PHRASE_LIST;
}

function namesWords(term: Term): boolean {
  return isPlace(term) || subterms(term).some(namesWords);
}

/** The same rows for solutions that are kept, so that they are placed once. */
const rowsBySolutions = new WeakMap<Compound[], Row[]>();

function rowsOf(solutions: Compound[]): Row[] {
  if (!rowsBySolutions.has(solutions)) {
    const toRow = ({ args }: Compound): Row => args.map((arg) => (isGround(arg) ? arg : undefined));
    rowsBySolutions.set(solutions, solutions.map(toRow));
  }
  return rowsBySolutions.get(solutions)!;
}

function readGap(gap: Compound): Element {
  const [min, max] = gap.args.length === 1 ? [0, gap.args[0]] : gap.args;
  if (typeof min === 'number' && typeof max === 'number' && min >= 0 && min <= max)
    return { kind: 'gap', min, max };
  throw outsideDomain(
    'gap',
    gap,
    'A gap takes whole numbers, the smaller first: gap(3) or gap(1, 3).',
  );
}

export function leftRecursion(name: Term): PrologError {
  const explanation = `The pattern ${writeTerm(name)} starts with itself, so it would never end. Use one_or_more, or put a word first.`;
  return outsideDomain('left_recursion', name, explanation);
}
