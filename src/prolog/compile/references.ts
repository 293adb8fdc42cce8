import {
  argsOf,
  type CallableNode,
  forEachNode,
  isCallable,
  keyOf,
  type Node,
} from '../syntax/nodes.js';
import { indicator } from '../terms.js';
import { clausesOf } from './call-graph.js';
import { type Call, callsOf, keyOfCall } from './calls.js';
import { listed, readIndicator } from './directives.js';
import type { Clause, Program } from './program.js';

/** A place that names a predicate or a pattern. */
export interface Reference {
  node: CallableNode;
  /** `name/arity`, or what `patternKey` gives. */
  key: string;
  /** It is the head of a clause, or the name in a pattern's fact. */
  defines?: boolean;
}

const PATTERN_MARK = 'pattern ';
const TAKES_CLAUSE = /^(assert[az]?\/1|retract(all)?\/1|clause\/2)$/;
const TAKES_INDICATORS = /^(dynamic|abolish|current_predicate)\/1$/;

/** Patterns have names of their own, apart from those of predicates. */
export function patternKey(name: Node): string {
  return PATTERN_MARK + keyOf(name);
}

export function isPatternKey(key: string): boolean {
  return key.startsWith(PATTERN_MARK);
}

/** The names in `name/1, other/2` or in a list of such. */
export function indicatorsIn(list: Node): Reference[] {
  return listed(list).flatMap((item) => {
    const named = readIndicator(item);
    return named ? { node: argsOf(item)[0] as CallableNode, key: indicator(...named) } : [];
  });
}

/** What a program's clauses name, and the goals that are variables. `scope` has what they can see. */
export function referencesIn(
  program: Program,
  scope: Program,
): { references: Reference[]; variableGoals: Node[] } {
  const references: Reference[] = [];
  const variableGoals: Node[] = [];
  for (const clause of clausesOf(program).flatMap(([, clauses]) => clauses)) {
    if (clause.head) references.push({ node: clause.head, key: keyOf(clause.head), defines: true });
    for (const reference of patternsIn(clause)) references.push(reference);
    for (const call of callsOf(clause, scope)) {
      if (call.element === 'word') continue;
      if (call.node.kind === 'variable') variableGoals.push(call.node);
      else if (isCallable(call.node))
        references.push({ node: call.node, key: keyOfCall(call) }, ...namedInArgument(call));
    }
  }
  for (const [key, { tabled, name }] of program.definitions)
    if (tabled?.kind === 'compound' && tabled.name === name) references.push({ node: tabled, key });
  return { references, variableGoals };
}

export function patternsIn({ head, body }: Partial<Clause>): Reference[] {
  const references: Reference[] = [];
  const visit = (node: Node): void => {
    if (node.kind !== 'compound' || node.name !== 'pattern' || node.args.length > 2) return;
    const name = node.args[0]!;
    if (isCallable(name))
      references.push({ node: name, key: patternKey(name), defines: node === head });
  };
  for (const root of [head, body]) if (root) forEachNode(root, visit);
  return references;
}

function namedInArgument(call: Call): Reference[] {
  const [first] = call.args;
  if (!first || call.form) return [];
  if (TAKES_INDICATORS.test(keyOfCall(call))) return indicatorsIn(first);
  const head = keyOf(first) === ':-/2' ? argsOf(first)[0]! : first;
  return TAKES_CLAUSE.test(keyOfCall(call)) && isCallable(head)
    ? [{ node: head, key: keyOf(head) }]
    : [];
}
