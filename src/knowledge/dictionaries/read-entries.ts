import { InputError } from '../../errors/input-error.js';
import { readLines } from '../../input/lines.js';
import type { Entry } from '../../store/store.js';
import { isObject } from '../records/fields.js';
import {
  asStream,
  collectItems,
  jsonLineRecords,
  listRecords,
  looksLikeJson,
  parseWhole,
  type SourceRecord,
  tableRecords,
} from '../records/records.js';
import { parseEntry } from './entries.js';

export type EntryFormat = 'csv' | 'json' | 'jsonl' | 'list';

/** The checked entries of a file. Without a format, its content and then its name tell. */
export async function readEntries(
  text: string,
  name: string,
  format: EntryFormat = formatOf(text, name),
): Promise<Entry[]> {
  return collectItems(records(text, name, format), name, parseEntry, (entry) => entry.id);
}

function formatOf(text: string, name: string): EntryFormat {
  if (looksLikeJson(text) || /\.(jsonl?|ndjson)$/i.test(name)) return 'json';
  if (/\.[ct]sv$/i.test(name)) return 'csv';
  const lines = text.trimStart().split(/\r\n|\r|\n/, 20);
  // Further down, "text" or "voice, text" is a phrase like any other.
  const hasHeader = lines.some(
    (line, index) =>
      (index === 0 || /\t|[,;|]\S/.test(line)) &&
      line.split(/[,;\t|]/).some((cell) => /^"?text"?$/i.test(cell.trim())),
  );
  const hasQuotedCell = /^"[^",;\r\n]*[,;"].*"\r?$/m.test(text.slice(0, 2 ** 16));
  return hasHeader || (hasQuotedCell && isOneColumn(text)) ? 'csv' : 'list';
}

function records(text: string, name: string, format: EntryFormat) {
  if (format === 'list') return phraseRecords(text);
  if (format === 'csv') return rowRecords(text, name);
  const whole = format === 'json' ? parseWhole(text, name) : undefined;
  if (whole === undefined) return jsonLineRecords(text);
  return listRecords(Array.isArray(whole) ? whole : [whole]);
}

async function* phraseRecords(text: string): AsyncIterable<SourceRecord> {
  for await (const { line, text: phrase } of readLines(asStream(text))) {
    const place = `line ${line}`;
    yield phrase.trim().includes('\t')
      ? { place, error: 'The line has a tab. A table needs a header with a "text" column.' }
      : { place, value: phrase };
  }
}

async function* rowRecords(text: string, name: string): AsyncIterable<SourceRecord> {
  const shape = { required: ['text'], toValue: fromCells };
  try {
    yield* tableRecords(text, name, shape);
  } catch (error) {
    if (!(error instanceof InputError) || error.code !== 'missing_column') throw error;
    if (isOneColumn(text)) return yield* tableRecords(text, name, { ...shape, header: 'text' });
    const advice =
      'Name the column of phrases "text", or use --format list (over HTTP, text/plain) for one phrase a line.';
    throw new InputError(error.code, `${error.message} ${advice}`);
  }
}

/** A spreadsheet writes its delimiter on every row of a wider table, and quotes a cell that has it. */
function isOneColumn(text: string): boolean {
  const rows = text
    .replace(/"[^"]*"/g, '""')
    .split(/[\r\n]+/)
    .filter((row) => row.trim() !== '');
  return [',', ';', '\t', '|'].every(
    (delimiter) => rows.filter((row) => row.includes(delimiter)).length <= rows.length / 2,
  );
}

/** A `data` column holds a JSON object. Any other column is one more key of it. */
function fromCells({ id, text, data: json = '', ...others }: Record<string, string>) {
  const data = json.trim() === '' ? {} : parseOrKeep(json);
  const columns = Object.entries(others)
    .map(([column, cell]) => [column, cell.replace(/\r\n?/g, '\n').trim()])
    .filter(([, cell]) => cell !== '');
  return { id, text, data: isObject(data) ? { ...data, ...Object.fromEntries(columns) } : data };
}

/** What is not JSON is left for `parseEntry` to refuse. */
function parseOrKeep(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}
