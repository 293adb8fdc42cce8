import { isUtf8 } from 'node:buffer';
import { InputError } from '../../document/input-error.js';
import { decodeText } from '../decode.js';
import { sniffEncoding } from '../encoding.js';

export interface Page {
  text: string;
  isHtml: boolean;
}

const NAME = 'The document at that URL';
/** Browsers find a declaration this late too, by reading the page again. */
const DECLARED_WITHIN = 16_384;
const TEXT_TYPE = /^$|^text\/|[/+](xml|json)$|\/octet-stream$/;

/** A downloaded document as text. A mark decides its charset, else the header, else the page. */
export function readPage(bytes: Buffer, contentType = ''): Page {
  const type = contentType.split(';')[0]!.trim().toLowerCase();
  const isWide = sniffEncoding(bytes, NAME) !== 'utf-8';
  if (!TEXT_TYPE.test(type)) {
    const advice = 'Give the address of a web page or a text file.';
    throw new InputError('not_text', `${NAME} is ${type.slice(0, 80)}, not text. ${advice}`);
  }
  // Other charsets next to never give well-formed UTF-8, while wrong labels are common.
  const decoder = isWide || isUtf8(bytes) ? undefined : declaredDecoder(bytes, contentType);
  const text = decoder ? decoder.decode(bytes) : decodeText(bytes, NAME);
  const looksLikeHtml = /<(!doctype html|html|head|body|p|div)[\s>]/i.test(text.slice(0, 1024));
  return { text, isHtml: type.includes('html') || (type !== 'text/plain' && looksLikeHtml) };
}

function declaredDecoder(bytes: Buffer, contentType: string): TextDecoder | undefined {
  const head = bytes.toString('latin1', 0, DECLARED_WITHIN);
  if (head.startsWith('\xef\xbb\xbf')) return undefined;
  const inHeader = /charset=["' ]?([\w:.-]+)/i.exec(contentType);
  const inPage = /<(?:meta|\?xml)\s[^<>]{0,200}?(?:charset|encoding) ?= ?["']?([\w:.-]+)/i.exec(
    head,
  );
  const decoder = decoderFor(inHeader?.[1]) ?? decoderFor(inPage?.[1]);
  // `decodeText` reads these better: it takes a mix of them, and Node 20 misreads Windows-1252.
  return /^(utf-|windows-1252)/.test(decoder?.encoding ?? '') ? undefined : decoder;
}

function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    return undefined;
  }
}
