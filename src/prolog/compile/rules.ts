import { argsOf } from '../syntax/nodes.js';
import type { CallGraph } from './call-graph.js';
import type { Definition, Program } from './program.js';

/** One arity of a requested name. */
export interface Rule {
  key: string;
  definition: Definition;
  argumentNames: string[];
}

/** Every rule without arguments, and every other rule that has a body and that no other calls. */
export function defaultRuleNames(program: Program, graph: CallGraph): string[] {
  const called = calledByOthers(graph);
  const names = [...program.definitions]
    .filter(([key, { arity, clauses, origin }]) => {
      if (origin) return false;
      if (arity === 0) return clauses.length > 0;
      return !called.has(key) && key !== 'pattern/2' && clauses.some(({ body }) => body);
    })
    .map(([, { name }]) => name);
  return [...new Set(names)];
}

/** The names that a request can ask for. */
export function ruleNames({ definitions }: Program): Set<string> {
  const open = [...definitions.values()].filter(({ origin }) => origin !== 'private');
  return new Set(open.map(({ name }) => name));
}

export function calledByOthers(graph: CallGraph): Set<string> {
  return new Set(
    [...graph].flatMap(([key, { own }]) => [...own].filter((callee) => callee !== key)),
  );
}

/** The rules that the names stand for, in the names' order. */
export function rulesNamed(names: string[], program: Program): Rule[] {
  const byName = new Map(names.map((name): [string, Rule[]] => [name, []]));
  for (const [key, definition] of program.definitions) {
    if (definition.origin === 'private') continue;
    byName
      .get(definition.name)
      ?.push({ key, definition, argumentNames: argumentNames(definition) });
  }
  return [...byName.values()].flat();
}

function argumentNames({ arity, clauses }: Definition): string[] {
  const names: string[] = [];
  for (let index = 0; index < arity; index++) {
    const written = clauses
      .map(({ head }) => argsOf(head)[index]!)
      .find((arg) => arg.kind === 'variable' && !/^_( |$)/.test(arg.name));
    const base = written?.kind === 'variable' ? written.name : 'Anonymous';
    let name = base;
    for (let count = 2; names.includes(name); count++) name = `${base}${count}`;
    names.push(name);
  }
  return names;
}
