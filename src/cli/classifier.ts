import { Command } from 'commander';
import { InputError } from '../errors/input-error.js';
import { availableClassifiers } from '../knowledge/classifiers/available.js';
import { readCategories } from '../knowledge/classifiers/read-categories.js';
import { checkId } from '../store/ids.js';
import { DEFAULT_OWNER, openStore } from '../store/open-store.js';
import { dataOption } from './data-folder.js';
import { type OutputFormat, outputOption, printItems, readImport } from './stored-lists.js';

type Options = { data: string; format: OutputFormat };

export function classifierCommand(): Command {
  const command = new Command('classifier').description('manage sets of categories for documents');
  const subcommand = (usage: string, description: string) =>
    command.command(usage).description(description).addOption(dataOption());

  subcommand(
    'import <id> <file>',
    'create or replace a classifier from CSV, JSON, JSONL, or an IPTC or IAB taxonomy file',
  ).action(async (id: string, file: string, { data }: Options) => {
    checkId('classifier', id);
    const categories = await readImport(file, readCategories);
    await (await openStore(data)).classifiers(DEFAULT_OWNER).put(id, categories);
    const count = `${categories.length} ${categories.length === 1 ? 'category' : 'categories'}`;
    process.stdout.write(`Imported ${count} into classifier ${id}.\n`);
  });

  subcommand('list', 'list the classifiers, stored and built in')
    .addOption(outputOption())
    .action(async ({ data, format }: Options) => {
      printItems(await (await classifiersIn(data)).list(), ['id', 'size', 'stored'], format);
    });

  subcommand('export <id>', "print a classifier's categories")
    .alias('show')
    .addOption(outputOption())
    .action(async (id: string, { data, format }: Options) => {
      const classifier = await (await classifiersIn(data)).named(id);
      printItems(await classifier.categories(), ['categoryId', 'label', 'query'], format);
    });

  subcommand('delete <id>', 'delete a stored classifier').action(
    async (id: string, { data }: Options) => {
      if (!(await (await classifiersIn(data)).named(id)).stored) {
        const advice = 'It cannot be deleted, but an import under its name takes its place.';
        throw new InputError('built_in_classifier', `${id} is built in. ${advice}`);
      }
      await (await openStore(data)).classifiers(DEFAULT_OWNER).delete(id);
      process.stdout.write(`Deleted classifier ${id}.\n`);
    },
  );
  return command;
}

async function classifiersIn(dataFolder: string) {
  return availableClassifiers(await openStore(dataFolder), DEFAULT_OWNER);
}
