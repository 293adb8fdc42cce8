/**
 * Authors write `person(P), company(C), same_sentence(P, C)`, which tries every pair. No goal is
 * moved. A goal is only told where its solutions must lie for a later one to hold, and leaves out
 * the others. That is done only where leaving them out skips no cut, effect or error.
 */
import type { Program } from '../compile/program.js';
import { argumentNamed } from '../predicates/arguments.js';
import { type Reach, reversed } from '../predicates/modes.js';
import {
  type Compound,
  compound,
  isCompound,
  isVariable,
  type Term,
  variablesOf,
} from '../terms.js';
import { Closeness, reachesFrom, type Tie } from './closeness.js';
import { BRANCHING, type Effects, effectsOf, GOAL_ARGUMENTS, SAFE, UNKNOWN } from './effects.js';
import { conjunctsOf, namedArguments, readGoal, variablesIn } from './goals.js';

/** How many goals ahead a tie is looked for. */
const LOOKAHEAD = 16;

/** What the host needs in order to answer `narrowed/5` or `narrowed_before/4` in `library/joins.pl`. */
export interface Join {
  /** From each anchor to the target. */
  reaches: Reach[];
  /** The target's place among the variables. */
  target: number;
  /** A goal before the tie may raise an error, and would at the first solution. */
  keepsFirst: boolean;
}

/** The goals from one index up to another, and the one goal that is to run in their place. */
export interface Stretch {
  from: number;
  to: number;
  wrap(goals: Term): Term;
}

const planned = new WeakSet<Compound>();

/** Whether the planner made this goal, whose last argument is then an author's. No text can. */
export function isPlanned(goal: Term): goal is Compound {
  return isCompound(goal) && planned.has(goal);
}

interface Place {
  /** The variables of earlier goals, and of the head, which may or may not have values. */
  seen: Set<number>;
  head: Set<number>;
  /** How often each variable occurs in the clause. */
  counts: Map<number, number>;
}

export class Planner {
  /** By the numbers that the planned goals have. */
  readonly joins: Join[] = [];
  readonly #effects: Effects;
  readonly #closeness: Closeness;

  constructor(
    private readonly program: Program,
    private readonly isOn: boolean,
  ) {
    this.#effects = effectsOf(program);
    this.#closeness = new Closeness(program);
  }

  /**
   * A clause's goals with what is inside them planned, and the stretches among them to narrow.
   * @param watched Variables that need their values though no other goal reads them.
   */
  plan(head: Term[], goals: Term[], watched: Term[] = []): { goals: Term[]; stretches: Stretch[] } {
    if (!this.isOn) return { goals, stretches: [] };
    const counts = countsIn([head, goals, watched]);
    return this.#plan(goals, { seen: new Set(), head: variablesIn(head), counts });
  }

