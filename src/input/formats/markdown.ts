import MarkdownIt from 'markdown-it';
import { type Block, inOrder, type TextRange, trimmed } from '../../document/blocks.js';
import { type Line, linesIn } from '../structure/lines.js';
import { pagesOf } from '../structure/page-breaks.js';
import { withoutHashes } from '../structure/plain-blocks.js';
import { pipeCells } from '../structure/plain-tables.js';
import { findReplies } from '../structure/replies.js';
import type { Contents } from './reader.js';

const parser = new MarkdownIt();
// The text stays as it is, so what is inside a block need not be parsed.
parser.core.ruler.enableOnly(['normalize', 'block']);

const FRONT_MATTER =
  /^---[ \t]*\r?\n(?:[\w-]+:.*\r?\n)(?:.*\r?\n){0,100}?(?:---|\.\.\.)[ \t]*(?=\r?\n)/;
/** The marks of the quotations and lists that a block stands in. */
const CONTAINERS = /^(?:> ?|(?:[-+*]|\d{1,9}[.)])[ \t]+|[ \t]){0,200}/;

/** Markdown keeps its text, and gains the blocks that CommonMark and its tables give it. */
export function readMarkdown(text: string): Contents {
  // The parser counts only these as line ends.
  const source = text
    .replace(FRONT_MATTER, (matter) => matter.replace(/[^\r\n]/g, ' '))
    .replace(/[\v\f\u0085\u2028\u2029]/g, ' ');
  const lines = linesIn(source);
  const inner = (index: number): Line => {
    const line = lines[index]!;
    const { length } = CONTAINERS.exec(line.text)![0];
    return { ...line, start: line.start + length, text: line.text.slice(length) };
  };
  const upTo = (start: number, end: number): TextRange =>
    trimmed(text, { start, end: lines[Math.min(end, lines.length) - 1]!.end });
  const blocks: Block[] = [...findReplies(source), ...pagesOf({ text })];
  let [table, row] = [-1, 0];
  const tokens = parser.parse(source, {});
  tokens.forEach(({ type, map, tag, markup }, index) => {
    if (!map) return;
    const [first, end] = map;
    if (type === 'heading_open') {
      const range =
        markup[0] === '#' ? withoutHashes(inner(first)) : upTo(inner(first).start, end - 1);
      blocks.push({ kind: 'heading', ...range, level: Number(tag[1]) });
    } else if (type === 'paragraph_open') {
      const item = tokens[index - 1];
      const range = upTo(inner(first).start, end);
      const marker = item?.type === 'list_item_open' ? item.info + item.markup : '';
      if (marker) blocks.push({ kind: 'listItem', ...range, marker });
      // With its number, as in other formats, which may show that it starts with a heading.
      const lead = item?.info
        ? lines[first]!.text.lastIndexOf(marker, range.start - lines[first]!.start - 1)
        : -1;
      blocks.push({
        kind: 'paragraph',
        ...range,
        ...(lead >= 0 && { start: lines[first]!.start + lead }),
      });
    } else if (type === 'table_open') [table, row] = [table + 1, 0];
    else if (type === 'tr_open') {
      for (const [column, range] of pipeCells(text, inner(first)).entries())
        blocks.push({ kind: 'cell', ...range, table, row, column });
      row++;
    }
  });
  return { text, blocks: inOrder(blocks.filter(({ start, end }) => start < end)) };
}
