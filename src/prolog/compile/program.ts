import type { Finding, Source, SourceMap } from '../diagnostics.js';
import type { CallableNode, Node } from '../syntax/nodes.js';
import type { Operators } from '../syntax/operators.js';
import type { Import } from './imports.js';

export interface Clause {
  head: CallableNode;
  /** Absent from a fact. */
  body?: Node;
}

/** A predicate of the author's. */
export interface Definition {
  /** As it was written, and as results show it. */
  name: string;
  /** Its name in keys, heads and goals. Linking changes it to keep two of one name apart. */
  goalName: string;
  /** An imported one runs only if it is named or called, and a private one only if it is called. */
  origin?: 'imported' | 'private';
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

/** Sources that share their names: a request's own, a bundled pack, or one that is imported. */
export interface Unit extends Program {
  kind: 'main' | 'pack' | 'imported';
  /** Stands before the names of its predicates, where they must be told from others. */
  label: string;
  imports: Import[];
  /** The units that its imports lead to. */
  uses: Set<Unit>;
  /** The list in its `module` directive. */
  exportList?: Node;
}

export type PlacedSource = Source & { base: number };

export function define(program: Program, name: string, arity: number, at: number): Definition {
  const key = `${name}/${arity}`;
  if (!program.definitions.has(key)) {
    program.definitions.set(key, { name, goalName: name, arity, at, clauses: [], dynamic: false });
  }
  return program.definitions.get(key)!;
}
