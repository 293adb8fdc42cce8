/** Prolog terms as plain data: a string is an atom, a number an integer, an array a list. */
export type Term = string | number | bigint | Float | Variable | Compound | Term[];

export interface Float {
  float: number;
}

/** Variables are the same when their numbers are. */
export interface Variable {
  variable: number;
}

export interface Compound {
  name: string;
  args: Term[];
}

/** The cell of a list whose tail is not a list. */
export const CONS = '[|]';

/** Recursion over terms stays within JavaScript's stack up to this depth. */
export const MAX_TERM_DEPTH = 1200;

export function compound(name: string, ...args: Term[]): Compound {
  return { name, args };
}

/** A compound, or an atom when there are no arguments. */
export function callable(name: string, args: Term[]): Term {
  return args.length > 0 ? { name, args } : name;
}

export function isVariable(term: Term | undefined): term is Variable {
  return typeof term === 'object' && 'variable' in term;
}

export function isFloat(term: Term | undefined): term is Float {
  return typeof term === 'object' && 'float' in term;
}

export function isCompound(term: Term | undefined): term is Compound {
  return typeof term === 'object' && 'args' in term;
}

export function hasFunctor(term: Term | undefined, name: string, arity: number): term is Compound {
  return isCompound(term) && term.name === name && term.args.length === arity;
}

export function subterms(term: Term): Term[] {
  if (Array.isArray(term)) return term;
  return isCompound(term) ? term.args : [];
}

export function isGround(term: Term): boolean {
  return typeof term !== 'object' || (!isVariable(term) && subterms(term).every(isGround));
}

/** Every occurrence of a variable, from left to right. */
export function variablesOf(term: Term, found: Variable[] = []): Variable[] {
  if (isVariable(term)) found.push(term);
  else for (const subterm of subterms(term)) variablesOf(subterm, found);
  return found;
}

export function listWithTail(items: Term[], tail: Term): Term {
  if (Array.isArray(tail)) return items.concat(tail);
  return items.reduceRight<Term>((rest, item) => compound(CONS, item, rest), tail);
}

export function mapVariables(term: Term, replace: (variable: Variable) => Term): Term {
  if (isVariable(term)) return replace(term);
  if (Array.isArray(term)) return term.map((item) => mapVariables(item, replace));
  if (!isCompound(term)) return term;
  const args = term.args.map((arg) => mapVariables(arg, replace));
  if (term.name === CONS && args.length === 2) return listWithTail([args[0]!], args[1]!);
  return { name: term.name, args };
}

let lastFresh = 0;

/** Negative, so it differs from the variables of a clause or an engine. */
export function freshVariable(): Variable {
  return { variable: --lastFresh };
}

export function renamed(term: Term): Term {
  const fresh = new Map<number, Variable>();
  return mapVariables(term, ({ variable }) => {
    if (!fresh.has(variable)) fresh.set(variable, freshVariable());
    return fresh.get(variable)!;
  });
}

/** Equal for terms that differ only in the naming of their variables. */
export function variantKey(term: Term, seen = new Map<number, number>()): string {
  if (typeof term === 'string') return JSON.stringify(term);
  if (typeof term !== 'object') return String(term);
  if (isFloat(term)) return `${term.float}f`;
  if (isVariable(term)) {
    if (!seen.has(term.variable)) seen.set(term.variable, seen.size);
    return `_${seen.get(term.variable)}`;
  }
  const inner = subterms(term).map((subterm) => variantKey(subterm, seen));
  return Array.isArray(term) ? `[${inner}]` : `${JSON.stringify(term.name)}(${inner})`;
}

export function numberTerm(value: number): Term {
  return Number.isSafeInteger(value) ? value : { float: value };
}

export function integerTerm(value: bigint): Term {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function numberOf(term: Term | undefined): number | undefined {
  if (typeof term === 'number' || typeof term === 'bigint') return Number(term);
  return isFloat(term) ? term.float : undefined;
}

/** The text of an atom or a number. */
export function textOf(term: Term | undefined): string | undefined {
  if (isFloat(term)) return floatText(term.float);
  return term === undefined || typeof term === 'object' ? undefined : String(term);
}

function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  return String(value).replace(/^(-?\d+)(e|$)/, '$1.0$2');
}

export function codesOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}

/** `name/arity`, the key of a predicate. */
export function indicator(name: string, arity: number): string {
  return `${name}/${arity}`;
}

export function splitIndicator(key: string): [name: string, arity: number] {
  const slash = key.lastIndexOf('/');
  return [key.slice(0, slash), Number(key.slice(slash + 1))];
}
