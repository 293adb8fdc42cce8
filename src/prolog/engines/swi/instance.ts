import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { OutOfMemory } from '../engine.js';

type Export = (...args: number[]) => number;

/** The part of SWI-Prolog's C interface that we call. Handles and pointers are numbers. */
export type SwiApi = Record<
  `_${
    | 'malloc'
    | 'free'
    | 'WASM_variable_id'
    | 'WASM_mark_string_buffers'
    | `PL_${
        | 'call'
        | 'cons_functor_v'
        | 'cons_list'
        | 'copy_term_ref'
        | 'discard_foreign_frame'
        | 'exception'
        | 'open_foreign_frame'
        | 'get_arg'
        | 'get_atom'
        | 'get_compound_name_arity'
        | 'get_float'
        | 'get_int64'
        | 'get_list'
        | 'get_nchars'
        | 'get_nil'
        | 'is_acyclic'
        | 'new_atom_mbchars'
        | 'new_functor'
        | 'new_term_ref'
        | 'new_term_refs'
        | 'put_atom'
        | 'put_float'
        | 'put_integer'
        | 'put_nil'
        | 'put_term'
        | 'put_term_from_chars'
        | 'raise_exception'
        | 'register_atom'
        | 'release_string_buffers_from_mark'
        | 'term_type'
        | 'unify'}`}`,
  Export
>;

/** SWI-Prolog in WebAssembly, with its ways out to JavaScript and to files under our control. */
export interface SwiInstance {
  api: SwiApi;
  memory: WebAssembly.Memory;
  /** Answers `'$js_call'(Request, Reply)`, in place of the bridge to all of JavaScript. */
  onCall: (request: number, reply: number) => number;
  /** The size in bytes that the memory may grow to. */
  maxBytes: number;
  /** Refuses, from now on, every import but those that pure computation needs. */
  seal(): void;
  /** Drops the C stack of a run that was stopped half-way. */
  resetStack(): void;
}

// These hold for the pinned swipl-wasm only; booting fails if they do not.
const JS_CALL_ADDRESS = 418928;
const MINIFIED = { memory: 'aa', restoreStack: 're', currentStack: 'te' };
const PURE_IMPORTS =
  /^(invoke_\w+|__emscripten_throw_longjmp|_emscripten_(get_heap_max|get_now|date_now)|_clock_time_get|__abort_js)$/;
const NOT_PERMITTED = 63;

const require = createRequire(import.meta.url);
const packaged = (file: string): string => require.resolve(`swipl-wasm/dist/swipl/${file}`);

/** With an image of an earlier instance's memory, it carries on from there and does not boot. */
export async function bootInstance(image?: Uint8Array): Promise<SwiInstance> {
  const compiled = await WebAssembly.compile(readFileSync(packaged('swipl-web.wasm')));
  let sealed = false;
  let exports: WebAssembly.Exports = {};

  const replacements: Record<string, (original: Export) => Export> = {
    _emscripten_run_script: () => () => 0,
    _emscripten_asm_const_int: (original) => (address, signature, args) => {
      if (address !== JS_CALL_ADDRESS) return sealed ? 0 : original(address!, signature!, args!);
      const handles = new Uint32Array(instance.memory.buffer, args, 2);
      return instance.onCall(handles[0]!, handles[1]!);
    },
    _emscripten_resize_heap: (original) => (bytes) => {
      if (sealed && bytes! >>> 0 > instance.maxBytes) throw new OutOfMemory();
      return original(bytes!);
    },
  };

  function guard(original: Export): Export {
    const { name } = original;
    if (PURE_IMPORTS.test(name)) return original;
    if (Object.hasOwn(replacements, name)) return replacements[name]!(original);
    const refusal = name.startsWith('___syscall') ? -NOT_PERMITTED : NOT_PERMITTED;
    return (...args) => (sealed ? refusal : original(...args));
  }

  const options = {
    arguments: ['-q', '--no-packs', '--no-signals'],
    locateFile: packaged,
    instantiateWasm(imports: { a: Record<string, Export> }, done: (made: unknown) => void): void {
      const originals = Object.entries(imports.a);
      const names = originals.map(([, original]) => original.name);
      expect(Object.keys(replacements).every((name) => names.includes(name)));
      const a = Object.fromEntries(originals.map(([key, original]) => [key, guard(original)]));
      const made = new WebAssembly.Instance(compiled, { a });
      exports = made.exports;
      done(made);
    },
  };
  // The glue boots SWI-Prolog in this hook.
  if (image) Object.defineProperty(options, 'onRuntimeInitialized', { set() {} });
  const api: SwiApi = await require(packaged('swipl-web.js'))(options);
  expect(Object.values(MINIFIED).every((name) => name in exports));
  const stackTop = (exports[MINIFIED.currentStack] as Export)();
  const instance: SwiInstance = {
    api,
    memory: exports[MINIFIED.memory] as WebAssembly.Memory,
    onCall: () => 0,
    maxBytes: Number.POSITIVE_INFINITY,
    seal: () => {
      sealed = true;
    },
    resetStack: () => (exports[MINIFIED.restoreStack] as Export)(stackTop),
  };
  if (image) new Uint8Array(instance.memory.buffer).set(image);
  return instance;
}

function expect(holds: boolean): void {
  if (holds) return;
  throw new Error('swipl-wasm is not the version that the sandbox was built for. Run npm ci.');
}
