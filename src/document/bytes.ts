const MORE = 0x80;

/** Writes whole numbers in as few bytes as they need, and text and lists after their lengths. */
export class ByteWriter {
  readonly #chunks: Uint8Array[] = [];
  #pending: number[] = [];

  number(value: number): void {
    let rest = value;
    for (; rest >= MORE; rest >>>= 7) this.#pending.push((rest & 0x7f) | MORE);
    this.#pending.push(rest);
  }

  numbers(values: readonly number[] | Uint32Array): void {
    this.number(values.length);
    for (const value of values) this.number(value);
  }

  block(bytes: Uint8Array): void {
    this.number(bytes.length);
    this.#chunks.push(Uint8Array.from(this.#pending), bytes);
    this.#pending = [];
  }

  text(text: string): void {
    this.block(Buffer.from(text));
  }

  /** Unlike `text`, it keeps half of a surrogate pair. */
  json(value: unknown): void {
    this.text(JSON.stringify(value));
  }

  finish(): Uint8Array {
    return Buffer.concat([...this.#chunks, Uint8Array.from(this.#pending)]);
  }
}

/** Reads what `ByteWriter` wrote. It throws a `RangeError` past the end. */
export class ByteReader {
  readonly #bytes: Buffer;
  #at = 0;

  constructor({ buffer, byteOffset, byteLength }: Uint8Array) {
    this.#bytes = Buffer.from(buffer, byteOffset, byteLength);
  }

  number(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.#bytes[this.#at++];
      if (byte === undefined) throw new RangeError('The bytes end inside a number.');
      value |= (byte & 0x7f) << shift;
      if (byte < MORE) return value >>> 0;
    }
  }

  numbers(): Uint32Array {
    const values = new Uint32Array(this.#length());
    for (let index = 0; index < values.length; index++) values[index] = this.number();
    return values;
  }

  block(): Buffer {
    const length = this.#length();
    this.#at += length;
    return this.#bytes.subarray(this.#at - length, this.#at);
  }

  text(): string {
    return this.block().toString();
  }

  json(): unknown {
    return JSON.parse(this.text());
  }

  #length(): number {
    const length = this.number();
    if (length > this.#bytes.length - this.#at) throw new RangeError('The bytes end early.');
    return length;
  }
}
