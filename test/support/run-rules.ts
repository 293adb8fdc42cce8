import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { analyze } from '../../src/pipeline/analyze.js';
import { programOf } from '../../src/pipeline/prepare.js';
import { HORNBOOK } from '../../src/pipeline/render/hornbook.js';
import { readAnalysis } from '../../src/pipeline/request.js';
import { ruleSetLibrary } from '../../src/pipeline/rule-sets/library.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { DEFAULT_OWNER } from '../../src/store/store.js';

/** Holds only the default knowledge base, which is built once and shared by the tests. */
export const SHARED_DATA = join(tmpdir(), 'hornbook-test-data');

/** Generous, so that a busy machine fails no test. Tests of the limits set their own. */
export const TEST_SETTINGS = { data: SHARED_DATA, timeLimitMs: 60_000 };

/** The whole pipeline in this process, without a pool. */
export async function run(request, options = {}) {
  const settings = analyzerSettings.parse({ ...TEST_SETTINGS, ...options });
  const context = { settings, library: ruleSetLibrary(settings.data), owner: DEFAULT_OWNER };
  const given = readAnalysis(request, settings);
  const prepared = { ...given, rules: await programOf(given, context) };
  return JSON.parse(JSON.stringify(await analyze(prepared, settings, HORNBOOK)));
}

export async function runRules(rules, text = 'Nothing to see.', more = {}, options = {}) {
  return (await run({ rules, text, language: 'eng', ...more }, options)).response
    .customAnnotationOutput;
}

export function textOf(binding) {
  return binding.text ?? String(binding.value);
}

/** The text of every value of a rule's matches, in order. */
export function valuesOf(output, name = 'r') {
  return output.rules[name].matches.flatMap((match) => Object.values(match).flat().map(textOf));
}
