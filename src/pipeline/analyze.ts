import { detectLanguage } from '../annotate/language.js';
import { type AnnotateOptions, annotate } from '../annotate/layers.js';
import { tokenise } from '../annotate/words/tokenise.js';
import { InputError } from '../document/input-error.js';
import { nearest } from '../document/nearest.js';
import type { Document, Layer } from '../document/types.js';
import { knowledgeBase } from '../knowledge/base/knowledge-base.js';
import type { Compiled } from '../prolog/compile/compile.js';
import { type Diagnostic, shorten } from '../prolog/diagnostics.js';
import { MissingLayer } from '../prolog/facts/facts.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import { solve } from '../prolog/solve/solve.js';
import { compileCached } from './compile-cached.js';
import { documentText } from './document-text.js';
import { EXTRACTORS, renderLayers } from './extractors.js';
import { type OffsetConverter, offsetConverter } from './offsets.js';
import { noteLimit, noteTime, timed } from './report.js';
import type { Analysis, Check } from './request.js';
import type {
  AnalyzeResponse,
  AnalyzeResult,
  CheckResult,
  Extracted,
  Outcome,
} from './response.js';
import { secondsSince } from './seconds.js';
import { SERVICES } from './services.js';
import type { Settings } from './settings.js';

const MAX_UNKNOWN_NAMED = 10;
const STOPPED_AT_LIMIT = new Set(['timeout', 'memory', 'truncated']);

/** What was found in a document, before it is given a response's shape. */
export interface Findings {
  language: string;
  languageIsReliable: boolean;
  page: AnalyzeResponse['page'];
  document: Document;
  /** The layers that the extractors and classifiers ask for. */
  shown: ReadonlySet<Layer>;
  /** Its offsets are still UTF-16 units. */
  output: RuleOutput | undefined;
  wasCompiled: boolean;
  /** Gives the lists of these layers, annotating first where it must. */
  render(layers: ReadonlySet<Layer>): Promise<Extracted>;
}

export async function analyze(request: Analysis, settings: Settings): Promise<AnalyzeResult> {
  const started = performance.now();
  const findings = await examine(request, settings, (fault) => {
    throw fault;
  });
  const { language, languageIsReliable, page, document, output, wasCompiled } = findings;
  if (output) convertOffsets(output, offsetConverter(document.text, request.offsets));
  const isAsSent = request.url === undefined && (request.cleanup ?? 'raw') === 'raw';
  const response = {
    language,
    languageIsReliable,
    cleanedText: isAsSent ? undefined : document.text,
    page,
    ...(await findings.render(findings.shown)),
    customAnnotationOutput: output,
  };
  const code = wasCompiled ? 'rule_failed' : 'rules_invalid';
  return outcome(response, output?.diagnostics ?? [], code, started);
}

/**
 * The one way through: read the text, compile the rules, annotate what they need, solve.
 * `onFault` hears of an unknown extractor or another language. If it returns, the work goes on.
 */
export async function examine(
  request: Analysis,
  settings: Settings,
  onFault: (fault: InputError) => void,
): Promise<Findings> {
  const { rules, engine, dictionaries, classifiers, owner, maxCategories } = request;
  const { text, page } = await timed('input', () => documentText(request, settings));
  const extractors = request.extractors?.length ? request.extractors : undefined;
  const { language, reliable } = request.language
    ? { language: request.language, reliable: true }
    : await timed('language', () => detectLanguage(text));
  if (language !== 'eng' && reliable) onFault(otherLanguage(language));
  const compiled =
    rules &&
    (await timed('compile', () =>
      compileCached(rules, { names: extractors, engine }, settings.data),
    ));
  for (const fault of unknownExtractors(extractors ?? [], compiled)) onFault(fault);

  const shown = new Set(extractors?.flatMap((name) => EXTRACTORS.get(name) ?? []));
  if (classifiers.length > 0) shown.add('categories');
  const options = {
    dataFolder: settings.data,
    dictionaries,
    classifiers,
    owner,
    maxCategories,
    onLayer: noteTime,
  };
  const annotated = await annotate(await timed('words', () => tokenise(text)), shown, options);
  const { document, output } = compiled
    ? await runRules(compiled, annotated, request, options, settings)
    : { document: annotated, output: undefined };
  return {
    language: reliable ? language : 'eng',
    languageIsReliable: reliable,
    page,
    document,
    shown,
    output,
    wasCompiled: !compiled?.diagnostics.some(isError),
    async render(layers) {
      const whole = await annotate(document, layers, options);
      return timed('render', () =>
        renderLayers(whole, layers, {
          offsetOf: offsetConverter(text, request.offsets),
          wikidataIdOf: (title) => knowledgeBase(settings.data).record(title)?.wikidataId,
        }),
      );
    },
  };
}

/** The diagnostics for a whole program, as if every rule in it were requested. */
export function check({ rules, engine }: Check, settings: Settings): CheckResult {
  const started = performance.now();
  const { diagnostics } = compileCached(rules, { names: 'all', engine }, settings.data);
  return outcome({ diagnostics }, diagnostics, 'rules_invalid', started);
}

function otherLanguage(language: string): InputError {
  return new InputError(
    'unsupported_language',
    `The text seems to be in "${language}", and Hornbook reads only English. To read it as English anyway, set the language to "eng".`,
  );
}

function unknownExtractors(extractors: string[], compiled: Compiled | undefined): InputError[] {
  // A name may belong to a clause that could not be read; the syntax error is then the news.
  if (compiled?.failed) return [];
  const known = new Set(compiled?.names);
  const unknown = extractors.filter((name) => !EXTRACTORS.has(name) && !known.has(name));
  return unknown.slice(0, MAX_UNKNOWN_NAMED).map((unknownName) => {
    const defined = [...(compiled?.program.definitions.values() ?? [])].map(({ name }) => name);
    const close = nearest(unknownName, [...defined, ...EXTRACTORS.keys()]);
    const hint = close
      ? `Did you mean "${close}"?`
      : `Name one of your rules, or one of: ${[...EXTRACTORS.keys()].join(', ')}.`;
    return new InputError(
      'unknown_extractor',
      `There is no rule or extractor ${JSON.stringify(shorten(unknownName, 60))}. ${hint}`,
    );
  });
}

/** Rules change nothing outside their run, so one that asks for an unforeseen layer starts again with it. */
async function runRules(
  compiled: Compiled,
  start: Document,
  { metadata, engine, explain }: Analysis,
  options: AnnotateOptions,
  { timeLimitMs, memoryLimitMb: memoryMb, maxMatches, maxPrintedBytes }: Settings,
): Promise<{ document: Document; output: RuleOutput }> {
  const layers = new Set(compiled.needs.layers);
  for (let document = start, spentMs = 0; ; ) {
    document = await annotate(document, layers, options);
    const source = { document, layers, metadata, language: 'eng', services: SERVICES };
    const limits = { timeMs: timeLimitMs, memoryMb, maxMatches, maxPrintedBytes };
    try {
      const output = await timed('rules', () =>
        solve(compiled, source, { engine, explain, limits, spentMs }),
      );
      for (const { status } of Object.values(output.rules))
        if (STOPPED_AT_LIMIT.has(status)) noteLimit(`rule_${status}`);
      return { document, output };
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
  const time = secondsSince(started);
  const [first, ...others] = diagnostics.filter(isError);
  if (!first) return { ok: true, time, response };
  const more = others.length > 0 ? ` The diagnostics have ${others.length} more.` : '';
  const error = `${first.source}:${first.line}:${first.column}: ${first.message} ${first.hint}${more}`;
  return { ok: false, error, code, time, response };
}
