import { type Block, inOrder, type Structured } from '../../document/blocks.js';
import { tooMuchText } from './reader.js';

type WithoutRange<Each> = Each extends Block ? Omit<Each, 'start' | 'end'> : never;
export type Opening = WithoutRange<Block>;

/** What may part two runs of text. Where several meet, the last of these wins. */
const GAPS = ['', ' ', '\t', '\n', '\n\n'] as const;
type Gap = (typeof GAPS)[number];

/** Builds a text and its blocks together. No block is empty, or starts or ends in white space. */
export class Writer {
  readonly #pieces: string[] = [];
  readonly #blocks: Block[] = [];
  /** Those that have no text yet. */
  #waiting: Block[] = [];
  #length = 0;
  #gap: Gap = '';

  constructor(private readonly maxLength = Number.POSITIVE_INFINITY) {}

  gap(gap: Gap): void {
    if (GAPS.indexOf(gap) > GAPS.indexOf(this.#gap)) this.#gap = gap;
  }

  /** A second line break in a row leaves a blank line. */
  lineBreak(): void {
    this.gap(this.#gap === '\n' ? '\n\n' : '\n');
  }

  /** Each run of white space in it becomes one space. */
  write(given: string): void {
    const spaced = given.replace(/[\u00ad\u200b\ufeff]/g, '').replace(/\s{2,}|[^\S ]/g, ' ');
    const text = spaced.trim();
    if (spaced.startsWith(' ')) this.gap(' ');
    if (text === '') return;
    const gap = this.#length > 0 ? this.#gap : '';
    for (const block of this.#waiting) block.start = this.#length + gap.length;
    this.#waiting = [];
    this.#pieces.push(gap, text);
    this.#length += gap.length + text.length;
    if (this.#length > this.maxLength) throw tooMuchText(this.maxLength);
    this.#gap = spaced.endsWith(' ') ? ' ' : '';
  }

  /** The same, and it keeps line breaks. */
  writeLines(text: string): void {
    text.split(/\r\n?|\n/).forEach((line, index) => {
      if (index > 0) this.lineBreak();
      this.write(line);
    });
  }

  /** The same, and it keeps tabs too. */
  writeTabbed(text: string): void {
    text.split('\t').forEach((part, index) => {
      if (index > 0) this.gap('\t');
      this.writeLines(part);
    });
  }

  /** Starts a block at the next text, and gives the function that ends it. */
  open(opening: Opening): () => void {
    const block = { ...opening, start: -1, end: -1 } as Block;
    this.#waiting.push(block);
    return () => {
      if (block.end >= 0) return;
      block.end = this.#length;
      if (block.start >= 0) this.#blocks.push(block);
      else this.#waiting.splice(this.#waiting.lastIndexOf(block), 1);
    };
  }

  /** Paragraphs are what blank lines part, other than headings and the rows of tables. */
  finish(): Required<Structured> {
    const text = this.#pieces.join('');
    const blocks = inOrder(this.#blocks);
    const wide = new Set(
      blocks.flatMap((each) => (each.kind === 'cell' && each.column > 0 ? each.table : [])),
    );
    const taken = blocks.filter(
      (each) => each.kind === 'heading' || (each.kind === 'cell' && wide.has(each.table)),
    );
    let [start, next] = [0, 0];
    for (const { length } of text ? text.split('\n\n') : []) {
      const end = start + length;
      while (next < taken.length && taken[next]!.start < start) next++;
      let isTaken = false;
      for (; next < taken.length && taken[next]!.start < end; next++)
        isTaken ||= taken[next]!.end <= end;
      if (!isTaken) blocks.push({ kind: 'paragraph', start, end });
      start = end + 2;
    }
    return { text, blocks: inOrder(blocks) };
  }
}
