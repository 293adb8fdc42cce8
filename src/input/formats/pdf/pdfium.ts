// PDFium, compiled to WebAssembly. It has no file system, no network and no script engine.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PDFiumModule } from '@hyzyla/pdfium';
import { damaged, locked, unpacksTooFar } from '../reader.js';

type Call = (...args: number[]) => number;

/** The functions of its C interface, and the memory that their pointers lead into. */
export interface Pdfium {
  api: Record<`FPDF${string}` | 'malloc' | 'free', Call>;
  memory(): DataView;
  /** Room for what a call hands back. */
  scratch: number;
}

export const SCRATCH_BYTES = 2048;
/** Its errors for a wrong password and for an unknown kind of encryption. */
const LOCKED = [4, 5];
/** It cannot give memory back, so an instance that has grown past this is dropped. */
const KEPT_BYTES = 64 * 2 ** 20;
/** A stream is held about three times over while its buffer grows. */
const GROWTH = 4;

let compiled: WebAssembly.Module | undefined;
let idle: Instance | undefined;

interface Instance extends Pdfium {
  maxBytes: number;
  wasRefused: boolean;
}

async function start(): Promise<Instance> {
  const path = createRequire(import.meta.url).resolve('@hyzyla/pdfium/pdfium.wasm');
  compiled ??= await WebAssembly.compile(readFileSync(path));
  const limit = { maxBytes: Number.POSITIVE_INFINITY, wasRefused: false };
  let exports: WebAssembly.Exports = {};
  const quiet = { print: () => {}, printErr: () => {} };
  await PDFiumModule({
    ...quiet,
    instantiateWasm(imports, done) {
      const grow = imports.env!.emscripten_resize_heap as Call;
      imports.env!.emscripten_resize_heap = (bytes: number) => {
        limit.wasRefused ||= bytes >>> 0 > limit.maxBytes;
        return limit.wasRefused ? 0 : grow(bytes);
      };
      const instance = new WebAssembly.Instance(compiled!, imports);
      exports = instance.exports;
      done(instance);
      return exports;
    },
  });
  const api = exports as Pdfium['api'];
  api.FPDF_InitLibrary!();
  let view = new DataView((exports.memory as WebAssembly.Memory).buffer);
  let bytes = new Uint8Array(view.buffer);
  const memory = (): DataView => {
    // Growing empties the views of the old buffer.
    if (bytes.length === 0) {
      view = new DataView((exports.memory as WebAssembly.Memory).buffer);
      bytes = new Uint8Array(view.buffer);
    }
    return view;
  };
  return Object.assign(limit, { api, memory, scratch: api.malloc(SCRATCH_BYTES) });
}

/** Opens a PDF for the time of `use`. */
export async function withPdf<Result>(
  bytes: Buffer,
  maxUnpackedBytes: number,
  use: (pdfium: Pdfium, document: number) => Result,
): Promise<Result> {
  const kept = idle;
  idle = undefined;
  const pdfium = kept ?? (await start());
  const { api, memory } = pdfium;
  pdfium.maxBytes = KEPT_BYTES / 2 + bytes.length + GROWTH * maxUnpackedBytes;
  try {
    const copy = api.malloc(bytes.length);
    new Uint8Array(memory().buffer).set(bytes, copy);
    const document = api.FPDF_LoadMemDocument!(copy, bytes.length, 0);
    if (!document) throw (LOCKED.includes(api.FPDF_GetLastError!()) ? locked : damaged)('PDF');
    const result = use(pdfium, document);
    api.FPDF_CloseDocument!(document);
    api.free(copy);
    if (pdfium.wasRefused) throw unpacksTooFar('PDF', maxUnpackedBytes);
    if (memory().byteLength <= KEPT_BYTES) idle = pdfium;
    return result;
  } catch (thrown) {
    if (pdfium.wasRefused) throw unpacksTooFar('PDF', maxUnpackedBytes);
    throw thrown instanceof WebAssembly.RuntimeError ? damaged('PDF') : thrown;
  }
}

/** An entry of the document's own description, such as `Title`. */
export function describedAs(
  { api, memory, scratch }: Pdfium,
  document: number,
  key: string,
): string {
  const [name, value, room] = [scratch, scratch + 32, SCRATCH_BYTES - 32];
  Buffer.from(memory().buffer).write(`${key}\0`, name, 'latin1');
  const length = api.FPDF_GetMetaText!(document, name, value, room);
  if (length < 2 || length > room) return '';
  return Buffer.from(memory().buffer)
    .toString('utf16le', value, value + length - 2)
    .trim();
}
