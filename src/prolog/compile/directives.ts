import { nearest } from '../../errors/nearest.js';
import { replacing, warning } from '../diagnostics.js';
import { LIBRARIES } from '../predicates/standard.js';
import { SyntaxFault } from '../syntax/lexer.js';
import { argsOf, conjuncts, isCallable, keyOf, type Node, toTerm } from '../syntax/nodes.js';
import { IMPORTS_WITHIN, importOf } from './imports.js';
import { type Definition, define, type Program, type Unit } from './program.js';

type Directive = (args: Node[], unit: Unit, goal: Node) => void;

const ignore: Directive = () => {};
const runFirst: Directive = ([goal], program) => program.startup.push(goal!);

const DIRECTIVES = new Map(
  Object.entries<Directive>({
    'dynamic/1': declareDynamic,
    'table/1': declareTabled,
    'use_rule_set/1': addImport,
    'use_rule_set/2': addImport,
    'use_rules/1': addImport,
    'module/2': ([, list], unit) => {
      unit.exportList = list;
    },
    // The reader has acted on these two.
    'op/3': ignore,
    'pack/1': ignore,
    'use_module/1': useLibrary,
    'use_module/2': useLibrary,
    'ensure_loaded/1': useLibrary,
    'initialization/1': runFirst,
    'initialization/2': runFirst,
    'discontiguous/1': ignore,
    'multifile/1': ignore,
    'meta_predicate/1': ignore,
    'style_check/1': ignore,
    'encoding/1': ignore,
  }),
);

/** Declarations take effect now. Any other goal runs before the rules, in the same sandbox. */
export function applyDirective(directive: Node, unit: Unit): void {
  const goals = conjuncts(directive);
  if (!goals.every((goal) => DIRECTIVES.has(keyOf(goal)))) unit.startup.push(directive);
  else for (const goal of goals) DIRECTIVES.get(keyOf(goal))!(argsOf(goal), unit, goal);
}

export function listed(node: Node): Node[] {
  return node.kind === 'list' ? node.args.flatMap(listed) : conjuncts(node);
}

function refuse(node: Node, message: string, hint: string, code = 'bad_directive'): never {
  throw new SyntaxFault(node.at, message, hint, code);
}

/** The name and arity that `name/1` or `name//1` stands for. */
export function readIndicator(node: Node): [name: string, arity: number] | undefined {
  const [name, count] = argsOf(node).map((arg) => toTerm(arg));
  const extra = ['//2', '', '///2'].indexOf(keyOf(node) || '?');
  const isCount = typeof count === 'number' && count >= 0 && count <= 255;
  return extra >= 0 && typeof name === 'string' && isCount ? [name, count + extra] : undefined;
}

function indicated(node: Node, program: Program): Definition {
  const hint = 'Write its name and number of arguments: seen/1.';
  const named = readIndicator(node) ?? refuse(node, 'This does not name a predicate.', hint);
  return define(program, ...named, node.at);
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

function addImport(_args: Node[], unit: Unit, goal: Node): void {
  const wanted = importOf(goal);
  if (goal.at - unit.sources.sourceAt(goal.at).base >= IMPORTS_WITHIN)
    refuse(
      goal,
      `An import must stand in the first ${IMPORTS_WITHIN} characters.`,
      'Move it to the top.',
    );
  if (wanted) unit.imports.push(wanted);
  else {
    const hint = "Write use_rule_set(pets), use_rule_set(pets, 3) or use_rules('names.pl').";
    refuse(goal, 'This does not name what to import.', hint);
  }
}

function useLibrary([named]: Node[], program: Program): void {
  for (const node of listed(named!)) {
    if (keyOf(node) !== 'library/1') {
      const hint = "To import rules, write use_rules('names.pl') or use_rule_set(names).";
      refuse(node, 'Only a library can be loaded in this way.', hint, 'forbidden');
    }
    const name = program.sources.quote(argsOf(node)[0]!);
    if (LIBRARIES.includes(name)) continue;
    const close = nearest(name, LIBRARIES);
    const hint = close ? `Did you mean ${close}?` : `The libraries are: ${LIBRARIES.join(', ')}.`;
    program.findings.push(
      warning(
        'unknown_library',
        node.at,
        `There is no library ${name}.`,
        hint,
        close ? [replacing(argsOf(node)[0]!, close)] : [],
      ),
    );
  }
}
