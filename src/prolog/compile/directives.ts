import { nearest } from '../../errors/nearest.js';
import { warning } from '../diagnostics.js';
import { LIBRARIES } from '../predicates/standard.js';
import { PrologError } from '../prolog-error.js';
import { SyntaxFault } from '../syntax/lexer.js';
import { argsOf, conjuncts, isCallable, keyOf, type Node, toTerm } from '../syntax/nodes.js';
import { declareOperator } from '../syntax/operators.js';
import type { DoubleQuotes, Parser } from '../syntax/parser.js';
import { type Definition, define, type Program } from './program.js';

type Directive = (args: Node[], program: Program, parser: Parser) => void;

const ignore: Directive = () => {};
const runFirst: Directive = ([goal], program) => program.startup.push(goal!);

const DIRECTIVES = new Map<string, Directive>(
  Object.entries({
    'dynamic/1': declareDynamic,
    'table/1': declareTabled,
    'op/3': declareOperators,
    'use_module/1': useLibrary,
    'use_module/2': useLibrary,
    'ensure_loaded/1': useLibrary,
    'initialization/1': runFirst,
    'initialization/2': runFirst,
    'discontiguous/1': ignore,
    'multifile/1': ignore,
    'meta_predicate/1': ignore,
    'module/2': ignore,
    'style_check/1': ignore,
    'encoding/1': ignore,
  }),
);

/** Declarations take effect now. Any other goal runs before the rules, in the same sandbox. */
export function applyDirective(directive: Node, program: Program, parser: Parser): void {
  const goals = conjuncts(directive);
  const declares = goals.every((goal) => DIRECTIVES.has(keyOf(goal)));
  for (const goal of goals) {
    if (declares) DIRECTIVES.get(keyOf(goal))!(argsOf(goal), program, parser);
    const [flag, value] =
      keyOf(goal) === 'set_prolog_flag/2' ? argsOf(goal).map((arg) => toTerm(arg)) : [];
    if (flag === 'double_quotes' && ['atom', 'codes', 'chars'].includes(value as string)) {
      parser.doubleQuotes = value as DoubleQuotes;
    }
  }
  if (!declares) program.startup.push(directive);
}

function listed(node: Node): Node[] {
  return node.kind === 'list' ? node.args.flatMap(listed) : conjuncts(node);
}

function refuse(node: Node, message: string, hint: string, code = 'bad_directive'): never {
  throw new SyntaxFault(node.at, message, hint, code);
}

function indicated(node: Node, program: Program): Definition {
  const [name, count] = argsOf(node).map((arg) => toTerm(arg));
  const extra = ['//2', '', '///2'].indexOf(keyOf(node) || '?');
  if (
    extra < 0 ||
    typeof name !== 'string' ||
    typeof count !== 'number' ||
    count < 0 ||
    count > 255
  ) {
    refuse(
      node,
      'This does not name a predicate.',
      'Write its name and number of arguments: seen/1.',
    );
  }
  return define(program, name, count + extra, node.at);
}

function declareDynamic([named]: Node[], program: Program): void {
  for (const node of listed(named!)) indicated(node, program).dynamic = true;
}

function declareTabled([named]: Node[], program: Program): void {
  const isMode = (arg: Node): boolean =>
    arg.kind === 'variable' || /^(index|min|max|first|last|sum)\/0$/.test(keyOf(arg));
  for (const node of listed(named!)) {
    const moded = isCallable(node) && argsOf(node).every(isMode);
    const definition = moded
      ? define(program, node.name, argsOf(node).length, node.at)
      : indicated(node, program);
    definition.tabled = node;
  }
}

function declareOperators(args: Node[], _program: Program, parser: Parser): void {
  try {
    parser.operators = declareOperator(
      parser.operators,
      args.map((arg) => toTerm(arg)),
    );
  } catch (thrown) {
    if (!(thrown instanceof PrologError)) throw thrown;
    const hint = 'Give a priority up to 1200, a type such as xfx, and a name: op(700, xfx, likes).';
    refuse(args[0]!, 'This operator cannot be declared.', hint);
  }
}

function useLibrary([named]: Node[], program: Program): void {
  for (const node of listed(named!)) {
    if (keyOf(node) !== 'library/1') {
      const hint = "Put that file's rules into this one, or name both files.";
      refuse(node, 'Rules cannot load files.', hint, 'forbidden');
    }
    const name = program.sources.quote(argsOf(node)[0]!);
    if (LIBRARIES.includes(name)) continue;
    const close = nearest(name, LIBRARIES);
    const hint = close ? `Did you mean ${close}?` : `The libraries are: ${LIBRARIES.join(', ')}.`;
    program.findings.push(
      warning('unknown_library', node.at, `There is no library ${name}.`, hint),
    );
  }
}
