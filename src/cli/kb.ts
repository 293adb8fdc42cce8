import { createReadStream, existsSync, rmSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { Command, InvalidArgumentError } from 'commander';
import { InputError } from '../errors/input-error.js';
import { withAncestors } from '../knowledge/base/classes.js';
import { importedBasePath } from '../knowledge/base/format.js';
import { importKnowledgeBase, type Tally } from '../knowledge/base/import/import-base.js';
import type { Source } from '../knowledge/base/import/source.js';
import { defaultBase, knowledgeBase } from '../knowledge/base/knowledge-base.js';
import { nameKey } from '../knowledge/base/names.js';
import { BaseReader } from '../knowledge/base/reader.js';
import { MAX_PROMINENCE } from '../knowledge/base/record.js';
import { dataOption } from './data-folder.js';

const PROGRESS_MS = 2000;
const BAD_LINES_SHOWN = 100;

interface ImportFlags {
  data: string;
  minProminence?: number;
  alone?: boolean;
}

const print = (line: string) => process.stdout.write(`${line}\n`);
const report = (line: string) => process.stderr.write(`${line}\n`);
const counted = (count: number) => count.toLocaleString('en-US');

export function kbCommand(): Command {
  const kb = new Command('kb').description('manage the knowledge base that names are linked to');
  kb.command('import')
    .description('replace the imported entities with those of these files')
    .argument(
      '<files...>',
      'a Wikidata JSON dump, JSONL or CSV; plain, gzip or bzip2; - for standard input',
    )
    .option(
      '--min-prominence <number>',
      'leave out entities below this, from 1 to 9',
      parseProminence,
    )
    .option('--alone', 'do not use the default knowledge base beside it')
    .addOption(dataOption())
    .action(runImport);
  kb.command('status')
    .description('show what is in use')
    .addOption(dataOption())
    .action(showStatus);
  kb.command('lookup')
    .description('show what a name may stand for, as one JSON object a line')
    .argument('<name>')
    .addOption(dataOption())
    .action(lookUp);
  kb.command('remove')
    .description('drop the imported entities and go back to the default ones')
    .addOption(dataOption())
    .action(({ data }: { data: string }) => {
      const path = importedBasePath(data);
      print(existsSync(path) ? 'Removed the imported entities.' : 'Nothing was imported.');
      rmSync(path, { force: true });
    });
  return kb;
}

function parseProminence(text: string): number {
  const value = Number(text);
  if (value >= 1 && value <= MAX_PROMINENCE) return value;
  throw new InvalidArgumentError(`Give a number from 1 to ${MAX_PROMINENCE}.`);
}

async function runImport(files: string[], { data, ...flags }: ImportFlags): Promise<void> {
  // Found now, and not hours into the import of the files before it.
  const missing = files.find((file) => file !== '-' && !existsSync(file));
  if (missing !== undefined) throw new InputError('no_such_file', `There is no file ${missing}.`);
  const stop = new AbortController();
  const interrupt = () => stop.abort();
  const sources = files.map(
    (file): Source => ({
      name: file === '-' ? 'standard input' : file,
      open: () =>
        addAbortSignal(stop.signal, file === '-' ? process.stdin : createReadStream(file)),
    }),
  );
  let reportedAt = Date.now();
  let badLines = 0;
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    const tally = await importKnowledgeBase(sources, {
      ...flags,
      dataFolder: data,
      signal: stop.signal,
      onProgress({ read, entities }) {
        if (Date.now() - reportedAt < PROGRESS_MS) return;
        reportedAt = Date.now();
        report(`${counted(read)} read, ${counted(entities)} written`);
      },
      onBadLine(source, line, error) {
        if (++badLines <= BAD_LINES_SHOWN) report(`${source}:${line}: skipped. ${error}`);
        if (badLines === BAD_LINES_SHOWN + 1) report('Further bad lines are only counted.');
      },
    });
    summarise(tally);
  } catch (error) {
    if (!stop.signal.aborted) throw error;
    throw new InputError('interrupted', 'The import was stopped, and nothing was changed.');
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

function summarise(tally: Tally): void {
  print(`Entities imported: ${counted(tally.entities)}`);
  const others: [string, number][] = [
    ['Bad lines skipped', tally.badLines],
    ['Below the minimum prominence', tally.belowProminence],
    ['Without an English Wikipedia article', tally.withoutArticle],
    ['Repeated titles, merged', tally.repeated],
  ];
  for (const [label, count] of others) if (count > 0) print(`${label}: ${counted(count)}`);
  const ignored = [...tally.ignoredFields].map((name) => JSON.stringify(name));
  if (ignored.length > 0)
    report(`These fields have no meaning here and were ignored: ${ignored.join(', ')}`);
}

function showStatus({ data }: { data: string }): void {
  const path = importedBasePath(data);
  const imported = existsSync(path) ? new BaseReader(path).about : undefined;
  print(
    `Default: ${imported?.alone ? 'not in use' : `${counted(defaultBase().about.entities)} entities`}`,
  );
  print(
    `Imported: ${imported ? `${counted(imported.entities)} entities from ${imported.source}` : 'nothing'}`,
  );
}

function lookUp(name: string, { data }: { data: string }): void {
  const key = nameKey(name);
  const [candidates = []] = knowledgeBase(data).candidates([key]);
  if (candidates.length === 0) report(`Nothing is known by the name ${JSON.stringify(name)}.`);
  for (const {
    record: { classes, ...record },
    form,
  } of candidates) {
    print(JSON.stringify({ ...record, types: withAncestors(classes), matchedAs: form }));
  }
}
