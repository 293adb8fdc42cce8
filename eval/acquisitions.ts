import { fileURLToPath } from 'node:url';
import { runSuite } from '../src/cases/run-suite.js';
import { scoreRules } from '../src/cases/scores.js';
import { createAnalyzer } from '../src/pool/analyzer.js';
import { formatDiagnostic } from '../src/prolog/diagnostics.js';
import type { Measure } from './measure.js';

const CASES = fileURLToPath(new URL('acquisitions.yaml', import.meta.url));

/** A pair is right only if both names are exactly as labelled. */
export async function evaluate(): Promise<Measure[]> {
  const analyzer = await createAnalyzer({ workers: 1, timeLimitMs: 60_000 });
  const suite = await runSuite(CASES, analyzer, 'swi').finally(() => analyzer.close());
  const [score] = scoreRules(suite);
  if (!score) throw new Error(suite.diagnostics.map(formatDiagnostic).join('\n'));
  return [
    { measure: 'sentences', value: suite.cases.length },
    { measure: 'buyer and target: precision, %', value: 100 * (score.precision ?? 0), target: 90 },
    { measure: 'buyer and target: recall, %', value: 100 * (score.recall ?? 0), target: 80 },
  ];
}
