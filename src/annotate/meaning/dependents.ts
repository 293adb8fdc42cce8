import type { WordSyntax } from '../../document/types.js';

/** By position: the positions of the words that depend on it, ascending. */
export function listDependents(syntax: WordSyntax[]): number[][] {
  const dependents = syntax.map((): number[] => []);
  for (const [position, { head }] of syntax.entries()) dependents[head]?.push(position);
  return dependents;
}
