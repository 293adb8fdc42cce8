import { readFileSync } from 'node:fs';
import { LineIndex } from './line-index.js';

export const DIMENSIONS = 256;

const FOLDER = new URL('../../../models/embeddings/', import.meta.url);
const FORMAT_VERSION = 1;
const HEADER_BYTES = 12;
const ROW_BYTES = DIMENSIONS / 2;
const LONGEST_WORD = 30;
/** The length of an unknown word's vector; a typical known word's is 1. */
const UNKNOWN_LENGTH = 0.5;

interface Table {
  rows: LineIndex;
  /** By row: a number is (level - 7.5) * step. */
  steps: Float32Array;
  /** Two 4-bit levels a byte. */
  levels: Uint8Array;
}

let table: Table | undefined;

function loadTable(): Table {
  const bytes = readFileSync(new URL('vectors.bin', FOLDER));
  const version = bytes.readUInt32LE(0);
  if (version !== FORMAT_VERSION || bytes.readUInt32LE(8) !== DIMENSIONS) {
    throw new Error(
      `models/embeddings has format ${version}, and this Hornbook reads format ${FORMAT_VERSION} ` +
        `with ${DIMENSIONS} dimensions. Restore the folder that came with it.`,
    );
  }
  const count = bytes.readUInt32LE(4);
  const rows = new LineIndex(readFileSync(new URL('words.txt', FOLDER), 'utf8'), count);
  const steps = new Float32Array(count);
  for (let row = 0; row < count; row++) {
    steps[row] = bytes.readFloatLE(HEADER_BYTES + 4 * row);
  }
  return { rows, steps, levels: bytes.subarray(HEADER_BYTES + 4 * count) };
}

function addRow(sum: Float32Array, { steps, levels }: Table, row: number, weight: number): void {
  const step = steps[row]! * weight;
  const start = row * ROW_BYTES;
  for (let i = 0; i < ROW_BYTES; i++) {
    const pair = levels[start + i]!;
    sum[2 * i]! += ((pair & 15) - 7.5) * step;
    sum[2 * i + 1]! += ((pair >> 4) - 7.5) * step;
  }
}

/** The known words that an unknown one is made from: a stem with an ending, or a compound. */
function findParts({ rows }: Table, term: string): number[] {
  if (term.length > LONGEST_WORD) return [];
  for (let cut = term.length - 1; cut >= 3; cut--) {
    const stem = term.slice(0, cut);
    const ending = term.slice(cut);
    const row = rows.get(stem);
    if (/^(s|es|ed|ing|ly|er|ers|ness)$/.test(ending)) {
      const base = row ?? rows.get(`${stem}e`) ?? rows.get(stem.replace(/i$/, 'y'));
      if (base !== undefined) return [base];
    }
    if (row === undefined || cut < 4) continue;
    const second = ending.length >= 4 ? rows.get(ending) : undefined;
    if (second !== undefined) return [row, second];
    if (cut >= 6 && ending.length <= 3) return [row];
  }
  return [];
}

/** A direction drawn from the spelling, so that an unknown word is like itself and nothing else. */
function addUnknown(sum: Float32Array, term: string, weight: number): void {
  const step = (weight * UNKNOWN_LENGTH) / Math.sqrt(DIMENSIONS);
  let state = 0x811c9dc5;
  for (let i = 0; i < term.length; i++) state = Math.imul(state ^ term.charCodeAt(i), 0x01000193);
  for (let i = 0; i < DIMENSIONS; i++) {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 1;
    sum[i]! += ((state >> 31) | 1) * step;
  }
}

/** Adds the vector of one of `splitTerms`' terms. The more a word says, the longer its vector. */
export function addTerm(sum: Float32Array, term: string, weight: number): void {
  table ??= loadTable();
  const row = table.rows.get(term);
  if (row !== undefined) {
    addRow(sum, table, row, weight);
    return;
  }
  const parts = findParts(table, term);
  for (const part of parts) addRow(sum, table, part, weight / parts.length);
  if (parts.length === 0) addUnknown(sum, term, weight);
}
