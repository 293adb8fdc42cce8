import { readProgram } from '../../prolog/compile/read-program.js';
import { rulesNamed } from '../../prolog/compile/rules.js';
import { forEachNode } from '../../prolog/syntax/nodes.js';

export interface DefinedRule {
  /** The names of its arguments, for each number of them. */
  signatures: string[][];
  /** It is more than a list of facts. */
  hasGoals: boolean;
}

export interface Defined {
  rules: Map<string, DefinedRule>;
  /** The names of all that the rules' goals hold, but for what they define themselves. */
  uses: Set<string>;
}

export function definedIn(text: string): Defined {
  const program = readProgram([{ name: 'rules', text }]);
  const names = [...new Set([...program.definitions.values()].map(({ name }) => name))];
  const { rules, uses }: Defined = { rules: new Map(), uses: new Set() };
  for (const { definition, argumentNames } of rulesNamed(names, program)) {
    const bodies = definition.clauses.flatMap(({ body }) => body ?? []);
    const { signatures = [], hasGoals = false } = rules.get(definition.name) ?? {};
    rules.set(definition.name, {
      signatures: [...signatures, argumentNames],
      hasGoals: hasGoals || bodies.length > 0,
    });
    for (const body of bodies)
      forEachNode(body, (node) => void (node.kind === 'compound' && uses.add(node.name)));
  }
  for (const name of names) uses.delete(name);
  return { rules, uses };
}
