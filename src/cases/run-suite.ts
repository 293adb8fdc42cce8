import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { fileError, readTextFile } from '../batch/files.js';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import { type Comparison, compare } from '../pipeline/expected/compare.js';
import { Occurrences } from '../pipeline/expected/occurrences.js';
import { programOf } from '../pipeline/prepare.js';
import type { AnalyzeRequest } from '../pipeline/request.js';
import { ruleSetLibrary } from '../pipeline/rule-sets/library.js';
import { analyzerSettings, type Settings } from '../pipeline/settings.js';
import type { Analyzer } from '../pool/analyzer.js';
import type { Diagnostic } from '../prolog/diagnostics.js';
import type { EngineName } from '../prolog/engines/engine.js';
import type { RuleResult } from '../prolog/solve/output.js';
import { DEFAULT_OWNER } from '../store/store.js';
import { type ClauseEntry, outlineOf } from './outline.js';
import { type Case, readCases } from './read-cases.js';
import { readSetup } from './suites.js';
import { YamlReader } from './yaml-reader.js';

export interface RuleVerdict extends Comparison, RuleResult {
  rule: string;
}

export interface CaseResult extends Case {
  passed: boolean;
  seconds: number;
  verdicts: RuleVerdict[];
  /** Why the text was not analysed, or why a rule did not finish. */
  faults: (Diagnostic | string)[];
  printed: string;
}

/** The result of one file of cases. */
export interface Suite {
  file: string;
  ruleFiles: string[];
  /** The rules' warnings, and the errors in the rules or the cases. After an error no case runs. */
  diagnostics: Diagnostic[];
  clauses: ClauseEntry[];
  cases: CaseResult[];
}

export function hasPassed({ cases }: Suite): boolean {
  return cases.length > 0 && cases.every(({ passed }) => passed);
}

export async function runSuite(
  file: string,
  analyzer: Analyzer,
  engine: EngineName,
  settings: Settings = analyzerSettings.parse({}),
  read: (path: string) => string = readTextFile,
): Promise<Suite> {
  const yaml = new YamlReader(file, read(file));
  const { cases: list, ruleFiles, ...setup } = readSetup(yaml, file, read);
  const { rules, ruleSets } = setup;
  const checked = await analyzer.check({ rules, ruleSets, engine });
  const suite = (clauses: ClauseEntry[] = [], cases: CaseResult[] = []): Suite => {
    const diagnostics = [...checked.response.diagnostics, ...yaml.mistakes];
    return { file, ruleFiles, diagnostics, clauses, cases };
  };
  if (!checked.ok || yaml.mistakes.length > 0) return suite();

  const context = { settings, library: ruleSetLibrary(settings.data), owner: DEFAULT_OWNER };
  const outline = outlineOf((await programOf(setup, context))!);
  const cases = readCases(yaml, list, outline);
  if (yaml.items(list).length === 0)
    yaml.refuse(list, 'There are no cases here.', 'Add one with "- name:", "text:" and "expect:".');
  if (yaml.mistakes.length > 0) return suite();

  const results: CaseResult[] = [];
  for (const given of cases)
    results.push(await runCase(given, dirname(file), analyzer, { ...setup, engine }));
  const own = outline.clauses.filter(({ source }) => ruleFiles.includes(source));
  return suite(own, results);
}

async function runCase(
  given: Case,
  folder: string,
  analyzer: Analyzer,
  setup: Partial<AnalyzeRequest>,
): Promise<CaseResult> {
  const { metadata, expect } = given;
  const extractors = [...expect.keys()];
  try {
    const request = {
      ...setup,
      ...(await contentOf(given, folder)),
      metadata,
      extractors,
      explain: true,
    };
    const { ok, time, response } = await analyzer.analyze({
      ...request,
      language: 'eng',
      offsets: 'utf16',
    });
    const { rules, diagnostics, printed } = response.customAnnotationOutput!;
    const { cleanedText: text = given.text } = response;
    const occurrences = new Occurrences(text);
    const verdicts = [...expect].map(([rule, expected]) => ({
      rule,
      ...rules[rule]!,
      ...compare(expected, rules[rule]!.matches, occurrences),
    }));
    const passed =
      ok && verdicts.every(({ missing, unexpected }) => missing.length + unexpected.length === 0);
    const faults = diagnostics.filter(({ severity }) => severity === 'error');
    return { ...given, text, passed, seconds: time, verdicts, faults, printed };
  } catch (thrown) {
    if (!(thrown instanceof InputError || thrown instanceof ServiceError)) throw thrown;
    const verdicts = [...expect].map(
      ([rule, expected]): RuleVerdict => ({
        rule,
        status: 'not_run',
        matches: [],
        ...compare(expected, [], new Occurrences(given.text)),
      }),
    );
    return { ...given, passed: false, seconds: 0, verdicts, faults: [thrown.message], printed: '' };
  }
}

async function contentOf(
  { text, filename, file }: Case,
  folder: string,
): Promise<Partial<AnalyzeRequest>> {
  if (file === undefined) return { text, filename };
  const bytes = await readFile(resolve(folder, file)).catch((thrown) => {
    throw fileError(thrown, file, 'read');
  });
  return { text: bytes, filename: file };
}
