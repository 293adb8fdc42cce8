import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { InputError } from '../../../document/input-error.js';
import { DATA } from '../data-files.js';
import { basePath, FORMAT_VERSION } from '../format.js';
import { BaseReader } from '../reader.js';
import { BaseWriter } from '../writer.js';
import { brandsPackage } from './brands.js';
import { defaultRecords } from './records.js';

/** Raise it when a change to the code changes what the default base holds. */
const RECIPE = 6;

/** Builds the default knowledge base unless it is there and current. Safe in several processes. */
export async function ensureDefaultKnowledgeBase(dataFolder: string): Promise<void> {
  openDefault(dataFolder).close();
}

export function openDefault(dataFolder: string): BaseReader {
  const path = basePath(dataFolder, 'default');
  const source = digestOfSources();
  const existing = openIfSound(path);
  if (existing?.about.source === source) return existing;
  existing?.close();
  // Processes that race each write a file of their own, and all the files are alike.
  const writer = new BaseWriter(path);
  try {
    for (const record of defaultRecords()) writer.add(record);
    writer.publish({ source, alone: false });
  } finally {
    writer.discard();
  }
  return new BaseReader(path);
}

/** The default base is derived, so a damaged one or another version's is simply made again. */
function openIfSound(path: string): BaseReader | undefined {
  try {
    return existsSync(path) ? new BaseReader(path) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Of the packages only the brands are hashed: the cities and WordNet no longer get releases. */
function digestOfSources(): string {
  const hash = createHash('sha256').update(`${FORMAT_VERSION} ${RECIPE}`);
  const files = ['entities/', 'linking/'].flatMap((folder) =>
    readdirSync(new URL(folder, DATA))
      .sort()
      .map((name) => folder + name),
  );
  for (const file of ['classes.tsv', ...files]) hash.update(readFileSync(new URL(file, DATA)));
  return hash.update(readFileSync(brandsPackage('package.json'))).digest('hex');
}