  #plan(goals: Term[], outer: Place): { goals: Term[]; stretches: Stretch[] } {
    const place = { ...outer, seen: new Set(outer.seen) };
    const stretches: Stretch[] = [];
    const rewritten = goals.map((goal, index) => {
      const isFree = index >= (stretches.at(-1)?.to ?? 0);
      const stretch = isFree && this.#stretchAt(goals, index, place);
      if (stretch) stretches.push(stretch);
      const inside = this.#planInside(goal, place);
      for (const variable of variablesIn(goal)) place.seen.add(variable);
      return inside;
    });
    return { goals: rewritten, stretches };
  }

  #planInside(term: Term, place: Place): Term {
    const { key, name, args, form, isOwn } = readGoal(term, this.program);
    const isControl = key === ',/2' || BRANCHING.has(key) || (form && /^(?:and|or)$/.test(name));
    const places = isControl ? [...args.keys()] : isOwn ? undefined : GOAL_ARGUMENTS.get(key);
    if (!places) return term;
    if (key === ',/2' || name === 'and') {
      const { goals, stretches } = this.#plan(conjunctsOf(term, this.program), place);
      return conjunction(applied(goals, stretches));
    }
    const inner = { ...place, seen: new Set(place.seen) };
    const planArgument = (arg: Term, index: number): Term => {
      if (!places.includes(index)) return arg;
      const inside = this.#planInside(arg, inner);
      if (name !== ';' && name !== 'or') for (const each of variablesIn(arg)) inner.seen.add(each);
      return inside;
    };
    return compound(name, ...args.map(planArgument));
  }

  #stretchAt(goals: Term[], from: number, place: Place): Stretch | undefined {
    const goal = readGoal(goals[from]!, this.program);
    if (from === goals.length - 1) return undefined;
    if (goal.form && goal.name === 'before') return this.#narrowedBefore(goals, from);
    if (!this.#searches(goals[from]!, place)) return undefined;
    // Tests that may raise an error go into the stretch, which runs once on every solution.
    for (let to = from + 1; to < Math.min(goals.length, from + LOOKAHEAD); to++) {
      const stretch = this.#narrowed(goals, from, to, place);
      if (stretch) return stretch;
      const [own, next] = [variablesIn(goals.slice(from, to)), [...variablesIn(goals[to]!)]];
      const belongs =
        next.some((each) => own.has(each)) && !next.some((each) => place.seen.has(each));
      if (!belongs || this.#effects.of(goals[to]!) === UNKNOWN) break;
    }
    return undefined;
  }

  /** Whether the goal may look through the whole document, and can be run ahead of its turn. */
  #searches(term: Term, { seen }: Place): boolean {
    const goal = readGoal(term, this.program);
    const isSeen = (value: Term): boolean =>
      variablesOf(value).some(({ variable }) => seen.has(variable));
    const isLookUp = namedArguments(goal).some(
      ([name, value]) => (name === 'Element' || argumentNamed(name)?.isId) && isSeen(value),
    );
    const isBuiltIn = !goal.isOwn && !goal.form && !BRANCHING.has(goal.key);
    if (isLookUp || isBuiltIn || goal.name === 'not' || this.#effects.of(term) === UNKNOWN)
      return false;
    const isTied = ({ from, to }: Tie): boolean => from !== to && (seen.has(from) || seen.has(to));
    return !this.#closeness.tiesOf(term).some(isTied);
  }

  #narrowed(goals: Term[], from: number, to: number, place: Place): Stretch | undefined {
    const inside = countsIn(goals.slice(from, to));
    const { ties, keepsFirst } = this.#tiesAhead(goals, from, to);
    const shared = [...inside.keys()].filter((each) => place.counts.get(each)! > inside.get(each)!);
    const anchorsAmong = (known: Set<number>, target: number): [number, Reach][] =>
      [...reachesFrom(target, ties)].filter(([each]) => known.has(each) && !inside.has(each));
    const open = shared.filter((each) => !place.seen.has(each));
    // An earlier goal's variable is surer to have a value than one of the head.
    const target =
      open.find((each) => anchorsAmong(place.seen, each).length > 0) ??
      open.find((each) => anchorsAmong(place.head, each).length > 0);
    if (target === undefined) return undefined;
    const anchors = anchorsAmong(new Set([...place.seen, ...place.head]), target);
    const reaches = anchors.map(([, reach]) => reversed(reach));
    const number = this.joins.push({ reaches, target: shared.indexOf(target), keepsFirst }) - 1;
    const terms = (variables: number[]): Term[] => variables.map((variable) => ({ variable }));
    const args = [
      number,
      { variable: target },
      terms(anchors.map(([each]) => each)),
      terms(shared),
    ];
    return { from, to, wrap: (goal) => marked('narrowed', ...args, goal) };
  }

  /** `before` with an open side searches from the other, so it takes the window itself. */
  #narrowedBefore(goals: Term[], from: number): Stretch | undefined {
    const [a, b] = (goals[from] as Compound).args;
    const { ties, keepsFirst } = this.#tiesAhead(goals, from, from + 1);
    if (!isVariable(a) || !isVariable(b) || a.variable === b.variable || keepsFirst)
      return undefined;
    const reach = reachesFrom(a.variable, ties).get(b.variable);
    if (!reach || reach.some((step) => typeof step === 'object')) return undefined;
    const number =
      this.joins.push({ reaches: [reach, reversed(reach)], target: 0, keepsFirst }) - 1;
    return { from, to: from + 1, wrap: (goal) => marked('narrowed_before', number, a, b, goal) };
  }

  /** What a solution of a stretch must keep to, or else fail before anything can be noticed. */
  #tiesAhead(goals: Term[], from: number, to: number): { ties: Tie[]; keepsFirst: boolean } {
    const numbers = new Set<number>();
    for (const goal of goals.slice(Math.max(0, from - LOOKAHEAD), to))
      this.#effects.of(goal, numbers);
    const own = variablesIn(goals.slice(from, to));
    const ties = goals.slice(from, to).flatMap((goal) => this.#closeness.tiesOf(goal));
    let [keepsFirst, mayRaise, isSameForAll] = [false, false, true];
    for (const goal of goals.slice(to, to + LOOKAHEAD)) {
      const effect = this.#effects.of(goal, numbers);
      isSameForAll &&= ![...variablesIn(goal)].some((each) => own.has(each));
      if (effect === UNKNOWN || (effect !== SAFE && !isSameForAll)) break;
      mayRaise ||= effect !== SAFE;
      const found = this.#closeness.tiesOf(goal);
      keepsFirst ||= mayRaise && found.length > 0;
      ties.push(...found);
    }
    return { ties, keepsFirst };
  }
}

/** The goals, with one in the place of each stretch. */
export function applied(goals: Term[], stretches: Stretch[]): Term[] {
  const result = [...goals];
  for (const { from, to, wrap } of stretches.toReversed())
    result.splice(from, to - from, wrap(conjunction(goals.slice(from, to))));
  return result;
}

/** Any number of goals, joined without nesting them deeply. */
export function conjunction(goals: Term[], joiner = ','): Term {
  if (goals.length === 1) return goals[0]!;
  const half = goals.length >> 1;
  const [left, right] = [goals.slice(0, half), goals.slice(half)];
  return compound(joiner, conjunction(left, joiner), conjunction(right, joiner));
}

function marked(name: string, ...args: Term[]): Compound {
  const goal = compound(name, ...args);
  planned.add(goal);
  return goal;
}

function countsIn(term: Term): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { variable } of variablesOf(term))
    counts.set(variable, (counts.get(variable) ?? 0) + 1);
  return counts;
}
