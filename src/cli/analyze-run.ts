import { analyzeInOrder } from '../batch/analyze-in-order.js';
import { firstCheckpoint, loadCheckpoint, skipDone } from '../batch/checkpoint.js';
import { type Corpus, type Entry, prepend, readCorpus, sizeOf } from '../batch/documents.js';
import { fileOutput, standardOutput } from '../batch/output.js';
import { RemoteError } from '../batch/remote/remote-error.js';
import { outlineOf } from '../cases/outline.js';
import { hasMatch } from '../corpus/results.js';
import type { Layer } from '../document/types.js';
import { InputError } from '../errors/input-error.js';
import { shownLayers } from '../pipeline/plan.js';
import { VERSION } from '../pipeline/version.js';
import type { AnalyzerOptions, TextAnalyzer } from '../pool/analyzer.js';
import { type AnalyzeOptions, type Plan, tooDeepForRows } from './analyze-plan.js';
import { csvFormat } from './report/csv.js';
import { bodyFormat, type Format, jsonLinesFormat, jsonListFormat } from './report/format.js';
import { Progress } from './report/progress.js';
import { redactedCsvFormat, redactedFormat } from './report/redacted.js';
import { BUILT_IN_COLUMNS } from './report/rows.js';
import { tableFormat } from './report/table.js';
import { oneLine, paintFor } from './report/terminal.js';
import { treeFormat } from './report/tree.js';

export type StartAnalyzer = (options: AnalyzerOptions) => Promise<TextAnalyzer>;

type Limits = Pick<Corpus, 'maxTextBytes' | 'maxFileBytes'>;

/** Enough that a slow document leaves no other worker idle for long. */
const DOCUMENTS_FOR_EACH_WORKER = 16;

/** Runs a plan, and says whether every document and rule went well. */
export async function runAnalysis(
  plan: Plan,
  options: AnalyzeOptions,
  settings: AnalyzerOptions & { workers: number } & Limits,
  start: StartAnalyzer,
): Promise<boolean> {
  const { request, output: path } = plan;
  const progress = new Progress(options.quiet ?? false, () => sizeOf(corpus));
  const corpus = corpusOf(plan, options, settings, progress);
  const source = options.text === undefined ? readCorpus(corpus) : givenText(options.text);

  const fresh = firstCheckpoint([
    VERSION,
    request,
    plan.format,
    options.offsets,
    ...(options.dateColumn ? [options.dateColumn] : []),
  ]);
  const checkpoint = options.resume ? loadCheckpoint(path!, fresh) : fresh;
  const { tally } = checkpoint;
  const all = await lookAhead(source, 1);
  if (all.first.length === 0)
    throw new InputError('no_documents', `There are no documents in ${plan.paths.join(', ')}.`);
  const isOneDocument = plan.isOneSource && all.first[0]!.isWholeFile;
  if (tally.documents > 0) await skipDone(all.entries, path!, checkpoint);
  const { first, entries } = await lookAhead(all.entries, settings.workers);

  const workers = Math.max(1, first.length);
  const window = workers * DOCUMENTS_FOR_EACH_WORKER;
  const queue = { maxQueue: window, maxQueueBytes: 2 ** 31 - 1 };
  const analyzer = await start({ ...settings, ...queue, workers });
  try {
    let format = bodyFormat;
    if (!isOneDocument || plan.format !== 'json') {
      // What is wrong with the request itself shows on any text, before the output is touched.
      const trial = await analyzer.analyze({ ...request, text: 'A', language: 'eng' });
      if (trial.code === 'rules_invalid') {
        progress.diagnose(trial.response.customAnnotationOutput!.diagnostics);
        return false;
      }
      const { argumentsOf } = outlineOf(request.rules ?? []);
      const names = Object.keys(trial.response.customAnnotationOutput?.rules ?? {});
      const rules = new Map(names.map((name) => [name, argumentsOf.get(name) ?? []]));
      format = formatFor(plan, options, rules, isOneDocument, progress);
    }
    const output = path ? fileOutput(path, checkpoint, options.resume ?? false) : standardOutput;
    await analyzeInOrder(entries, { analyzer, request, window }, async (entry, body) => {
      const text = format.document(entry, body, tally.documents++);
      if (hasMatch(body.response)) tally.matched++;
      if (!body.ok) tally.failed++;
      if (text && !path && process.stdout.isTTY) progress.clear();
      await output.write(text, entry);
      for (const warning of body.response?.warnings ?? [])
        progress.say(oneLine(`${entry.place}: ${warning}`));
      progress.documentDone(entry, body, tally);
    }).catch((thrown) => {
      if (thrown instanceof RemoteError) output.stop();
      throw thrown;
    });
    output.finish(format.end ?? '');
    if (!isOneDocument) progress.finish(tally);
    return tally.failed === 0;
  } finally {
    progress.clear();
    await source.return(undefined);
    await analyzer.close();
  }
}

export function corpusOf(
  { paths, excluded }: Plan,
  { textColumn, idColumn, dateColumn, inputFormat }: AnalyzeOptions,
  { maxTextBytes, maxFileBytes }: Limits,
  progress: Progress,
): Corpus {
  const onGuessedEncoding = (name: string): void =>
    progress.say(`${name} is not UTF-8, so it is read as Windows-1252.`);
  return {
    paths,
    excluded,
    textColumn,
    idColumn,
    dateColumn,
    inputFormat,
    maxTextBytes,
    maxFileBytes,
    onGuessedEncoding,
  };
}

export async function* givenText(text: string): AsyncGenerator<Entry> {
  yield { id: 'text', place: 'text', isWholeFile: true, bytesRead: 0, text, metadata: {} };
}

/** The first few entries, which say how many workers are worth starting, and all of them. */
async function lookAhead(
  source: AsyncGenerator<Entry>,
  count: number,
): Promise<{ first: Entry[]; entries: AsyncGenerator<Entry> }> {
  const first: Entry[] = [];
  while (first.length < count) {
    const next = await source.next();
    if (next.done) break;
    first.push(next.value);
  }
  return { first, entries: first.reduceRight((rest, entry) => prepend(entry, rest), source) };
}

/** `rules` are those that run, each with its arguments. */
export function formatFor(
  { format, request, output }: Plan,
  { offsets }: AnalyzeOptions,
  rules: Map<string, string[]>,
  isOneDocument: boolean,
  progress: Progress,
): Format {
  if (format === 'json') return jsonListFormat;
  if (format === 'jsonl') return jsonLinesFormat;
  if (format === 'tree') return treeFormat(isOneDocument);
  if (request.redact && format === 'csv') return redactedCsvFormat(output !== undefined);
  if (request.redact) return redactedFormat(isOneDocument, !output && process.stdout.isTTY);
  const hidden = tooDeepForRows(request.extractors).filter((name) => !rules.has(name));
  if (hidden.length > 0) progress.say(`Only --format json and jsonl show ${hidden.join(', ')}.`);
  if (format === 'table') {
    const paint = output ? undefined : paintFor(process.stdout);
    const width = (!output && process.stdout.columns) || Infinity;
    return tableFormat({ paint, width, isOneDocument });
  }
  const shown = shownLayers({ ...request, classifiers: [request.classifiers ?? []].flat() });
  const columns = new Set([
    ...[...rules.values()].flat(),
    ...[...BUILT_IN_COLUMNS].flatMap(([name, names]) => (shown.has(name as Layer) ? names : [])),
  ]);
  return csvFormat({ columns: [...columns], offsets, marked: output !== undefined });
}
