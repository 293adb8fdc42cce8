import { InputError } from '../../errors/input-error.js';
import { decodeText } from '../decode.js';
import { sniffEncoding } from '../encoding.js';

export interface Page {
  text: string;
  isHtml: boolean;
}

const NAME = 'The document at that URL';
const TEXT_TYPE = /^$|^text\/|[/+](xml|json)$|\/octet-stream$/;

/** A downloaded document as text. */
export function readPage(bytes: Buffer, contentType = ''): Page {
  const type = contentType.split(';')[0]!.trim().toLowerCase();
  if (!TEXT_TYPE.test(type)) {
    // It has plainer names for the usual formats.
    sniffEncoding(bytes, NAME);
    const advice = 'Give the address of a web page or a text file.';
    throw new InputError('not_text', `${NAME} is ${type.slice(0, 80)}, not text. ${advice}`);
  }
  const text = decodeText(bytes, NAME, contentType);
  const looksLikeHtml = /<(!doctype html|html|head|body|p|div)[\s>]/i.test(text.slice(0, 1024));
  return { text, isHtml: type.includes('html') || (type !== 'text/plain' && looksLikeHtml) };
}
