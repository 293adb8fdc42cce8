import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'libsql';
import { StoreError } from '../store-error.js';

type Parameter = string | number;

/** What a transaction can do. */
export interface Sql {
  /** The first cell of the first row, if there is one. */
  value(query: string, ...parameters: Parameter[]): unknown;
  /** Returns the number of rows changed. */
  run(query: string, ...parameters: Parameter[]): number;
}

/** "Horn", which tells our file from another program's. */
const APPLICATION_ID = 0x486f726e;
const LOCK_WAIT_MS = 60_000;

/** One SQLite file, opened when first needed and brought up to the newest format. */
export class Connection {
  #open: { database: Database.Database; sql: Sql; inode: number | undefined } | undefined;

  constructor(
    private readonly path: string,
    private readonly migrations: string[],
  ) {}

  /** Reads from one snapshot. Gives undefined, and makes no file, if nothing was ever written. */
  read<T>(work: (sql: Sql) => T): T | undefined {
    return this.#explained(() => (this.#exists() ? this.#transact('DEFERRED', work) : undefined));
  }

  /** Returns once the whole of the work is on disk. If it throws, none of it is. */
  write<T>(work: (sql: Sql) => T): T {
    return this.#explained(() => {
      if (!this.#exists()) mkdirSync(dirname(this.path), { recursive: true });
      this.#open ??= this.#connect();
      // A large import would otherwise write each page of an index many times over.
      this.#open.database.exec('PRAGMA cache_size = -65536');
      try {
        return this.#transact('IMMEDIATE', work);
      } finally {
        this.#open.database.exec('PRAGMA cache_size = -2048');
      }
    });
  }

  close(): void {
    // The driver keeps the file open until its statements are collected, so empty the log now.
    const database = this.#open?.database;
    this.#open = undefined;
    database?.exec('PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)');
    database?.close();
  }

  /** Also lets go of a file that has been deleted or replaced since it was opened. */
  #exists(): boolean {
    const inode = this.#inode();
    if (this.#open && this.#open.inode !== inode) {
      this.#open.database.close();
      this.#open = undefined;
    }
    return inode !== undefined;
  }

  #inode(): number | undefined {
    return statSync(this.path, { throwIfNoEntry: false })?.ino;
  }

  #transact<T>(mode: 'DEFERRED' | 'IMMEDIATE', work: (sql: Sql) => T): T {
    this.#open ??= this.#connect();
    const { database, sql } = this.#open;
    return inTransaction(database, mode, () => {
      // A newer release may migrate the file while this one runs.
      this.#format(sql);
      return work(sql);
    });
  }

  #connect() {
    const database = new Database(this.path, { timeout: LOCK_WAIT_MS });
    try {
      const sql = withPreparedStatements(database);
      const format = inTransaction(database, 'DEFERRED', () => this.#format(sql));
      // With the log, readers never wait for a writer. Mapped pages are shared by all workers.
      useWriteAheadLog(database);
      database.exec(`PRAGMA synchronous = FULL; PRAGMA mmap_size = ${2 ** 30};
        PRAGMA journal_size_limit = ${2 ** 24}`);
      if (format < this.migrations.length) {
        inTransaction(database, 'IMMEDIATE', () => {
          for (const script of this.migrations.slice(this.#format(sql))) database.exec(script);
          database.exec(`PRAGMA application_id = ${APPLICATION_ID};
            PRAGMA user_version = ${this.migrations.length}`);
        });
      }
      return { database, sql, inode: this.#inode() };
    } catch (error) {
      database.close();
      throw error;
    }
  }

  #format(sql: Sql): number {
    const format = Number(sql.value('SELECT * FROM pragma_user_version'));
    const isOurs = sql.value('SELECT * FROM pragma_application_id') === APPLICATION_ID;
    if (!isOurs && sql.value('SELECT count(*) FROM sqlite_schema') !== 0) {
      throw new StoreError(
        'not_a_store',
        `${this.path} is another program's database. Move it, or choose another data folder.`,
      );
    }
    if (format > this.migrations.length) {
      throw new StoreError(
        'store_too_new',
        `${this.path} has format ${format}, from a newer Hornbook; this one reads up to format ` +
          `${this.migrations.length}. Upgrade Hornbook, or choose another data folder.`,
      );
    }
    return format;
  }

  #explained<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof StoreError || !(error instanceof Error)) throw error;
      throw new StoreError(
        'store_unavailable',
        `Cannot use ${this.path}: ${error.message}. ${adviceOn(error)}`,
        { cause: error },
      );
    }
  }
}

function adviceOn({ message }: Error): string {
  if (/locked|busy/.test(message)) return 'Another process is writing to it: try again later.';
  if (/not a database|malformed/.test(message)) return 'Restore it from a backup, or move it away.';
  return 'Check that the data folder is a folder, can be written to, and has room.';
}

/** SQLite does not wait for the lock when two processes switch a new file at the same moment. */
function useWriteAheadLog(database: Database.Database): void {
  for (let attempt = 1; ; attempt++) {
    try {
      database.exec('PRAGMA journal_mode = WAL');
      return;
    } catch (error) {
      if (attempt === 100 || (error as { code?: string }).code !== 'SQLITE_BUSY') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}

/** The driver's own wrapper hides a full disk behind "no transaction is active". */
function inTransaction<T>(database: Database.Database, mode: string, work: () => T): T {
  database.exec(`BEGIN ${mode}`);
  try {
    const result = work();
    database.exec('COMMIT');
    return result;
  } finally {
    if (database.inTransaction) database.exec('ROLLBACK');
  }
}

function withPreparedStatements(database: Database.Database): Sql {
  const statements = new Map<string, Database.Statement>();
  const prepared = (query: string) => {
    if (!statements.has(query)) statements.set(query, database.prepare(query));
    return statements.get(query)!;
  };
  return {
    value: (query, ...parameters) =>
      (prepared(query).raw().get(parameters) as unknown[] | undefined)?.[0],
    run: (query, ...parameters) => prepared(query).run(parameters).changes,
  };
}
