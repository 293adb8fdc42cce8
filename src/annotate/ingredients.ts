// What layers are made with. Each function gives a text that changes whenever its ingredient does.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lazily } from '../data/remember.js';
import { knowledgeRevision } from '../knowledge/base/knowledge-base.js';
import { availableClassifiers } from '../knowledge/classifiers/available.js';
import { existing } from '../store/ids.js';
import { DEFAULT_OWNER, openStore } from '../store/open-store.js';
import type { AnnotateOptions, Ingredient } from './layers.js';

const DIGEST_LENGTH = 10;
/** Type declarations are there in some builds only, and documents change nothing. */
const IGNORED = /\.(d\.ts|md)$/;

function shortDigest(parts: Iterable<string | Buffer>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('base64url').slice(0, DIGEST_LENGTH);
}

function* contentsOf(folders: string[]): Generator<Buffer> {
  for (const folder of folders) {
    const entries = readdirSync(join(import.meta.dirname, folder), {
      recursive: true,
      withFileTypes: true,
    });
    const files = entries.filter((entry) => entry.isFile() && !IGNORED.test(entry.name));
    for (const path of files.map(({ parentPath, name }) => join(parentPath, name)).sort())
      yield readFileSync(path);
  }
}

const digestOf = (...folders: string[]) => lazily(() => shortDigest(contentsOf(folders)));

/**
 * The tokeniser and the model have digests of their own, so that a release which changes neither
 * keeps the layers that cost the most. Any other change counts for all the other layers.
 */
export const INGREDIENTS: Record<
  Ingredient,
  (options: AnnotateOptions) => string | Promise<string>
> = {
  tokeniser: digestOf('words', '../../data/words'),
  model: digestOf('model', '../../models/syntax'),
  release: digestOf('.', '../knowledge', '../data', '../../data', '../../models'),
  referenceDate: ({ referenceDate = '' }) => referenceDate,
  knowledge: ({ dataFolder }) => shortDigest([knowledgeRevision(dataFolder)]),
  dictionaries: ({ dictionaries, dataFolder, owner = DEFAULT_OWNER }) =>
    revisionsOf(dictionaries, async (id) =>
      existing('dictionary', (await openStore(dataFolder)).dictionaries(owner), id),
    ),
  async classifiers({ classifiers, maxCategories = '', dataFolder, owner = DEFAULT_OWNER }) {
    const revisions = await revisionsOf(classifiers, async (id) =>
      availableClassifiers(await openStore(dataFolder), owner).named(id),
    );
    return `${revisions}${maxCategories}`;
  },
};

async function revisionsOf(
  ids: string[],
  find: (id: string) => Promise<{ revision: string }>,
): Promise<string> {
  const found = await Promise.all(ids.map(async (id) => [id, (await find(id)).revision]));
  return shortDigest([JSON.stringify(found)]);
}
