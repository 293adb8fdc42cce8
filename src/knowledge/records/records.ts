import { InputError } from '../../errors/input-error.js';
import { readLines } from '../../input/lines.js';
import { readTable } from '../../input/table.js';
import { quoted } from '../../store/ids.js';

/** One item of a file or request, not yet checked. `place` is "line 3" or "item 3". */
export type SourceRecord = { place: string } & ({ value: unknown } | { error: string });

/** What a spreadsheet would run. Exports put one more apostrophe before it, and imports drop it. */
export const FORMULA = /^'*[=+@＝＋－＠-]/;

const MOST_LISTED = 10;

export async function* asStream(text: string): AsyncIterable<string> {
  const length = 65_536;
  for (let start = 0; start < text.length; ) {
    // A cut inside a surrogate pair would spoil the character.
    const end = start + length + (text.codePointAt(start + length - 1)! > 0xffff ? 1 : 0);
    yield text.slice(start, end);
    start = end;
  }
}

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*["{\]])/.test(text);
}

export function listRecords(values: unknown[]): SourceRecord[] {
  return values.map((value, index) => ({ place: `item ${index + 1}`, value }));
}

/** The text as one JSON value, or undefined if it has a value on each line. */
export function parseWhole(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [first = ''] = text.trimStart().split(/[\r\n]/, 1);
    if (/^[{"]/.test(first) && /["}]$/.test(first.trimEnd())) return undefined;
    const message = (error as Error).message.replace(/\s+/g, ' ');
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position && text.slice(0, Number(position)).split(/\r\n|\r|\n/).length;
    throw new InputError(
      'invalid_json',
      `${name} is not valid JSON${line ? ` at line ${line}` : ''}: ${message}`,
    );
  }
}

export async function* jsonLineRecords(text: string): AsyncIterable<SourceRecord> {
  for await (const { line, text: json } of readLines(asStream(text))) {
    const place = `line ${line}`;
    try {
      yield { place, value: JSON.parse(json) };
    } catch (error) {
      yield { place, error: `Not valid JSON: ${(error as Error).message}` };
    }
  }
}

interface TableShape {
  required: string[];
  /** Put above a table that has no header. */
  header?: string;
  /** Undefined skips the row. */
  toValue(cells: Record<string, string>): unknown;
}

export async function* tableRecords(
  text: string,
  name: string,
  { required, header, toValue }: TableShape,
): AsyncIterable<SourceRecord> {
  const stream = asStream(header ? `${header}\n${text}` : text);
  for await (const row of readTable(stream, { name, required })) {
    const place = `line ${row.line - (header ? 1 : 0)}`;
    if ('error' in row) {
      yield { place, error: row.error };
      continue;
    }
    for (const [column, cell] of Object.entries(row.cells)) {
      row.cells[column] = cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
    }
    const value = toValue(row.cells);
    if (value !== undefined) yield { place, value };
  }
}

/** Checks every record, and reports all faults in one error. Exact repeats are dropped. */
export async function collectItems<Item>(
  records: AsyncIterable<SourceRecord> | Iterable<SourceRecord>,
  name: string,
  parse: (value: unknown) => Item,
  idOf: (item: Item) => string,
): Promise<Item[]> {
  const items = new Map<string, { item: Item; place: string }>();
  const faults: string[] = [];
  let code = 'invalid_record';
  for await (const record of records) {
    try {
      if ('error' in record) throw new InputError(code, record.error);
      const item = parse(record.value);
      const earlier = items.get(idOf(item));
      if (!earlier) items.set(idOf(item), { item, place: record.place });
      else if (JSON.stringify(earlier.item) !== JSON.stringify(item)) {
        const advice = `is already used at ${earlier.place}. Give each its own.`;
        throw new InputError('duplicate_id', `The id ${quoted(idOf(item))} ${advice}`);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (faults.length === 0) code = error.code;
      faults.push(`${name}, ${record.place}: ${error.message}`);
    }
  }
  if (faults.length === 0) return Array.from(items.values(), ({ item }) => item);
  const more = faults.length > MOST_LISTED ? [`And ${faults.length - MOST_LISTED} more.`] : [];
  throw new InputError(code, [...faults.slice(0, MOST_LISTED), ...more].join('\n'));
}
