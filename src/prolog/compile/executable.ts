import type { Executable } from '../engines/engine.js';
import { applied, conjunction, type Join, Planner } from '../plan/planner.js';
import { argsOf, conjuncts, type Node, toTerm, VariableScope } from '../syntax/nodes.js';
import { callable, compound, freshVariable, type Term } from '../terms.js';
import type { CallGraph } from './call-graph.js';
import { keyOfCall } from './calls.js';
import type { Clause, Definition, Program } from './program.js';
import type { Rule } from './rules.js';
import { type Namespace, ownName, translateGoal } from './translate.js';

/** What a clause's body is translated with. */
export interface Translation {
  scope: VariableScope;
  namespace: Namespace;
  planner: Planner;
}

/** Gives a clause's body as the engine runs it. Explaining puts its own in place of the plain one. */
export type BodyTranslator = (clause: Required<Clause>, translation: Translation) => Term;

const plainBody: BodyTranslator = ({ head, body }, { scope, namespace, planner }) => {
  const terms = (nodes: Node[]): Term[] => nodes.map((node) => toTerm(node, scope));
  const { goals, stretches } = planner.plan(terms(argsOf(head)), terms(conjuncts(body)));
  return translateGoal(conjunction(applied(goals, stretches)), namespace);
};

export interface Runnable extends Executable {
  joins: Join[];
}

/** The clauses that an engine needs in order to run the rules: see `library/run.pl`. */
export function buildExecutable(
  { program, graph, rules }: { program: Program; graph: CallGraph; rules: Rule[] },
  translateBody = plainBody,
): Runnable {
  const callers = [...graph.values()];
  const called = new Set(
    callers.flatMap(({ clauses }) => clauses.flatMap(({ calls }) => calls.map(keyOfCall))),
  );
  const mayCall = (key: string): boolean =>
    called.has(key) || callers.some((caller) => caller.callsVariable);
  const [mayAbolish, mayInspect] = [mayCall('abolish/1'), mayCall('clause/2')];
  const namespace: Namespace = {
    isOwn: (key) => program.definitions.has(key),
    isUncertain: (key) => mayAbolish && program.definitions.get(key)?.dynamic === true,
  };

  // A frozen goal may wake at any binding, so no goal is known to have no effect.
  const planner = new Planner(program, !called.has('freeze/2'));

  function translateClause({ head, body }: Clause, { dynamic }: Definition): Term {
    const scope = new VariableScope();
    const ownHead = callable(
      ownName(head.name),
      argsOf(head).map((arg) => toTerm(arg, scope)),
    );
    if (!body || (body.kind === 'atom' && body.name === 'true')) return ownHead;
    const goal = translateBody({ head, body }, { scope, namespace, planner });
    if (!dynamic && !mayInspect) return compound(':-', ownHead, goal);
    return compound(':-', ownHead, compound(',', compound('written', toTerm(body, scope)), goal));
  }

  const definitions = [...program.definitions.values()];
  const clauses = definitions.flatMap((definition) => {
    const { goalName: name, arity, dynamic } = definition;
    const args = Array.from({ length: arity }, freshVariable);
    const entry = compound(
      'own',
      callable(name, args),
      callable(ownName(name), args),
      dynamic ? 'dynamic' : 'static',
    );
    return [entry, ...definition.clauses.map((clause) => translateClause(clause, definition))];
  });
  program.startup.forEach((goal, index) => {
    clauses.push(compound('startup_goal', index, translateGoal(toTerm(goal), namespace)));
  });
  rules.forEach(({ definition: { goalName: name, arity } }, index) => {
    const args = Array.from({ length: arity }, freshVariable);
    clauses.push(compound('requested_rule', index, callable(ownName(name), args), args));
  });
  return { declarations: definitions.flatMap(declarationsOf), clauses, joins: planner.joins };
}

function declarationsOf({ goalName: name, arity, clauses, tabled }: Definition): Term[] {
  const own = compound('/', ownName(name), arity);
  if (!tabled) return clauses.length === 0 ? [compound('declare_dynamic', own)] : [];
  const isModed = tabled.kind === 'compound' && tabled.name === name;
  const modes = isModed ? compound(ownName(name), ...tabled.args.map((arg) => toTerm(arg))) : own;
  return [compound('declare_tabled', own, modes)];
}
