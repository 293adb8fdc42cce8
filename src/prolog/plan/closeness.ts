// What goals say about how far apart their variables lie. Every solution keeps to it.
import type { Program } from '../compile/program.js';
import { argumentNamed } from '../predicates/arguments.js';
import { elementArguments } from '../predicates/elements.js';
import { CLOSENESS, FAR_TIES, type Reach, reversed, WIDTHS } from '../predicates/modes.js';
import { hasFunctor, isCompound, isVariable, type Term, textOf } from '../terms.js';
import { conjunctsOf, fixedClauses, type Goal, namedArguments, readGoal } from './goals.js';

/** From one variable to another. Where the two are the same, it is that variable's width. */
export interface Tie {
  from: number;
  to: number;
  reach: Reach;
}

/** The pairs of a goal with more variables than this are not worth the time of compiling. */
const MOST_VARIABLES = 12;

/** The reach from a variable to each other that the ties lead to, and its own width if known. */
export function reachesFrom(start: number, ties: Tie[]): Map<number, Reach> {
  const widthOf = (variable: number): Reach | undefined =>
    ties.find(({ from, to }) => from === variable && to === variable)?.reach;
  const reaches = new Map<number, Reach>([[start, []]]);
  for (const [variable, sofar] of reaches) {
    // The way can lead only through something whose own width is known.
    const width = variable === start ? [] : widthOf(variable);
    if (!width) continue;
    for (const { from, to, reach } of ties) {
      if (from === variable && !reaches.has(to)) reaches.set(to, [...sofar, ...width, ...reach]);
      if (to === variable && !reaches.has(from))
        reaches.set(from, [...sofar, ...width, ...reversed(reach)]);
    }
  }
  const own = widthOf(start);
  if (own) reaches.set(start, own);
  else reaches.delete(start);
  return reaches;
}

export class Closeness {
  /** Of an author's predicate, between the places of its arguments. */
  readonly #own = new Map<string, Tie[]>();

  constructor(private readonly program: Program) {}

  tiesOf(term: Term): Tie[] {
    return conjunctsOf(term, this.program).flatMap((conjunct) => {
      const goal = readGoal(conjunct, this.program);
      const { key, name, args, form } = goal;
      if (goal.isOwn) return this.#ofOwn(goal);
      if (key === 'once/1' || key === 'longest/2') return this.tiesOf(args.at(-1)!);
      if (key === '->/2' || key === '*->/2') return args.flatMap((arg) => this.tiesOf(arg));
      if (key === ';/2' || (form && name === 'or'))
        return inAll(args.map((arg) => this.tiesOf(arg)));
      return form && name === 'sequence' ? this.#ofSequence(args) : ofLibrary(goal);
    });
  }

  #ofOwn({ key, args }: Goal): Tie[] {
    if (!this.#own.has(key)) {
      this.#own.set(key, []);
      const hasFacts = this.program.definitions.get(key)!.clauses.some(({ body }) => !body);
      const clauses = hasFacts ? [] : (fixedClauses(key, this.program) ?? []);
      const byPlace = clauses.map((clause) => between(clause.args, this.tiesOf(clause.body)));
      this.#own.set(key, inAll(byPlace));
    }
    return this.#own.get(key)!.flatMap(({ from, to, reach }) => {
      const ties = tie(args[from]!, args[to]!, reach);
      return from === to ? ties : apart(ties);
    });
  }

  /** Each element that names its words is tied to the next such, if what lies between is bounded. */
  #ofSequence(elements: Term[]): Tie[] {
    // Explaining captures each sequence whole.
    const [only] = elements;
    if (elements.length === 1 && hasFunctor(only, 'capture', 2) && Array.isArray(only.args[1]))
      return this.#ofSequence(only.args[1]);
    const ties: Tie[] = [];
    let earlier: { subject: Term; reach: Reach }[] = [];
    for (const element of elements) {
      const goal = readGoal(element, this.program);
      const isTest = isCompound(element) && goal.form?.predicate.takes && !goal.form.short;
      const subject = isTest ? goal.args[0]! : element;
      if (isTest) ties.push(...ofLibrary(goal));
      for (const before of earlier) ties.push(...apart(tie(before.subject, subject, before.reach)));
      const length = this.#lengthOf(element);
      earlier = length
        ? earlier.map((each) => ({ ...each, reach: [...each.reach, ...length] }))
        : [];
      if (isVariable(subject)) earlier.push({ subject, reach: [1] });
    }
    return ties;
  }

  /** What takes a window from an element's first word to the word after it, if that is bounded. */
  #lengthOf(element: Term): Reach | undefined {
    const ofAll = (items: Term[]): Reach | undefined => {
      const lengths = items.map((item) => this.#lengthOf(item));
      return lengths.includes(undefined) ? undefined : (lengths as Reach[]).flat();
    };
    if (Array.isArray(element)) return ofAll(element);
    if (!isCompound(element)) return isVariable(element) ? undefined : [1];
    const { name, args } = element;
    if (!elementArguments(name, args.length)) {
      const goal = readGoal(element, this.program);
      const width = goal.form?.predicate.takes && widthOfFirst(goal);
      return width ? [...width, 1] : undefined;
    }
    if (name === 'gap')
      return typeof args.at(-1) === 'number' ? [args.at(-1) as number] : undefined;
    if (name === 'not') return [1];
    if (name === 'capture') return ofAll(args.slice(1));
    if (/(?:preceded|followed)_by$/.test(name)) return [];
    return /^(?:or|and|optional)$/.test(name) ? ofAll(args) : undefined;
  }
}

