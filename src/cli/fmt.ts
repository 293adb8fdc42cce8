import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import iconv from 'iconv-lite';
import { fileError } from '../batch/files.js';
import { InputError } from '../errors/input-error.js';
import { decodeText } from '../input/decode.js';
import { sniffEncoding } from '../input/encoding.js';
import { formatRules } from '../prolog/syntax/format/format-rules.js';
import { counted, printable, printNotice, printResult, showFault } from './report/terminal.js';
import { ruleFilesAt } from './rule-options.js';

type Verdict = 'same' | 'changed' | 'faulty';

export function fmtCommand(): Command {
  return new Command('fmt')
    .description('lay rule files out in the one style')
    .argument('<paths...>', 'rule files, or folders of them')
    .option('--check', 'change nothing, and exit with 1 if anything would change')
    .action((paths: string[], { check = false }: { check?: boolean }) => {
      const verdicts = ruleFilesAt(paths).map((file) => formatFile(file, check));
      const [changed, faulty] = ['changed', 'faulty'].map(
        (kind) => verdicts.filter((verdict) => verdict === kind).length,
      );
      const left = faulty ? `, ${faulty} left untouched for errors` : '';
      printResult(
        `${counted(verdicts.length, 'file')} read: ${changed} ${check ? 'would change' : 'changed'}${left}.`,
      );
      process.exitCode = faulty || (check && changed) ? 1 : 0;
    });
}

function formatFile(name: string, onlyCheck: boolean): Verdict {
  let verb = 'read';
  try {
    const bytes = readFileSync(name);
    const given = decodeText(bytes, name);
    const { text, errors } = formatRules({ name, text: given });
    for (const error of errors) printNotice(showFault(error));
    if (errors.length > 0) return 'faulty';
    if (text === given) return 'same';
    verb = 'write';
    if (!onlyCheck) replaceFile(name, encoderLike(bytes, given, name)(text));
    printResult(printable(name));
    return 'changed';
  } catch (thrown) {
    const fault = fileError(thrown, name, verb);
    if (!(fault instanceof InputError)) throw fault;
    printNotice(showFault(fault.message));
    return 'faulty';
  }
}

/** The way of writing that gives these very bytes for this text. */
function encoderLike(bytes: Buffer, text: string, name: string): (text: string) => Buffer {
  const encoders = [sniffEncoding(bytes, name), 'windows-1252'].flatMap((encoding) =>
    [false, true].map((addBOM) => (written: string) => iconv.encode(written, encoding, { addBOM })),
  );
  const encoder = encoders.find((encode) => encode(text).equals(bytes));
  if (encoder) return encoder;
  throw new InputError(
    'not_text',
    `${name} mixes encodings, so it cannot be written back as it is. Save it as UTF-8.`,
  );
}

/** A full disk must not leave half a file. */
function replaceFile(path: string, bytes: Buffer): void {
  const file = realpathSync(path);
  accessSync(file, constants.W_OK);
  const draft = join(dirname(file), `.${randomUUID()}`);
  try {
    writeFileSync(draft, bytes);
    chmodSync(draft, statSync(file).mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
