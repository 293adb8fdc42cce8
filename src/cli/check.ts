import { Command, Option } from 'commander';
import { readTextFile } from '../batch/files.js';
import type { CheckResult } from '../pipeline/response.js';
import { createAnalyzer } from '../pool/analyzer.js';
import type { EngineName } from '../prolog/engines/engine.js';
import { counted, printNotice, printResult, showFault, toJson } from './report/terminal.js';
import { commandSettings, engineOption, ruleFilesAt } from './rule-options.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';

interface CheckOptions {
  engine: EngineName;
  format: 'text' | 'json';
  strict?: boolean;
  together?: boolean;
}

const settings = commandSettings.pick({ data: true, maxRulesBytes: true });

export function checkCommand(start = createAnalyzer): Command {
  const command = new Command('check')
    .description('find mistakes in rules, without running them')
    .argument('<paths...>', 'rule files, or folders of them')
    .addOption(
      new Option('-f, --format <format>', 'how to print').choices(['text', 'json']).default('text'),
    )
    .option('--strict', 'fail on warnings too')
    .option('--together', 'read the files as one program, not each as its own')
    .addOption(engineOption());
  return addSettingOptions(command, settings).action(
    async (paths: string[], options: CheckOptions) => {
      const files = ruleFilesAt(paths).map((name) => ({ name, text: readTextFile(name) }));
      const analyzer = await start({ ...settingsFrom(settings, options), workers: 1 });
      const results: CheckResult[] = [];
      try {
        for (const rules of options.together ? [files] : files.map((file) => [file]))
          results.push(await analyzer.check({ rules, engine: options.engine }));
      } finally {
        await analyzer.close();
      }
      const result = combine(results, options.strict ?? false);
      if (options.format === 'json') printResult(toJson(result));
      else printText(result, files.length);
      process.exitCode = result.ok ? 0 : 1;
    },
  );
}

/** One body for all the programs, shaped as that of `POST /check`. */
function combine(results: CheckResult[], strict: boolean): CheckResult {
  const diagnostics = results.flatMap(({ response }) => response.diagnostics);
  const time = Number(results.reduce((sum, result) => sum + result.time, 0).toFixed(4));
  const verdict =
    results.find(({ ok }) => !ok) ??
    (strict && diagnostics.length > 0
      ? { ok: false, error: 'The rules have warnings.', code: 'rules_have_warnings' }
      : { ok: true });
  return { ...verdict, time, response: { diagnostics } };
}

function printText({ response: { diagnostics } }: CheckResult, fileCount: number): void {
  for (const diagnostic of diagnostics) printNotice(showFault(diagnostic));
  const [errors, warnings] = ['error', 'warning'].map((kind) =>
    counted(diagnostics.filter(({ severity }) => severity === kind).length, kind),
  );
  printResult(`${counted(fileCount, 'file')} checked: ${errors}, ${warnings}.`);
}
