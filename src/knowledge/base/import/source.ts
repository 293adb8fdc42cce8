import { PassThrough, pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import unbzip2 from 'unbzip2-stream';
import { InputError } from '../../../errors/input-error.js';
import { ServiceError } from '../../../errors/service-error.js';
import { decodeStream } from '../../../input/decode.js';
import { type Line, readLines } from '../../../input/lines.js';
import { readTable } from '../../../input/table.js';

/** A file, or standard input. */
export interface Source {
  name: string;
  open(): AsyncIterable<Uint8Array>;
}

/** A JSON object, or a table's row by the names of its columns. */
export type Fields = Record<string, unknown>;
export type Item = { line: number; fields: Fields } | { line: number; error: string };

const SNIFFED_LENGTH = 4096;
const LONGEST_INDENTED_OBJECT = 16 * 1024 * 1024;

/** The objects or rows of a source, whatever its compression, encoding and layout. */
export async function* readItems(source: Source): AsyncIterable<Item> {
  const { name } = source;
  const [head, text] = await peek(decodeStream(decompress(source), name));
  const isTable = /\.[ct]sv(?:\.\w+)?$/i.test(name) || !/^[ \t]*[[{]/m.test(head.join(''));
  if (isTable) {
    for await (const row of readTable(text, { name, required: ['title'] })) {
      yield 'error' in row ? row : { line: row.line, fields: row.cells };
    }
  } else {
    yield* jsonItems(text, name);
  }
}

/** A pipe whose writer dies simply ends, so only the text can show that it is not whole. */
async function* jsonItems(text: AsyncIterable<string>, name: string): AsyncIterable<Item> {
  let endsLine = true;
  async function* watched(): AsyncIterable<string> {
    for await (const chunk of text) {
      if (chunk !== '') endsLine = /[\r\n]/.test(chunk.at(-1)!);
      yield chunk;
    }
  }
  let isListOpen = false;
  let last = '';
  for await (const { line, text: json } of joinIndented(readLines(watched()))) {
    last = json.trim();
    // The list's brackets stand alone, or share a line with its first and last objects.
    const opens = /^\[\s*(?:\{|$)/.test(last) && parseJson(last) === undefined;
    const closes: boolean = isListOpen && last.endsWith(']') && parseJson(last) === undefined;
    isListOpen = (isListOpen || opens) && !closes;
    last = last.slice(opens ? 1 : 0, closes ? -1 : undefined);
    if (last !== '' && last !== ']') yield* parseLine(last, line);
  }
  const endsInObject = !endsLine && /^[[{]/.test(last) && parseJson(last) === undefined;
  if (isListOpen) throw notWhole(`${name} is cut short: its list has no closing "]".`);
  if (endsInObject) throw notWhole(`${name} is cut short in its last line.`);
}

function notWhole(cause: string): ServiceError {
  const advice = 'Nothing was changed. Download or compress it again.';
  return new ServiceError('unreadable_file', `${cause} ${advice}`);
}

/** Makes one line of an object that is laid out over several, as `jq` and editors do. */
async function* joinIndented(lines: AsyncIterable<Line>): AsyncIterable<Line> {
  let open: (Line & { indent: string }) | undefined;
  for await (const next of lines) {
    const { text } = next;
    if (open && text.startsWith(`${open.indent}{`)) {
      yield open;
      open = undefined;
    }
    if (open) {
      open.text += text;
      if (!text.startsWith(`${open.indent}}`) && open.text.length < LONGEST_INDENTED_OBJECT)
        continue;
      yield open;
      open = undefined;
    } else if (text.trim() === '{') open = { ...next, indent: text.slice(0, text.indexOf('{')) };
    else yield next;
  }
  if (open) yield open;
}

/** Wikidata's dump is one array with an object and a comma on each line. */
function parseJson(json: string): unknown {
  try {
    return JSON.parse(json.endsWith(',') ? json.slice(0, -1) : json);
  } catch {
    return undefined;
  }
}

function* parseLine(json: string, line: number): Iterable<Item> {
  const parsed = parseJson(json);
  if (parsed === undefined) {
    yield { line, error: 'This is not JSON. Write one whole object on each line.' };
    return;
  }
  for (const value of Array.isArray(parsed) ? parsed : [parsed]) {
    yield typeof value === 'object' && value !== null && !Array.isArray(value)
      ? { line, fields: value as Fields }
      : { line, error: 'This is not an object. Write one whole object on each line.' };
  }
}

async function* decompress({ name, open }: Source): AsyncIterable<Uint8Array> {
  try {
    const [head, bytes] = await peek(open());
    const magic = Buffer.concat(head).toString('latin1', 0, 10);
    const isGzip = magic.startsWith('\x1f\x8b');
    if (!isGzip && !/^BZh[1-9]1AY&SY/.test(magic)) return yield* bytes;
    const output = new PassThrough();
    // A failure destroys the output, and so reaches the reader.
    pipeline(Readable.from(bytes), isGzip ? createGunzip() : unbzip2(), output, () => {});
    yield* output;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw notWhole(`${name} is damaged or cut short.`);
    throw new InputError(
      'unreadable_file',
      `Cannot read ${name} (${code}). Check that it is a file and that you may read it.`,
    );
  }
}

/** The first chunks of a stream, and the stream with those still in it. */
async function peek<Chunk extends { length: number }>(
  stream: AsyncIterable<Chunk>,
): Promise<[Chunk[], AsyncIterable<Chunk>]> {
  const chunks = stream[Symbol.asyncIterator]();
  const head: Chunk[] = [];
  for (let length = 0; length < SNIFFED_LENGTH; ) {
    const next = await chunks.next();
    if (next.done) break;
    head.push(next.value);
    length += next.value.length;
  }
  async function* whole(): AsyncIterable<Chunk> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return [head, whole()];
}
