import { pipeline } from 'node:stream/promises';
import { Command } from 'commander';
import { exportStore } from '../backup/export.js';
import { withBackupFile, writeBackupFile } from '../backup/files.js';
import { type Counts, noCounts } from '../backup/format.js';
import { importStore } from '../backup/import.js';
import { readBackup } from '../backup/read.js';
import { InputError } from '../errors/input-error.js';
import { openCorpora } from '../store/corpora/open.js';
import { postgresUrl, shownPostgres } from '../store/corpora/postgres-url.js';
import { openStore, storePlace } from '../store/open-store.js';
import { dataOption } from './data-folder.js';
import { counted, printNotice } from './report/terminal.js';

export function storeCommand(): Command {
  const command = new Command('store').description(
    'back up, restore or move keys, usage, dictionaries, classifiers, rule sets and corpora',
  );
  const subcommand = (usage: string, description: string) =>
    command
      .command(usage)
      .description(description)
      .addOption(dataOption())
      .addHelpText(
        'after',
        '\nIf HORNBOOK_REDIS_URL is set, the store is that Redis.\nIf HORNBOOK_POSTGRES_URL is set, the corpora are in that database.',
      );

  subcommand(
    'export <file>',
    'write everything to a file (packed, for .gz), or - for stdout',
  ).action(exportTo);
  subcommand('import <file>', 'check an export and then store it; - for stdin')
    .option(
      '--overwrite',
      'replace dictionaries, classifiers, rule sets and corpora of the same name',
    )
    .action(importFrom);
  return command;
}

async function exportTo(file: string, { data }: { data: string }): Promise<void> {
  const [store, corpora] = [await openStore(data), await openCorpora(data)];
  // A mistyped folder must not replace a good backup with an empty one.
  if (
    !(await store.keys.exist()) &&
    (await store.owners()).length + (await corpora.list()).length === 0
  ) {
    const advice = 'Check --data, HORNBOOK_REDIS_URL and HORNBOOK_POSTGRES_URL.';
    throw new InputError('empty_store', `Nothing is stored in ${placeOf(data)}. ${advice}`);
  }
  const counts = noCounts();
  const text = exportStore(store, corpora, counts);
  await (file === '-'
    ? pipeline(text, process.stdout, { end: false })
    : writeBackupFile(file, text));
  printNotice(`Exported ${describe(counts)} from ${placeOf(data)}.`);
}

async function importFrom(
  file: string,
  { data, overwrite = false }: { data: string; overwrite?: boolean },
): Promise<void> {
  const [store, corpora] = [await openStore(data), await openCorpora(data)];
  const counts = await withBackupFile(file, (text, name) =>
    importStore(store, corpora, () => readBackup(text(), name), overwrite),
  );
  printNotice(`Imported ${describe(counts)} into ${placeOf(data)}.`);
}

function placeOf(data: string): string {
  const url = postgresUrl();
  return url ? `${storePlace(data)} and ${shownPostgres(url)}` : storePlace(data);
}

function describe({ key, use, dictionary, classifier, ruleSet, corpus, document }: Counts): string {
  const lists = [
    counted(key, 'key'),
    counted(use, 'daily count'),
    counted(dictionary, 'dictionary', 'dictionaries'),
    counted(classifier, 'classifier'),
  ];
  const corpora = `, and ${counted(corpus, 'corpus', 'corpora')} with ${counted(document, 'document')},`;
  return `${lists.join(', ')} and ${counted(ruleSet, 'rule set')}${corpus > 0 ? corpora : ''}`;
}
