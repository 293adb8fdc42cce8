const NEWLINE = 10;
const RETURN = 13;
const EMPTY = -1;

const mix = (hash: number, code: number) => Math.imul(hash ^ code, 0x01000193);

/** Finds a line's number by its text. Filling a `Map` would delay every worker's first answer. */
export class LineIndex {
  private readonly starts: Int32Array;
  /** Line numbers by hash, each in the first free slot. */
  private readonly slots: Int32Array;
  private readonly mask: number;

  constructor(
    private readonly text: string,
    lines: number,
  ) {
    this.mask = 2 ** Math.ceil(Math.log2(2 * lines + 1)) - 1;
    this.starts = new Int32Array(lines);
    this.slots = new Int32Array(this.mask + 1).fill(EMPTY);
    for (let line = 0, at = 0; line < lines; line++, at++) {
      this.starts[line] = at;
      let slot = 1;
      for (; !this.endsLine(at); at++) slot = mix(slot, text.charCodeAt(at));
      if (text.charCodeAt(at) === RETURN) at++;
      while (this.slots[slot & this.mask] !== EMPTY) slot++;
      this.slots[slot & this.mask] = line;
    }
  }

  get(wanted: string): number | undefined {
    let slot = 1;
    for (let at = 0; at < wanted.length; at++) slot = mix(slot, wanted.charCodeAt(at));
    for (; this.slots[slot & this.mask] !== EMPTY; slot++) {
      const line = this.slots[slot & this.mask]!;
      const start = this.starts[line]!;
      if (this.text.startsWith(wanted, start) && this.endsLine(start + wanted.length)) return line;
    }
    return undefined;
  }

  private endsLine(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code === NEWLINE || code === RETURN || at >= this.text.length;
  }
}
