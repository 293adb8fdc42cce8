import { createHash } from 'node:crypto';
import { existsSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../errors/input-error.js';
import type { Entry } from './documents.js';
import { readTextFile } from './files.js';

const VERSION = 1;

const count = z.number().int().min(0);
const checkpointSchema = z.object({
  /** A digest of the rules and options that shape the output. */
  job: z.string(),
  /** A digest of the documents that are done. */
  input: z.string(),
  /** The length of the output that they gave. Anything after it is unfinished. */
  bytes: count,
  tally: z.object({ documents: count, matched: count, failed: count }),
});

/** How far a run has got. */
export type Checkpoint = z.output<typeof checkpointSchema>;
export type Tally = Checkpoint['tally'];

function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64');
}

export function firstCheckpoint(job: unknown): Checkpoint {
  return { job: digest(job), input: '', bytes: 0, tally: { documents: 0, matched: 0, failed: 0 } };
}

export function withEntry(input: string, entry: Entry): string {
  return digest(input, entry.id, 'error' in entry ? entry.code : [entry.text, entry.metadata]);
}

/** The checkpoint's file, and the one that it is written through. */
export function checkpointFiles(output: string): [string, string] {
  return [`${output}.progress`, `${output}.progress.new`];
}

/** A reader sees the old checkpoint or the new one, whenever the process dies. */
export function saveCheckpoint(output: string, checkpoint: Checkpoint): void {
  const [file, draft] = checkpointFiles(output);
  writeFileSync(draft, `${JSON.stringify({ version: VERSION, ...checkpoint })}\n`, { flush: true });
  renameSync(draft, file);
}

function cannotResume(output: string, reason: string): InputError {
  const advice = 'To start again and replace it, leave out --resume.';
  return new InputError('cannot_resume', `Cannot resume ${output}: ${reason}. ${advice}`);
}

/** Where an earlier run of the same job stopped, or `first` if there was none. */
export function loadCheckpoint(output: string, first: Checkpoint): Checkpoint {
  const [file] = checkpointFiles(output);
  const size = statSync(output, { throwIfNoEntry: false })?.size;
  if (size === undefined || (size === 0 && !existsSync(file))) return first;
  if (!existsSync(file))
    throw cannotResume(output, `there is no ${file}, so its run has most likely finished`);
  let stored: { version?: unknown } | undefined;
  try {
    stored = JSON.parse(readTextFile(file));
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
  }
  if (Number(stored?.version) > VERSION)
    throw cannotResume(output, 'a newer version of Hornbook wrote it');
  const { data: checkpoint } = checkpointSchema.safeParse(stored);
  if (!checkpoint) throw cannotResume(output, `${file} is damaged`);
  if (checkpoint.job !== first.job)
    throw cannotResume(output, 'the rules, the options or the version of Hornbook have changed');
  if (size < checkpoint.bytes) throw cannotResume(output, 'it is shorter than the run left it');
  return checkpoint;
}

/** Reads past the documents that are done, and makes sure that they are still the same. */
export async function skipDone(
  entries: AsyncIterator<Entry>,
  output: string,
  checkpoint: Checkpoint,
): Promise<void> {
  let input = '';
  for (let left = checkpoint.tally.documents; left > 0; left--) {
    const next = await entries.next();
    if (next.done) break;
    input = withEntry(input, next.value);
  }
  if (input !== checkpoint.input)
    throw cannotResume(output, 'the documents that were done, or their names, have changed');
}
