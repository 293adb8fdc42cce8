import { readFileSync } from 'node:fs';
import { lazily } from '../../data/remember.js';

export const WEIGHTS_FILE = new URL('../../../models/references/weights.bin', import.meta.url);
export const WEIGHTS_FORMAT = 1;

/** The network's hidden units. */
export const UNITS = 32;
export const ROWS = 2 ** 15;
export const TABLE_SIZE = 2 ** 16;

/** In the order of the file, which has the format's number and then each part's step and bytes. */
export const PART_SIZES = {
  /** What each feature adds to the hidden units. */
  rows: ROWS * UNITS,
  /** From the hidden units to a score: for joining a chain, and then for starting one. */
  output: 2 * UNITS,
  /** What each feature adds to the score directly. */
  table: TABLE_SIZE,
};

export type Weights = Record<keyof typeof PART_SIZES, Float32Array>;

export const shippedWeights = lazily((): Weights => {
  const file = readFileSync(WEIGHTS_FILE);
  if (file.readUInt32LE(0) !== WEIGHTS_FORMAT) {
    throw new Error(
      `models/references has format ${file.readUInt32LE(0)}, and this Hornbook reads format ` +
        `${WEIGHTS_FORMAT}. Restore the folder that came with it.`,
    );
  }
  let at = 4;
  const read = (size: number): Float32Array => {
    const step = file.readFloatLE(at);
    const part = new Float32Array(new Int8Array(file.buffer, file.byteOffset + at + 4, size));
    for (let i = 0; i < size; i++) part[i]! *= step;
    at += 4 + size;
    return part;
  };
  const { rows, output, table } = PART_SIZES;
  return { rows: read(rows), output: read(output), table: read(table) };
});
