import type { Format } from './reader.js';

/** A document as it came. `type` is the `Content-Type` that it was served with. */
export interface GivenFile {
  bytes: Uint8Array;
  name?: string;
  type?: string;
}

const BY_ENDING: [RegExp, Format][] = [
  [/\.eml$/i, 'eml'],
  [/\.(md|markdown)$/i, 'markdown'],
  [/\.x?html?$/i, 'html'],
];
const HEADERS = /^(?:From [^\n]*\n)?(?:[\w-]+:[^\n]*(?:\n[ \t][^\n]*)*(?:\n|$))+/;
const FROM_A_MAILER = /^(?:mime-version|received|message-id|return-path|content-type):/im;
const ENCODED = /^content-(?:transfer-encoding:\s*(?:base64|quoted-p)|type:\s*multipart\/)/im;
/** How many leading bytes tell a format. Servers put many headers before a mail's own. */
export const TELLING_BYTES = 32_768;

/** Its ASCII is legible, whichever Unicode encoding it has. */
function startOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, TELLING_BYTES))
    .toString('latin1')
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, '');
}

/** The formats that are not text, whatever the file is called. */
export function binaryFormat(bytes: Uint8Array, name = ''): 'pdf' | 'docx' | undefined {
  const start = startOf(bytes.subarray(0, 1024));
  // Viewers allow anything before the signature.
  if (/^\s*%PDF-/.test(start) || (/\.pdf$/i.test(name) && start.includes('%PDF-'))) return 'pdf';
  // The second is the container of old Word files, and of new ones with a password.
  const isOffice = ['PK\x03\x04', '\xd0\xcf\x11\xe0'].some((mark) => start.startsWith(mark));
  return isOffice ? 'docx' : undefined;
}

function mailHeaders(start: string): string {
  const headers = HEADERS.exec(start.trimStart().replace(/\r\n?/g, '\n'))?.[0] ?? '';
  return /^(?:from|received|subject):/im.test(headers) && FROM_A_MAILER.test(headers)
    ? headers
    : '';
}

/** Whether a text is a mail whose body makes no sense until it is decoded. */
export function isEncodedMail(text: string): boolean {
  return /^[\w-]+[: ]/.test(text) && ENCODED.test(mailHeaders(text.slice(0, TELLING_BYTES)));
}

/** By its bytes first, since files are misnamed, and then by its name or type. */
export function formatOf({ bytes, name = '', type = '' }: GivenFile): Format {
  const binary = binaryFormat(bytes, name);
  if (binary) return binary;
  if (type.includes('message/rfc822')) return 'eml';
  if (type.includes('markdown')) return 'markdown';
  if (type.includes('html')) return 'html';
  const named = BY_ENDING.find(([ending]) => ending.test(name))?.[1];
  // A server that calls a page plain text means its source to be seen.
  if (named && !(named === 'html' && type === 'text/plain')) return named;
  const start = startOf(bytes);
  if (/\.txt$/i.test(name) || type.includes('text/plain'))
    return isEncodedMail(start) ? 'eml' : 'text';
  if (mailHeaders(start)) return 'eml';
  const page = type ? /<(!doctype html|html|head|body|p|div)[\s>]/i : /^\s*<(!doctype )?html[\s>]/i;
  return page.test(start.slice(0, 1024)) ? 'html' : 'text';
}
