import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { SNIFFED_BYTES, sniffEncoding } from './encoding.js';

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** Reads a file's bytes as text: UTF-8, UTF-16 or UTF-32, marked or not, or else Windows-1252. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const decoder = createDecoder(bytes, name);
  return withoutMark(decoder.write(Buffer.from(bytes)) + (decoder.end() ?? ''));
}

/** `decodeText` in constant memory. */
export async function* decodeStream(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
): AsyncIterable<string> {
  let head = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.write(Buffer.from(chunk));
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < SNIFFED_BYTES) continue;
    decoder = createDecoder(head, name);
    yield withoutMark(decoder.write(head));
  }
  yield decoder ? (decoder.end() ?? '') : decodeText(head, name);
}

function withoutMark(text: string): string {
  return text.replace(/^\uFEFF+/, '');
}

function createDecoder(head: Uint8Array, name: string): Decoder {
  const encoding = sniffEncoding(head, name);
  return encoding === 'utf-8' ? createByteDecoder() : iconv.getDecoder(encoding);
}

/** Keeps UTF-8 where it is well formed and reads the rest as Windows-1252, since files get mixed. */
function createByteDecoder(): Decoder {
  let pending: Buffer = Buffer.alloc(0);
  return {
    write(chunk) {
      const bytes = pending.length > 0 ? Buffer.concat([pending, chunk]) : chunk;
      const cut = lastCharacterStart(bytes);
      pending = bytes.subarray(cut);
      return decodeMixed(bytes.subarray(0, cut));
    },
    end: () => decodeMixed(pending),
  };
}

/** Where a UTF-8 sequence that may go on in the next chunk starts. */
function lastCharacterStart(bytes: Buffer): number {
  for (let index = bytes.length - 1; index >= Math.max(0, bytes.length - 3); index--) {
    if (bytes[index]! >= 0xc0) return index;
  }
  return bytes.length;
}

function decodeMixed(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const runBytes = Buffer.from(run, 'latin1');
    return isUtf8(runBytes) ? runBytes.toString('utf8') : iconv.decode(runBytes, 'windows-1252');
  });
}
