import { Command } from 'commander';
import { createAnalyzer } from '../pool/analyzer.js';
import { addAnalysisOptions, addInputOptions, addOutputOptions } from './analyze-options.js';
import { type AnalyzeOptions, planAnalysis } from './analyze-plan.js';
import { runAnalysis, type StartAnalyzer } from './analyze-run.js';
import { commandSettings, readRuleSets } from './rule-options.js';
import { addServerOptions, serverOf } from './server-options.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';

export function analyzeCommand(start: StartAnalyzer = createAnalyzer): Command {
  const command = new Command('analyze')
    .alias('analyse')
    .description('run rules on texts, documents, tables or whole folders')
    .argument('[paths...]', 'files and folders; standard input if there are none, or for -');
  addOutputOptions(addAnalysisOptions(addInputOptions(command))).option(
    '--resume',
    'go on where an earlier run with this --output stopped',
  );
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
