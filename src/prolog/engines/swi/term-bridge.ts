import { unrepresentable } from '../../prolog-error.js';
import {
  compound,
  isFloat,
  isVariable,
  listWithTail,
  MAX_TERM_DEPTH,
  type Term,
} from '../../terms.js';
import { OutOfMemory } from '../engine.js';
import type { SwiApi, SwiInstance } from './instance.js';

// Constants of SWI-Prolog.h.
const TYPE = {
  variable: 1,
  atom: 2,
  integer: 3,
  rational: 4,
  float: 5,
  compound: 7,
  nil: 8,
  list: 10,
};
const REP_UTF8 = 0x100000;
const ANY_TEXT = 0x1 | 0x2 | 0x80;

/** Terms that share subterms can be exponentially larger once they are written out. */
const MAX_SUBTERMS = 2_000_000;
const SCRATCH_BYTES = 4096;

/** Copies terms into and out of the engine through its C interface: no text is ever parsed. */
export class TermBridge {
  readonly #api: SwiApi;
  readonly #memory: WebAssembly.Memory;
  readonly #scratch: number;
  readonly #atoms = new Map<string, number>();
  readonly #names = new Map<number, string>();
  readonly #variables = new Map<number, number>();
  #view: Buffer;
  #budget = 0;

  constructor({ api, memory }: SwiInstance) {
    this.#api = api;
    this.#memory = memory;
    this.#scratch = api._malloc(SCRATCH_BYTES);
    this.#view = Buffer.from(memory.buffer);
  }

  /** To be called when the memory is restored, which voids the handles of atoms. */
  forgetAtoms(): void {
    this.#atoms.clear();
    this.#names.clear();
  }

  forgetVariables(): void {
    this.#variables.clear();
  }

