// For hints, which show a goal in the author's own words.
import type { Call } from '../compile/calls.js';
import type { Clause } from '../compile/program.js';
import type { SourceMap } from '../diagnostics.js';
import { conjuncts, namedVariables } from '../syntax/nodes.js';

/** The call as it was written, with other text for one argument and perhaps another name. */
export function rewritten(
  { node, args }: Call,
  index: number,
  text: string,
  sources: SourceMap,
  name?: string,
): string {
  const written = args.map((arg, at) => (at === index ? text : sources.slice(arg)));
  const own = sources.slice({ at: node.at, end: args[0]!.at }).replace(/^[\s(]+|\([\s\S]*/g, '');
  return `${name ?? own}(${written.join(', ')})`;
}

/** A name for a variable that the clause does not have yet. */
export function unusedName(wanted: string, { head, body }: Partial<Clause>): string {
  const taken = new Set(
    [head, body].flatMap((root) => (root ? namedVariables(root) : [])).map(({ name }) => name),
  );
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  return name;
}

/** Two goals that can stand where the call does. */
export function inPlaceOf({ node }: Call, { body }: Partial<Clause>, goals: string): string {
  return body && conjuncts(body).includes(node) ? goals : `(${goals})`;
}
