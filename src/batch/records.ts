import { InputError } from '../errors/input-error.js';
import { nearest } from '../errors/nearest.js';
import { parseJson } from '../input/json.js';
import { readLines } from '../input/lines.js';
import { columnKey, type Row, readTable } from '../input/table.js';
import { shorten } from '../prolog/diagnostics.js';
import { cellValue, type DecimalMark, type Metadata, markShownBy } from './metadata.js';

export interface Columns {
  /** `text` unless given. */
  textColumn?: string;
  /** Unless given, `id` where there is one. */
  idColumn?: string;
  /** The one with each document's reference date. It stays a `meta/2` fact too. */
  dateColumn?: string;
}

export interface Content {
  text: string;
  metadata: Metadata;
  /** These two are for a whole file that is not plain text. */
  filename?: string;
  encoding?: 'base64';
  referenceDate?: string;
}

/** One of a file's documents. `number` is its line, or its place in a JSON list. */
export type FileRecord = { number: number; id?: string } & (Content | Fault);

export interface Fault {
  code: string;
  error: string;
}

type Scalar = string | number | boolean;

const MAX_JSON_LENGTH = 64 * 2 ** 20;
/** In characters: how much of a table is looked at before its first number is read. */
const SEEN_AHEAD = 65_536;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

export function faultOf(thrown: unknown): Fault {
  if (!(thrown instanceof InputError)) throw thrown;
  return { code: thrown.code, error: thrown.message };
}

/** All of a text. It is refused as soon as it is too long, so its size costs no memory. */
export async function readWhole(
  chunks: AsyncIterable<string>,
  maxLength: number,
  refusal: string,
): Promise<string> {
  let text = '';
  for await (const chunk of chunks) {
    text += chunk;
    if (text.length > maxLength) throw new InputError('too_large', refusal);
  }
  return text;
}

export async function* lineRecords(chunks: AsyncIterable<string>): AsyncIterable<FileRecord> {
  for await (const { line, text } of readLines(chunks)) yield { number: line, text, metadata: {} };
}

export async function* tableRecords(
  chunks: AsyncIterable<string>,
  name: string,
  { textColumn = 'text', idColumn, dateColumn }: Columns,
): AsyncIterable<FileRecord> {
  const required = [textColumn, idColumn, dateColumn].filter((column) => column !== undefined);
  const [textKey, idKey] = [columnKey(textColumn), columnKey(idColumn ?? 'id')];
  const marks = new Map<string, DecimalMark>();
  let hasSemicolons = false;
  const onDelimiter = (delimiter: string): void => {
    hasSemicolons = delimiter === ';';
  };
  const rows = readTable(chunks, { name, required, onDelimiter });
  // A spreadsheet parts cells by semicolons where the comma is its decimal mark.
  const markFor = (key: string, cell: string): DecimalMark =>
    marks.get(key) ?? [...marks.values()][0] ?? (hasSemicolons && cell.includes(',') ? ',' : '.');
  const noteMarks = (row: Row): void => {
    for (const [key, cell] of 'cells' in row ? Object.entries(row.cells) : []) {
      const mark = key !== textKey && !marks.has(key) && markShownBy(cell.trim());
      if (mark) marks.set(key, mark);
    }
  };
  for await (const row of seenAhead(rows, noteMarks)) {
    if ('error' in row) {
      yield { number: row.line, code: 'bad_row', error: row.error };
      continue;
    }
    const others = Object.entries(row.cells)
      .filter(([key, cell]) => key !== textKey && key !== idKey && cell.trim() !== '')
      .map(([key, cell]) => [key, cellValue(cell.trim(), markFor(key, cell))]);
    const [id, text] = [row.cells[idKey]?.trim(), row.cells[textKey]!];
    yield {
      number: row.line,
      id,
      text,
      metadata: Object.fromEntries(others),
      ...dated(dateColumn && row.cells[columnKey(dateColumn)]),
    };
  }
}

/** Shows each row to `see` some rows before it is given, so that a column is known from its top. */
async function* seenAhead(rows: AsyncIterable<Row>, see: (row: Row) => void): AsyncIterable<Row> {
  const first: Row[] = [];
  let seen = 0;
  try {
    for await (const row of rows) {
      see(row);
      first.push(row);
      seen += 'cells' in row ? Object.values(row.cells).join().length : 0;
      if (seen > SEEN_AHEAD) yield* first.splice(0);
    }
  } catch (thrown) {
    yield* first;
    throw thrown;
  }
  yield* first;
}

