import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of dist/ that holds the base. It takes seconds to make, so other builds keep it. */
export const BASE_FOLDER = 'default-base';

const SOURCE_FOLDERS = [
  'data/entities',
  'data/linking',
  'scripts/default-base',
  'src/knowledge/base',
];
/** Of the packages only the brands are watched: the cities and WordNet no longer get releases. */
const SOURCE_FILES = ['data/classes.tsv', 'node_modules/name-suggestion-index/package.json'];

function digestOfSources(root) {
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const file of [...SOURCE_FILES, ...inFolders.sort()]) {
    hash.update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** Builds the default knowledge base, unless it was built from the same sources. */
export function buildDefaultBase(root) {
  const folder = join(root, 'dist', BASE_FOLDER);
  const stamp = join(folder, '.sources');
  const digest = digestOfSources(root);
  const isThere = existsSync(join(folder, 'entities.sqlite')) && existsSync(stamp);
  if (isThere && readFileSync(stamp, 'utf8') === digest) return;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/default-base/main.ts'], {
    cwd: root,
    stdio: 'inherit',
  });
  writeFileSync(stamp, digest);
}
