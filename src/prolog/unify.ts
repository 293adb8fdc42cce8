import {
  CONS,
  compound,
  hasFunctor,
  isCompound,
  isFloat,
  isVariable,
  mapVariables,
  type Term,
  variablesOf,
} from './terms.js';

/** Values by variable number. Never changed once shared, so backtracking needs no undoing. */
export type Bindings = ReadonlyMap<number, Term>;

export const NO_BINDINGS: Bindings = new Map();

export function substitute(term: Term, bindings: Bindings): Term {
  if (bindings.size === 0 || typeof term !== 'object') return term;
  return mapVariables(term, (variable) => {
    const value = bindings.get(variable.variable);
    return value === undefined ? variable : substitute(value, bindings);
  });
}

/** The bindings extended so that both terms are equal, if there are any. */
export function unify(left: Term, right: Term, bindings: Bindings): Bindings | undefined {
  const a = dereference(left, bindings);
  const b = dereference(right, bindings);
  if (a === b) return bindings;
  if (isVariable(a)) return bind(a.variable, b, bindings);
  if (isVariable(b)) return bind(b.variable, a, bindings);
  if (isFloat(a)) return isFloat(b) && a.float === b.float ? bindings : undefined;
  if (Array.isArray(a) && Array.isArray(b)) return unifyAll(a, b, bindings);
  const [x, y] = [asCells(a), asCells(b)];
  if (!isCompound(x) || !hasFunctor(y, x.name, x.args.length)) return undefined;
  return unifyAll(x.args, y.args, bindings);
}

function dereference(term: Term, bindings: Bindings): Term {
  const value = isVariable(term) ? bindings.get(term.variable) : undefined;
  return value === undefined ? term : dereference(value, bindings);
}

function bind(variable: number, value: Term, bindings: Bindings): Bindings | undefined {
  if (isVariable(value) && value.variable === variable) return bindings;
  const inside = variablesOf(value).flatMap((inner) => variablesOf(substitute(inner, bindings)));
  if (inside.some((inner) => inner.variable === variable)) return undefined;
  return new Map(bindings).set(variable, value);
}

function asCells(term: Term): Term {
  return Array.isArray(term) && term.length > 0 ? compound(CONS, term[0]!, term.slice(1)) : term;
}

function unifyAll(left: Term[], right: Term[], start: Bindings): Bindings | undefined {
  let bindings = left.length === right.length ? start : undefined;
  for (let index = 0; bindings && index < left.length; index++) {
    bindings = unify(left[index]!, right[index]!, bindings);
  }
  return bindings;
}
