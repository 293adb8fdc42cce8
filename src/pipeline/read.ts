import { InputError } from '../errors/input-error.js';
import { type Analysis, refuseLongText } from './request.js';
import type { AnalyzeResponse } from './response.js';
import type { Settings } from './settings.js';

export interface Reading {
  /** What is annotated, and what offsets refer to. */
  text: string;
  page?: AnalyzeResponse['page'];
}

export async function read(request: Analysis, settings: Settings): Promise<Reading> {
  const { cleanup = 'raw', cleaning, engine } = request;
  const { text, metadata } =
    cleanup === 'raw'
      ? { text: request.text, metadata: undefined }
      : await (await import('../input/html/clean.js')).cleanHtml(request.text, cleanup, cleaning);
  refuseLongText(text, engine, settings);
  if (text.trim() !== '') return { text, page: metadata };
  throw new InputError(
    'empty_text',
    'The document has no text. If it is a page that scripts fill in, send the finished HTML.',
  );
}
