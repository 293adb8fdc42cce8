import type { PageMetadata } from './article.js';
import { paragraphsOf } from './paragraphs.js';

export interface CleanOptions {
  /** Whether the title, and a short page's description, go before an article. */
  useTitle?: boolean;
  useDescription?: boolean;
  /** 1 keeps captions and asides; 3 drops every paragraph without a sentence. */
  precision?: 1 | 2 | 3;
}

/** Below this many characters, an article says too little for its names to be told apart. */
const SHORT = 500;

/** The text of HTML: all that a reader sees, or the article alone. */
export async function cleanHtml(
  html: string,
  mode: 'stripTags' | 'cleanHTML',
  { useTitle = true, useDescription = true, precision = 2 }: CleanOptions = {},
): Promise<{ text: string; metadata?: PageMetadata }> {
  // Callers clean all that they send, and plain text has its paragraphs in its line breaks.
  if (!/<[a-z!?]/i.test(html)) return { text: paragraphsOf(`<pre>${html}`).join('\n\n') };
  if (mode === 'stripTags') return { text: paragraphsOf(html).join('\n\n') };
  const { findArticle } = await import('./article.js');
  const { paragraphs, metadata } = findArticle(html, precision === 1);
  const kept = paragraphs.filter((text) => precision < 3 || /[.!?]["'”’)]?(\s|$)/.test(text));
  const body = kept.join('\n\n');
  const { title, description = '' } = metadata;
  const isNew =
    body.length < SHORT && !body.replace(/\s/g, '').includes(description.replace(/\s/g, ''));
  const parts = [
    useTitle && title !== kept[0] && title,
    useDescription && isNew && description !== title && description,
    body,
  ];
  return { text: parts.filter(Boolean).join('\n\n'), metadata };
}
