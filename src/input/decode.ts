import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { countLineEnds, refuseOtherCodePage } from './code-page.js';
import { declaredCodePage } from './declared-charset.js';
import { SNIFFED_BYTES, sniffEncoding } from './encoding.js';

/** Each byte's character, in UTF-8. */
const WINDOWS_1252 = Array.from({ length: 256 }, (_, byte) => [
  ...Buffer.from(iconv.decode(Buffer.of(byte), 'windows-1252')),
]);

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/**
 * Reads a file's bytes as text: UTF-8, UTF-16, marked UTF-32, the code page that `contentType` or
 * its own markup declares, or else Windows-1252. What makes no sense as that is refused.
 */
export function decodeText(given: Uint8Array, name: string, contentType?: string): string {
  const bytes = Buffer.from(given.buffer, given.byteOffset, given.length);
  const decoder = createDecoder(bytes, name, contentType);
  return withoutMark(decoder.write(bytes) + (decoder.end() ?? ''));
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

function createDecoder(head: Buffer, name: string, contentType?: string): Decoder {
  const encoding = sniffEncoding(head, name);
  if (encoding !== 'utf-8') return iconv.getDecoder(encoding);
  return createByteDecoder(name, declaredCodePage(head, contentType));
}

/** Other code pages next to never give well-formed UTF-8, so that wins over any declaration. */
function createByteDecoder(name: string, declared: string | undefined): Decoder {
  let pending: Buffer = Buffer.alloc(0);
  let other: TextDecoder | undefined;
  let firstLine = 1;
  let signsOfUtf8 = 0;

  function decode(bytes: Buffer): string {
    const isWellFormed = !other && isUtf8(bytes);
    // Node 20's own decoder misreads Windows-1252.
    if (!isWellFormed && declared && declared !== 'windows-1252') {
      other ??= new TextDecoder(declared);
      return other.decode(bytes, { stream: true });
    }
    const text = isWellFormed ? bytes.toString('utf8') : decodeMixed(bytes);
    signsOfUtf8 += bytes.length - text.length;
    if (!isWellFormed && !declared)
      refuseOtherCodePage(text, name, { allowed: signsOfUtf8, firstLine });
    firstLine += countLineEnds(text);
    return text;
  }

  return {
    write(chunk) {
      const bytes = pending.length > 0 ? Buffer.concat([pending, chunk]) : chunk;
      const cut = lastCharacterStart(bytes);
      pending = bytes.subarray(cut);
      return decode(bytes.subarray(0, cut));
    },
    end: () => decode(pending),
  };
}

/** Where a UTF-8 sequence that may go on in the next chunk starts. */
function lastCharacterStart(bytes: Buffer): number {
  for (let index = bytes.length - 1; index >= Math.max(0, bytes.length - 3); index--) {
    if (bytes[index]! >= 0xc0) return index;
  }
  return bytes.length;
}

/** Keeps UTF-8 where it is well formed and reads the rest as Windows-1252, since files get mixed. */
function decodeMixed(bytes: Buffer): string {
  // Byte by byte, since a decoder's call for each of millions of runs would hold a server up.
  const utf8 = Buffer.allocUnsafe(3 * bytes.length);
  let length = 0;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end++;
    while (bytes[start]! >= 0x80 && bytes[end]! >= 0x80) end++;
    const isKept = bytes[start]! < 0x80 || (end > start + 1 && isUtf8(bytes.subarray(start, end)));
    for (let at = start; at < end; at++) {
      if (isKept) utf8[length++] = bytes[at]!;
      else for (const byte of WINDOWS_1252[bytes[at]!]!) utf8[length++] = byte;
    }
  }
  return utf8.toString('utf8', 0, length);
}
