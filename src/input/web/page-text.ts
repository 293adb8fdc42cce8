import { InputError } from '../../errors/input-error.js';
import { decodeText } from '../decode.js';
import { sniffEncoding } from '../encoding.js';
import { formatOf, type GivenFile } from '../formats/detect.js';

export interface Page {
  text: string;
  isHtml: boolean;
  /** In place of the text, for what is neither a web page nor plain text. */
  file?: GivenFile;
}

const NAME = 'The document at that URL';
const TEXT_TYPE = /^$|^text\/|[/+](xml|json)$|\/octet-stream$/;

export function readPage(bytes: Uint8Array, contentType = ''): Page {
  const type = contentType.split(';')[0]!.trim().toLowerCase();
  const file = { bytes, type: type || 'application/octet-stream' };
  const format = formatOf(file);
  if (format !== 'text' && format !== 'html') return { text: '', isHtml: false, file };
  if (!TEXT_TYPE.test(type)) {
    // It has plainer names for the usual formats.
    sniffEncoding(bytes, NAME);
    const advice = 'Give the address of a web page, a PDF, a Word file, a mail or a text file.';
    throw new InputError('not_text', `${NAME} is ${type.slice(0, 80)}, not text. ${advice}`);
  }
  return { text: decodeText(bytes, NAME, contentType), isHtml: format === 'html' };
}
