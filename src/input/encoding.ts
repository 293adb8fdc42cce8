import { InputError } from '../errors/input-error.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

const MARKS: [Encoding, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const SIGNATURES: [string, string][] = [
  ['%PDF-', 'a PDF file'],
  ['PK\x03\x04', 'a Word, Excel or other ZIP file'],
  ['\xd0\xcf\x11\xe0', 'a Word or Excel file in the old format'],
  ['\ufffd\ufffd\x11', 'a Word or Excel file in the old format'],
  ['{\\rtf', 'an RTF file'],
  ['\x1f\x8b\x08', 'a gzip archive'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
];

/** How many leading bytes `sniffEncoding` looks at. */
export const SNIFFED_BYTES = 1024;

/** Tells a file's encoding from its first bytes, and refuses formats that are not text. */
export function sniffEncoding(bytes: Uint8Array, name: string): Encoding {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  refuseOtherFormats(String.fromCharCode(...head.subarray(0, 16)), name);
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => head[index] === byte));
  const encoding = marked?.[0] ?? unmarkedEncoding(head);
  if (encoding === 'utf-8' && isBinary(head)) throw notText(name, 'binary data');
  return encoding;
}

/** Also for a file that its sender has already read as if it were text. */
export function refuseOtherFormats(start: string, name: string, advice?: string): void {
  const format = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (format) throw notText(name, format, advice);
}

function notText(
  name: string,
  format: string,
  advice = 'Save or export it as text (UTF-8) and use that.',
): InputError {
  return new InputError('not_text', `${name} is ${format}, not plain text. ${advice}`);
}

/** Random bytes are 9% control characters. Text has a stray few, or NULs as padding. */
function isBinary(head: Uint8Array): boolean {
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 27));
  return controls.length > head.length / 20 && new Set(controls).size > 8;
}

/** In UTF-16, Latin text has a zero in nearly every second byte. */
function unmarkedEncoding(head: Uint8Array): Encoding {
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length / (head.length / 2);
  if (head.length < 4) return 'utf-8';
  if (zerosAt(1) > 0.6 && zerosAt(0) < 0.1) return 'utf-16le';
  if (zerosAt(0) > 0.6 && zerosAt(1) < 0.1) return 'utf-16be';
  return 'utf-8';
}