  /** Reads a term. Its variables keep their identity in what is written until the next `read`. */
  read(handle: number): Term {
    this.forgetVariables();
    this.#budget = MAX_SUBTERMS;
    if (!this.#api._PL_is_acyclic(handle)) throw unrepresentable();
    return this.#read(handle, 0);
  }

  /** A new handle on a copy of the term. */
  write(term: Term): number {
    const handle = this.#made(this.#api._PL_new_term_ref());
    this.#put(handle, term);
    return handle;
  }

  get #bytes(): Buffer {
    // Growing the memory empties the views of it.
    if (this.#view.length === 0) this.#view = Buffer.from(this.#memory.buffer);
    return this.#view;
  }

  #read(handle: number, depth: number): Term {
    if (--this.#budget < 0 || depth > 2 * MAX_TERM_DEPTH) throw unrepresentable();
    const api = this.#api;
    const scratch = this.#scratch;
    switch (api._PL_term_type(handle)) {
      case TYPE.variable: {
        const variable = api._WASM_variable_id(handle);
        if (!this.#variables.has(variable)) {
          this.#variables.set(variable, this.#made(api._PL_copy_term_ref(handle)));
        }
        return { variable };
      }
      case TYPE.atom:
        api._PL_get_atom(handle, scratch);
        return this.#nameOf(this.#bytes.readUInt32LE(scratch));
      case TYPE.integer:
        return this.#readInteger(handle);
      case TYPE.float:
        api._PL_get_float(handle, scratch);
        return { float: this.#bytes.readDoubleLE(scratch) };
      case TYPE.rational:
        return compound('rdiv', ...this.#textOf(handle).split('r').map(BigInt));
      case TYPE.nil:
        return [];
      case TYPE.list:
        return this.#readList(handle, depth);
      case TYPE.compound:
        return this.#readCompound(handle, depth);
      default:
        return this.#textOf(handle);
    }
  }

  #readInteger(handle: number): Term {
    if (!this.#api._PL_get_int64(handle, this.#scratch)) return BigInt(this.#textOf(handle));
    const bytes = this.#bytes;
    const value =
      bytes.readInt32LE(this.#scratch + 4) * 2 ** 32 + bytes.readUInt32LE(this.#scratch);
    return Number.isSafeInteger(value) ? value : bytes.readBigInt64LE(this.#scratch);
  }

  #readList(handle: number, depth: number): Term {
    const api = this.#api;
    const head = this.#made(api._PL_new_term_ref());
    const tail = this.#made(api._PL_copy_term_ref(handle));
    const items: Term[] = [];
    while (api._PL_get_list(tail, head, tail)) items.push(this.#read(head, depth + 1));
    if (api._PL_get_nil(tail)) return items;
    return listWithTail(items, this.#read(tail, depth + items.length));
  }

  #readCompound(handle: number, depth: number): Term {
    const api = this.#api;
    api._PL_get_compound_name_arity(handle, this.#scratch, this.#scratch + 4);
    const arity = this.#bytes.readUInt32LE(this.#scratch + 4);
    const name = this.#nameOf(this.#bytes.readUInt32LE(this.#scratch));
    const arg = this.#made(api._PL_new_term_ref());
    const args: Term[] = [];
    for (let index = 1; index <= arity; index++) {
      api._PL_get_arg(index, handle, arg);
      args.push(this.#read(arg, depth + 1));
    }
    return { name, args };
  }

  #nameOf(atom: number): string {
    let name = this.#names.get(atom);
    if (name === undefined) {
      const handle = this.#made(this.#api._PL_new_term_ref());
      this.#api._PL_put_atom(handle, atom);
      // Held, so that garbage collection cannot give its handle to another atom.
      this.#api._PL_register_atom(atom);
      name = this.#textOf(handle);
      this.#names.set(atom, name);
    }
    return name;
  }

  #textOf(handle: number): string {
    const api = this.#api;
    const mark = api._WASM_mark_string_buffers();
    this.#made(api._PL_get_nchars(handle, this.#scratch, this.#scratch + 4, ANY_TEXT | REP_UTF8));
    const start = this.#bytes.readUInt32LE(this.#scratch + 4);
    const text = this.#bytes.toString(
      'utf8',
      start,
      start + this.#bytes.readUInt32LE(this.#scratch),
    );
    api._PL_release_string_buffers_from_mark(mark);
    return text;
  }

  #put(handle: number, term: Term): void {
    const api = this.#api;
    if (typeof term === 'string') {
      api._PL_put_atom(handle, this.#atomOf(term));
    } else if (typeof term === 'number' && (term | 0) === term) {
      api._PL_put_integer(handle, term);
    } else if (typeof term !== 'object') {
      const put = (text: number, length: number): number =>
        api._PL_put_term_from_chars(handle, 0, length, text);
      this.#withText(String(term), put);
    } else if (isFloat(term)) {
      this.#made(api._PL_put_float(handle, term.float));
    } else if (isVariable(term)) {
      if (!this.#variables.has(term.variable))
        this.#variables.set(term.variable, this.#made(api._PL_new_term_ref()));
      this.#made(api._PL_put_term(handle, this.#variables.get(term.variable)!));
    } else if (Array.isArray(term)) {
      api._PL_put_nil(handle);
      const item = term.length > 0 ? this.#made(api._PL_new_term_ref()) : 0;
      for (let index = term.length - 1; index >= 0; index--) {
        this.#put(item, term[index]!);
        this.#made(api._PL_cons_list(handle, item, handle));
      }
    } else {
      const { name, args } = term;
      const first = this.#made(api._PL_new_term_refs(args.length));
      for (let index = 0; index < args.length; index++) this.#put(first + index, args[index]!);
      this.#made(
        api._PL_cons_functor_v(handle, api._PL_new_functor(this.#atomOf(name), args.length), first),
      );
    }
  }

  #atomOf(name: string): number {
    let atom = this.#atoms.get(name);
    if (atom === undefined) {
      atom = this.#withText(name, (text, length) =>
        this.#api._PL_new_atom_mbchars(REP_UTF8, length, text),
      );
      this.#atoms.set(name, atom);
      this.#names.set(atom, name);
    }
    return atom;
  }

  #withText(text: string, use: (pointer: number, length: number) => number): number {
    const room = text.length * 3 + 1;
    const pointer = room <= SCRATCH_BYTES ? this.#scratch : this.#made(this.#api._malloc(room));
    const length = this.#bytes.write(text, pointer, room);
    this.#bytes[pointer + length] = 0;
    const result = use(pointer, length);
    if (pointer !== this.#scratch) this.#api._free(pointer);
    return this.#made(result);
  }

  /** The C interface returns 0 when its stacks are full. */
  #made(result: number): number {
    if (result === 0) throw new OutOfMemory();
    return result;
  }
}
