import type { AnalyzeRequest } from '../../pipeline/request.js';
import type { Range } from './matches.js';
import { readMetadata } from './metadata.js';
import type { RunOptions, WorkDocument } from './workspace.js';

/** What answers call the rules of the request, as against the sets that they use. */
export const OWN_SOURCE = 'rules';

/** As much of a document as the server is sent. */
export type Content = Pick<WorkDocument, 'text' | 'file'>;

/** A file is sent whole, and so must be asked about whole. */
export function passageOf(content: Content, { from, to }: Range): Content {
  return { ...content, text: content.text.slice(from, to) };
}

/** How a document is to be read, whatever is asked about it. */
export function readingOf(
  { text, file }: Content,
  { dictionaries, alwaysEnglish }: RunOptions,
): AnalyzeRequest {
  return {
    ...(file?.base64 ? { text: file.base64, encoding: 'base64' } : { text }),
    ...(file && { filename: file.name }),
    ...(dictionaries.trim() && { dictionaries }),
    ...(alwaysEnglish && { language: 'eng' }),
  };
}

/** What the rules run with, on any document. */
export function settingsOf({ ruleSets, dictionaries, classifiers, metadata }: RunOptions) {
  return {
    ...(ruleSets.trim() && { ruleSets }),
    ...(dictionaries.trim() && { dictionaries }),
    ...(classifiers.trim() && { classifiers }),
    ...(metadata.trim() && { metadata: readMetadata(metadata) }),
  };
}

export function requestOf(rules: string, content: Content, options: RunOptions): AnalyzeRequest {
  const { extractors } = options;
  return {
    rules,
    ...readingOf(content, options),
    ...(extractors.trim() && { extractors }),
    ...settingsOf(options),
  };
}