function tie(from: Term, to: Term, reach: Reach): Tie[] {
  return isVariable(from) && isVariable(to)
    ? [{ from: from.variable, to: to.variable, reach }]
    : [];
}

/** A tie of a variable to itself would pass for its width. */
function apart(ties: Tie[]): Tie[] {
  return ties.filter(({ from, to }) => from !== to);
}

function widthOfFirst({ name, args, form }: Goal): Reach | undefined {
  if (name !== 'mention') return WIDTHS.get(form!.predicate.args[0]!);
  // A phrase has no more words than characters.
  const lengths = [args.at(-1)!].flat().map((phrase) => textOf(phrase)?.length);
  return lengths.includes(undefined) ? undefined : [Math.max(0, ...(lengths as number[]))];
}

function ofLibrary(goal: Goal): Tie[] {
  const { name, args, form } = goal;
  const ids = namedArguments(goal).filter(([argument]) => argumentNamed(argument)?.isId);
  const widths = ids.flatMap(([argument, value], index) => {
    // A list of words is those of the sentence, phrase or entity that the predicate is about.
    const isFirst = argument === 'Words' || (index === 0 && !form!.short);
    const width = isFirst ? widthOfFirst(goal) : WIDTHS.get(argument);
    return width ? tie(value, value, width) : [];
  });
  const reach =
    name === 'near' && typeof args[2] === 'number' ? [args[2] + 1] : CLOSENESS.get(name);
  if (form && FAR_TIES.has(name) && !form.short) {
    const crossing = { table: goal.key, from: 0, to: args.length - 1 };
    return [...widths, ...apart(tie(args[0]!, args.at(-1)!, [crossing]))];
  }
  if (!reach) return widths;
  const pairs = ids.flatMap(([, from], index) =>
    ids.slice(index + 1).flatMap(([, to]) => tie(from, to, reach)),
  );
  return [...widths, ...apart(pairs)];
}

/** The ties among these terms, by their places in the list. */
function between(terms: Term[], ties: Tie[]): Tie[] {
  return terms.slice(0, MOST_VARIABLES).flatMap((term, from) => {
    if (!isVariable(term)) return [];
    const reaches = reachesFrom(term.variable, ties);
    return terms.flatMap((other, to) => {
      const reach = to >= from && isVariable(other) && reaches.get(other.variable);
      return reach ? [{ from, to, reach }] : [];
    });
  });
}

/** What holds whichever alternative is taken. One reach after the other covers both. */
function inAll([first = [], ...others]: Tie[][]): Tie[] {
  const variables = [...new Set(first.flatMap(({ from, to }) => [from, to]))];
  return variables.slice(0, MOST_VARIABLES).flatMap((from) => {
    const elsewhere = others.map((ties) => reachesFrom(from, ties));
    return [...reachesFrom(from, first)].flatMap(([to, reach]) => {
      const all = [reach, ...elsewhere.map((reaches) => reaches.get(to))];
      if (to < from || all.includes(undefined)) return [];
      const distinct = new Map(all.map((each) => [JSON.stringify(each), each!]));
      return [{ from, to, reach: [...distinct.values()].flat() }];
    });
  });
}
