import { detectLanguage } from '../annotate/language.js';
import { type AnnotateOptions, annotate } from '../annotate/layers.js';
import { tokenise } from '../annotate/words/tokenise.js';
import { InputError } from '../document/input-error.js';
import { nearest } from '../document/nearest.js';
import type { Document } from '../document/types.js';
import type { Compiled } from '../prolog/compile/compile.js';
import { type Diagnostic, shorten } from '../prolog/diagnostics.js';
import { MissingLayer } from '../prolog/facts/facts.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import { solve } from '../prolog/solve/solve.js';
import { compileCached } from './compile-cached.js';
import { EXTRACTORS, renderLayers } from './extractors.js';
import { type OffsetConverter, offsetConverter } from './offsets.js';
import type { Analysis, Check } from './request.js';
import type { AnalyzeResult, CheckResult, Outcome } from './response.js';
import { SERVICES } from './services.js';
import type { Settings } from './settings.js';

/** The one way through: compile the rules, annotate what they need, solve, render. */
export async function analyze(request: Analysis, settings: Settings): Promise<AnalyzeResult> {
  const started = performance.now();
  const { text, rules, engine, dictionaries, classifiers } = request;
  const extractors = request.extractors?.length ? request.extractors : undefined;
  const language = languageOf(request);
  const compiled = rules && compileCached(rules, { names: extractors, engine }, settings.data);
  refuseUnknownExtractors(extractors ?? [], compiled);

  const shown = new Set(extractors?.flatMap((name) => EXTRACTORS.get(name) ?? []));
  if (classifiers.length > 0) shown.add('categories');
  const options = { dataFolder: settings.data, dictionaries, classifiers };
  const document = await annotate(tokenise(text), shown, options);
  const output = compiled && (await runRules(compiled, document, request, options, settings));

  const offsetOf = offsetConverter(text, request.offsets);
  if (output) convertOffsets(output, offsetOf);
  const response = {
    ...language,
    ...renderLayers(document, shown, offsetOf),
    customAnnotationOutput: output,
  };
  const wasCompiled = !compiled?.diagnostics.some(isError);
  return outcome(
    response,
    output?.diagnostics ?? [],
    wasCompiled ? 'rule_failed' : 'rules_invalid',
    started,
  );
}

/** The diagnostics for a whole program, as if every rule in it were requested. */
export function check({ rules, engine }: Check, settings: Settings): CheckResult {
  const started = performance.now();
  const { diagnostics } = compileCached(rules, { names: 'all', engine }, settings.data);
  return outcome({ diagnostics }, diagnostics, 'rules_invalid', started);
}

function languageOf({ text, language: forced }: Analysis): {
  language: string;
  languageIsReliable: boolean;
} {
  const { language, reliable } = forced
    ? { language: forced, reliable: true }
    : detectLanguage(text);
  if (language === 'eng' || !reliable) return { language: 'eng', languageIsReliable: reliable };
  throw new InputError(
    'unsupported_language',
    `The text seems to be in "${language}", and Hornbook reads only English. To read it as English anyway, set the language to "eng".`,
  );
}

function refuseUnknownExtractors(extractors: string[], compiled: Compiled | undefined): void {
  // A name may belong to a clause that could not be read; the syntax error is then the news.
  if (compiled?.failed) return;
  const known = new Set(compiled?.names);
  const unknown = extractors.find((name) => !EXTRACTORS.has(name) && !known.has(name));
  if (unknown === undefined) return;
  const defined = [...(compiled?.program.definitions.values() ?? [])].map(({ name }) => name);
  const close = nearest(unknown, [...defined, ...EXTRACTORS.keys()]);
  const hint = close
    ? `Did you mean "${close}"?`
    : `Name one of your rules, or one of: ${[...EXTRACTORS.keys()].join(', ')}.`;
  throw new InputError(
    'unknown_extractor',
    `There is no rule or extractor ${JSON.stringify(shorten(unknown, 60))}. ${hint}`,
  );
}

/** Rules change nothing outside their run, so one that asks for an unforeseen layer starts again with it. */
async function runRules(
  compiled: Compiled,
  start: Document,
  { metadata, engine, explain }: Analysis,
  options: AnnotateOptions,
  { timeLimitMs, memoryLimitMb: memoryMb, maxMatches, maxPrintedBytes }: Settings,
): Promise<RuleOutput> {
  const layers = new Set(compiled.needs.layers);
  for (let document = start, spentMs = 0; ; ) {
    document = await annotate(document, layers, options);
    const source = { document, layers, metadata, language: 'eng', services: SERVICES };
    const limits = { timeMs: timeLimitMs, memoryMb, maxMatches, maxPrintedBytes };
    try {
      return await solve(compiled, source, { engine, explain, limits, spentMs });
    } catch (thrown) {
      if (!(thrown instanceof MissingLayer)) throw thrown;
      layers.add(thrown.layer);
      spentMs += thrown.afterMs;
    }
  }
}

function convertOffsets({ rules }: RuleOutput, offsetOf: OffsetConverter): void {
  for (const { matches } of Object.values(rules)) {
    for (const binding of matches.flatMap((match) => Object.values(match).flat())) {
      if (!('start' in binding)) continue;
      binding.start = offsetOf(binding.start!);
      binding.end = offsetOf(binding.end!);
    }
  }
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

function outcome<Response>(
  response: Response,
  diagnostics: Diagnostic[],
  code: string,
  started: number,
): Outcome<Response> {
  const time = Number(((performance.now() - started) / 1000).toFixed(4));
  const [first, ...others] = diagnostics.filter(isError);
  if (!first) return { ok: true, time, response };
  const more = others.length > 0 ? ` The diagnostics have ${others.length} more.` : '';
  const error = `${first.source}:${first.line}:${first.column}: ${first.message} ${first.hint}${more}`;
  return { ok: false, error, code, time, response };
}
