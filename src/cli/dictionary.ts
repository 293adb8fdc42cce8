import { Command, Option } from 'commander';
import { parseSettings } from '../knowledge/dictionaries/entries.js';
import { type EntryFormat, readEntries } from '../knowledge/dictionaries/read-entries.js';
import { checkId, existing } from '../store/ids.js';
import { openStore } from '../store/open-store.js';
import { dataOption } from './data-folder.js';
import {
  type OutputFormat,
  outputOption,
  ownerOption,
  type Place,
  printItems,
  readImport,
  warnIfUnseen,
} from './stored-lists.js';

interface ImportOptions extends Place {
  format?: EntryFormat;
  matchType?: string;
  caseInsensitive?: boolean;
  language?: string;
  add?: boolean;
}

type PrintOptions = Place & { format: OutputFormat };

export function dictionaryCommand(): Command {
  const command = new Command('dictionary').description('manage your own lists of phrases to find');
  const subcommand = (usage: string, description: string) =>
    command
      .command(usage)
      .description(description)
      .addOption(dataOption())
      .addOption(ownerOption());

  subcommand('import <id> <file>', 'create or replace a dictionary from a file, or - for stdin')
    .addOption(
      new Option('--format <format>', 'how to read the file (default: detected)').choices([
        'csv',
        'json',
        'jsonl',
        'list',
      ]),
    )
    .option('--match-type <type>', 'token (the default), or stem to match inflected forms too')
    .option('--case-insensitive', 'match in any letter case')
    .option('--no-case-insensitive', 'match only as written (the default)')
    .option('--language <code>', 'apply only to text in this language (default: any)')
    .addOption(
      new Option('--add', 'keep the entries that it has').conflicts([
        'matchType',
        'caseInsensitive',
        'language',
      ]),
    )
    .action(importDictionary);

  subcommand('list', 'list the dictionaries')
    .addOption(outputOption())
    .action(async ({ format, ...place }: PrintOptions) => {
      const all = await (await dictionariesIn(place)).list();
      printItems(all, ['id', 'size', 'matchType', 'caseInsensitive', 'language'], format);
    });

  subcommand('export <id>', "print a dictionary's entries")
    .alias('show')
    .addOption(outputOption())
    .action(async (id: string, { format, ...place }: PrintOptions) => {
      const dictionaries = await dictionariesIn(place);
      await existing('dictionary', dictionaries, id);
      printItems(await dictionaries.items(id), ['id', 'text', 'data'], format);
    });

  subcommand('delete <id>', 'delete a dictionary').action(async (id: string, place: Place) => {
    const dictionaries = await dictionariesIn(place);
    await existing('dictionary', dictionaries, id);
    await dictionaries.delete(id);
    process.stdout.write(`Deleted dictionary ${id}.\n`);
  });
  return command;
}

async function dictionariesIn({ data, owner }: Place) {
  return (await openStore(data)).dictionaries(owner);
}

async function importDictionary(id: string, file: string, options: ImportOptions): Promise<void> {
  checkId('dictionary', id);
  const dictionaries = await dictionariesIn(options);
  const old = await dictionaries.get(id);
  const settings = parseSettings({
    matchType: options.matchType ?? old?.matchType,
    caseInsensitive: options.caseInsensitive ?? old?.caseInsensitive,
    language: options.language ?? old?.language,
  });
  const entries = await readImport(file, (text, name) => readEntries(text, name, options.format));
  const added = options.add && (await dictionaries.add(id, entries));
  if (!added) await dictionaries.put(id, settings, entries);
  const count = `${entries.length} ${entries.length === 1 ? 'entry' : 'entries'}`;
  process.stdout.write(`Imported ${count} into dictionary ${id}.\n`);
  await warnIfUnseen(options);
}
