import { Option } from 'commander';
import { filesIn, isFolder, readTextFile } from '../batch/files.js';
import { InputError } from '../errors/input-error.js';
import { programOf } from '../pipeline/prepare.js';
import { withImportedFiles } from '../pipeline/rule-sets/files.js';
import { type RuleSetLibrary, ruleSetLibrary } from '../pipeline/rule-sets/library.js';
import { analyzerSettings, type Settings } from '../pipeline/settings.js';
import type { Source } from '../prolog/diagnostics.js';
import { ENGINE_NAMES } from '../prolog/engines/engine.js';
import { DEFAULT_OWNER } from '../store/store.js';

/** The commands feed their workers themselves, so the queue is nothing for their users to set. */
export const commandSettings = analyzerSettings.omit({ maxQueue: true, maxQueueBytes: true });

export function engineOption(): Option {
  return new Option('--engine <name>', 'the Prolog engine').choices(ENGINE_NAMES).default('swi');
}

/** The files that paths stand for, each once. A folder stands for the .pl files in and below it. */
export function ruleFilesAt(paths: string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!isFolder(path)) return path;
    const found = [...filesIn(path)].filter((file) => /\.pl$/i.test(file));
    if (found.length > 0) return found;
    throw new InputError('no_rules', `There is no .pl file in ${path}.`);
  });
  return [...new Set(files)];
}

/** Rule files as one program, with the files that they import. */
export function readRuleFiles(files: string[]): Source[] {
  return withImportedFiles(
    files.map((name) => ({ name, text: readTextFile(name) })),
    readTextFile,
  );
}

/**
 * The sets, then `rules`, then the sets that they import. Read once, so that a whole run has the
 * same rules even if a set is replaced meanwhile.
 */
export async function readRuleSets(
  ruleSets: string[],
  given: Partial<Settings>,
  library?: RuleSetLibrary,
  rules?: Source[],
): Promise<Source[]> {
  const settings = analyzerSettings.parse(given);
  const context = {
    settings,
    library: library ?? ruleSetLibrary(settings.data),
    owner: DEFAULT_OWNER,
  };
  // A missing import is looked for again by the request, which reports it.
  return (await programOf({ ruleSets, rules }, context))?.filter(({ fault }) => !fault) ?? [];
}
