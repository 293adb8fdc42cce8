import type { Explanation } from '../../prolog/solve/output.js';
import { counted, oneLine } from './terminal.js';

const MAX_DEAD_ENDS = 8;
const MAX_SLOW_CLAUSES = 5;
const SLOW_MS = 200;

function assignments(bindings: Record<string, string>): string[] {
  return Object.entries(bindings).map(([name, value]) => `${name} = ${value}`);
}

/** The clause behind a match, with what satisfied each goal. */
export function whyLines(explanation: Explanation | undefined, match: number): string[] {
  const reason = explanation?.why.find((entry) => entry.match === match);
  if (!reason) return [];
  const goals = reason.goals.map(({ goal, words, bindings }) => {
    const values = [...new Set(words), ...assignments(bindings)].join(', ');
    return `  ${oneLine(values ? `${goal} ← ${values}` : goal)}`;
  });
  return [oneLine(`by the clause at ${reason.source}:${reason.line}`), ...goals];
}

/** Where each clause of a rule without a match got furthest. */
export function whyNotLines(explanation: Explanation | undefined): string[] {
  const deadEnds = explanation?.whyNot ?? [];
  const lines = deadEnds.slice(0, MAX_DEAD_ENDS).flatMap((deadEnd) => {
    const { source, line, predicate, goal, bindings, found } = deadEnd;
    const values = assignments(bindings).join(', ');
    return [
      oneLine(`${source}:${line} ${predicate} stops at ${goal}${values && `, with ${values}`}`),
      ...found.map((instead) => `  ${oneLine(instead)}`),
    ];
  });
  const more = deadEnds.length - MAX_DEAD_ENDS;
  return more > 0 ? [...lines, `and ${counted(more, 'more clause')}`] : lines;
}

/** The time by clause, for a rule that is slow. */
export function timeLines(explanation: Explanation | undefined): string[] {
  const clauses = explanation?.clauses ?? [];
  if (clauses.reduce((sum, { milliseconds }) => sum + milliseconds, 0) < SLOW_MS) return [];
  return clauses
    .slice(0, MAX_SLOW_CLAUSES)
    .map(({ milliseconds, source, line, predicate, entered }) =>
      oneLine(
        `${Math.round(milliseconds)} ms in ${predicate} at ${source}:${line}, entered ${counted(entered, 'time')}`,
      ),
    );
}
