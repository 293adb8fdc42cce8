import { Command, Option } from 'commander';
import type { CheckResult } from '../pipeline/response.js';
import { createAnalyzer } from '../pool/analyzer.js';
import { plainPath } from '../prolog/compile/imports.js';
import { type Diagnostic, PEDANTIC_CODES } from '../prolog/diagnostics.js';
import type { EngineName } from '../prolog/engines/engine.js';
import { toSarif } from './report/sarif.js';
import { counted, printNotice, printResult, showFault, toJson } from './report/terminal.js';
import { commandSettings, engineOption, readRuleFiles, ruleFilesAt } from './rule-options.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';

const FORMATS = ['text', 'json', 'sarif'] as const;

interface CheckOptions {
  engine: EngineName;
  format: (typeof FORMATS)[number];
  strict?: boolean;
  pedantic?: boolean;
  together?: boolean;
}

const settings = commandSettings.pick({ data: true, maxRulesBytes: true });

export function checkCommand(start = createAnalyzer): Command {
  const command = new Command('check')
    .description('find mistakes in rules, without running them')
    .argument('<paths...>', 'rule files, or folders of them')
    .addOption(new Option('-f, --format <format>', 'how to print').choices(FORMATS).default('text'))
    .option('--strict', 'fail on warnings too, except singleton and wrong_kind')
    .option('--pedantic', 'fail on every warning')
    .option('--together', 'read the files as one program, not each as its own')
    .addOption(engineOption());
  return addSettingOptions(command, settings).action(
    async (paths: string[], options: CheckOptions) => {
      const files = ruleFilesAt(paths);
      const programs = (options.together ? [files] : files.map((file) => [file])).map(
        readRuleFiles,
      );
      const analyzer = await start({ ...settingsFrom(settings, options), workers: 1 });
      const results: CheckResult[] = [];
      try {
        for (const rules of programs)
          results.push(await analyzer.check({ rules, engine: options.engine }));
      } finally {
        await analyzer.close();
      }
      const result = combine(results, options);
      if (options.format === 'json') printResult(toJson(result));
      else if (options.format === 'sarif')
        printResult(toJson(toSarif(result.response.diagnostics, programs.flat())));
      else printText(result, files.length);
      process.exitCode = result.ok ? 0 : 1;
    },
  );
}

/** One body for all the programs, shaped as that of `POST /check`. */
function combine(results: CheckResult[], { strict, pedantic }: CheckOptions): CheckResult {
  // Several programs may import one file.
  const all = results.flatMap(({ response }) => response.diagnostics);
  const diagnostics = [
    ...new Map(
      all.map((found) => [
        JSON.stringify([plainPath(found.source), found.line, found.column, found.message]),
        found,
      ]),
    ).values(),
  ];
  const counts = ({ code }: Diagnostic): boolean =>
    Boolean(pedantic || (strict && !PEDANTIC_CODES.has(code)));
  const time = Number(results.reduce((sum, result) => sum + result.time, 0).toFixed(4));
  const verdict =
    results.find(({ ok }) => !ok) ??
    (diagnostics.some(counts)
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
