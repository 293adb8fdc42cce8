import { suggestPredicate } from '../check/calls.js';
import type { Program } from '../compile/program.js';
import type { EngineName } from '../engines/engine.js';
import { coveredText } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import type { Lookups, Row } from '../facts/lookup.js';
import { patternOf } from '../facts/patterns.js';
import { FORBIDDEN, STANDARD_PREDICATES } from '../predicates/standard.js';
import { outsideDomain, PrologError, wrongArgument } from '../prolog-error.js';
import { SyntaxFault } from '../syntax/lexer.js';
import { toTerm } from '../syntax/nodes.js';
import { declareOperator, type Operators } from '../syntax/operators.js';
import { Parser } from '../syntax/parser.js';
import { quoteAtom, writeTerm } from '../syntax/write-term.js';
import {
  codesOf,
  compound,
  hasFunctor,
  indicator,
  isCompound,
  isGround,
  isVariable,
  renamed,
  type Term,
} from '../terms.js';
import { anyText, formatText } from './format-directives.js';

/** Ends a run that has printed all that it may. No `catch/3` can stop it. */
export class PrintedTooMuch extends Error {}

const ON_OFF = ['off', 'on', 'false', 'true'];

/** The flags that a rule may set, each with its values. The first is the default. */
const SETTABLE_FLAGS = new Map<Term, string[]>([
  ['unknown', ['error', 'fail', 'warning']],
  ['double_quotes', ['atom', 'codes', 'chars']],
  ['occurs_check', ['false', 'true']],
  ['debug', ON_OFF],
  ['char_conversion', ON_OFF],
]);

/** What a Prolog system keeps beside its clauses: output, operators and flags. It lasts one run. */
export class InterpreterState {
  printed = '';
  operators: Operators;
  readonly flags = new Map<Term, Term>();
  #printedBytes = 0;

  constructor(
    readonly program: Program,
    readonly facts: Facts,
    readonly engine: EngineName,
    private readonly maxPrintedBytes: number,
  ) {
    this.operators = program.operators;
    for (const [flag, [initial]] of SETTABLE_FLAGS) this.flags.set(flag, initial!);
    this.flags.set('bounded', String(engine === 'tau')).set('max_arity', 255);
    this.flags.set('max_integer', engine === 'tau' ? Number.MAX_SAFE_INTEGER : 2n ** 63n - 1n);
    this.flags.set('min_integer', engine === 'tau' ? Number.MIN_SAFE_INTEGER : -(2n ** 63n));
    this.flags.set('integer_rounding_function', 'toward_zero').set('dialect', engine);
  }

  /** An annotation prints as its text, except where it is quoted so as to be read back. */
  readonly portray = (term: Term): string | undefined =>
    isCompound(term) ? coveredText(this.facts, term) : undefined;

  print(stream: Term, text: string): Row[] {
    if (stream !== 'user_output' && stream !== 'user_error' && stream !== 'user') {
      if (typeof stream !== 'string') throw wrongArgument('stream', stream);
      throw new PrologError(
        compound('existence_error', 'stream', stream),
        'Rules can print only to user_output and user_error.',
      );
    }
    const room = this.maxPrintedBytes - this.#printedBytes;
    this.#printedBytes += Buffer.byteLength(text);
    if (this.#printedBytes <= this.maxPrintedBytes) {
      this.printed += text;
      return [[]];
    }
    this.printed += text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(room)).read);
    throw new PrintedTooMuch();
  }

  format(template: Term, args: Term): string {
    return formatText(anyText(template), Array.isArray(args) ? args : [args], {
      operators: this.operators,
      portray: this.portray,
    });
  }
}

