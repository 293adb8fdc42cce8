// A request's document, where it comes as a file.
import { InputError } from '../errors/input-error.js';
import { decodeText } from '../input/decode.js';
import { formatOf, type GivenFile } from '../input/formats/detect.js';
import { isReadFromBytes } from '../input/formats/read-file.js';
import type { Analysis } from './request.js';
import type { Settings } from './settings.js';

type Given = Pick<Analysis, 'text' | 'file' | 'isMarkdown' | 'cleanup'>;

const NOT_BASE64 = /[^\w+/=\s-]/;

/** The file in the field `text`: bytes, base64, or a text that has a name. */
export function fileIn(
  text: string | Uint8Array,
  { encoding, filename: name }: Pick<Analysis, 'encoding' | 'filename'>,
): GivenFile | undefined {
  if (encoding !== 'base64') {
    if (typeof text !== 'string') return { bytes: text, name };
    return name === undefined ? undefined : { bytes: Buffer.from(text), name };
  }
  const written = typeof text === 'string' ? text : Buffer.from(text).toString('latin1');
  const digits = written.replace(/^data:[^,]{0,200},/, '');
  if (!NOT_BASE64.test(digits)) return { bytes: Buffer.from(digits, 'base64'), name };
  throw new InputError(
    'bad_field',
    'The field "text" is not base64. Encode it, or leave out "encoding".',
  );
}

/** Tells a file's format. What is text is decoded here, and the rest is left for a worker. */
export function openFile(file: GivenFile, cleanup: Analysis['cleanup'], settings: Settings): Given {
  const { bytes, type } = file;
  if (bytes.length > settings.maxFileBytes)
    throw new InputError(
      'too_large',
      `The file has ${bytes.length} bytes, and the limit is ${settings.maxFileBytes}. Split it, or raise --max-file-bytes.`,
    );
  const format = formatOf(file);
  if (isReadFromBytes(format) && !(format === 'eml' && cleanup === 'raw'))
    return { text: '', file: { format, bytes } };
  return {
    text: decodeText(bytes, 'The file', type),
    isMarkdown: format === 'markdown',
    cleanup: cleanup ?? (format === 'html' ? 'cleanHTML' : undefined),
  };
}
