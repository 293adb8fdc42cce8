import { indicator, listWithTail, type Term, type Variable } from '../terms.js';

/** A term as it was written, with its place in the source. */
export type Node = AtomNode | NumberNode | VariableNode | CompoundNode | ListNode;

export interface Extent {
  at: number;
  end: number;
}

/** What stood between quotes, for the places where Prolog's escapes are not what is meant. */
export interface Quoted {
  quote: string;
  raw: string;
  /** The first escape that Prolog does not know, such as `\d`. */
  badEscape?: string;
}

export interface AtomNode extends Extent {
  kind: 'atom';
  name: string;
  quoted?: Quoted;
}

export interface NumberNode extends Extent {
  kind: 'number';
  value: Term;
  written: string;
}

export interface VariableNode extends Extent {
  kind: 'variable';
  name: string;
}

export interface CompoundNode extends Extent {
  kind: 'compound';
  name: string;
  args: Node[];
}

export interface ListNode extends Extent {
  kind: 'list';
  args: Node[];
  tail?: Node;
  quoted?: Quoted;
}

export type CallableNode = AtomNode | CompoundNode;

export function isCallable(node: Node): node is CallableNode {
  return node.kind === 'atom' || node.kind === 'compound';
}

export function argsOf(node: Node): Node[] {
  return node.kind === 'compound' ? node.args : [];
}

/** The predicate that a node names, or '' if it names none. */
export function keyOf(node: Node): string {
  return isCallable(node) ? indicator(node.name, argsOf(node).length) : '';
}

export function build({ at, end }: Extent, name: string, ...args: Node[]): CallableNode {
  return args.length > 0
    ? { kind: 'compound', name, args, at, end }
    : { kind: 'atom', name, at, end };
}

export function variableNode({ at, end }: Extent, name: string): VariableNode {
  return { kind: 'variable', name, at, end };
}

export function childrenOf(node: Node): Node[] {
  if (node.kind === 'list') return node.tail ? [...node.args, node.tail] : node.args;
  return argsOf(node);
}

export function forEachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of childrenOf(node)) forEachNode(child, visit);
}

/** Every occurrence of a variable other than `_`. */
export function namedVariables(node: Node): VariableNode[] {
  const found: VariableNode[] = [];
  forEachNode(node, (inner) => {
    if (inner.kind === 'variable' && inner.name !== '_') found.push(inner);
  });
  return found;
}

/** The goals of `A, B, C`. */
export function conjuncts(node: Node): Node[] {
  return keyOf(node) === ',/2' ? argsOf(node).flatMap(conjuncts) : [node];
}

/** Gives the variables of one clause their numbers. */
export class VariableScope {
  readonly named = new Map<string, Variable>();
  #count = 0;

  get(name: string): Variable {
    const known = this.named.get(name);
    if (known) return known;
    const variable = { variable: this.#count++ };
    if (name !== '_') this.named.set(name, variable);
    return variable;
  }
}

export function toTerm(node: Node, scope = new VariableScope()): Term {
  if (node.kind === 'atom') return node.name;
  if (node.kind === 'number') return node.value;
  if (node.kind === 'variable') return scope.get(node.name);
  const args = node.args.map((arg) => toTerm(arg, scope));
  if (node.kind === 'compound') return { name: node.name, args };
  return node.tail ? listWithTail(args, toTerm(node.tail, scope)) : args;
}
