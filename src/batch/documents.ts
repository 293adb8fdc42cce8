import { createReadStream, statSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { InputError } from '../errors/input-error.js';
import { decodeStream } from '../input/decode.js';
import { SNIFFED_BYTES, sniffEncoding } from '../input/encoding.js';
import { formatOf, type GivenFile } from '../input/formats/detect.js';
import { isReadFromBytes } from '../input/formats/read-file.js';
import type { Format } from '../input/formats/reader.js';
import { looksLikeJson } from '../knowledge/records/records.js';
import { fileError, filesIn, isFolder } from './files.js';
import {
  type Columns,
  type Content,
  type Fault,
  type FileRecord,
  faultOf,
  jsonLineRecords,
  jsonRecords,
  lineRecords,
  readWhole,
  tableRecords,
} from './records.js';

export const INPUT_FORMATS = ['text', 'lines', 'csv', 'jsonl', 'json'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

export const STANDARD_INPUT = '-';

export interface Corpus extends Columns {
  /** Files, folders, or `-`. */
  paths: string[];
  /** Absolute paths to pass over in folders: the run's own files. */
  excluded: Set<string>;
  inputFormat?: InputFormat;
  maxTextBytes: number;
  maxFileBytes?: number;
  /** Called for each file that is not in a Unicode encoding. */
  onGuessedEncoding(name: string): void;
}

/** A document, or the reason why none could be read there. */
export type Entry = (Content | Fault) & {
  id: string;
  /** Its file, with the line if the file has many documents. */
  place: string;
  isWholeFile: boolean;
  /** How far the reading of the corpus had got. */
  bytesRead: number;
};

const BY_EXTENSION = new Map<string, InputFormat>([
  ['.txt', 'text'],
  ['.md', 'text'],
  ['.csv', 'csv'],
  ['.tsv', 'csv'],
  ['.json', 'json'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
]);
/** A list, or an object laid out over several lines. */
const ONE_JSON_VALUE = /^\s*(\[\s*[{\]"]|\{[ \t]*[\r\n])/;

function* filesOf({ paths, excluded }: Corpus): Iterable<string> {
  for (const path of paths) {
    if (path === STANDARD_INPUT || !isFolder(path)) yield path;
    else for (const file of filesIn(path)) if (!excluded.has(resolve(file))) yield file;
  }
}

/** In bytes. Unknown if any of it comes through a pipe. */
export function sizeOf(corpus: Corpus): number | undefined {
  let size = 0;
  try {
    for (const file of filesOf(corpus)) {
      const stats = file === STANDARD_INPUT ? undefined : statSync(file);
      if (!stats?.isFile()) return undefined;
      size += stats.size;
    }
  } catch {
    return undefined;
  }
  return size;
}

/** Streams a corpus in order. A file or a row that cannot be read is an entry too. */
export async function* readCorpus(corpus: Corpus): AsyncGenerator<Entry> {
  let bytesRead = 0;
  async function* bytesOf(file: string): AsyncGenerator<Buffer> {
    for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
      bytesRead += chunk.length;
      yield chunk;
    }
  }

  for (const file of filesOf(corpus)) {
    const name = file === STANDARD_INPUT ? 'stdin' : file;
    const whole = { id: name, place: name, isWholeFile: true };
    const source = bytesOf(file);
    try {
      const start = await startOf(source);
      const bytes = prepend(start, source);
      const filename = basename(name);
      const kind = documentFormat({ bytes: start, name: filename }, corpus);
      if (isReadFromBytes(kind)) {
        const text = await asBase64(bytes, corpus.maxFileBytes);
        yield { ...whole, bytesRead, text, encoding: 'base64', filename, metadata: {} };
        continue;
      }
      const rest = decodeStream(inspected(bytes, name, corpus.onGuessedEncoding), name)[
        Symbol.asyncIterator
      ]();
      const head: string = (await rest.next()).value ?? '';
      const chunks = prepend(head, { [Symbol.asyncIterator]: () => rest });
      const format = kind === 'text' ? inputFormatOf(file, head, corpus) : 'text';
      if (format === 'text') {
        const refusal = `It has over ${corpus.maxTextBytes} bytes. Split it, or raise --max-text-bytes.`;
        const text = await readWhole(chunks, corpus.maxTextBytes, refusal);
        yield { ...whole, bytesRead, text, metadata: {}, ...(kind !== 'text' && { filename }) };
        continue;
      }
      for await (const { number, id, ...content } of recordsOf(format, chunks, head, corpus)) {
        const place = `${name}:${number}`;
        yield { id: id || place, place, isWholeFile: false, bytesRead, ...content };
      }
    } catch (thrown) {
      const { code, error } = faultOf(fileError(thrown, name));
      const hint = code === 'missing_column' ? ' Name the right one with --text-column.' : '';
      yield { ...whole, bytesRead, code, error: error + hint };
    } finally {
      await source.return(undefined);
    }
  }
}

export async function* prepend<Item>(first: Item, rest: AsyncIterable<Item>): AsyncGenerator<Item> {
  yield first;
  yield* rest;
}

/** Enough of a file to tell its format. A pipe may give it in small parts. */
async function startOf(source: AsyncIterator<Buffer>): Promise<Buffer> {
  let start = Buffer.alloc(0);
  while (start.length < SNIFFED_BYTES) {
    const next = await source.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  return start;
}

/** A file that is said to hold many documents is text, and so is a mail that is to be read raw. */
function documentFormat(file: GivenFile, { inputFormat }: Corpus): Format {
  if ((inputFormat ?? BY_EXTENSION.get(extname(file.name!).toLowerCase()) ?? 'text') !== 'text')
    return 'text';
  const format = formatOf(file);
  return format === 'eml' && inputFormat === 'text' ? 'text' : format;
}

async function asBase64(
  chunks: AsyncIterable<Buffer>,
  maxBytes = Number.POSITIVE_INFINITY,
): Promise<string> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxBytes)
      throw new InputError(
        'too_large',
        `It has over ${maxBytes} bytes. Split it, or raise --max-file-bytes.`,
      );
    all.push(chunk);
  }
  return Buffer.concat(all).toString('base64');
}

/** The fields of a request that give an entry's document. */
export function documentOf(content: Content): Omit<Content, 'metadata'> {
  const { text, filename, encoding, referenceDate } = content;
  return { text, filename, encoding, ...(referenceDate && { referenceDate }) };
}

function inputFormatOf(file: string, head: string, corpus: Corpus): InputFormat {
  const known = corpus.inputFormat ?? BY_EXTENSION.get(extname(file).toLowerCase());
  const namesColumns = (corpus.textColumn ?? corpus.idColumn ?? corpus.dateColumn) !== undefined;
  return known ?? (looksLikeJson(head) ? 'json' : namesColumns ? 'csv' : 'text');
}

function recordsOf(
  format: InputFormat,
  chunks: AsyncIterable<string>,
  head: string,
  columns: Columns,
): AsyncIterable<FileRecord> {
  if (format === 'lines') return lineRecords(chunks);
  if (format === 'csv') return tableRecords(chunks, 'The file', columns);
  // People give either ending to either form.
  return (ONE_JSON_VALUE.test(head) ? jsonRecords : jsonLineRecords)(chunks, columns);
}

/** Passes a file's chunks on, and reports once if they are neither UTF-8 nor UTF-16. */
async function* inspected(
  chunks: AsyncIterable<Buffer>,
  name: string,
  report: (name: string) => void,
): AsyncIterable<Buffer> {
  const strict = new TextDecoder('utf-8', { fatal: true });
  let mayBeUtf8: boolean | undefined;
  for await (const chunk of chunks) {
    mayBeUtf8 ??= sniffEncoding(chunk, name) === 'utf-8';
    try {
      if (mayBeUtf8) strict.decode(chunk, { stream: true });
    } catch {
      mayBeUtf8 = false;
      report(name);
    }
    yield chunk;
  }
}
