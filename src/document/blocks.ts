/** A document's structure, as plain data. Offsets are UTF-16 units into its text; ends are exclusive. */

export interface TextRange {
  start: number;
  end: number;
}

export interface Heading extends TextRange {
  kind: 'heading';
  /** From 1. */
  level: number;
}

/** Its range leaves the marker out. The marker need not stand in the text. */
export interface ListItem extends TextRange {
  kind: 'listItem';
  marker: string;
}

/** Numbers count from 0. A merged cell has the place of its first row and column. */
export interface Cell extends TextRange {
  kind: 'cell';
  table: number;
  row: number;
  column: number;
  rowSpan?: number;
  columnSpan?: number;
  /** The source says that it heads its row or column. */
  isHeader?: boolean;
}

export interface Page extends TextRange {
  kind: 'page';
  /** From 1. */
  number: number;
}

/** Its range is the value. */
export interface Field extends TextRange {
  kind: 'field';
  label: TextRange;
}

export interface Passage extends TextRange {
  kind: 'paragraph' | 'quotedReply' | 'signature';
}

export type Block = Heading | ListItem | Cell | Page | Field | Passage;

/** A text with the blocks that its file marks, in order of start. Plain text has none. */
export interface Structured {
  text: string;
  blocks?: Block[];
}

export function blocksOf<Kind extends Block['kind']>(
  blocks: Block[],
  kind: Kind,
): (Block & { kind: Kind })[] {
  return blocks.filter((block): block is Block & { kind: Kind } => block.kind === kind);
}

export function inOrder(blocks: Block[]): Block[] {
  return blocks.sort((a, b) => a.start - b.start || b.end - a.end);
}

/** The range without the white space at its ends. */
export function trimmed(text: string, { start, end }: TextRange): TextRange {
  const inner = text.slice(start, end);
  const from = end - inner.trimStart().length;
  return { start: from, end: Math.max(from, start + inner.trimEnd().length) };
}

/** How many of a sorted list's items pass a test that holds for the first ones only. */
export function countWhile(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The number of the page on which an offset lies. */
export function pageAt(pages: Page[], offset: number): number {
  const after = countWhile(pages.length, (index) => pages[index]!.start <= offset);
  return pages[Math.max(0, after - 1)]!.number;
}
