import { randomUUID } from 'node:crypto';
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'libsql';
import { InputError } from '../../errors/input-error.js';

const SUFFIX = '.unfinished';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;
const CACHE_KIB = 16 * 1024;
const BATCH_ROWS = 2000;

/** A database being filled beside its destination, where no reader sees it. */
export class ScratchDatabase {
  private readonly path: string;
  private readonly database: Database.Database;
  private readonly flushes: (() => void)[] = [];

  constructor(
    private readonly destination: string,
    schema: string,
  ) {
    const folder = dirname(destination);
    this.path = `${destination}.${randomUUID()}${SUFFIX}`;
    try {
      mkdirSync(folder, { recursive: true });
      closeSync(openSync(this.path, 'wx'));
    } catch (error) {
      throw new InputError(
        'data_folder_unwritable',
        `Cannot write the knowledge base in ${folder} (${(error as NodeJS.ErrnoException).code}). ` +
          'Name a folder that you can write with --data or HORNBOOK_DATA.',
      );
    }
    removeAbandoned(folder);
    const empty = new Database(this.path);
    empty.exec(`PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; ${schema}`);
    empty.close();
    // The driver keeps a database that has statements open after `close`, and Windows can neither
    // rename nor remove an open file. One that is attached can be let go at any time.
    this.database = new Database(':memory:');
    this.database.exec(`ATTACH '${this.path.replaceAll("'", "''")}' AS scratch`);
    // No journal is needed: a file that was not finished is never used.
    this.database.exec(`
      PRAGMA scratch.journal_mode = OFF; PRAGMA scratch.synchronous = OFF;
      PRAGMA scratch.cache_size = -${CACHE_KIB}; PRAGMA temp_store = FILE; BEGIN;`);
  }

  /** Adds rows, keeping the first with each key. They go in batches, since each call is costly. */
  inserter(table: string, columns: number): (row: (string | number)[]) => void {
    const cells = Array.from({ length: columns }, (_, column) => `value ->> ${column}`);
    const insert = this.database.prepare(
      `INSERT OR IGNORE INTO ${table} SELECT ${cells.join()} FROM json_each(?)`,
    );
    let rows: unknown[] = [];
    const flush = () => {
      if (rows.length > 0) insert.run([JSON.stringify(rows)]);
      rows = [];
    };
    this.flushes.push(flush);
    return (row) => {
      if (rows.push(row) >= BATCH_ROWS) flush();
    };
  }

  /** A query over the rows added so far, whose one cell is JSON. */
  query<Result>(sql: string): (...values: (string | number)[]) => Result | undefined {
    const statement = this.database.prepare(sql).raw();
    return (...values) => {
      for (const flush of this.flushes) flush();
      const row = statement.get(values) as [string] | undefined;
      return row && JSON.parse(row[0]);
    };
  }

  /** Runs SQL over the rows added so far. */
  run(sql: string): void {
    for (const flush of this.flushes) flush();
    this.database.exec(sql);
  }

  /** Replaces the destination in one step. */
  publish(): void {
    this.run('COMMIT');
    this.close();
    const file = openSync(this.path, 'r+');
    try {
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(this.path, this.destination);
  }

  /** Removes whatever was not published. */
  discard(): void {
    this.close();
    rmSync(this.path, { force: true });
  }

  private close(): void {
    if (!this.database.open) return;
    if (this.database.inTransaction) this.database.exec('ROLLBACK');
    this.database.exec('DETACH scratch');
    this.database.close();
  }
}

/** What a killed process left behind. */
function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder).filter((file) => file.endsWith(SUFFIX))) {
    const path = join(folder, name);
    const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > ABANDONED_AFTER_MS) rmSync(path, { force: true });
  }
}
