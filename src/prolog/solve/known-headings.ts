import type { Program } from '../compile/program.js';
import { argsOf, toTerm } from '../syntax/nodes.js';
import type { Term } from '../terms.js';

/** The arguments of the facts of `known_heading/2`. A clause with a body gives a row that is refused. */
export function knownHeadings({ definitions }: Program): Term[][] {
  const clauses = definitions.get('known_heading/2')?.clauses ?? [];
  return clauses.map(({ head, body }) =>
    body ? [toTerm(head)] : argsOf(head).map((arg) => toTerm(arg)),
  );
}
