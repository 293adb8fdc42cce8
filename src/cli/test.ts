import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Command } from 'commander';
import { fileError } from '../batch/files.js';
import { hasPassed, runSuite, type Suite } from '../cases/run-suite.js';
import { caseFilesAt } from '../cases/suites.js';
import { InputError } from '../errors/input-error.js';
import { analyzerSettings } from '../pipeline/settings.js';
import { createAnalyzer } from '../pool/analyzer.js';
import type { EngineName } from '../prolog/engines/engine.js';
import { showSuite, showTotals } from './report/cases.js';
import { toJunit } from './report/junit.js';
import { paintFor, printNotice, printResult, showFault } from './report/terminal.js';
import { commandSettings, engineOption } from './rule-options.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';
import { watch } from './watch.js';

interface TestOptions {
  engine: EngineName;
  junit?: string;
  watch?: boolean;
}

type Run = (file: string) => Promise<Suite>;

const settings = commandSettings.omit({ workers: true });

export function testCommand(start = createAnalyzer): Command {
  const command = new Command('test')
    .description('run the cases that stand beside rule files')
    .argument('<paths...>', 'folders, .test.yaml files or the rule files beside them')
    .addOption(engineOption())
    .option('--junit <file>', 'also write the results as JUnit XML')
    .option('--watch', 'run again whenever a rule or a case changes');
  return addSettingOptions(command, settings).action(
    async (paths: string[], options: TestOptions) => {
      // A wrong path is refused before a worker starts.
      paths.forEach(caseFilesAt);
      const given = { ...settingsFrom(settings, options), workers: 1 };
      const analyzer = await start(given);
      const run: Run = (file) =>
        runSuite(file, analyzer, options.engine, analyzerSettings.parse(given));
      try {
        await (options.watch ? testOnChange : test)(paths, run, options);
      } finally {
        await analyzer.close();
      }
    },
  );
}

async function test(paths: string[], run: Run, options: TestOptions): Promise<Suite[]> {
  const found = paths.map(caseFilesAt);
  const barren = paths.filter((_, index) => found[index]!.length === 0);
  for (const path of barren) {
    printNotice(
      showFault(`${path} has no cases. The cases for deals.pl go in deals.test.yaml beside it.`),
    );
  }
  const suites: Suite[] = [];
  for (const file of new Set(found.flat())) {
    const suite = await run(file);
    for (const diagnostic of suite.diagnostics) printNotice(showFault(diagnostic));
    printResult(showSuite(suite, paintFor(process.stdout)));
    suites.push(suite);
  }
  if (suites.length > 0) printResult(showTotals(suites));
  if (options.junit) writeJunit(options.junit, suites);
  process.exitCode = barren.length === 0 && suites.every(hasPassed) ? 0 : 1;
  return suites;
}

function writeJunit(file: string, suites: Suite[]): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, toJunit(suites));
  } catch (thrown) {
    throw fileError(thrown, file, 'write');
  }
}

async function testOnChange(paths: string[], run: Run, options: TestOptions): Promise<void> {
  const ruleFiles = new Set<string>();
  const interrupted = new AbortController();
  process.once('SIGINT', () => interrupted.abort());
  const listFiles = (): string[] => [
    ...paths.filter(existsSync).flatMap(caseFilesAt),
    ...ruleFiles,
  ];
  const runAll = async (): Promise<void> => {
    try {
      const suites = await test(paths, run, options);
      for (const file of suites.flatMap((suite) => suite.ruleFiles)) ruleFiles.add(file);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      printNotice(showFault(thrown.message));
    }
    printNotice('\nWatching for changes. Press Ctrl-C to stop.\n');
  };
  await watch(listFiles, runAll, interrupted.signal);
}
