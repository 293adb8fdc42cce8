import { isGround, isVariable, type Term, variablesOf, variantKey } from '../terms.js';
import { type Bindings, substitute } from '../unify.js';

/** The rest of a pattern. `run` finds every match from a position, and says whether there was one. */
export interface Step {
  run(at: number, bindings: Bindings): boolean;
  /** The variables that decide whether it matches. */
  reads: Term[];
  /** A quick check: false where it is sure to fail. */
  mayRun?(at: number): boolean;
  /** It is the pattern's end. */
  isLast?: boolean;
}

/** What one search has learnt. Knowing it keeps any pattern from taking exponential time. */
export class Memo {
  /** True from whatever start a step is reached. */
  failed = new Map<unknown, Set<string | number>>();
  /** Cleared at each start. */
  matched = new Map<unknown, Set<string | number>>();

  /** `results` are the variables by which two matches differ. */
  constructor(readonly results: Term[]) {}
}

export function setIn<T>(sets: Map<unknown, Set<T>>, key: unknown): Set<T> {
  if (!sets.has(key)) sets.set(key, new Set());
  return sets.get(key)!;
}

export function stateKey(at: number, variables: Term[], bindings: Bindings): string | number {
  if (variables.length === 0) return at;
  let key = `${at}`;
  for (const variable of variables) {
    const value = isVariable(variable) ? bindings.get(variable.variable) : variable;
    // A value that holds variables may share them with another, which only the whole key shows.
    if (value !== undefined && !isGround(value))
      return `${at} ${variantKey(substitute(variables, bindings))}`;
    key += value === undefined ? ';' : `;${variantKey(value)}`;
  }
  return key;
}

export function alsoReading(next: Step, terms: Term[]): Term[] {
  const added = variablesOf(terms);
  if (added.length === 0) return next.reads;
  return [
    ...new Map(
      [...variablesOf(next.reads), ...added].map((each) => [each.variable, each]),
    ).values(),
  ];
}

/** The step, run at most once from each state. For places where several ways meet. */
export function remembered(step: Step, memo: Memo): Step {
  if (step.isLast) return step;
  const run = (at: number, bindings: Bindings): boolean => {
    if (step.mayRun && !step.mayRun(at)) return false;
    const key = stateKey(at, step.reads, bindings);
    if (setIn(memo.failed, step).has(key)) return false;
    const whole = `${key} ${stateKey(at, memo.results, bindings)}`;
    if (setIn(memo.matched, step).has(whole)) return true;
    const matched = step.run(at, bindings);
    if (matched) setIn(memo.matched, step).add(whole);
    else setIn(memo.failed, step).add(key);
    return matched;
  };
  return { run, reads: step.reads, mayRun: step.mayRun };
}
