import {
  type Block,
  blocksOf,
  type Heading,
  inOrder,
  type Structured,
} from '../../document/blocks.js';
import { fieldsIn, fieldsInTables } from './fields.js';
import { markerOf } from './lines.js';
import { findHeadings } from './outline.js';
import { pagesOf, plainlySpaced, runningText } from './page-breaks.js';
import { isPiece, type Piece, piecesOf } from './pieces.js';
import { plainBlocks } from './plain-blocks.js';
import { findReplies } from './replies.js';
import type { KnownHeadings } from './titles.js';

/** The blocks that the layout of a plain text or a mail shows. */
export function layoutOf(text: string): Block[] {
  const running = plainlySpaced(runningText({ text }));
  return inOrder([...plainBlocks(running), ...pagesOf({ text }), ...findReplies(running)]);
}

/**
 * All of a document's blocks: those that its file marks, or else its layout shows, and the
 * headings, items and fields that only the wording of its paragraphs shows.
 */
export function findStructure(document: Structured, known: KnownHeadings = new Map()): Block[] {
  const given = document.blocks ?? layoutOf(document.text);
  const text = plainlySpaced(document.blocks ? document.text : runningText(document));
  const parts = given.flatMap((block): (Piece | Heading)[] => {
    if (block.kind === 'heading') return [block];
    return block.kind === 'paragraph' ? piecesOf(text, block, known) : [];
  });
  const found: Block[] = findHeadings(text, parts, known);
  const items = new Set(blocksOf(given, 'listItem').map(({ start }) => start));
  parts.forEach((part, at) => {
    if (!isPiece(part)) return;
    const { start, end, title, lines } = part;
    const next = parts[at + 1];
    for (const field of fieldsIn(text, part, next && isPiece(next) ? next : undefined))
      found.push(field);
    if (title?.isAlone) return;
    found.push({ kind: 'paragraph', start, end });
    const item = markerOf(lines[0]!.text);
    if (item && !items.has(start + item.length) && !items.has(start))
      found.push({ kind: 'listItem', start: start + item.length, end, marker: item.marker });
  });
  return inOrder([
    ...given.filter(({ kind }) => kind !== 'paragraph' && kind !== 'heading'),
    ...found,
    ...fieldsInTables(text, blocksOf(given, 'cell')),
  ]);
}
