import type { Structured } from '../../document/blocks.js';
import { formatNumber } from '../formats/number-formats.js';
import { type Opening, Writer } from '../formats/writer.js';
import { BLOCKS, SPACED, UNSEEN } from './elements.js';
import { type Attributes, walkHtml } from './walk.js';

/** Where a heading's level is kept while an article is looked for, which renames `h1`. */
export const LEVEL = 'data-level';
const LIST_FORMATS = new Map(
  Object.entries({ a: 'lowerLetter', A: 'upperLetter', i: 'lowerRoman', I: 'upperRoman' }),
);
const WIDEST_SPAN = 100;

interface Table {
  number: number;
  row: number;
  column: number;
  /** By column, the first row that no cell from above reaches into. */
  freeFrom: number[];
  isInHead: boolean;
}

interface List {
  format: string | undefined;
  next: number;
  /** An item ends where a list inside it starts. */
  endItem?: () => void;
}

function whole(written: string | undefined): number | undefined {
  return /^\d{1,9}$/.test(written ?? '') ? Number(written) : undefined;
}

function nextCell(table: Table, name: string, attributes: Attributes): Opening {
  const [rowSpan, columnSpan] = [attributes.rowspan, attributes.colspan].map((span) =>
    Math.min(whole(span) || 1, WIDEST_SPAN),
  ) as [number, number];
  const row = Math.max(0, table.row);
  while (table.freeFrom[table.column]! > row) table.column++;
  const { column } = table;
  for (; table.column < column + columnSpan; table.column++)
    table.freeFrom[table.column] = row + rowSpan;
  const isHeader = name === 'th' || table.isInHead;
  return { kind: 'cell', table: table.number, row, column, rowSpan, columnSpan, isHeader };
}

function isQuotedMail(name: string, { type, class: classes = '' }: Attributes): boolean {
  return (
    (name === 'blockquote' && type === 'cite') || /\b(gmail_quote|yahoo_quoted)\b/.test(classes)
  );
}

/** The text of HTML as a browser lays it out: a paragraph for each block, a line for each `<br>`. */
export function writeHtml(html: string, writer = new Writer()): Required<Structured> {
  const ends: ((() => void) | undefined)[] = [];
  const [tables, lists]: [Table[], List[]] = [[], []];
  let [preformatted, tableCount] = [0, 0];

  function separate(name: string): void {
    if (BLOCKS.has(name)) writer.gap('\n\n');
    else if (SPACED.has(name)) writer.gap(' ');
  }

  function enter(name: string, attributes: Attributes): (() => void) | undefined {
    const [table, list] = [tables.at(-1), lists.at(-1)];
    if (/^h[1-6]$/.test(name))
      return writer.open({ kind: 'heading', level: whole(attributes[LEVEL]) || Number(name[1]) });
    if (isQuotedMail(name, attributes)) return writer.open({ kind: 'quotedReply' });
    switch (name) {
      case 'pre':
        preformatted++;
        return () => preformatted--;
      case 'table':
        tables.push({ number: tableCount++, row: -1, column: 0, freeFrom: [], isInHead: false });
        return () => tables.pop();
      case 'thead':
        if (table) table.isInHead = true;
        return () => table && Object.assign(table, { isInHead: false });
      case 'tr':
        if (table) Object.assign(table, { row: table.row + 1, column: 0 });
        return undefined;
      case 'td':
      case 'th':
        return table && writer.open(nextCell(table, name, attributes));
      case 'ol':
      case 'ul': {
        list?.endItem?.();
        const format =
          name === 'ol' ? (LIST_FORMATS.get(attributes.type!) ?? 'decimal') : undefined;
        lists.push({ format, next: whole(attributes.start) ?? 1 });
        return () => lists.pop();
      }
      case 'li': {
        if (!list) return undefined;
        const number = whole(attributes.value) ?? list.next;
        list.next = number + 1;
        const marker = list.format ? `${formatNumber(number, list.format)}.` : '•';
        list.endItem = writer.open({ kind: 'listItem', marker });
        return list.endItem;
      }
    }
    return undefined;
  }

  walkHtml(html, {
    open(name, attributes) {
      if (UNSEEN.has(name) || 'hidden' in attributes) return false;
      if (name === 'br') writer.lineBreak();
      separate(name);
      ends.push(enter(name, attributes));
      return true;
    },
    text: (text) => (preformatted > 0 ? writer.writeLines(text) : writer.write(text)),
    close(name) {
      ends.pop()?.();
      separate(name);
    },
  });
  return writer.finish();
}
