import type { Layer } from '../../document/types.js';
import { STANDARD_PREDICATES } from '../predicates/standard.js';
import { type Form, formOf } from '../predicates/table.js';
import { argsOf, forEachNode, isCallable, keyOf, type Node } from '../syntax/nodes.js';
import { indicator } from '../terms.js';
import { ASSERTING, type Call, callsOf, keyOfCall } from './calls.js';
import { type Clause, define, type Program } from './program.js';

/** Stands for the directives, which every rule depends on. */
export const STARTUP = ':-/1';

/** What one of the author's predicates, or `STARTUP`, depends on. */
export interface Caller {
  clauses: { clause: Partial<Clause>; calls: Call[] }[];
  /** The author's predicates that it calls. */
  own: Set<string>;
  forms: Set<Form>;
  /** It calls a goal that is only known at run time. */
  callsVariable: boolean;
}

export type CallGraph = Map<string, Caller>;

/** Predicates that the library calls, if the author defines them. */
export const EXTENDED_BY = new Map([
  ['negated', 'cue/2'],
  ['hypothetical', 'cue/2'],
  ['conditional', 'cue/2'],
  ['uncertain', 'cue/2'],
  ['historical', 'cue/2'],
  ['someone_else', 'cue/2'],
]);

export function clausesOf(program: Program): [string, Partial<Clause>[]][] {
  const defined = [...program.definitions].map(([key, { clauses }]): [string, Clause[]] => [
    key,
    clauses,
  ]);
  return [...defined, [STARTUP, program.startup.map((body) => ({ body }))]];
}

/** Declares as dynamic the predicates that the program only asserts or retracts. */
export function declareAsserted(program: Program): void {
  const declare = (node: Node): void => {
    const changes = ASSERTING.has(keyOf(node)) || /^retract(all)?\/1$/.test(keyOf(node));
    const clause = changes ? argsOf(node)[0]! : undefined;
    const head = clause && keyOf(clause) === ':-/2' ? argsOf(clause)[0]! : clause;
    if (!head || !isCallable(head) || !/^\p{L}/u.test(head.name)) return;
    if (program.definitions.has(keyOf(head)) || STANDARD_PREDICATES.get(keyOf(head))?.iso) return;
    define(program, head.name, argsOf(head).length, head.at).dynamic = true;
  };
  for (const [, clauses] of clausesOf(program)) {
    for (const { head, body } of clauses)
      for (const node of [head, body]) if (node) forEachNode(node, declare);
  }
}

export function buildCallGraph(program: Program): CallGraph {
  const graph: CallGraph = new Map();
  for (const [key, clauses] of clausesOf(program)) {
    const caller: Caller = { clauses: [], own: new Set(), forms: new Set(), callsVariable: false };
    for (const clause of clauses) {
      const calls = callsOf(clause, program);
      caller.clauses.push({ clause, calls });
      for (const call of calls) addCall(caller, call, program);
    }
    graph.set(key, caller);
  }
  return graph;
}

function addCall(caller: Caller, call: Call, program: Program): void {
  const callee = call.form ? EXTENDED_BY.get(call.name) : keyOfCall(call);
  if (callee && program.definitions.has(callee)) caller.own.add(callee);
  if (call.form) caller.forms.add(call.form);
  if (call.name === '' && call.node.kind === 'variable') caller.callsVariable = true;
}

/** The given keys and all that `neighbours` leads to from them. */
export function closure(
  keys: Iterable<string>,
  neighbours: (key: string) => Iterable<string>,
): Set<string> {
  const reached = new Set(keys);
  for (const key of reached) for (const next of neighbours(key)) reached.add(next);
  return reached;
}

/**
 * The author's predicates that a predicate may call through goals held as data, and Hornbook's.
 * This is a forecast: a layer that it misses is computed when the run asks for it.
 */
export function storedCalls(caller: Caller, program: Program): Pick<Caller, 'own' | 'forms'> {
  const stored = { own: new Set<string>(), forms: new Set<Form>() };
  const visit = (node: Node): void => {
    if (!isCallable(node)) return;
    for (let arity = argsOf(node).length, extra = 0; extra <= 2; arity++, extra++) {
      const key = indicator(node.name, arity);
      const form = node.kind === 'compound' && extra === 0 && formOf(node.name, arity);
      if (program.definitions.has(key)) stored.own.add(key);
      else if (form) stored.forms.add(form);
    }
  };
  for (const { clause } of caller.clauses) {
    for (const node of [...(clause.head ? argsOf(clause.head) : []), clause.body])
      if (node) forEachNode(node, visit);
  }
  return stored;
}

export interface Needs {
  /** The author's predicates that the rules call for certain, themselves included. */
  reached: Set<string>;
  forms: Set<Form>;
  layers: Set<Layer>;
}

export function needsOf(rules: string[], graph: CallGraph, program: Program): Needs {
  const reached = closure([...rules, STARTUP], (key) => graph.get(key)!.own);
  const callers = [...reached].map((key) => graph.get(key)!);
  const forms = new Set(callers.flatMap((caller) => [...caller.forms]));
  if (callers.some(({ callsVariable }) => callsVariable)) {
    closure(reached, (key) => {
      const stored = storedCalls(graph.get(key)!, program);
      for (const form of [...stored.forms, ...graph.get(key)!.forms]) forms.add(form);
      return [...stored.own, ...graph.get(key)!.own];
    });
  }
  return {
    reached,
    forms,
    layers: new Set([...forms].flatMap(({ predicate }) => predicate.layers)),
  };
}
