import type { Finding, SourceMap } from '../diagnostics.js';
import type { CallableNode, Node } from '../syntax/nodes.js';
import type { Operators } from '../syntax/operators.js';

export interface Clause {
  head: CallableNode;
  /** Absent from a fact. */
  body?: Node;
}

/** A predicate of the author's. */
export interface Definition {
  name: string;
  arity: number;
  /** Where it is first named. */
  at: number;
  clauses: Clause[];
  dynamic: boolean;
  /** The argument of its `table` directive. */
  tabled?: Node;
}

/** Rules as they were read, before anything is made of them. */
export interface Program {
  sources: SourceMap;
  /** By `name/arity`, in the order of writing. */
  definitions: Map<string, Definition>;
  /** Goals from directives, which run before the rules. */
  startup: Node[];
  operators: Operators;
  /** Long literal lists of phrases, kept out of the engine. */
  phraseLists: string[][];
  /** It refers to a named pattern, so the facts of `pattern/2` hold elements. */
  usesPatterns: boolean;
  /** What clauses that could not be read may have defined. */
  lostNames: Set<string>;
  findings: Finding[];
}

export function define(program: Program, name: string, arity: number, at: number): Definition {
  const key = `${name}/${arity}`;
  if (!program.definitions.has(key)) {
    program.definitions.set(key, { name, arity, at, clauses: [], dynamic: false });
  }
  return program.definitions.get(key)!;
}
