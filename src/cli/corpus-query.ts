import { firstCheckpoint } from '../batch/checkpoint.js';
import type { Entry } from '../batch/documents.js';
import { fileOutput, type Output, standardOutput } from '../batch/output.js';
import type { Corpus } from '../corpus/corpus.js';
import type { DocumentResult, QueryResponse, QueryTotals } from '../corpus/results.js';
import { InputError } from '../errors/input-error.js';
import type { Settings } from '../pipeline/settings.js';
import { type AnalyzeOptions, type Plan, planAnalysis } from './analyze-plan.js';
import { formatFor } from './analyze-run.js';
import { countsText } from './report/corpus.js';
import type { Format } from './report/format.js';
import { Progress } from './report/progress.js';
import { counted } from './report/terminal.js';
import { readRuleFiles, readRuleSets, ruleFilesAt } from './rule-options.js';

export interface QueryOptions extends AnalyzeOptions {
  countBy?: string;
  against?: string;
  across?: string;
}

const entryOf = (id: string, text = ''): Entry => ({
  id,
  place: id,
  isWholeFile: false,
  bytesRead: 0,
  text,
  metadata: {},
});

function describe({ documents, searched, matched, failed, gained, lost }: QueryTotals): string {
  const sum = (counts: Record<string, number>): number =>
    Object.values(counts).reduce((a, b) => a + b, 0);
  const parts = {
    searched,
    'with a match': matched,
    failed,
    ...(gained && { 'matches gained': sum(gained), lost: sum(lost!) }),
  };
  return [
    counted(documents, 'document'),
    ...Object.entries(parts).map(([what, count]) => `${count.toLocaleString('en')} ${what}`),
  ].join(', ');
}

/** Says whether every document and rule went well. */
export async function queryCorpus(
  corpus: Corpus,
  options: QueryOptions,
  settings: Partial<Settings>,
): Promise<boolean> {
  const { countBy, against, across } = options;
  if ([countBy, against, across].filter((each) => each !== undefined).length > 1)
    throw new InputError(
      'wrong_usage',
      'Give one of --count-by, --against and --across: each has an output of its own.',
    );
  const filesAt = (path: string | undefined) =>
    path === undefined ? undefined : readRuleFiles(ruleFilesAt([path]));
  const ruleSets = await readRuleSets(options.ruleSets ?? [], settings);
  const plan = planAnalysis(
    [against, across].filter((path) => path !== undefined),
    { ...options, text: (against ?? across) === undefined ? '' : undefined },
    ruleSets,
  );
  plan.request.rules &&= await readRuleSets([], settings, undefined, plan.request.rules);
  const { cleanup: _, language: __, ...fields } = plan.request;
  const isRows = plan.format !== 'json' && plan.format !== 'jsonl';
  const isSummary = countBy !== undefined || across !== undefined;
  const progress = new Progress(options.quiet ?? false, () => undefined);
  const checkpoint = firstCheckpoint([]);
  let [output, format, written]: [Output | undefined, Format | undefined, number] = [
    undefined,
    undefined,
    0,
  ];

  async function onDocument({ id, text, ...body }: DocumentResult): Promise<void> {
    const entry = entryOf(id, text);
    progress.tellOf(entry, body);
    if (isSummary) return;
    if (!plan.output && process.stdout.isTTY) progress.clear();
    await output!.write(format!.document(entry, body, written++), entry);
  }

  const { ok, code, response } = await corpus
    .query(
      {
        ...fields,
        countBy,
        against:
          against === undefined
            ? undefined
            : [...(options.rules ? ruleSets : []), ...filesAt(against)!],
        across: filesAt(across),
        withText: isRows && !isSummary,
        // As `analyze` does, JSON has a record for every document.
        everyDocument: !isRows && !isSummary && against === undefined,
      },
      {
        onStart(argumentsOf) {
          output = plan.output ? fileOutput(plan.output, checkpoint, false) : standardOutput;
          format = formatFor(plan, options, new Map(Object.entries(argumentsOf)), false, progress);
        },
        onDocument,
        onProgress: (totals) => progress.tick(() => describe(totals)),
      },
    )
    .finally(() => progress.clear());
  progress.diagnose([...response.diagnostics, ...(response.across?.diagnostics ?? [])]);
  if (code === 'rules_invalid') return false;
  output!.finish(
    isSummary
      ? summaryOf(response, plan, options, progress)
      : written > 0
        ? (format!.end ?? '')
        : (format!.empty ?? ''),
  );
  progress.total(describe(response.totals));
  return ok;
}

function summaryOf(
  { counts, across }: QueryResponse,
  plan: Plan,
  options: QueryOptions,
  progress: Progress,
): string {
  if (counts) return countsText(counts, options.countBy!, plan);
  const argumentsOf = Object.entries(across!.rules).map(
    ([name, { matches }]) =>
      [name, [...new Set(matches.flatMap(Object.keys))]] satisfies [string, string[]],
  );
  const request = { engine: plan.request.engine };
  const format = formatFor({ ...plan, request }, options, new Map(argumentsOf), true, progress);
  const response = { language: 'eng', languageIsReliable: true, customAnnotationOutput: across };
  const ok = Object.values(across!.rules).every(({ status }) => status === 'ok');
  return format.document(entryOf('across'), { ok, time: 0, response }, 0) + (format.end ?? '');
}
