import { createReadStream, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { decodeStream } from '../input/decode.js';
import { sniffEncoding } from '../input/encoding.js';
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
  async function* textOf(file: string, name: string): AsyncGenerator<string> {
    async function* bytes(): AsyncIterable<Buffer> {
      const stream = file === STANDARD_INPUT ? process.stdin : createReadStream(file);
      const inspect = encodingInspector(name, corpus.onGuessedEncoding);
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        inspect(chunk);
        bytesRead += chunk.length;
        yield chunk;
      }
    }
    yield* decodeStream(bytes(), name);
  }

  for (const file of filesOf(corpus)) {
    const name = file === STANDARD_INPUT ? 'stdin' : file;
    const whole = { id: name, place: name, isWholeFile: true };
    const rest = textOf(file, name);
    try {
      const head: string = (await rest.next()).value ?? '';
      const chunks = prepend(head, rest);
      const format = formatOf(file, head, corpus);
      if (format === 'text') {
        const refusal = `It has over ${corpus.maxTextBytes} bytes. Split it, or raise --max-text-bytes.`;
        const text = await readWhole(chunks, corpus.maxTextBytes, refusal);
        yield { ...whole, bytesRead, text, metadata: {} };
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
      await rest.return(undefined);
    }
  }
}

export async function* prepend<Item>(first: Item, rest: AsyncIterable<Item>): AsyncGenerator<Item> {
  yield first;
  yield* rest;
}

function formatOf(file: string, head: string, corpus: Corpus): InputFormat {
  const known = corpus.inputFormat ?? BY_EXTENSION.get(extname(file).toLowerCase());
  const namesColumns = corpus.textColumn !== undefined || corpus.idColumn !== undefined;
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

/** Looks at a file's chunks in turn, and reports once if they are neither UTF-8 nor UTF-16. */
function encodingInspector(name: string, report: (name: string) => void): (chunk: Buffer) => void {
  const strict = new TextDecoder('utf-8', { fatal: true });
  let mayBeUtf8: boolean | undefined;
  return (chunk) => {
    mayBeUtf8 ??= sniffEncoding(chunk, name) === 'utf-8';
    try {
      if (mayBeUtf8) strict.decode(chunk, { stream: true });
    } catch {
      mayBeUtf8 = false;
      report(name);
    }
  };
}
