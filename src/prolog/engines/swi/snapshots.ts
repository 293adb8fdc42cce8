/** A copy of the memory takes about 6 MB, so only a few programs keep one. */
const MAX_KEPT_BYTES = 64 * 2 ** 20;

/**
 * Resets the engine by copying its memory back, which undoes whatever a run did, even one that was
 * stopped half-way. A program that is used again gets a copy with its clauses already loaded.
 */
export class Snapshots {
  /** As of the last `restore`. */
  bytesInUse = 0;
  readonly booted: Uint8Array;
  readonly #seen = new WeakSet<object>();
  /** The least recently used comes first. */
  readonly #kept = new Map<object, Uint8Array>();

  constructor(private readonly memory: WebAssembly.Memory) {
    this.booted = this.#take();
  }

  has(program: object): boolean {
    return this.#kept.has(program);
  }

  restore(program: object, load: () => void): void {
    const bytes = new Uint8Array(this.memory.buffer);
    const size = bytes.length;
    const kept = this.#kept.get(program);
    bytes.set(kept ?? this.booted);
    this.bytesInUse = (kept ?? this.booted).length;
    if (kept) {
      this.#keep(program, kept);
      return;
    }
    const isWorthKeeping = this.#seen.has(program);
    this.#seen.add(program);
    if (isWorthKeeping) bytes.fill(0, this.booted.length);
    load();
    if (isWorthKeeping) this.#keep(program, this.#take());
    // What loading made the memory grow by is not the rules' doing.
    this.bytesInUse += this.memory.buffer.byteLength - size;
  }

  #keep(program: object, snapshot: Uint8Array): void {
    this.#kept.delete(program);
    this.#kept.set(program, snapshot);
    let total = [...this.#kept.values()].reduce((sum, { length }) => sum + length, 0);
    for (const [oldest, { length }] of this.#kept) {
      if (total <= MAX_KEPT_BYTES || oldest === program) break;
      this.#kept.delete(oldest);
      total -= length;
    }
  }

  /** The allocator marks the end of its heap, so all past the last byte that is set is unused. */
  #take(): Uint8Array {
    const words = new Uint32Array(this.memory.buffer);
    let used = words.length;
    while (words[used - 1] === 0) used--;
    return new Uint8Array(this.memory.buffer.slice(0, used * 4 + 64));
  }
}
