import { pageAt } from '../../document/blocks.js';
import type { With } from '../../document/types.js';
import { pagesOf } from '../../input/structure/page-breaks.js';
import { redact } from '../redact.js';
import type { Analysis } from '../request.js';
import type { AnalyzeResponse } from '../response.js';
import type { Findings } from './renderer.js';

/** What an answer says of the document itself. To be called while offsets are still UTF-16 units. */
export function documentFields(
  { reading, document, output }: Findings,
  request: Analysis,
): Partial<AnalyzeResponse> {
  const { format, text, page, metadata = {}, warnings = [] } = reading;
  const redactedText =
    request.redact && output && redact(document as With<'entities'>, output, request.redact);
  const isAsSent = request.url === undefined && (format === 'text' || format === 'markdown');
  const isWithheld = request.redact !== undefined && redactedText === undefined;
  return {
    format: format === 'text' ? undefined : format,
    cleanedText: isAsSent || isWithheld ? undefined : text,
    redactedText,
    page,
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
  };
}

/** Gives each value of a match the page on which it starts, in a document that has pages. */
export function addPages({ document, output }: Findings): void {
  const pages = output ? pagesOf(document) : [];
  if (pages.length === 0) return;
  for (const { matches } of Object.values(output!.rules))
    for (const value of matches.flatMap((match) => Object.values(match).flat()))
      if ('start' in value) value.page = pageAt(pages, value.start!);
}
