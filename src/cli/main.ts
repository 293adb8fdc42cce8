#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { RemoteError } from '../batch/remote/remote-error.js';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import { VERSION } from '../pipeline/version.js';
import { StoreError } from '../store/store-error.js';
import { printable } from './report/terminal.js';

const FAILED = 1;
const WRONG_USAGE = 2;

/** Only the command that is asked for is loaded, so that each starts quickly. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  serve: async () => (await import('./serve.js')).serveCommand(),
  supervise: async () => (await import('./supervise.js')).superviseCommand(),
  analyze: async () => (await import('./analyze.js')).analyzeCommand(),
  corpus: async () => (await import('./corpus.js')).corpusCommand(),
  check: async () => (await import('./check.js')).checkCommand(),
  test: async () => (await import('./test.js')).testCommand(),
  learn: async () => (await import('./learn.js')).learnCommand(),
  fmt: async () => (await import('./fmt.js')).fmtCommand(),
  lsp: async () => (await import('./lsp.js')).lspCommand(),
  kb: async () => (await import('./kb.js')).kbCommand(),
  dictionary: async () => (await import('./dictionary.js')).dictionaryCommand(),
  classifier: async () => (await import('./classifier.js')).classifierCommand(),
  store: async () => (await import('./store.js')).storeCommand(),
  keys: async () => (await import('./keys.js')).keysCommand(),
};

function throwInPlaceOfExit(command: Command): void {
  command.exitOverride();
  command.commands.forEach(throwInPlaceOfExit);
}

// A reader such as `head` may leave early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  console.error(
    `hornbook: Cannot write to standard output (${error.message}). The output is incomplete.`,
  );
  process.exit(FAILED);
});

const program = new Command('hornbook')
  .description('Reads English text and answers Prolog rules about it.')
  .version(VERSION);
const wanted = process.argv[2] ?? '';
for (const [name, load] of Object.entries(COMMANDS)) {
  if (name === wanted || !Object.hasOwn(COMMANDS, wanted)) program.addCommand(await load());
}
throwInPlaceOfExit(program);

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? 0 : WRONG_USAGE;
  } else if (
    thrown instanceof InputError ||
    thrown instanceof StoreError ||
    thrown instanceof RemoteError ||
    thrown instanceof ServiceError
  ) {
    console.error(`hornbook: ${printable(thrown.message)}`);
    process.exitCode = thrown instanceof InputError ? WRONG_USAGE : FAILED;
  } else throw thrown;
}
