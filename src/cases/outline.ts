import { readProgram } from '../prolog/compile/read-program.js';
import { rulesNamed } from '../prolog/compile/rules.js';
import type { Source } from '../prolog/diagnostics.js';
import type { ClausePlace } from '../prolog/solve/output.js';

export interface ClauseEntry extends ClausePlace {
  predicate: string;
}

/** What a program defines. */
export interface Outline {
  /** By the name of each rule, the names of its arguments in all its arities. */
  argumentsOf: Map<string, string[]>;
  /** The clauses that have goals. Facts are data, and need no case each; nor do imported rules. */
  clauses: ClauseEntry[];
}

export function outlineOf(rules: Source[]): Outline {
  const program = readProgram(rules);
  const names = new Set([...program.definitions.values()].map(({ name }) => name));
  const outline: Outline = { argumentsOf: new Map(), clauses: [] };
  for (const { key, definition, argumentNames } of rulesNamed([...names], program)) {
    const known = outline.argumentsOf.get(definition.name) ?? [];
    outline.argumentsOf.set(definition.name, [...new Set([...known, ...argumentNames])]);
    if (definition.origin) continue;
    for (const { head, body } of definition.clauses) {
      if (!body || (body.kind === 'atom' && body.name === 'true')) continue;
      const { source, line } = program.sources.place(head.at);
      outline.clauses.push({ predicate: key, source, line });
    }
  }
  return outline;
}