export async function* jsonLineRecords(
  chunks: AsyncIterable<string>,
  columns: Columns,
): AsyncIterable<FileRecord> {
  for await (const { line, text } of readLines(chunks)) {
    try {
      // Trimming also drops the byte-order marks of files that were joined.
      yield toRecord(parseExactly(text.trim(), 'The line'), line, columns);
    } catch (thrown) {
      yield { number: line, ...faultOf(thrown) };
    }
  }
}

/** A list of documents, or one, as a single JSON value. */
export async function* jsonRecords(
  chunks: AsyncIterable<string>,
  columns: Columns,
): AsyncIterable<FileRecord> {
  const refusal = 'The file is too large for one JSON list. Put each document on its own line.';
  const whole = parseExactly(await readWhole(chunks, MAX_JSON_LENGTH, refusal), 'The file');
  for (const [index, value] of [whole].flat().entries()) yield toRecord(value, index + 1, columns);
}

/** Keeps an integer that a double cannot hold, such as the id of a post, as its digits. */
function parseExactly(json: string, name: string): unknown {
  const value = parseJson(json, name);
  if (!/\d{16}/.test(json)) return value;
  const isInexact = (token: string): boolean =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
  return JSON.parse(
    json.replace(STRING_OR_NUMBER, (token) => (isInexact(token) ? `"${token}"` : token)),
  );
}

function toRecord(value: unknown, number: number, columns: Columns): FileRecord {
  const { textColumn = 'text', idColumn, dateColumn } = columns;
  if (typeof value === 'string') return { number, text: value, metadata: {} };
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return { number, code: 'bad_row', error: 'A document must be an object: {"text": "…"}.' };
  const fields = flatten(value, '', new Map());
  const keys = [...fields.keys()];
  const keyFor = (column: string): string | undefined =>
    fields.has(column) ? column : keys.find((key) => columnKey(key) === columnKey(column));
  const [textKey, idKey] = [keyFor(textColumn), keyFor(idColumn ?? 'id')];
  const id = idKey && fields.get(idKey)!.join(' ');
  if (!textKey) return { number, id, ...noField(textColumn, '--text-column', keys) };
  if (idColumn && !idKey) return { number, ...noField(idColumn, '--id-column', keys) };
  const metadata = [...fields].filter(([key]) => key !== textKey && key !== idKey);
  const text = fields.get(textKey)!.join('\n\n');
  const dateKey = dateColumn && keyFor(dateColumn);
  if (dateColumn && !dateKey) return { number, id, ...noField(dateColumn, '--date-column', keys) };
  return {
    number,
    id,
    text,
    metadata: Object.fromEntries(metadata),
    ...dated(dateKey && fields.get(dateKey)!.join(' ')),
  };
}

/** A time stamp gives its day. Any other text is passed on, for the request to refuse by name. */
function dated(cell = ''): Pick<Content, 'referenceDate'> {
  const written = cell.trim();
  return written ? { referenceDate: /^\d{4}-\d\d-\d\d/.exec(written)?.[0] ?? written } : {};
}

function noField(field: string, option: string, keys: string[]): Fault {
  const close = nearest(field, keys);
  const hint = close ? `Did you mean "${close}"?` : `It has: ${keys.join(', ') || 'none'}.`;
  const error = `It has no field "${field}". Name the right one with ${option}. ${shorten(hint, 300)}`;
  return { code: 'missing_column', error };
}

/** `{"user": {"name": "Ann"}}` gives `user.name`, and a list gives its key several values. */
function flatten(value: unknown, key: string, fields: Map<string, Scalar[]>): typeof fields {
  if (Array.isArray(value)) {
    for (const item of value) flatten(item, key, fields);
  } else if (typeof value === 'object' && value !== null) {
    for (const [name, item] of Object.entries(value))
      flatten(item, key ? `${key}.${name}` : name, fields);
  } else {
    if (!fields.has(key)) fields.set(key, []);
    if (value !== null) fields.get(key)!.push(value as Scalar);
  }
  return fields;
}
