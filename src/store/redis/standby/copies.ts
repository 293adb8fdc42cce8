import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import type { Collection } from '../../store.js';
import type { Shelf } from '../shelf.js';

type AnyShelf = Pick<Shelf<Collection, unknown>, 'list' | 'rows' | 'owner'> & {
  kind: { name: Heads['kind'] };
};

interface Heads {
  kind: 'dictionary' | 'classifier';
  owner: string;
  summaries: Collection[];
}

/** It is in the folder's name: copies are made again, and never migrated. */
const FORMAT = 1;
const HEADS = 'heads.json';
const ALL_CLASSIFIERS_LISTED = 'listed';
/** A request waits for a copy of so many items. Larger ones are left to `refresh`. */
const MOST_COPIED_AT_ONCE = 2000;
const MOST_COPIED = 200_000;
export const MOST_CHARACTERS = 2 ** 26;

/**
 * Copies of the dictionaries and classifiers that a server has used. They are files, so that all
 * its workers have them, new ones too. A shelf has a folder, with its list of collections and, for
 * each that was used, a file of its revision and then its rows.
 */
export class Copies {
  readonly #root: string;
  readonly #listed: string;
  /** The revision that this process last noted for a file. It expires, so a lost copy is made again. */
  readonly #noted = new LRUCache<string, string>({ max: 10_000, ttl: 60_000 });

  constructor(dataFolder: string, redisAddress: string) {
    this.#root = join(dataFolder, 'standby', `${FORMAT}-${fileName(redisAddress)}`);
    this.#listed = join(this.#root, ALL_CLASSIFIERS_LISTED);
  }

  /** Takes in what Redis has just said of a collection. */
  async note(shelf: AnyShelf, id: string, found: Collection | undefined): Promise<void> {
    const file = this.#fileOf(shelf, id);
    const revision = found?.revision ?? '';
    if (this.#noted.get(file) === revision) return;
    this.#noted.set(file, revision);
    await this.#renewHeads(shelf);
    if (!found) await rm(file, { force: true });
    else if (found.size <= MOST_COPIED_AT_ONCE) await this.#renewRows(shelf, found);
    else if ((await revisionIn(file)) === undefined) await this.#write(file, '');
  }

  /** Differs after any process has written a copy. */
  async stamp(): Promise<number | undefined> {
    return (await stat(this.#root).catch(() => undefined))?.mtimeMs;
  }

  /** Brings every copy up to date, but for a large one that has changed since the last call. */
  async refresh(shelfOf: (kind: Heads['kind'], owner: string) => AnyShelf): Promise<void> {
    for (const name of await readdir(this.#root).catch(() => [])) {
      const folder = join(this.#root, name);
      if (name.endsWith('.tmp')) await removeIfAbandoned(folder);
      const before = await headsIn(folder);
      if (!before) continue;
      const shelf = shelfOf(before.kind, before.owner);
      const summaries = await this.#renewHeads(shelf);
      const byFile = new Map(summaries.map((summary) => [fileName(summary.id), summary]));
      const settled = new Set(before.summaries.map(({ revision }) => revision));
      for (const file of await readdir(folder)) {
        const summary = byFile.get(file);
        if (summary && (summary.size <= MOST_COPIED_AT_ONCE || settled.has(summary.revision)))
          await this.#renewRows(shelf, summary);
        else if (!summary && file !== HEADS) await rm(join(folder, file), { force: true });
      }
    }
  }

  async summaries(shelf: AnyShelf): Promise<Collection[] | undefined> {
    const heads = await headsIn(this.#folderOf(shelf));
    if (heads) return heads.summaries;
    return shelf.kind.name === 'classifier' && existsSync(this.#listed) ? [] : undefined;
  }

  /** Takes every shelf that has classifiers, so as to know when none hides a built-in one. */
  async listClassifiers(shelves: AnyShelf[]): Promise<void> {
    for (const shelf of shelves) {
      if (!existsSync(join(this.#folderOf(shelf), HEADS))) await this.#renewHeads(shelf);
    }
    if (!existsSync(this.#listed)) await this.#write(this.#listed, '');
  }

  /** Undefined unless it has the whole of this very revision. */
  async rows(shelf: AnyShelf, { id, revision, size }: Collection): Promise<string[] | undefined> {
    const text = await readFile(this.#fileOf(shelf, id), 'utf8').catch(() => '');
    const [copied, ...rows] = text.split('\n').slice(0, -1);
    return copied === revision && rows.length === size ? rows : undefined;
  }

  async #renewHeads(shelf: AnyShelf): Promise<Collection[]> {
    const heads = { kind: shelf.kind.name, owner: shelf.owner, summaries: await shelf.list() };
    const folder = this.#folderOf(shelf);
    if (!isDeepStrictEqual(heads, await headsIn(folder)))
      await this.#write(join(folder, HEADS), JSON.stringify(heads));
    return heads.summaries;
  }

  async #renewRows(shelf: AnyShelf, { id, revision, size }: Collection): Promise<void> {
    const file = this.#fileOf(shelf, id);
    if ((await revisionIn(file)) === revision) return;
    const read = size <= MOST_COPIED ? await shelf.rows(id) : { revision, rows: [] };
    const fits = read.rows.reduce((sum, row) => sum + row.length, 0) < MOST_CHARACTERS;
    await this.#write(file, [read.revision, ...(fits ? read.rows : []), ''].join('\n'));
  }

  async #write(file: string, text: string): Promise<void> {
    const unfinished = join(this.#root, `${randomUUID()}.tmp`);
    await mkdir(dirname(file), { recursive: true });
    try {
      await writeFile(unfinished, text, { mode: 0o600 });
      await rename(unfinished, file);
    } finally {
      await rm(unfinished, { force: true });
    }
  }

  #folderOf({ kind, owner }: AnyShelf): string {
    return join(this.#root, fileName(`${kind.name} ${owner}`));
  }

  #fileOf(shelf: AnyShelf, id: string): string {
    return join(this.#folderOf(shelf), fileName(id));
  }
}

function fileName(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

/** A worker may be killed while it writes. */
async function removeIfAbandoned(file: string): Promise<void> {
  const found = await stat(file).catch(() => undefined);
  if (found && Date.now() - found.mtimeMs > 600_000) await rm(file, { force: true });
}

function headsIn(folder: string): Promise<Heads | undefined> {
  return readFile(join(folder, HEADS), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
}

async function revisionIn(file: string): Promise<string | undefined> {
  const handle = await open(file).catch(() => undefined);
  try {
    const start = await handle?.read(Buffer.alloc(64), 0, 64, 0);
    return start?.buffer.toString('utf8', 0, start.bytesRead).split('\n')[0];
  } finally {
    await handle?.close();
  }
}
