import type { Block } from '../../document/blocks.js';
import { endsSentence, type Line, linesIn } from './lines.js';
import { asCells, tableAt } from './plain-tables.js';

const HASHES = /^(#{1,6})[ \t]+(?=\S)/;
const RULE = /^([-=_*~])(?: ?\1){2,}$/;
/** No one wraps text wider. */
const WIDEST_LINE = 200;
/** More lines than these without a blank one show that blank lines are not what parts paragraphs. */
const LONGEST_PARAGRAPH = 25;

/** The range of a heading that is written `## Title ##`, or else of the whole line. */
export function withoutHashes({ start, text }: Line): { start: number; end: number } {
  const opening = HASHES.exec(text)?.[0].length ?? 0;
  const closing = opening > 0 ? (/ #{1,6}$/.exec(text)?.index ?? text.length) : text.length;
  return { start: start + opening, end: start + Math.max(opening, closing) };
}

/** The paragraphs, tables and marked headings that the lines of a plain text show. */
export function plainBlocks(text: string): Block[] {
  const lines = linesIn(text);
  const filled = lines.map((line) => line.text !== '');
  const hasBlankLines = filled
    .slice(filled.indexOf(true), filled.lastIndexOf(true))
    .includes(false);
  const blocks: Block[] = [];
  let open: Line[] = [];
  let tables = 0;
  const close = (): void => {
    const byLines = !hasBlankLines || open.length > LONGEST_PARAGRAPH;
    for (const paragraph of paragraphsOf(open, byLines)) blocks.push(paragraph);
    open = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const hashes = HASHES.exec(line.text)?.[1];
    const table = !hashes && tableAt(text, lines, at);
    const isRule = line.text.length < WIDEST_LINE && RULE.test(line.text);
    if (!hashes && !table && !isRule && line.text !== '') {
      open.push(line);
      continue;
    }
    if (isRule && open.length === 1 && /^[-=]/.test(line.text) && !endsSentence(open[0]!.text)) {
      const { start, end } = open.pop()!;
      blocks.push({ kind: 'heading', start, end, level: line.text[0] === '=' ? 1 : 2 });
    }
    close();
    if (hashes) blocks.push({ kind: 'heading', ...withoutHashes(line), level: hashes.length });
    if (!table) continue;
    for (const cell of asCells(table.rows, tables)) blocks.push(cell);
    tables++;
    at = table.next - 1;
  }
  close();
  return blocks;
}

/** Whether the line at an index was broken because the next word would not have fitted. */
export function isFull(lines: Line[], index: number): boolean {
  const near = lines.slice(Math.max(0, index - 3), index + 3);
  const widest = Math.max(...near.map(({ text }) => text.length));
  const { length } = lines[index]!.text;
  const nextWord = lines[index + 1]?.text.search(/\s|$/) ?? 0;
  return length >= 50 && length + nextWord >= Math.min(widest, WIDEST_LINE) * 0.85;
}

function paragraphsOf(lines: Line[], byLines: boolean): Block[] {
  const paragraphs: Block[] = [];
  let start = lines[0]?.start ?? 0;
  lines.forEach(({ text, end }, index) => {
    const next = lines[index + 1];
    const isUnwrapped = text.length > WIDEST_LINE;
    const isEnded = endsSentence(text) && (isUnwrapped || (byLines && !isFull(lines, index)));
    if (next && (!isEnded || /^\p{Ll}/u.test(next.text))) return;
    paragraphs.push({ kind: 'paragraph', start, end });
    start = next?.start ?? end;
  });
  return paragraphs;
}
