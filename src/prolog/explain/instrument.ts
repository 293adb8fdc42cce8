import { callsOf, keyOfCall } from '../compile/calls.js';
import type { Compiled } from '../compile/compile.js';
import { type BodyTranslator, buildExecutable, type Runnable } from '../compile/executable.js';
import type { Clause, Program } from '../compile/program.js';
import { translateGoal } from '../compile/translate.js';
import { applied, conjunction } from '../plan/planner.js';
import {
  argsOf,
  build,
  conjuncts,
  forEachNode,
  keyOf,
  type Node,
  namedVariables,
  toTerm,
  variableNode,
} from '../syntax/nodes.js';
import { compound, indicator, type Term } from '../terms.js';

export interface TracedGoal {
  node: Node;
  /** The author's variables in it. */
  variables: string[];
  /** Variables of ours that catch the words which the author's goal leaves unnamed. */
  witnesses: string[];
}

export interface TracedClause {
  clause: Clause;
  key: string;
  goals: TracedGoal[];
  /** The names of the values in a snapshot, after the head's arguments. */
  names: string[];
}

export interface Instrumented {
  executable: Runnable;
  clauses: TracedClause[];
}

const instrumented = new WeakMap<Compiled, Instrumented>();

/** The program with a `trace_point` before each goal of each clause, and after the last. */
export function instrument(compiled: Compiled): Instrumented {
  if (instrumented.has(compiled)) return instrumented.get(compiled)!;
  const clauses: TracedClause[] = [];
  const { program } = compiled;
  const translateBody: BodyTranslator = (clause, { scope, namespace, planner }) => {
    let count = 0;
    const goals = conjuncts(clause.body).map((node) => {
      const witnesses: string[] = [];
      const witness = (): Node =>
        variableNode(node, witnesses[witnesses.push(`_ witness ${count++}`) - 1]!);
      const term = toTerm(withWitnesses(node, witness, program), scope);
      const variables = [...new Set(namedVariables(node).map(({ name }) => name))].filter(
        (name) => !name.startsWith('_ '),
      );
      return { node, variables, witnesses, term };
    });
    const head = argsOf(clause.head).map((arg) => toTerm(arg, scope));
    const names = [...scope.named.keys()];
    const values = [head, ...scope.named.values()];
    const number = clauses.push({ clause, key: keyOf(clause.head), goals, names }) - 1;
    const point = (step: number): Term => compound('trace_point', number, step, values);
    const plan = planner.plan(
      head,
      goals.map(({ term }) => term),
      values,
    );
    const steps = plan.goals.flatMap((term, step) => {
      const goal = translateGoal(term, namespace);
      return [
        point(step),
        isFollowed(goals[step]!.node, program) ? compound('traced_call', goal) : goal,
      ];
    });
    // A stretch leaves its first point outside, since it does not always run.
    const stretches = plan.stretches.map((each) => ({
      ...each,
      from: 2 * each.from + 1,
      to: 2 * each.to,
    }));
    return conjunction([...applied(steps, stretches), point(goals.length)]);
  };
  instrumented.set(compiled, { executable: buildExecutable(compiled, translateBody), clauses });
  return instrumented.get(compiled)!;
}

/** Whether the goal calls the author's rules. One that may cut its clause cannot be wrapped. */
function isFollowed(goal: Node, program: Program): boolean {
  let cuts = false;
  forEachNode(goal, (node) => {
    cuts ||= keyOf(node) === '!/0';
  });
  const calls = cuts ? [] : callsOf({ body: goal }, program);
  return calls.some((call) => call.name === '' || program.definitions.has(keyOfCall(call)));
}

/** `lemma(kick)` becomes `lemma(Witness, kick)`, and a sequence is captured whole. */
function withWitnesses(node: Node, witness: () => Node, program: Program): Node {
  if (node.kind !== 'compound' || program.definitions.has(keyOf(node))) return node;
  const { name, args, at, end } = node;
  if ([',', ';', '->', 'and', 'or'].includes(name))
    return build(node, name, ...args.map((arg) => withWitnesses(arg, witness, program)));
  if (name === 'sequence')
    return build(node, name, build(node, 'capture', witness(), { kind: 'list', args, at, end }));
  const form = callsOf({ body: node }, program)[0]?.form;
  if (form?.short && !program.definitions.has(indicator(name, args.length + 1)))
    return build(node, name, witness(), ...args);
  const isUnnamed =
    form?.predicate.shortForm && args[0]!.kind === 'variable' && args[0]!.name === '_';
  return isUnnamed ? build(node, name, witness(), ...args.slice(1)) : node;
}
