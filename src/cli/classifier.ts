import { Command } from 'commander';
import { InputError } from '../errors/input-error.js';
import { availableClassifiers } from '../knowledge/classifiers/available.js';
import { readCategories } from '../knowledge/classifiers/read-categories.js';
import { checkId } from '../store/ids.js';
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

type Options = Place & { format: OutputFormat };

export function classifierCommand(): Command {
  const command = new Command('classifier').description('manage sets of categories for documents');
  const subcommand = (usage: string, description: string) =>
    command
      .command(usage)
      .description(description)
      .addOption(dataOption())
      .addOption(ownerOption());

  subcommand(
    'import <id> <file>',
    'create or replace a classifier from CSV, JSON, JSONL, or an IPTC or IAB taxonomy file',
  ).action(async (id: string, file: string, place: Place) => {
    checkId('classifier', id);
    const categories = await readImport(file, readCategories);
    await (await openStore(place.data)).classifiers(place.owner).put(id, categories);
    const count = `${categories.length} ${categories.length === 1 ? 'category' : 'categories'}`;
    process.stdout.write(`Imported ${count} into classifier ${id}.\n`);
    await warnIfUnseen(place);
  });

  subcommand('list', 'list the classifiers, stored and built in')
    .addOption(outputOption())
    .action(async ({ format, ...place }: Options) => {
      printItems(await (await classifiersIn(place)).list(), ['id', 'size', 'stored'], format);
    });

  subcommand('export <id>', "print a classifier's categories")
    .alias('show')
    .addOption(outputOption())
    .action(async (id: string, { format, ...place }: Options) => {
      const classifier = await (await classifiersIn(place)).named(id);
      printItems(await classifier.categories(), ['categoryId', 'label', 'query'], format);
    });

  subcommand('delete <id>', 'delete a stored classifier').action(
    async (id: string, place: Place) => {
      if (!(await (await classifiersIn(place)).named(id)).stored) {
        const advice = 'It cannot be deleted, but an import under its name takes its place.';
        throw new InputError('built_in_classifier', `${id} is built in. ${advice}`);
      }
      await (await openStore(place.data)).classifiers(place.owner).delete(id);
      process.stdout.write(`Deleted classifier ${id}.\n`);
    },
  );
  return command;
}

async function classifiersIn({ data, owner }: Place) {
  return availableClassifiers(await openStore(data), owner);
}
