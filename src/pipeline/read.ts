import { lookUp } from '../annotate/words/lexicon.js';
import { InputError } from '../errors/input-error.js';
import { dayOf } from '../input/formats/day.js';
import { isEncodedMail } from '../input/formats/detect.js';
import { readFile } from '../input/formats/read-file.js';
import type { Contents, Format } from '../input/formats/reader.js';
import { type Analysis, refuseLongText } from './request.js';
import type { AnalyzeResponse } from './response.js';
import type { Settings } from './settings.js';

/** A document as plain data. Its text is what is annotated, and what offsets refer to. */
export interface Reading extends Contents {
  format: Format;
  page?: AnalyzeResponse['page'];
}

const UNREAD_MAIL =
  'The text looks like an encoded mail, and was read as it stands. To decode it, upload it as a file, or give "filename": "mail.eml".';

export async function read(request: Analysis, settings: Settings): Promise<Reading> {
  const reading = await readFormat(request, settings);
  refuseLongText(reading.text, request.engine, settings);
  if (reading.text.trim() !== '') return reading;
  throw new InputError(
    'empty_text',
    'The document has no text. If it is a page that scripts fill in, send the finished HTML.',
  );
}

async function readFormat(request: Analysis, settings: Settings): Promise<Reading> {
  const { text, file, cleanup, cleaning } = request;
  if (file) {
    const isWord = (word: string): boolean => lookUp(word) !== undefined;
    return { ...(await readFile(file, { ...settings, isWord })), format: file.format };
  }
  if (cleanup && cleanup !== 'raw') {
    const cleaned = await (await import('../input/html/clean.js')).cleanHtml(
      text,
      cleanup,
      cleaning,
    );
    return { ...cleaned, format: 'html', date: dayOf(cleaned.page?.published) };
  }
  if (request.isMarkdown)
    return {
      ...(await import('../input/formats/markdown.js')).readMarkdown(text),
      format: 'markdown',
    };
  return {
    text,
    format: 'text',
    ...(!cleanup && isEncodedMail(text) && { warnings: [UNREAD_MAIL] }),
  };
}

/** What a file says of itself, under what the caller says of it. */
export function metadataOf(
  { metadata }: Reading,
  request: Pick<Analysis, 'metadata'>,
): Analysis['metadata'] {
  return { ...metadata, ...request.metadata };
}
