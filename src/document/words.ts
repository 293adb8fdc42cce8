/** Each different string once, known by its number. */
export class StringTable {
  readonly strings: string[] = [];
  readonly #numbers = new Map<string, number>();

  numberOf(text: string): number {
    let number = this.#numbers.get(text);
    if (number === undefined) {
      number = this.strings.push(text) - 1;
      this.#numbers.set(text, number);
    }
    return number;
  }
}

/** One word's row of the columns. */
export interface Word {
  start: number;
  end: number;
  token: string;
  lemma: string;
  stem: string;
}

/** One item for each word in every array. The last three hold indexes into `strings`. */
export interface WordColumns {
  strings: string[];
  starts: Uint32Array;
  ends: Uint32Array;
  tokens: Uint32Array;
  lemmas: Uint32Array;
  stems: Uint32Array;
}

/** A document's words, by position. Outside the document, a word's texts are empty. */
export class Words {
  readonly length: number;

  constructor(readonly columns: WordColumns) {
    this.length = columns.starts.length;
  }

  /** From rows, for words that were cut elsewhere, as a treebank's are. */
  static of(rows: Word[]): Words {
    const table = new StringTable();
    const column = (cell: (row: Word) => number): Uint32Array => Uint32Array.from(rows, cell);
    return new Words({
      strings: table.strings,
      starts: column(({ start }) => start),
      ends: column(({ end }) => end),
      tokens: column(({ token }) => table.numberOf(token)),
      lemmas: column(({ lemma }) => table.numberOf(lemma)),
      stems: column(({ stem }) => table.numberOf(stem)),
    });
  }

  rows(): Word[] {
    return this.map((at) => ({
      start: this.start(at),
      end: this.end(at),
      token: this.token(at),
      lemma: this.lemma(at),
      stem: this.stem(at),
    }));
  }

  start(at: number): number {
    return this.columns.starts[at]!;
  }

  end(at: number): number {
    return this.columns.ends[at]!;
  }

  /** Exactly the text from its start to its end. */
  token(at: number): string {
    return this.#text(this.columns.tokens, at);
  }

  /** Lower-case root form. */
  lemma(at: number): string {
    return this.#text(this.columns.lemmas, at);
  }

  /** Lower-case Porter2 stem. */
  stem(at: number): string {
    return this.#text(this.columns.stems, at);
  }

  /** Whether the word follows the one before it with no space between. */
  isJoined(at: number): boolean {
    return at > 0 && at < this.length && this.end(at - 1) === this.start(at);
  }

  /** The tokens from one position up to, and not including, another. */
  tokens(from = 0, to = this.length): string[] {
    const tokens: string[] = [];
    for (let at = Math.max(from, 0); at < to && at < this.length; at++) tokens.push(this.token(at));
    return tokens;
  }

  /** A value for each position. */
  map<T>(valueAt: (at: number) => T): T[] {
    const values: T[] = [];
    for (let at = 0; at < this.length; at++) values.push(valueAt(at));
    return values;
  }

  #text(column: Uint32Array, at: number): string {
    return at >= 0 && at < this.length ? this.columns.strings[column[at]!]! : '';
  }
}
