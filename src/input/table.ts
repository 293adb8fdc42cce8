import { pipeline, Readable } from 'node:stream';
import { type CsvError, parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { InputError } from '../errors/input-error.js';

/** `cells` is keyed by the header's names in lower case. */
export type Row = { line: number; cells: Record<string, string> } | { line: number; error: string };

interface TableOptions {
  /** The file's name, for messages. */
  name: string;
  /** Columns by which the header is recognised. */
  required: string[];
  onDelimiter?(delimiter: string): void;
}

interface Layout {
  delimiter: string;
  headerLine: number;
  /** Where the line after the header starts. */
  bodyStart: number;
  columns: string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEAD_LENGTH = 65_536;
const MAX_TITLE_LINES = 20;
const MAX_ROW_LENGTH = 64 * 1024 * 1024;

/** Streams the rows of a table as spreadsheets save it: any delimiter, titles above, empty rows. */
export async function* readTable(
  text: AsyncIterable<string>,
  options: TableOptions,
): AsyncIterable<Row> {
  const chunks = text[Symbol.asyncIterator]();
  let head = '';
  while (head.length < HEAD_LENGTH) {
    const next = await chunks.next();
    if (next.done) break;
    head += next.value;
  }
  const { delimiter, headerLine, bodyStart, columns } = findLayout(head, options);
  options.onDelimiter?.(delimiter);
  async function* body(): AsyncIterable<string> {
    yield head.slice(bodyStart);
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: MAX_ROW_LENGTH,
    skip_records_with_error: true,
  });
  // Passed down the stream, so that the rows before a fault are still read.
  parser.on('skip', (error: CsvError) => parser.push(error));
  pipeline(Readable.from(body()), parser, () => {});
  let line = headerLine + 1;
  for await (const record of parser as AsyncIterable<string[] | CsvError>) {
    if (!Array.isArray(record)) {
      yield { line, error: 'A quote opens here and is never closed. Close it, or double it ("").' };
      return;
    }
    if (record.some((cell) => cell.trim() !== '')) yield toRow(record, columns, line);
    line += record.join().split(/\r\n|\r|\n/).length;
  }
}

function toRow(record: string[], columns: string[], line: number): Row {
  if (record.slice(columns.length).some((cell) => cell.trim() !== '')) {
    const counts = `${record.length} cells, and the header has ${columns.length}`;
    return {
      line,
      error: `The row has ${counts}. Put quotes around cells that hold the delimiter.`,
    };
  }
  const cells: Record<string, string> = Object.create(null);
  columns.forEach((column, index) => {
    if (column !== '') cells[column] ??= record[index] ?? '';
  });
  return { line, cells };
}

function findLayout(head: string, { name, required }: TableOptions): Layout {
  const wanted = required.map(columnKey);
  const lines = [...head.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)].slice(0, MAX_TITLE_LINES);
  const layouts = lines.flatMap((match, index) =>
    DELIMITERS.map((delimiter) => ({
      delimiter,
      headerLine: index + 1,
      bodyStart: match.index + match[0].length,
      columns: splitHeader(match[1]!, delimiter),
    })).sort((a, b) => b.columns.length - a.columns.length),
  );
  const named = layouts.filter(({ columns }) => columns.some(Boolean));
  const layout = named.find(({ columns }) => wanted.every((column) => columns.includes(column)));
  // One column of prose is full of commas that separate nothing.
  if (layout) return layout.columns.length === 1 ? { ...layout, delimiter: '\0' } : layout;
  const found = named[0] ? `Its first row has: ${named[0].columns.join(', ')}.` : 'It is empty.';
  throw new InputError(
    'missing_column',
    `${name} has no header row that names ${required.map((column) => `"${column}"`).join(' and ')}. ${found.slice(0, 300)}`,
  );
}

function splitHeader(line: string, delimiter: string): string[] {
  try {
    const [cells = []] = parseAll(line, { delimiter, relax_quotes: true, trim: true });
    return cells.map(columnKey);
  } catch {
    return [];
  }
}

/** A column's name as it appears in a row's `cells`. */
export function columnKey(name: string): string {
  return name.replace(/\s+/g, ' ').trim().toLowerCase();
}
