import { compileCached } from './compile.js';
import { outcome } from './render/outcome.js';
import type { Check } from './request.js';
import type { CheckResult } from './response.js';
import { usedRuleSets } from './rule-sets/sources.js';
import type { Settings } from './settings.js';

/** The diagnostics for a whole program, as if every rule in it were requested. */
export function check({ rules, engine }: Check, settings: Settings): CheckResult {
  const started = performance.now();
  const { diagnostics } = compileCached(rules, { names: 'all', engine }, settings.data);
  return outcome(
    { diagnostics, ruleSets: usedRuleSets(rules) },
    diagnostics,
    'rules_invalid',
    started,
  );
}
