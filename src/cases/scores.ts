import type { ClauseEntry } from './outline.js';
import type { Suite } from './run-suite.js';

export interface RuleScore {
  rule: string;
  found: number;
  missing: number;
  unexpected: number;
  /** Absent where there is nothing to divide by. */
  precision: number | undefined;
  recall: number | undefined;
}

export interface UntestedClause extends ClauseEntry {
  /** It was tried, but never got to its end. */
  wasEntered: boolean;
}

export function scoreRules({ cases }: Suite): RuleScore[] {
  const counts = new Map<string, { found: number; missing: number; unexpected: number }>();
  for (const { rule, found, missing, unexpected } of cases.flatMap(({ verdicts }) => verdicts)) {
    const sum = counts.get(rule) ?? { found: 0, missing: 0, unexpected: 0 };
    sum.found += found;
    sum.missing += missing.length;
    sum.unexpected += unexpected.length;
    counts.set(rule, sum);
  }
  return [...counts].map(([rule, sum]) => {
    const share = (wrong: number): number | undefined =>
      sum.found + wrong > 0 ? sum.found / (sum.found + wrong) : undefined;
    return { rule, ...sum, precision: share(sum.unexpected), recall: share(sum.missing) };
  });
}

/** The clauses that succeeded in no case of any suite. Suites may share a rule file. */
export function untestedClauses(suites: Suite[]): UntestedClause[] {
  const keyOf = ({ source, line, predicate }: ClauseEntry): string =>
    `${source}:${line}:${predicate}`;
  const uses = suites
    .flatMap(({ cases }) => cases)
    .flatMap(({ verdicts }) => verdicts)
    .flatMap(({ explanation }) => explanation?.clauses ?? []);
  const entered = new Set(uses.map(keyOf));
  const succeeded = new Set(uses.filter((use) => use.succeeded > 0).map(keyOf));
  const clauses = new Map(
    suites.flatMap((suite) => suite.clauses).map((clause) => [keyOf(clause), clause]),
  );
  return [...clauses]
    .filter(([key]) => !succeeded.has(key))
    .map(([key, clause]) => ({ ...clause, wasEntered: entered.has(key) }));
}
