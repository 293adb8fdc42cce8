import { pathToFileURL } from 'node:url';
import Database from 'libsql';
import { InputError } from '../../errors/input-error.js';
import { type About, FORMAT_VERSION, type PackedRecord, unpack } from './format.js';
import { type Candidate, type EntityRecord, FAMILIARITIES, FORMS } from './record.js';

/** The most prominent bearers of a name that are weighed, so that a look-up's cost is bounded. */
const MAX_CANDIDATES = 8;
const BATCH_KEYS = 5000;
const MAPPED_BYTES = 2_000_000_000;

type PackedCandidate = [[name: string, form: number, familiarity: number], PackedRecord];

// Each query takes a JSON list and answers with another in one cell: libsql charges for every
// call and for every row.
const CANDIDATES = `
  SELECT '[' || group_concat('[' || coalesce((
    SELECT group_concat('[' || name || ',' || record || ']') FROM (
      SELECT name, record FROM names JOIN entities USING (title)
      WHERE names.key = wanted.value ORDER BY rank, title LIMIT ${MAX_CANDIDATES})
  ), '') || ']') || ']' FROM json_each(?) AS wanted`;
const RECORDS = `
  SELECT '[' || coalesce(group_concat(record), '') || ']'
  FROM json_each(?) AS wanted JOIN entities ON title = wanted.value`;

/** One knowledge base file. It is replaced, never changed, so it is read without locks. */
export class BaseReader {
  readonly about: About;
  private readonly database: Database.Database;
  private readonly findCandidates: Database.Statement;
  private readonly findRecords: Database.Statement;

  /** `fix` is the advice to give if the file cannot be read. */
  constructor(path: string, fix = 'Import it again, or drop it with "hornbook kb remove".') {
    try {
      this.database = new Database(`${pathToFileURL(path).href}?mode=ro&immutable=1`);
      // Mapped, the file's pages are held once for all the workers and read without system calls.
      this.database.exec(`PRAGMA mmap_size = ${MAPPED_BYTES}`);
      const cell = (sql: string) => (this.database.prepare(sql).raw().get([]) as unknown[])[0];
      const version = Number(cell('PRAGMA user_version'));
      if (version > FORMAT_VERSION) {
        throw new InputError(
          'newer_format',
          `The knowledge base ${path} has format ${version}, and this Hornbook reads format ` +
            `${FORMAT_VERSION}. Upgrade Hornbook. Or: ${fix}`,
        );
      }
      this.about = JSON.parse(String(cell('SELECT json FROM about')));
      this.findCandidates = this.database.prepare(CANDIDATES).raw();
      this.findRecords = this.database.prepare(RECORDS).raw();
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(
        'damaged_knowledge_base',
        `The knowledge base ${path} cannot be read (${(error as Error).message}). ${fix}`,
      );
    }
  }

  /** For each key, what it may stand for, the most prominent first. */
  candidates(keys: readonly string[]): Candidate[][] {
    return ask<PackedCandidate[]>(this.findCandidates, keys).map((found) =>
      found.map(([[name, form, familiarity], record]) => ({
        record: unpack(record),
        name,
        form: FORMS[form]!,
        familiarity: FAMILIARITIES[familiarity]!,
      })),
    );
  }

  /** The records of those titles that the base has. */
  records(titles: readonly string[]): EntityRecord[] {
    return ask<PackedRecord>(this.findRecords, titles).map(unpack);
  }

  close(): void {
    this.database.close();
  }
}

function ask<Item>(statement: Database.Statement, wanted: readonly string[]): Item[] {
  const batches: Item[][] = [];
  for (let from = 0; from < wanted.length; from += BATCH_KEYS) {
    const [json] = statement.get([JSON.stringify(wanted.slice(from, from + BATCH_KEYS))]) as [
      string,
    ];
    batches.push(JSON.parse(json));
  }
  return batches.length === 1 ? batches[0]! : batches.flat();
}
