/** Loads what training/syntax/export.py writes. */

import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { rememberTokens } from '../../data/remember.js';
import type { NameKind } from '../../document/types.js';
import { featuresOf } from './features.js';
import type { Graph, Runtime } from './runtime.js';

const FORMAT_VERSION = 1;
const FOLDER = new URL('../../../models/syntax/', import.meta.url);

interface Labels {
  version: number;
  hashedRows: number;
  tags: [penn: string, universal: string][];
  relations: string[];
  kinds: NameKind[];
}

export interface Model {
  labels: Labels;
  featuresOf(token: string): number[];
  /** Reads a batch of sentences. Each output has a row for each word. */
  encode: Graph<'tags' | 'names' | 'arcs' | 'dependents' | 'heads'>;
  /** Scores relations, given rows of `dependents` and the rows of `heads` chosen for them. */
  relate: Graph<'relations'>;
}

export async function loadModel(runtime: Runtime, folder = FOLDER): Promise<Model> {
  const labels: Labels = JSON.parse(await readFile(new URL('labels.json', folder), 'utf8'));
  if (labels.version !== FORMAT_VERSION) {
    throw new Error(
      `The model in ${fileURLToPath(folder)} has format version ${labels.version}, and this ` +
        `Hornbook reads version ${FORMAT_VERSION}. Use the model that came with it, or upgrade.`,
    );
  }
  const vocabulary = {
    words: await readVocabulary(new URL('words.txt', folder)),
    pieces: await readVocabulary(new URL('pieces.txt', folder)),
    hashedRows: labels.hashedRows,
  };
  return {
    labels,
    featuresOf: rememberTokens((token) => featuresOf(token, vocabulary)),
    encode: await runtime(new URL('encoder.onnx', folder)),
    relate: await runtime(new URL('relations.onnx', folder)),
  };
}

async function readVocabulary(file: URL): Promise<Map<string, number>> {
  const rows = new Map<string, number>();
  (await readFile(file, 'utf8')).split(/\r?\n/).forEach((entry, row) => {
    if (entry) rows.set(entry, row);
  });
  return rows;
}
