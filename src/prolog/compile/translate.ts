import { conjunction, isPlanned } from '../plan/planner.js';
import { CONTROL_CONSTRUCTS, STANDARD_PREDICATES } from '../predicates/standard.js';
import { argumentAt, type Form, formOf } from '../predicates/table.js';
import {
  callable,
  compound,
  freshVariable,
  indicator,
  isCompound,
  subterms,
  type Term,
} from '../terms.js';

/** The name under which an author's predicate lives in the engine, apart from every other. */
export function ownName(name: string): string {
  return `own:${name}`;
}

/** The predicates that can be called directly, by `name/arity`. */
export interface Namespace {
  isOwn(key: string): boolean;
  /** Only the run can tell whether it exists. */
  isUncertain(key: string): boolean;
}

function partsOf(goal: Term): [string | undefined, Term[]] {
  if (typeof goal === 'string') return [goal, []];
  return isCompound(goal) ? [goal.name, goal.args] : [undefined, []];
}

/**
 * Makes of an author's goal one that the engine may run: the author's own predicates, those on
 * the allow-list, and for all else `guarded_call`, which does the same when the goal is known.
 */
export function translateGoal(goal: Term, namespace: Namespace): Term {
  if (isPlanned(goal))
    return compound(goal.name, ...goal.args.with(-1, translateGoal(goal.args.at(-1)!, namespace)));
  const [name, args] = partsOf(goal);
  const key = indicator(name ?? '', args.length);
  if (name === undefined || namespace.isUncertain(key)) return compound('guarded_call', goal);
  if (CONTROL_CONSTRUCTS.has(key))
    return callable(
      name,
      args.map((arg) => translateGoal(arg, namespace)),
    );
  if (namespace.isOwn(key)) return callable(ownName(name), args);
  const form = formOf(name, args.length);
  if (form) return translateForm(form, args, namespace);
  const standard = STANDARD_PREDICATES.get(key);
  if (!standard) return compound('guarded_call', goal);
  if (name === 'call') return translateCall(args[0]!, args.slice(1), namespace);
  const safeArgs = args.map((arg, index) => {
    const mark = standard.args[index];
    return typeof mark === 'number' ? translateClosure(arg, mark, namespace) : arg;
  });
  return callable(standard.target, safeArgs);
}

function translateForm(form: Form, args: Term[], namespace: Namespace): Term {
  const { name } = form.predicate;
  if (name === 'sequence') return compound('match_sequence', args);
  if (name === 'and' || name === 'or') {
    const goals = args.map((arg) => translateGoal(arg, namespace));
    if (name === 'and') return conjunction(goals);
    // Keeps `or((A -> B), C)` from reading as if-then-else.
    return conjunction(
      goals.map((goal) => compound(',', goal, 'true')),
      ';',
    );
  }
  const safeArgs = args.map((arg, index) =>
    argumentAt(form, index) === 'Goal' ? translateClosure(arg, 0, namespace) : arg,
  );
  if (form.short) safeArgs.unshift(freshVariable());
  return compound(name === 'not' ? '\\+' : name, ...safeArgs);
}

function translateCall(closure: Term, extra: Term[], namespace: Namespace): Term {
  const [name, args] = partsOf(closure);
  if (name === undefined) return compound('guarded_call', closure, ...extra);
  return compound('call', translateClosure(callable(name, [...args, ...extra]), 0, namespace));
}

function translateClosure(closure: Term, extra: number, namespace: Namespace): Term {
  if (extra === 0 && isKnown(closure)) return translateGoal(closure, namespace);
  const [name, args] = partsOf(closure);
  const key = indicator(name ?? '', args.length + extra);
  const isDirect = name !== undefined && namespace.isOwn(key) && !namespace.isUncertain(key);
  return isDirect ? callable(ownName(name), args) : compound('guarded_call', closure);
}

/** ISO reads a called goal as a whole when the call starts, so a variable in it may yet be a cut. */
function isKnown(goal: Term): boolean {
  const [name, args] = partsOf(goal);
  if (name === undefined) return false;
  return !CONTROL_CONSTRUCTS.has(indicator(name, args.length)) || subterms(goal).every(isKnown);
}
