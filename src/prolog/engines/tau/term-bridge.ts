import { PrologError, unrepresentable } from '../../prolog-error.js';
import {
  CONS,
  compound,
  isFloat,
  isVariable,
  listWithTail,
  MAX_TERM_DEPTH,
  type Term,
} from '../../terms.js';
import type { Tau, TauCompound, TauTerm } from './interpreter.js';

const MAX_SUBTERMS = 2_000_000;

let lastVariable = 0;

/** Copies terms into and out of tau-prolog. Variables keep their identity within one bridge. */
export class TermBridge {
  readonly #numbers = new Map<string, number>();
  readonly #names = new Map<number, string>();
  #budget = MAX_SUBTERMS;

  constructor(private readonly tau: Tau) {}

  read(term: TauTerm, depth = 0): Term {
    if (--this.#budget < 0 || depth > 2 * MAX_TERM_DEPTH) throw unrepresentable();
    if ('value' in term) return readNumber(term.value, term.is_float);
    if (!('args' in term)) {
      if (!this.#numbers.has(term.id)) {
        this.#names.set(this.#numbers.size, term.id);
        this.#numbers.set(term.id, this.#numbers.size);
      }
      return { variable: this.#numbers.get(term.id)! };
    }
    if (term.args.length === 0) return term.id === '[]' ? [] : term.id;
    if (term.indicator !== './2')
      return { name: term.id, args: term.args.map((arg) => this.read(arg, depth + 1)) };
    const items: Term[] = [];
    let rest = term;
    for (; rest.indicator === './2'; rest = rest.args[1] as TauCompound)
      items.push(this.read(rest.args[0]!, depth + 1));
    return rest.indicator === '[]/0'
      ? items
      : listWithTail(items, this.read(rest, depth + items.length));
  }

  write(term: Term): TauTerm {
    const { Term, Num, Var } = this.tau.type;
    if (typeof term === 'string') return new Term(term);
    if (typeof term !== 'object') return new Num(Number(term), typeof term === 'bigint');
    if (isFloat(term)) return new Num(term.float, true);
    if (isVariable(term)) {
      if (!this.#names.has(term.variable)) this.#names.set(term.variable, `_H${++lastVariable}`);
      return new Var(this.#names.get(term.variable)!);
    }
    if (Array.isArray(term)) {
      return term.reduceRight<TauTerm>(
        (rest, item) => new Term('.', [this.write(item), rest]),
        new Term('[]'),
      );
    }
    return new Term(
      term.name === CONS ? '.' : term.name,
      term.args.map((arg) => this.write(arg)),
    );
  }
}

function readNumber(value: number, isFloating: boolean): Term {
  if (isFloating) return { float: value };
  if (Number.isSafeInteger(value)) return value;
  throw new PrologError(compound('evaluation_error', 'int_overflow'));
}