/** The host's side of `library/system.pl`. */
export const SYSTEM_LOOKUPS: Lookups<InterpreterState> = {
  'write_term/3': ([stream, term, options], state) => {
    if (!Array.isArray(options)) throw wrongArgument('list', options!);
    const isOn = (name: string): boolean =>
      options.some((option) => hasFunctor(option, name, 1) && option.args[0] === 'true');
    const { operators } = state;
    const style = {
      quoted: isOn('quoted'),
      ignoreOperators: isOn('ignore_ops'),
      numberVariables: isOn('numbervars'),
      operators,
      portray: isOn('quoted') && !isOn('portray') ? undefined : state.portray,
    };
    return state.print(stream!, writeTerm(term!, style));
  },
  'format/3': ([stream, template, args], state) =>
    state.print(stream!, state.format(template!, args!)),
  'format_text/3': ([template, args], state) => [
    [undefined, undefined, state.format(template!, args!)],
  ],
  'read_term/2': ([text], { operators }) => [[undefined, readTerm(anyText(text!), operators)]],
  'op/3': (args, state) => {
    state.operators = declareOperator(state.operators, args);
    return [[]];
  },
  'current_op/3': (_, { operators }) =>
    Object.values(operators).flatMap((table) =>
      [...table].map(([name, { priority, type }]) => [priority, type, name]),
    ),
  'current_prolog_flag/2': ([flag], { flags }) => {
    if (!isVariable(flag)) requireFlag(flag!, flags);
    return [...flags];
  },
  'set_prolog_flag/2': ([flag, value], { flags }) => {
    if (!isGround([flag!, value!])) throw new PrologError('instantiation_error');
    requireFlag(flag!, flags);
    const values = SETTABLE_FLAGS.get(flag!);
    if (!values) throw new PrologError(compound('permission_error', 'modify', 'flag', flag!));
    if (!values.includes(value as string))
      throw outsideDomain('flag_value', compound('+', flag!, value!));
    flags.set(flag!, value!);
    return [[]];
  },
  'unknown_predicate/2': ([name, arity], state) =>
    refuseUnknown(anyText(name!), arity as number, state),
  'split_string/4': ([text, separators, padding]) => {
    const [cuts, pads] = [new Set(anyText(separators!)), new Set(anyText(padding!))];
    const parts: string[][] = [[]];
    for (const character of anyText(text!)) {
      if (cuts.has(character)) parts.push([]);
      else parts.at(-1)!.push(character);
    }
    const isKept = (character: string): boolean => !pads.has(character);
    const trimmed = parts.map((part) =>
      part.slice(Math.max(0, part.findIndex(isKept)), part.findLastIndex(isKept) + 1).join(''),
    );
    return [[undefined, undefined, undefined, trimmed]];
  },
  'regexp/4': ([pattern, subject, options], { facts }) => {
    if (!Array.isArray(options)) throw wrongArgument('list', options!);
    const text = anyText(subject!);
    const matcher = patternOf(
      facts,
      (options.includes('nocase') ? '(?i)' : '') + anyText(pattern!),
    ).matcher(text);
    if (!matcher.find()) return [];
    const groups = Array.from({ length: matcher.groupCount() + 1 }, (_, group): Term => {
      const position = (offset: number): number =>
        offset < 0 ? offset : [...text.slice(0, offset)].length;
      if (options.includes('indices'))
        return compound('-', position(matcher.start(group)), position(matcher.end(group)));
      const found = matcher.group(group) ?? '';
      return Array.isArray(subject) ? codesOf(found) : found;
    });
    return [[undefined, undefined, undefined, groups]];
  },
};

function requireFlag(flag: Term, flags: Map<Term, Term>): void {
  if (typeof flag !== 'string') throw wrongArgument('atom', flag);
  if (!flags.has(flag))
    throw outsideDomain('prolog_flag', flag, `The flags are: ${[...flags.keys()].join(', ')}.`);
}

function readTerm(text: string, operators: Operators): Term {
  const parser = new Parser(`${text}\n.`);
  parser.operators = operators;
  try {
    return renamed(toTerm(parser.readClause()!));
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    throw new PrologError(compound('syntax_error', fault.message));
  }
}

function refuseUnknown(name: string, arity: number, state: InterpreterState): Row[] {
  const procedure = compound('/', name, arity);
  const written = indicator(quoteAtom(name), arity);
  if (FORBIDDEN.has(name)) {
    throw new PrologError(
      compound('permission_error', 'call', 'sandboxed', procedure),
      `The sandbox does not allow ${written}.`,
    );
  }
  if (state.flags.get('unknown') !== 'error') return [];
  const needsSwi = STANDARD_PREDICATES.has(indicator(name, arity));
  const explanation = needsSwi
    ? `The tau engine has no ${written}. Run these rules on the default engine, swi.`
    : `There is no predicate ${written}. ${state.facts.cached(`unknown ${written}`, () => suggestPredicate(name, arity, state.program))}`;
  throw new PrologError(compound('existence_error', 'procedure', procedure), explanation);
}
