import { InputError } from '../../errors/input-error.js';
import { refuseOtherCodePage } from '../../input/code-page.js';
import { sniffEncoding } from '../../input/encoding.js';

/** Reads a file as UTF-8, UTF-16 or Windows-1252 with the browser's own decoders. */
export function decodeFile(bytes: Uint8Array, name: string): string {
  const encoding = sniffEncoding(bytes, name);
  const text = encoding.startsWith('utf-32') ? undefined : decode(bytes, encoding, name);
  if (text === undefined || text.includes('\0'))
    throw new InputError('not_text', `${name} cannot be read as text. Save it as text (UTF-8).`);
  return text;
}

function decode(bytes: Uint8Array, encoding: string, name: string): string {
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    refuseOtherCodePage(text, name);
    return text;
  }
}

/** A call can take only so many arguments. */
const CHUNK = 0x8000;

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}
