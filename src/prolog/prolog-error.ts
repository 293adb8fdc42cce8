import { compound, freshVariable, isVariable, type Term } from './terms.js';

/** Thrown by host code to raise `error(Formal, Context)` inside the running program. */
export class PrologError extends Error {
  readonly ball: Term;

  constructor(formal: Term, explanation?: string) {
    super(explanation);
    const context = explanation ? compound('explanation', explanation) : freshVariable();
    this.ball = compound('error', formal, context);
  }
}

/** ISO's error for an argument of the wrong type, or an unbound one. */
export function wrongArgument(type: string, found: Term, explanation?: string): PrologError {
  const formal = isVariable(found) ? 'instantiation_error' : compound('type_error', type, found);
  return new PrologError(formal, explanation);
}

export function outsideDomain(domain: string, found: Term, explanation?: string): PrologError {
  return new PrologError(compound('domain_error', domain, found), explanation);
}

export function unrepresentable(): PrologError {
  return new PrologError(
    compound('representation_error', 'term'),
    'A term contains itself, or is too large or too deeply nested to pass on.',
  );
}
