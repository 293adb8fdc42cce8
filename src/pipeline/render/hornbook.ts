import type { RuleOutput } from '../../prolog/solve/output.js';
import type { Analysis } from '../request.js';
import type { AnalyzeResult } from '../response.js';
import { usedRuleSets } from '../rule-sets/sources.js';
import { addPages, documentFields } from './document-fields.js';
import { renderLayers } from './extractors.js';
import { type OffsetConverter, offsetConverter } from './offsets.js';
import { isError, outcome } from './outcome.js';
import type { Renderer } from './renderer.js';

/** Our own answer, as `/analyze` and the library give it. */
export const HORNBOOK: Renderer<Analysis, AnalyzeResult> = {
  tolerates: () => false,
  layersFor: () => [],
  render(findings, request, settings) {
    const { started, language, compiled, document, shown, output } = findings;
    const fields = documentFields(findings, request);
    addPages(findings);
    const offsetOf = offsetConverter(document.text, request.offsets);
    if (output) convertOffsets(output, offsetOf);
    const response = {
      ...language,
      ...fields,
      ...renderLayers(document, shown, offsetOf, settings.data),
      ruleSets: usedRuleSets(request.rules),
      customAnnotationOutput: output,
    };
    const code = compiled?.diagnostics.some(isError) ? 'rules_invalid' : 'rule_failed';
    return outcome(response, output?.diagnostics ?? [], code, started);
  },
};

function convertOffsets({ rules }: RuleOutput, offsetOf: OffsetConverter): void {
  for (const { matches } of Object.values(rules)) {
    for (const binding of matches.flatMap((match) => Object.values(match).flat())) {
      if (!('start' in binding)) continue;
      binding.start = offsetOf(binding.start!);
      binding.end = offsetOf(binding.end!);
    }
  }
}
