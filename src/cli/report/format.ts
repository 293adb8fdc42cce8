import type { Body } from '../../batch/analyze-in-order.js';
import type { Entry } from '../../batch/documents.js';
import { toJson } from './terminal.js';

/** Turns results into text one document at a time, so that nothing needs to be kept. */
export interface Format {
  /** `index` counts the documents before this one, those of a run that is being resumed too. */
  document(entry: Entry, body: Body, index: number): string;
  end?: string;
  /** The whole output, if there is no document. */
  empty?: string;
}

export const bodyFormat: Format = { document: (_, body) => `${toJson(body)}\n` };

export const jsonLinesFormat: Format = {
  document: ({ id }, body) => `${toJson({ id, ...body })}\n`,
};

export const jsonListFormat: Format = {
  document: ({ id }, body, index) => `${index === 0 ? '[' : ','}\n${toJson({ id, ...body })}`,
  end: '\n]\n',
  empty: '[]\n',
};
