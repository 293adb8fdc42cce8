import pg from 'pg';
import { StoreError } from '../store-error.js';
import { shownPostgres } from './postgres-url.js';

const CONNECT_MS = 5000;
/** Longer than any one statement takes, so that a database which has gone silent is noticed. */
const SILENCE_MS = 30_000;
/** "Horn", as the number of the lock that lets one process at a time migrate. */
const MIGRATION_LOCK = 0x486f726e;

export type Query = <Row extends object>(text: string, ...values: unknown[]) => Promise<Row[]>;

/** One process's connection to a PostgreSQL database, made again when it is lost. */
export class PostgresLink {
  #pool: pg.Pool | undefined;
  #migrated: Promise<void> | undefined;

  constructor(
    private readonly url: string,
    private readonly migrations: string[],
  ) {}

  /** One statement. */
  readonly query: Query = (text, ...values) => this.#ready((query) => query(text, ...values));

  /** All or nothing. A reading one sees the database at one moment. */
  transaction<T>(work: (query: Query) => Promise<T>, isReading = false): Promise<T> {
    return this.#ready(async (query) => {
      await query(isReading ? 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY' : 'BEGIN');
      // A newer release may migrate the database while this one runs.
      await this.#format(query);
      const result = await work(query);
      await query('COMMIT');
      return result;
    });
  }

  async close(): Promise<void> {
    const pool = this.#pool;
    [this.#pool, this.#migrated] = [undefined, undefined];
    await pool?.end();
  }

  async #ready<T>(work: (query: Query) => Promise<T>): Promise<T> {
    try {
      this.#migrated ??= this.#connected((query) => this.#migrate(query));
      await this.#migrated;
      return await this.#connected(work);
    } catch (thrown) {
      // The database that comes back may be a new one.
      this.#migrated = undefined;
      if (thrown instanceof StoreError) throw thrown;
      const { message, code } = thrown as NodeJS.ErrnoException;
      throw new StoreError(
        'store_unavailable',
        `Cannot use ${shownPostgres(this.url)}: ${message || code}. Check HORNBOOK_POSTGRES_URL, and that the database runs and has room. What was stored is as it was.`,
        { cause: thrown },
      );
    }
  }

  async #connected<T>(work: (query: Query) => Promise<T>): Promise<T> {
    this.#pool ??= new pg.Pool({
      connectionString: this.url,
      max: 1,
      allowExitOnIdle: true,
      connectionTimeoutMillis: CONNECT_MS,
      query_timeout: SILENCE_MS,
      // Our numbers stay far below 2^53.
      types: {
        getTypeParser: (type: number) =>
          type === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(type),
      },
    })
      // A lost connection shows in the statement that meets it.
      .on('error', () => {})
      .on('connect', (client) => client.on('error', () => {}));
    const client = await this.#pool.connect();
    try {
      const result = await work(async (text, ...values) => (await client.query(text, values)).rows);
      client.release();
      return result;
    } catch (thrown) {
      // Closing the connection rolls back whatever it began.
      client.release(true);
      throw thrown;
    }
  }

  async #migrate(query: Query): Promise<void> {
    await query('BEGIN');
    await query('SELECT pg_advisory_xact_lock($1)', MIGRATION_LOCK);
    const [table] = await query<{ found: boolean }>(
      "SELECT to_regclass('hornbook_format') IS NOT NULL AS found",
    );
    if (!table!.found) await query('CREATE TABLE hornbook_format AS SELECT 0 AS version');
    const format = await this.#format(query);
    for (const migration of this.migrations.slice(format)) await query(migration);
    if (format < this.migrations.length)
      await query('UPDATE hornbook_format SET version = $1', this.migrations.length);
    await query('COMMIT');
  }

  async #format(query: Query): Promise<number> {
    const [{ version }] = (await query('SELECT version FROM hornbook_format')) as [
      { version: number },
    ];
    if (version <= this.migrations.length) return version;
    throw new StoreError(
      'store_too_new',
      `${shownPostgres(this.url)} has format ${version}, from a newer Hornbook; this one reads up to format ${this.migrations.length}. Upgrade Hornbook.`,
    );
  }
}
