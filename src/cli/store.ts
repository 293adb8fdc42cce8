import { pipeline } from 'node:stream/promises';
import { Command } from 'commander';
import { exportStore } from '../backup/export.js';
import { withBackupFile, writeBackupFile } from '../backup/files.js';
import { type Counts, noCounts } from '../backup/format.js';
import { importStore } from '../backup/import.js';
import { readBackup } from '../backup/read.js';
import { InputError } from '../errors/input-error.js';
import { openStore, storePlace } from '../store/open-store.js';
import { dataOption } from './data-folder.js';
import { counted, printNotice } from './report/terminal.js';

export function storeCommand(): Command {
  const command = new Command('store').description(
    'back up, restore or move keys, usage, dictionaries, classifiers and rule sets',
  );
  const subcommand = (usage: string, description: string) =>
    command
      .command(usage)
      .description(description)
      .addOption(dataOption())
      .addHelpText('after', '\nIf HORNBOOK_REDIS_URL is set, the store is that Redis.');

  subcommand(
    'export <file>',
    'write everything to a file (packed, for .gz), or - for stdout',
  ).action(exportTo);
  subcommand('import <file>', 'check an export and then store it; - for stdin')
    .option('--overwrite', 'replace dictionaries, classifiers and rule sets of the same name')
    .action(importFrom);
  return command;
}

async function exportTo(file: string, { data }: { data: string }): Promise<void> {
  const store = await openStore(data);
  // A mistyped folder must not replace a good backup with an empty one.
  if (!(await store.keys.exist()) && (await store.owners()).length === 0) {
    const advice = 'Check --data and HORNBOOK_REDIS_URL.';
    throw new InputError('empty_store', `Nothing is stored in ${storePlace(data)}. ${advice}`);
  }
  const counts = noCounts();
  const text = exportStore(store, counts);
  await (file === '-'
    ? pipeline(text, process.stdout, { end: false })
    : writeBackupFile(file, text));
  printNotice(`Exported ${describe(counts)} from ${storePlace(data)}.`);
}

async function importFrom(
  file: string,
  { data, overwrite = false }: { data: string; overwrite?: boolean },
): Promise<void> {
  const store = await openStore(data);
  const counts = await withBackupFile(file, (text, name) =>
    importStore(store, () => readBackup(text(), name), overwrite),
  );
  printNotice(`Imported ${describe(counts)} into ${storePlace(data)}.`);
}

function describe({ key, use, dictionary, classifier, ruleSet }: Counts): string {
  const lists = [
    counted(key, 'key'),
    counted(use, 'daily count'),
    counted(dictionary, 'dictionary', 'dictionaries'),
    counted(classifier, 'classifier'),
  ];
  return `${lists.join(', ')} and ${counted(ruleSet, 'rule set')}`;
}
