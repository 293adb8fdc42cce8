import { existsSync, mkdirSync, type Stats, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import Database from 'libsql';
import { StoreError } from '../store-error.js';
import { APPLICATION_ID, createFile, migration, refuseWithoutRoom } from './file.js';

type Parameter = string | number | Uint8Array;

/** What a transaction can do. */
export interface Sql {
  /** The first cell of the first row, if there is one. */
  value(query: string, ...parameters: Parameter[]): unknown;
  /** Returns the number of rows changed. */
  run(query: string, ...parameters: Parameter[]): number;
}

interface Open {
  database: Database.Database;
  sql: Sql;
  /** The file as it was last seen. */
  file: Stats;
  /** For a connection that only reads: the state of the file and its log when it was opened. */
  frozenAt?: string;
}

const LOCK_WAIT_MS = 60_000;
const LOG_LIMIT_BYTES = 2 ** 24;
/** How SQLite says that it cannot write the file, or make its log beside it. */
const CANNOT_WRITE = /readonly|unable to open|disk I\/O|disk is full/i;

/** One SQLite file, opened when first needed and brought up to the newest format. */
export class Connection {
  #open: Open | undefined;

  constructor(
    private readonly path: string,
    private readonly migrations: string[],
  ) {}

  /** Reads from one snapshot. Gives undefined, and makes no file, if nothing was ever written. */
  read<T>(work: (sql: Sql) => T): T | undefined {
    return this.#explained(() => {
      if (!this.#exists()) return undefined;
      this.#open ??= this.#connectToRead();
      return this.#transact('DEFERRED', work);
    });
  }

  /** Returns once the whole of the work is on disk. If it throws, none of it is. */
  write<T>(work: (sql: Sql) => T): T {
    return this.#explained(() => {
      if (this.#open?.frozenAt) this.#letGo();
      if (!this.#exists()) {
        mkdirSync(dirname(this.path), { recursive: true });
        createFile(this.path, this.migrations);
      }
      this.#open ??= this.#connect();
      const { database } = this.#open;
      // A large import would otherwise write each page of an index many times over.
      database.exec('PRAGMA cache_size = -65536');
      let isDone = false;
      try {
        const result = this.#transact('IMMEDIATE', (sql) => {
          const before = bytesIn(sql);
          const result = work(sql);
          refuseWithoutRoom(this.path, bytesIn(sql) - before, this.#logBytes());
          return result;
        });
        isDone = true;
        return result;
      } finally {
        database.exec('PRAGMA cache_size = -2048');
        // The log keeps the room that a write took, even one that was rolled back.
        if (!isDone || this.#logBytes() > LOG_LIMIT_BYTES) emptyLog(database, 2000);
      }
    });
  }

  close(): void {
    // The driver keeps the file open until its statements are collected, so empty the log now.
    if (this.#open && !this.#open.frozenAt) emptyLog(this.#open.database, 0);
    this.#letGo();
  }

  #letGo(): void {
    this.#open?.database.close();
    this.#open = undefined;
  }

  /** Also lets go of a file that has been deleted, replaced or cut since it was opened. */
  #exists(): boolean {
    const file = statSync(this.path, { throwIfNoEntry: false });
    const open = this.#open;
    const isSame = file && file.ino === open?.file.ino && file.size >= open.file.size;
    if (isSame && (!open.frozenAt || open.frozenAt === this.#state(file))) open.file = file;
    else this.#letGo();
    // SQLite would take it for a new database, and delete its log.
    if (file?.size === 0) throw new Error('the file is empty, and so not a database');
    return file !== undefined;
  }

  #logBytes(): number {
    return statSync(`${this.path}-wal`, { throwIfNoEntry: false })?.size ?? 0;
  }

  #state({ mtimeMs }: Stats): string {
    return `${mtimeMs} ${this.#logBytes()}`;
  }

  #transact<T>(mode: 'DEFERRED' | 'IMMEDIATE', work: (sql: Sql) => T): T {
    const { database, sql } = this.#open!;
    return inTransaction(database, mode, () => {
      // A newer release may migrate the file while this one runs.
      this.#format(sql);
      return work(sql);
    });
  }

  #connect(): Open {
    return this.#opened(this.path, ({ database, sql }, format) => {
      database.exec(
        `PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = ${LOG_LIMIT_BYTES}`,
      );
      if (format === this.migrations.length) return;
      inTransaction(database, 'IMMEDIATE', () =>
        database.exec(migration(this.migrations, this.#format(sql))),
      );
    });
  }

  /** In a folder that is read-only or full, it reads the file as it is. */
  #connectToRead(): Open {
    try {
      return this.#connect();
    } catch (error) {
      if (!CANNOT_WRITE.test(String(error))) throw error;
      // Locks need a file beside it. Without a log, the file alone has everything.
      const hasLog = this.#logBytes() > 0 && existsSync(`${this.path}-shm`);
      if (!hasLog && this.#logBytes() > 0) throw error;
      const address = `${pathToFileURL(this.path).href}?mode=ro${hasLog ? '' : '&immutable=1'}`;
      return this.#opened(address, (open, format) => {
        if (this.migrations.slice(format).some(Boolean)) throw error;
        open.frozenAt = this.#state(open.file);
      });
    }
  }

  #opened(address: string, prepare: (open: Open, format: number) => void): Open {
    const file = statSync(this.path);
    const database = new Database(address, { timeout: LOCK_WAIT_MS });
    try {
      const open = { database, sql: withPreparedStatements(database), file };
      prepare(
        open,
        inTransaction(database, 'DEFERRED', () => this.#format(open.sql)),
      );
      // Mapped pages are shared by all workers.
      database.exec(`PRAGMA mmap_size = ${2 ** 30}`);
      return open;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  #format(sql: Sql): number {
    const format = Number(sql.value('SELECT * FROM pragma_user_version'));
    const isOurs = sql.value('SELECT * FROM pragma_application_id') === APPLICATION_ID;
    if (!isOurs) {
      if (sql.value('SELECT count(*) FROM sqlite_schema') === 0)
        throw new Error('the file has no tables, and so is not a database of ours');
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

function bytesIn(sql: Sql): number {
  return Number(
    sql.value('SELECT page_count * page_size FROM pragma_page_count, pragma_page_size'),
  );
}

/** Gives the log's room back, unless others use it for longer than `waitMs`. */
function emptyLog(database: Database.Database, waitMs: number): void {
  try {
    database.exec(`PRAGMA busy_timeout = ${waitMs}; PRAGMA wal_checkpoint(TRUNCATE)`);
  } catch {
    // Nothing is lost: what the log holds stays in it.
  }
  database.exec(`PRAGMA busy_timeout = ${LOCK_WAIT_MS}`);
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
