import type { Program } from '../compile/program.js';
import { argumentAt, type Form, formOf } from '../predicates/table.js';
import { argsOf, toTerm, VariableScope } from '../syntax/nodes.js';
import { indicator, isCompound, type Term, variablesOf } from '../terms.js';

/** A goal taken apart. */
export interface Goal {
  /** '' for a variable, and for anything else that names no predicate. */
  name: string;
  args: Term[];
  key: string;
  isOwn: boolean;
  /** Set when it is one of Hornbook's predicates. */
  form?: Form;
}

export function readGoal(term: Term, program: Program): Goal {
  const { name, args } = isCompound(term)
    ? term
    : { name: typeof term === 'string' ? term : '', args: [] };
  const key = indicator(name, args.length);
  const isOwn = program.definitions.has(key);
  return { name, args, key, isOwn, form: isOwn ? undefined : formOf(name, args.length) };
}

/** Each argument of one of Hornbook's predicates, with its name in the table of arguments. */
export function namedArguments({ form, args }: Goal): [name: string, value: Term][] {
  return form ? args.map((arg, index) => [argumentAt(form, index).replace(/\d$/, ''), arg]) : [];
}

/** The goals of `A, B` and of `and(A, B)`, however they are nested. */
export function conjunctsOf(term: Term, program: Program): Term[] {
  const { key, name, args, form } = readGoal(term, program);
  const isConjunction = key === ',/2' || (form && name === 'and');
  return isConjunction ? args.flatMap((arg) => conjunctsOf(arg, program)) : [term];
}

export function variablesIn(term: Term): Set<number> {
  return new Set(variablesOf(term).map(({ variable }) => variable));
}

/** An author's predicate as terms, unless its answers can change or come from a table. */
export function fixedClauses(
  key: string,
  program: Program,
): { args: Term[]; body: Term }[] | undefined {
  const { clauses, dynamic, tabled } = program.definitions.get(key)!;
  if (dynamic || tabled) return undefined;
  return clauses.map(({ head, body }) => {
    const scope = new VariableScope();
    const args = argsOf(head).map((arg) => toTerm(arg, scope));
    return { args, body: body ? toTerm(body, scope) : 'true' };
  });
}
