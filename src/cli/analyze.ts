import { Command, InvalidArgumentError, Option } from 'commander';
import { INPUT_FORMATS } from '../batch/documents.js';
import { type Metadata, numberOrText } from '../batch/metadata.js';
import { EXTRACTORS } from '../pipeline/render/extractors.js';
import { CLEANUPS } from '../pipeline/request.js';
import { createAnalyzer } from '../pool/analyzer.js';
import { type AnalyzeOptions, FORMATS, planAnalysis } from './analyze-plan.js';
import { runAnalysis } from './analyze-run.js';
import { commandSettings, engineOption, readRuleSets } from './rule-options.js';
import { addServerOptions, serverOf } from './server-options.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';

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

export function analyzeCommand(start = createAnalyzer): Command {
  const builtIn = [...EXTRACTORS.keys()].join(', ');
  const command = new Command('analyze')
    .alias('analyse')
    .description('run rules on texts, documents, tables or whole folders')
    .argument('[paths...]', 'files and folders; standard input if there are none, or for -')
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
    )
    .optionsGroup('Analysis:')
    .option('-r, --rules <path>', 'a rule file, or a folder of them; may be repeated', addPath)
    .option(
      '-s, --rule-sets <names>',
      'bundled or stored rule sets, by name or name@version',
      addNames,
    )
    .option('-e, --extractors <names>', `the rules to run, or any of: ${builtIn}`, addNames)
    .option('--redact <rules>', "give the text with these rules' matches replaced", addNames)
    .option('--dictionaries <ids>', 'dictionaries whose entries become entities', addNames)
    .option('--classifiers <ids>', 'classifiers to run', addNames)
    .addOption(engineOption())
    .option('--explain', 'say why each rule matched, or why not')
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
    .option('--resume', 'go on where an earlier run with this --output stopped')
    .option('-q, --quiet', 'show no progress and no total');
  return addSettingOptions(addServerOptions(command), commandSettings).action(
    async (paths: string[], options: AnalyzeOptions) => {
      const settings = settingsFrom(commandSettings, options);
      const server = serverOf(command);
      if (server) settings.workers = server.workers;
      const ruleSets = await readRuleSets(options.ruleSets ?? [], settings, server?.library);
      const plan = planAnalysis(paths, options, ruleSets);
      plan.request.rules &&= await readRuleSets([], settings, server?.library, plan.request.rules);
      const wentWell = await runAnalysis(plan, options, settings, server?.start ?? start);
      process.exitCode = wentWell ? 0 : 1;
    },
  );
}
