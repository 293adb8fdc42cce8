import { type Command, InvalidArgumentError, Option } from 'commander';
import { INPUT_FORMATS } from '../batch/documents.js';
import { type Metadata, numberOrText } from '../batch/metadata.js';
import { EXTRACTORS } from '../pipeline/render/extractors.js';
import { CLEANUPS } from '../pipeline/request.js';
import { FORMATS } from './analyze-plan.js';
import { engineOption } from './rule-options.js';

function addPath(path: string, earlier: string[] = []): string[] {
  return [...earlier, path];
}

function addNames(names: string, earlier: string[] = []): string[] {
  return [...earlier, ...names.split(',').map((name) => name.trim())].filter(Boolean);
}

function addPair(pair: string, earlier: Metadata = {}): Metadata {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (!key) throw new InvalidArgumentError('Write it as key=value.');
  const others = Object.hasOwn(earlier, key) ? [earlier[key]!].flat() : [];
  return { ...earlier, [key]: [...others, numberOrText(value!)] };
}

export function addInputOptions(command: Command): Command {
  return command
    .optionsGroup('Input:')
    .option('--text <text>', 'analyse this text, in place of files')
    .addOption(
      new Option('--input-format <format>', "by default, from each file's name").choices(
        INPUT_FORMATS,
      ),
    )
    .option('--text-column <name>', 'the column or field with the text (default: "text")')
    .option(
      '--id-column <name>',
      'the one that names each document (default: "id", if it is there)',
    )
    .addOption(
      new Option(
        '--cleanup <mode>',
        'how to read HTML; by default cleanHTML for .html files',
      ).choices(CLEANUPS),
    )
    .option('--reference-date <day>', 'from which "yesterday" is counted: 2021-03-05, or document')
    .option('--date-column <name>', 'the column or field with that day for each document')
    .option('--meta <key=value>', 'a value for meta/2; may be repeated', addPair)
    .addOption(
      new Option('--language <code>', 'read as English, without detection').choices(['eng']),
    );
}

export function addListOptions(command: Command): Command {
  return command
    .option('--dictionaries <ids>', 'dictionaries whose entries become entities', addNames)
    .option('--classifiers <ids>', 'classifiers to run', addNames);
}

export function addAnalysisOptions(command: Command): Command {
  const builtIn = [...EXTRACTORS.keys()].join(', ');
  command
    .optionsGroup('Analysis:')
    .option('-r, --rules <path>', 'a rule file, or a folder of them; may be repeated', addPath)
    .option(
      '-s, --rule-sets <names>',
      'bundled or stored rule sets, by name or name@version',
      addNames,
    )
    .option('-e, --extractors <names>', `the rules to run, or any of: ${builtIn}`, addNames)
    .option('--redact <rules>', "give the text with these rules' matches replaced", addNames)
    .addOption(engineOption())
    .option('--explain', 'say why each rule matched, or why not');
  return addListOptions(command);
}

export function addOutputOptions(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .addOption(
      new Option('-f, --format <format>', 'by default a table, or as --output ends').choices(
        FORMATS,
      ),
    )
    .addOption(
      new Option('--offsets <unit>', 'what offsets count')
        .choices(['codepoints', 'utf16'])
        .default('codepoints'),
    )
    .option('-o, --output <file>', 'write the results to a file')
    .option('-q, --quiet', 'show no progress and no total');
}
