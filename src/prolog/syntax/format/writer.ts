import type { Comment, Word } from './pieces.js';

export const INDENT = 4;

/** Writes words and their comments, and knows which column it has reached. */
export class Writer {
  column = 0;
  readonly #parts: string[] = [];
  #next: { column: number; onNewLine: boolean; keepsBlank: boolean } | undefined;

  constructor(private readonly lineEnd: string) {}

  /** The next word starts a line. With `keepsBlank`, an empty line that the author left before it stays. */
  breakTo(column: number, keepsBlank = false): void {
    this.#next = { column, onNewLine: true, keepsBlank };
  }

  /** The next word stands at this column, on this line unless a comment is in its way. */
  padTo(column: number): void {
    this.#next = { column, onNewLine: false, keepsBlank: false };
  }

  /** `indent` is that of the word's term. `commentIndent` is for comments that belong further in. */
  write(
    { text, comments, spaced, afterBlank }: Word,
    indent: number,
    commentIndent?: number,
  ): void {
    const { column = indent + INDENT, onNewLine, keepsBlank = false } = this.#next ?? {};
    this.writeComments(
      comments,
      commentIndent ?? column,
      keepsBlank || commentIndent !== undefined,
    );
    if (onNewLine || comments.length > 0) this.#newLine(column, keepsBlank && afterBlank);
    else if (this.#next) this.#add(' '.repeat(Math.max(1, column - this.column)));
    else if (spaced) this.#add(' ');
    this.#next = undefined;
    this.#add(text);
  }

  writeComments(comments: Comment[], column: number, keepsBlank: boolean): void {
    comments.forEach(({ text, startsLine, afterBlank }, index) => {
      if (startsLine) this.#newLine(column, afterBlank && (keepsBlank || index > 0));
      else this.#add('  ');
      this.#add(text);
    });
  }

  finish(): string {
    this.#newLine(0, false);
    return this.#parts.join('');
  }

  #newLine(column: number, afterBlank: boolean): void {
    if (this.#parts.length === 0) return;
    this.#parts.push(this.lineEnd.repeat(afterBlank ? 2 : 1), ' '.repeat(column));
    this.column = column;
  }

  #add(text: string): void {
    this.#parts.push(text);
    this.column += text.length;
  }
}
