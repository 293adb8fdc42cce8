import { once } from 'node:events';
import {
  closeSync,
  fdatasyncSync,
  fstatSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { type Checkpoint, checkpointFiles, saveCheckpoint, withEntry } from './checkpoint.js';
import type { Entry } from './documents.js';
import { fileError } from './files.js';

const SAVE_EVERY_MS = 1000;

export interface Output {
  /** `entry` is the document that the text completes. The tally counts it already. */
  write(text: string, entry: Entry): Promise<void>;
  /** Notes how far a run has got that cannot go on. */
  stop(): void;
  /** Ends a finished run with its last text. */
  finish(text: string): void;
}

export const standardOutput: Output = {
  async write(text) {
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  },
  stop() {},
  finish: (text) => process.stdout.write(text),
};

/**
 * Writes to a file from a checkpoint on, and keeps the checkpoint up to date beside it. Results
 * reach the disk before the checkpoint that counts them, so a crash loses only the latest work.
 */
export function fileOutput(path: string, checkpoint: Checkpoint, keepCheckpoint: boolean): Output {
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (thrown) {
      throw fileError(thrown, path, 'write');
    }
  };
  const file = attempt(() => {
    mkdirSync(dirname(path), { recursive: true });
    return openSync(path, 'a');
  });
  // A device or a pipe cannot be resumed.
  const isRegular = fstatSync(file).isFile();
  let savedAt = 0;
  const save = (): void => {
    if (!isRegular) return;
    fdatasyncSync(file);
    saveCheckpoint(path, checkpoint);
    savedAt = performance.now();
  };
  attempt(save);
  if (isRegular) ftruncateSync(file, checkpoint.bytes);
  return {
    write: async (text, entry) =>
      attempt(() => {
        writeFileSync(file, text);
        checkpoint.bytes += Buffer.byteLength(text);
        checkpoint.input = withEntry(checkpoint.input, entry);
        if (performance.now() - savedAt >= SAVE_EVERY_MS) save();
      }),
    stop: () => attempt(save),
    finish: (text) =>
      attempt(() => {
        writeFileSync(file, text);
        save();
        closeSync(file);
        if (isRegular && !keepCheckpoint) rmSync(checkpointFiles(path)[0]);
      }),
  };
}
