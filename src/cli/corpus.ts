import { Command } from 'commander';
import { documentOf, readCorpus, sizeOf } from '../batch/documents.js';
import type { Corpus } from '../corpus/corpus.js';
import { unknownDocument } from '../corpus/corpus.js';
import type { CorpusDocument } from '../corpus/request.js';
import type { Addition } from '../corpus/results.js';
import { InputError } from '../errors/input-error.js';
import { type Analyzer, createAnalyzer } from '../pool/analyzer.js';
import {
  addAnalysisOptions,
  addInputOptions,
  addListOptions,
  addOutputOptions,
} from './analyze-options.js';
import { type AnalyzeOptions, planAnalysis } from './analyze-plan.js';
import { corpusOf, givenText } from './analyze-run.js';
import { type QueryOptions, queryCorpus } from './corpus-query.js';
import { Progress } from './report/progress.js';
import { counted, oneLine, printNotice, printResult } from './report/terminal.js';
import { commandSettings } from './rule-options.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';

type Settings = ReturnType<typeof settingsFrom<typeof commandSettings>>;

export function corpusCommand(start = createAnalyzer): Command {
  const command = new Command('corpus')
    .description('annotate documents once, and run rules on them many times')
    .addHelpText('after', '\nIf HORNBOOK_POSTGRES_URL is set, the corpora are in that database.');

  /** A subcommand whose work gets the workers, and says whether all went well. */
  function define<Args extends unknown[]>(
    usage: string,
    description: string,
    {
      withOptions = (bare: Command): Command => bare,
      workers,
    }: { withOptions?(bare: Command): Command; workers?: number },
    work: (analyzer: Analyzer, settings: Settings, ...args: Args) => Promise<boolean>,
  ): void {
    const subcommand = withOptions(command.command(usage).description(description));
    addSettingOptions(subcommand, commandSettings).action(async (...args) => {
      const settings = settingsFrom(commandSettings, subcommand.opts());
      const analyzer = await start({
        ...settings,
        workers: workers ?? settings.workers,
        maxQueueBytes: 2 ** 31 - 1,
      });
      try {
        process.exitCode = (await work(analyzer, settings, ...(args as Args))) ? 0 : 1;
      } finally {
        await analyzer.close();
      }
    });
  }
  const quiet = (bare: Command): Command =>
    bare.option('-q, --quiet', 'show no progress and no total');

  define(
    'add <name> [paths...]',
    'annotate and store files, folders or standard input; the same id replaces a document',
    { withOptions: (bare) => quiet(addListOptions(addInputOptions(bare))) },
    (analyzer, settings, name: string, paths: string[], options: AnalyzeOptions) =>
      addTo(analyzer.corpus(name), paths, options, settings),
  );
  define(
    'query <name>',
    'run rules on every document',
    {
      withOptions: (bare) =>
        addOutputOptions(
          addAnalysisOptions(bare)
            .option('--reference-date <day>', 'for documents that were added without one')
            .option('--count-by <argument>', "count the matches by an argument's value")
            .option(
              '--against <path>',
              'show the matches gained and lost since these earlier rules',
            )
            .option(
              '--across <path>',
              'run these rules once, over found(Document, Goal) for each match',
            ),
        ),
    },
    (analyzer, settings, name: string, options: QueryOptions) =>
      queryCorpus(analyzer.corpus(name), options, settings),
  );
  define('list', 'list the corpora', { workers: 1 }, async (analyzer) => {
    const corpora = await analyzer.corpora();
    if (corpora.length === 0)
      printNotice('There is no corpus. Make one with "hornbook corpus add".');
    for (const { name, documents } of corpora)
      printResult(`${name}\t${counted(documents, 'document')}`);
    return true;
  });
  define(
    'remove <name> <ids...>',
    'remove documents',
    { workers: 1 },
    async (analyzer, _, name: string, ids: string[]) => {
      const removed = await analyzer.corpus(name).remove(ids);
      const missing = ids.filter((id) => !removed.includes(id));
      for (const id of missing) printNotice(oneLine(unknownDocument(name, id).message));
      printNotice(`Removed ${counted(removed.length, 'document')}.`);
      return missing.length === 0;
    },
  );
  define('delete <name>', 'delete a corpus', { workers: 1 }, async (analyzer, _, name: string) => {
    await analyzer.corpus(name).delete();
    printNotice(`Deleted ${name}.`);
    return true;
  });
  define(
    'refresh <name>',
    'make stale annotations again now, after an upgrade or a new knowledge base',
    { withOptions: (bare) => quiet(addListOptions(bare)) },
    (analyzer, _, name: string, options: AnalyzeOptions) => refresh(analyzer.corpus(name), options),
  );
  return command;
}

async function addTo(
  corpus: Corpus,
  paths: string[],
  options: AnalyzeOptions,
  settings: Settings,
): Promise<boolean> {
  const { dictionaries, classifiers } = options;
  const plan = planAnalysis(paths, options, []);
  const { cleanup, language, metadata, referenceDate } = plan.request;
  const progress = new Progress(options.quiet ?? false, () => sizeOf(inputs));
  const inputs = corpusOf(plan, options, settings, progress);
  const entries = options.text === undefined ? readCorpus(inputs) : givenText(options.text);
  const totals = { added: 0, replaced: 0, unchanged: 0, failed: 0 };
  const describe = (): string =>
    Object.entries(totals)
      .map(([outcome, count]) => `${count.toLocaleString('en')} ${outcome}`)
      .join(', ');
  let bytesRead = 0;

  function onDocument(addition: Addition): void {
    totals[addition.outcome]++;
    if (addition.outcome === 'failed')
      progress.say(oneLine(`${addition.id} failed: ${addition.error}`));
    else
      for (const warning of addition.warnings ?? [])
        progress.say(oneLine(`${addition.id}: ${warning}`));
    progress.tick(describe, bytesRead);
  }

  async function* documents(): AsyncGenerator<CorpusDocument> {
    for await (const entry of entries) {
      const { id } = entry;
      bytesRead = entry.bytesRead;
      if ('error' in entry)
        onDocument({ id, outcome: 'failed', code: entry.code, error: entry.error });
      else
        yield {
          id,
          cleanup,
          language,
          referenceDate,
          ...documentOf(entry),
          metadata: { ...metadata, ...entry.metadata },
        };
    }
  }

  await corpus
    .add(documents(), { dictionaries, classifiers, onDocument })
    .finally(() => progress.clear());
  if (Object.values(totals).every((count) => count === 0))
    throw new InputError('no_documents', `There are no documents in ${plan.paths.join(', ')}.`);
  progress.total(describe());
  return totals.failed === 0;
}

async function refresh(
  corpus: Corpus,
  { quiet = false, dictionaries, classifiers }: AnalyzeOptions,
): Promise<boolean> {
  const { documents } = await corpus.summary();
  const progress = new Progress(quiet, () => documents);
  const onProgress = (done: number): void => progress.tick(() => counted(done, 'document'), done);
  const { refreshed, failures } = await corpus
    .refresh({ dictionaries, classifiers, onProgress })
    .finally(() => progress.clear());
  for (const { id, error } of failures) progress.say(oneLine(`${id} failed: ${error}`));
  progress.total(
    `${counted(documents, 'document')}, ${refreshed.toLocaleString('en')} annotated again`,
  );
  return failures.length === 0;
}
