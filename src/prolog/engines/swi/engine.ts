import { PrologError } from '../../prolog-error.js';
import { writeTerm } from '../../syntax/write-term.js';
import { type Compound, compound, type Term } from '../../terms.js';
import type { Ending, Engine, Executable, Host, RunLimits } from '../engine.js';
import { libraryFor } from '../library.js';
import { withinLimits } from '../within-limits.js';
import { readImage, writeImage } from './boot-image.js';
import { bootInstance, type SwiInstance } from './instance.js';
import { Snapshots } from './snapshots.js';
import { TermBridge } from './term-bridge.js';

const MEGABYTE = 2 ** 20;
const BLOATED_BYTES = 128 * MEGABYTE;

/** Nothing can be loaded once the instance is sealed. */
const LIBRARIES =
  'error lists apply pairs assoc ordsets rbtrees heaps ugraphs aggregate random dif terms occurs gensym sort solution_sequences';

export async function createSwiEngine(): Promise<Engine> {
  const library = libraryFor('swi');
  const image = readImage([LIBRARIES, library]);
  return new SwiEngine(await bootInstance(image), image ? undefined : library);
}

/** For the build. */
export async function saveBootImage(): Promise<void> {
  const library = libraryFor('swi');
  writeImage([LIBRARIES, library], new SwiEngine(await bootInstance(), library).image);
}

class SwiEngine implements Engine {
  readonly #bridge: TermBridge;
  readonly #snapshots: Snapshots;
  #last: Executable | undefined;
  #isLoadedAhead = false;

  /** `library` is for an instance that does not hold it yet. */
  constructor(
    private readonly instance: SwiInstance,
    library: Executable | undefined,
  ) {
    this.#bridge = new TermBridge(instance);
    if (library) {
      this.#add({ ...library, declarations: [] });
      this.#call(compound('finish_boot', LIBRARIES.split(' ')));
      this.#add({ ...library, clauses: [] });
    }
    instance.seal();
    this.#snapshots = new Snapshots(instance.memory);
  }

  get image(): Uint8Array {
    return this.#snapshots.booted;
  }

  load(executable: Executable): void {
    const isDone = this.#isLoadedAhead && executable === this.#last;
    this.#isLoadedAhead = false;
    if (isDone) return;
    this.#last = executable;
    this.instance.maxBytes = Number.POSITIVE_INFINITY;
    this.instance.resetStack();
    this.#bridge.forgetAtoms();
    this.#snapshots.restore(executable, () => this.#add(executable));
  }

  loadAhead(): void {
    // Only a program that has come back before is likely to again, and it costs one copy.
    if (!this.#last || !this.#snapshots.has(this.#last)) return;
    this.load(this.#last);
    this.#isLoadedAhead = true;
  }

  run(host: Host, { timeMs, memoryMb }: RunLimits): Ending {
    const { instance } = this;
    instance.maxBytes = this.#snapshots.bytesInUse + memoryMb * MEGABYTE;
    instance.onCall = (request, reply) => this.#answer(host, request, reply);
    try {
      return withinLimits(timeMs, () => {
        this.#call(compound(',', compound('limit_memory', memoryMb * MEGABYTE), 'run_rules'));
      });
    } finally {
      instance.onCall = () => 0;
    }
  }

  isBloated(): boolean {
    return this.instance.memory.buffer.byteLength > this.#snapshots.bytesInUse + BLOATED_BYTES;
  }

  #add({ declarations, clauses }: Executable): void {
    for (const declaration of declarations) this.#call(declaration);
    for (const clause of clauses) this.#call(compound('assertz', clause));
  }

  #call(goal: Term): void {
    const { api } = this.instance;
    const frame = api._PL_open_foreign_frame();
    this.#bridge.forgetVariables();
    const succeeded = api._PL_call(this.#bridge.write(goal), 0);
    if (!succeeded) {
      const exception = api._PL_exception(0);
      const reason = exception ? writeTerm(this.#bridge.read(exception)) : 'it failed';
      throw new Error(
        `SWI-Prolog could not run ${writeTerm(goal).slice(0, 200)}: ${reason.slice(0, 500)}`,
      );
    }
    api._PL_discard_foreign_frame(frame);
  }

  #answer(host: Host, request: number, reply: number): number {
    const { api } = this.instance;
    const bridge = this.#bridge;
    try {
      const [from, goal] = (bridge.read(request) as Compound).args;
      const { unknowns, rows, next } = host(goal!, from as number);
      if (next === undefined && rows.length === 0) return 0;
      const isOnly = next === undefined && rows.length === 1;
      if (isOnly && unknowns.length === 0) return 1;
      const pack = (terms: Term[]): Term => (terms.length === 1 ? terms[0]! : terms);
      if (isOnly) return api._PL_unify(bridge.write(pack(unknowns)), bridge.write(pack(rows[0]!)));
      return api._PL_unify(
        reply,
        bridge.write(compound('rows', pack(unknowns), rows.map(pack), next ?? 'none')),
      );
    } catch (thrown) {
      if (!(thrown instanceof PrologError)) throw thrown;
      return api._PL_raise_exception(bridge.write(thrown.ball));
    }
  }
}
