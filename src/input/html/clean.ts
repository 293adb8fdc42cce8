import { type Block, inOrder, type Structured } from '../../document/blocks.js';
import { Writer } from '../formats/writer.js';
import type { PageMetadata } from './article.js';
import { writeHtml } from './write-html.js';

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
): Promise<Structured & { page?: PageMetadata }> {
  // Callers clean all that they send, and plain text has its paragraphs in its line breaks.
  if (!/<[a-z!?]/i.test(html)) return { text: writeHtml(`<pre>${html}`).text };
  if (mode === 'stripTags') return writeHtml(html);
  const { findArticle } = await import('./article.js');
  const { content, page } = findArticle(html, precision === 1);
  const body = precision < 3 ? writeHtml(content) : onlySentences(writeHtml(content).text);
  const { title = '', description = '' } = page;
  const isNew =
    body.text.length < SHORT &&
    !body.text.replace(/\s/g, '').includes(description.replace(/\s/g, ''));
  const lead = new Writer();
  if (useTitle && title !== body.text.split('\n\n', 1)[0]) {
    const end = lead.open({ kind: 'heading', level: 1 });
    lead.write(title);
    end();
  }
  lead.gap('\n\n');
  if (useDescription && isNew && description !== title) lead.write(description);
  return { ...joined(lead.finish(), body), page };
}

function onlySentences(text: string): Required<Structured> {
  const writer = new Writer();
  for (const paragraph of text.split('\n\n')) {
    if (/[.!?]["'”’)]?(\s|$)/.test(paragraph)) writer.writeLines(paragraph);
    writer.gap('\n\n');
  }
  return writer.finish();
}

function joined(first: Required<Structured>, second: Required<Structured>): Structured {
  const text = [first.text, second.text].filter(Boolean).join('\n\n');
  const shift = text.length - second.text.length;
  const moved = second.blocks.map(
    (block): Block => ({ ...block, start: block.start + shift, end: block.end + shift }),
  );
  return { text, blocks: inOrder([...first.blocks, ...moved]) };
}
