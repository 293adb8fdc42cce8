import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import {
  type ImportOptions,
  importKnowledgeBase,
} from '../../../src/knowledge/base/import/import-base.js';
import { knowledgeBase } from '../../../src/knowledge/base/knowledge-base.js';
import { nameKey } from '../../../src/knowledge/base/names.js';

/** Never made: with nothing imported, only the default knowledge base is read. */
export const EMPTY_DATA_FOLDER = join(tmpdir(), 'hornbook-nothing-imported');

export const jsonLines = (rows: object[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

/** Imports a file's content, without the default base unless the options say otherwise. */
export function importContent(content: string | Buffer, options: ImportOptions, name = 'input') {
  const source = { name, open: () => Readable.from([Buffer.from(content)]) };
  return importKnowledgeBase([source], { alone: true, ...options });
}

export function titlesNamed(dataFolder: string, name: string): string[] {
  const [candidates = []] = knowledgeBase(dataFolder).candidates([nameKey(name)]);
  return candidates.map(({ record }) => record.title);
}
