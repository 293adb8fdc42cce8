import type { IncomingHttpHeaders } from 'node:http';
import busboy from 'busboy';
import { InputError } from '../errors/input-error.js';
import { decodeText } from '../input/decode.js';
import { shorten } from '../prolog/diagnostics.js';

const MAX_FIELDS = 2000;
const [SPACE, PERCENT, PLUS] = [0x20, 0x25, 0x2b];
/** Each byte's value as a digit, or NaN. */
const HEX_DIGITS = Float64Array.from({ length: 256 }, (_, byte) =>
  Number.parseInt(String.fromCharCode(byte), 16),
);

export interface FormField {
  name: string;
  bytes: Buffer;
  /** Its text. Asking for that of a PDF, say, is an error. */
  readonly value: string;
  filename?: string;
}

function tooManyFields(): InputError {
  return new InputError(
    'too_large',
    `The form has over ${MAX_FIELDS} fields. Join lists with commas.`,
  );
}

/** A value is often a file's bytes, so it is read as a file is, whatever its encoding. */
function formField(part: Omit<FormField, 'value'>, contentType?: string): FormField {
  let value: string | undefined;
  return {
    ...part,
    get value() {
      value ??= decodeText(part.bytes, `The field "${shorten(part.name, 60)}"`, contentType);
      return value;
    },
  };
}

/** To bytes: `URLSearchParams` would turn all that is not UTF-8 into replacement characters. */
function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text, 'latin1');
  const digitAt = (at: number): number => HEX_DIGITS[bytes[at] ?? 0]!;
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    const escaped = byte === PERCENT ? 16 * digitAt(at + 1) + digitAt(at + 2) : Number.NaN;
    if (Number.isNaN(escaped)) bytes[length++] = byte === PLUS ? SPACE : byte;
    else {
      bytes[length++] = escaped;
      at += 2;
    }
  }
  return bytes.subarray(0, length);
}

export function readUrlEncoded(body: Buffer, contentType?: string): FormField[] {
  const pairs = body.toString('latin1').split('&', MAX_FIELDS + 1);
  if (pairs.length > MAX_FIELDS) throw tooManyFields();
  return pairs.filter(Boolean).map((pair) => {
    const equals = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const name = percentDecode(pair.slice(0, equals)).toString();
    return formField({ name, bytes: percentDecode(pair.slice(equals + 1)) }, contentType);
  });
}

export async function readMultipart(
  body: Buffer,
  headers: IncomingHttpHeaders,
): Promise<FormField[]> {
  const parts: { name: string; chunks: Buffer[]; filename?: string }[] = [];
  await new Promise<void>((resolve, reject) => {
    const limits = { fieldSize: body.length, parts: MAX_FIELDS };
    const parser = busboy({ headers, limits, defCharset: 'latin1', defParamCharset: 'utf8' });
    parser.on('field', (name = '', value = '') => {
      // A part that names its charset has been decoded already.
      parts.push({
        name,
        chunks: [Buffer.from(value, /[\u0100-\uffff]/.test(value) ? 'utf8' : 'latin1')],
      });
    });
    parser.on('file', (name = '', stream, { filename }) => {
      const chunks: Buffer[] = [];
      parts.push({ name, chunks, filename });
      stream.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
    });
    parser
      .on('partsLimit', () => reject(tooManyFields()))
      .on('error', reject)
      .on('close', resolve);
    parser.end(body);
  }).catch((reason) => {
    if (reason instanceof InputError) throw reason;
    throw new InputError(
      'bad_body',
      `The multipart form cannot be read: ${reason.message}. Let your client set the boundary.`,
    );
  });
  return parts.map(({ chunks, ...part }) => formField({ ...part, bytes: Buffer.concat(chunks) }));
}
