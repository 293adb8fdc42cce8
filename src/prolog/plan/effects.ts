import { EXTENDED_BY } from '../compile/call-graph.js';
import type { Program } from '../compile/program.js';
import { elementArguments } from '../predicates/elements.js';
import { REQUIRED } from '../predicates/modes.js';
import { isCompound, isGround, isVariable, numberOf, type Term, textOf } from '../terms.js';
import { fixedClauses, type Goal, namedArguments, readGoal } from './goals.js';

/** What running a goal can do beside finding solutions. Each level allows all that is below it. */
export const SAFE = 0;
export const MAY_RAISE = 1;
/** It changes or reads something that changes, cuts its clause, or may never end. */
export const UNKNOWN = 2;

const keys = (list: string): Set<string> => new Set(list.split(/\s+/));

const NEVER_RAISE = keys(
  `true/0 fail/0 false/0 =/2 \\=/2 ==/2 \\==/2 @</2 @>/2 @=</2 @>=/2 var/1 nonvar/1 atom/1 number/1
   atomic/1 compound/1 integer/1 float/1 ground/1 is_list/1 member/2 memberchk/2`,
);
const COMPARISONS = keys('=:=/2 =\\=/2 </2 >/2 =</2 >=/2');
const ONLY_RAISE = keys(
  `compare/3 succ/2 atom_length/2 atom_concat/3 sub_atom/5 atom_chars/2 atom_codes/2 atom_number/2
   atom_string/2 atomic_list_concat/2 atomic_list_concat/3 upcase_atom/2 downcase_atom/2 regexp/3
   regexp/4 string_concat/3 string_length/2 string_lower/2 string_upper/2 sub_string/5 split_string/4
   length/2 last/2 nth0/3 nth1/3 reverse/2 sort/2 msort/2 sum_list/2 max_list/2 min_list/2`,
);
/** The goals that only run others, with the places of those. A cut in them is their own. */
export const GOAL_ARGUMENTS = new Map(
  Object.entries({
    ...{ '\\+/1': [0], 'not/1': [0], 'once/1': [0], 'ignore/1': [0], 'forall/2': [0, 1] },
    ...{ 'findall/3': [1], 'count/2': [0], 'longest/2': [1], 'aggregate_all/3': [1] },
  }),
);
export const BRANCHING = keys(';/2 ->/2 *->/2');
const CHANGING_FUNCTIONS = /^(?:random|cputime|realtime|real_time)/;
const NUMERIC_ARGUMENTS = new Set(['N', 'Score']);

/** Tells what the goals of one program can do. */
export class Effects {
  readonly #own = new Map<string, number>();

  constructor(private readonly program: Program) {}

  /** `numbers` has the variables that earlier goals gave numbers, and gains this goal's. */
  of(term: Term, numbers = new Set<number>(), mayCut = false): number {
    const goal = readGoal(term, this.program);
    const { key, name, args, form } = goal;
    if (goal.isOwn) return this.#ofOwn(key);
    if (key === '!/0') return mayCut ? SAFE : UNKNOWN;
    if (key === ',/2' || (form && name === 'and'))
      return worst(args, (arg) => this.of(arg, numbers, mayCut));
    if (BRANCHING.has(key) || (form && name === 'or'))
      return worst(args, (arg) => this.of(arg, new Set(numbers), mayCut));
    const places = GOAL_ARGUMENTS.get(key);
    if (places) {
      const inner = worst(places, (place) => this.of(args[place]!, new Set(numbers), true));
      return Math.max(inner, name === 'aggregate_all' ? MAY_RAISE : SAFE);
    }
    if (form) return this.#ofLibrary(goal, numbers);
    if (NEVER_RAISE.has(key)) return SAFE;
    if (!COMPARISONS.has(key) && key !== 'is/2') return ONLY_RAISE.has(key) ? MAY_RAISE : UNKNOWN;
    if (args.some(changesByItself)) return UNKNOWN;
    const isNumber = (arg: Term): boolean =>
      isVariable(arg) ? numbers.has(arg.variable) : numberOf(arg) !== undefined;
    return args.every(isNumber) ? SAFE : MAY_RAISE;
  }

  #ofOwn(key: string): number {
    if (!this.#own.has(key)) {
      // What comes back here is recursive, and may never end.
      this.#own.set(key, UNKNOWN);
      const clauses = fixedClauses(key, this.program);
      if (clauses)
        this.#own.set(
          key,
          worst(clauses, ({ body }) => this.of(body, new Set(), true)),
        );
    }
    return this.#own.get(key)!;
  }

  #ofLibrary(goal: Goal, numbers: Set<number>): number {
    const { name, args, form } = goal;
    if (name === 'sequence') return worst(args, (arg) => this.#ofElement(arg));
    const extension = EXTENDED_BY.get(name);
    if (extension && this.program.definitions.has(extension))
      return Math.max(MAY_RAISE, this.#ofOwn(extension));
    const required = REQUIRED.get(name);
    return worst(namedArguments(goal), ([argument, value], index) => {
      const isRequired =
        /^(?:Pattern|Phrase)$/.test(argument) || required?.includes(index + Number(form!.short));
      if (isRequired) return isLiteral(argument, value) ? SAFE : MAY_RAISE;
      if (NUMERIC_ARGUMENTS.has(argument) && isVariable(value)) numbers.add(value.variable);
      return argument === 'Goal' ? UNKNOWN : SAFE;
    });
  }

  #ofElement(element: Term): number {
    if (Array.isArray(element)) return worst(element, (item) => this.#ofElement(item));
    if (!isCompound(element)) return SAFE;
    const { name, args } = element;
    if (name === 'pattern') return this.#ofPatterns();
    if (name === 'gap') return args.every((arg) => typeof arg === 'number') ? SAFE : MAY_RAISE;
    const areElements = elementArguments(name, args.length);
    if (!areElements) return this.of(element);
    return worst(args, (arg, index) => (areElements[index] ? this.#ofElement(arg) : SAFE));
  }

  /** Of any named pattern. A name may be unknown, which is an error. */
  #ofPatterns(): number {
    const key = 'named patterns';
    if (!this.#own.has(key) && this.program.definitions.has('pattern/2')) {
      this.#own.set(key, MAY_RAISE);
      const clauses = fixedClauses('pattern/2', this.program);
      const inner = clauses ? worst(clauses, ({ args }) => this.#ofElement(args[1]!)) : UNKNOWN;
      this.#own.set(key, Math.max(MAY_RAISE, inner, this.#ofOwn('pattern/2')));
    }
    return this.#own.get(key) ?? MAY_RAISE;
  }
}

const known = new WeakMap<Program, Effects>();

export function effectsOf(program: Program): Effects {
  if (!known.has(program)) known.set(program, new Effects(program));
  return known.get(program)!;
}

function worst<Item>(items: Item[], effectOf: (item: Item, index: number) => number): number {
  return items.reduce((most, item, index) => Math.max(most, effectOf(item, index)), SAFE);
}

function changesByItself(expression: Term): boolean {
  if (!isCompound(expression))
    return typeof expression === 'string' && CHANGING_FUNCTIONS.test(expression);
  return CHANGING_FUNCTIONS.test(expression.name) || expression.args.some(changesByItself);
}

function isLiteral(argument: string, value: Term): boolean {
  if (argument === 'N') return typeof value === 'number';
  return argument === 'Phrase' ? isGround(value) : textOf(value) !== undefined;
}
