import { writeFileSync } from 'node:fs';
import {
  WEIGHTS_FILE,
  WEIGHTS_FORMAT,
  type Weights,
} from '../../src/annotate/references/weights.js';

const LARGEST_LEVEL = 127;

function quantised(part: Float32Array): Buffer {
  const step = part.reduce((most, one) => Math.max(most, Math.abs(one)), 0) / LARGEST_LEVEL;
  const levels = Int8Array.from(part, (one) => Math.round(one / step));
  return Buffer.concat([Buffer.from(Float32Array.of(step).buffer), Buffer.from(levels.buffer)]);
}

export function writeWeights({ rows, output, table }: Weights): void {
  const format = Buffer.from(Uint32Array.of(WEIGHTS_FORMAT).buffer);
  writeFileSync(WEIGHTS_FILE, Buffer.concat([format, ...[rows, output, table].map(quantised)]));
}
