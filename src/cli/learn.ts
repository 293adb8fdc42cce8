import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { Command } from 'commander';
import { fileError, readTextFile } from '../batch/files.js';
import { readExamples } from '../cases/for-learning.js';
import { amended } from '../learn/own-rules.js';
import type { LearnProgress, LearnResponse } from '../learn/results.js';
import { createAnalyzer } from '../pool/analyzer.js';
import type { Source } from '../prolog/diagnostics.js';
import { quoteAtom } from '../prolog/syntax/write-term.js';
import { counted, printable, printNotice, showFault } from './report/terminal.js';
import { commandSettings, readRuleFiles } from './rule-options.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';
import { stopSignal } from './stop-signal.js';

interface LearnFlags {
  rule: string;
  rules?: string[];
  among?: string;
  output?: string;
  seed?: number;
  folds?: number;
  timeLimit: number;
}

const PROGRESS_EVERY_MS = 2000;
const settings = commandSettings.omit({ workers: true });

export function learnCommand(start = createAnalyzer): Command {
  const command = new Command('learn')
    .description('learn a rule from cases')
    .argument('<cases>', 'a .test.yaml file')
    .requiredOption('--rule <name>', 'the rule to learn')
    .option('--rules <files...>', 'your rules; only what they lack is learned')
    .option('--among <goal>', 'a goal whose answers are the only possible matches')
    .option('-o, --output <file>', 'where to write it; one of --rules is amended')
    .option('--seed <number>', 'decides which cases are held out together', Number)
    .option('--folds <number>', 'for cross-validation; 0 for none (default: 5)', Number)
    .option('--time-limit <seconds>', 'when to stop with the best so far', Number, 300);
  return addSettingOptions(command, settings).action(async (file: string, flags: LearnFlags) => {
    const { rule, among, seed, folds, timeLimit, output } = flags;
    const { examples, mistakes } = readExamples(file);
    for (const mistake of mistakes) printNotice(showFault(mistake));
    process.exitCode = 1;
    if (mistakes.length > 0) return;
    const rules = flags.rules && readRuleFiles(flags.rules);
    const enough = stopSignal();
    const analyzer = await start({ ...settingsFrom(settings, flags), workers: 1 });
    const { ok, response } = await analyzer
      .learn(
        { ...examples, rule, rules, among, seed, folds, timeLimit, offsets: 'utf16' },
        { enough, onProgress: progressLines() },
      )
      .finally(() => analyzer.close());
    for (const fault of [...response.diagnostics, ...response.notes]) printNotice(showFault(fault));
    if (!ok) return;
    const { suggestions, fit } = response;
    if (suggestions.length > 0) {
      if (output) save(output, rules ?? [], response, among ? (flags.rules ?? []) : []);
      else process.stdout.write(printable(response.rules));
      printNotice(summary(response));
    }
    if (suggestions.length > 0 || fit.missed + fit.wrong === 0) process.exitCode = 0;
  });
}

function progressLines(): (progress: LearnProgress) => void {
  let dueAt = performance.now() + PROGRESS_EVERY_MS;
  return ({ stage, done, total }) => {
    if (performance.now() < dueAt) return;
    dueAt = performance.now() + PROGRESS_EVERY_MS;
    printNotice(`${stage}${total > 1 ? `: ${done} of ${total}` : ''}…`);
  };
}

/** What the file held before is kept beside it. @param needed The files that its goals call. */
function save(
  file: string,
  sources: Source[],
  { rules, suggestions }: LearnResponse,
  needed: string[],
): void {
  const own = sources.find(({ name }) => resolve(name) === resolve(file));
  const imports = needed.map(
    (name) => `:- use_rules(${quoteAtom(relative(dirname(file), name))}).\n\n`,
  );
  let text = imports.join('') + rules;
  if (own) {
    const edits = suggestions.flatMap(({ replaces, text }) =>
      replaces?.source === own.name ? { ...replaces, source: 0, text: text.trimEnd() } : [],
    );
    const added = suggestions.filter(({ replaces }) => replaces?.source !== own.name);
    text = [`${amended([own], edits)[0]!.text.trimEnd()}\n`, ...added.map((one) => one.text)].join(
      '\n',
    );
  }
  try {
    if (existsSync(file) && ![text, ''].includes(readTextFile(file))) {
      copyFileSync(file, `${file}.bak`);
      printNotice(printable(`What ${file} held before is in ${file}.bak.`));
    }
    writeFileSync(file, text);
  } catch (thrown) {
    throw fileError(thrown, file, 'write');
  }
}

function summary({ suggestions, validation }: LearnResponse): string {
  const guards = suggestions.filter(({ kind }) => kind === 'guard').length;
  const learned = `Learned ${counted(suggestions.length - guards, 'clause')}${guards > 0 ? `, and guards for ${guards} of yours` : ''}.`;
  if (!validation) return `${learned} There was no cross-validation.`;
  const [precision, recall, f1] = [validation.precision, validation.recall, validation.f1].map(
    (share) => `${Math.round(100 * share)}%`,
  );
  return `${learned} By cross-validation in ${counted(validation.folds, 'fold')}: precision ${precision}, recall ${recall}, F1 ${f1}.`;
}
