import type { Term } from '../terms.js';

export const ENGINE_NAMES = ['swi', 'tau'] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

/** Some solutions of a goal: each row gives values to the terms in `unknowns`. */
export interface Solutions {
  unknowns: Term[];
  rows: Term[][];
  /** Where to ask for more, if there may be more. */
  next?: number;
}

/**
 * The one way out of the sandbox: `host(Goal)` in Prolog. A `PrologError` that it throws is raised
 * in the program; anything else that it throws ends the run and reaches the engine's caller.
 */
export type Host = (goal: Term, from: number) => Solutions;

/** Clauses that have passed the allow-list. Engines may cache what they make of one by identity. */
export interface Executable {
  /** Goals that run before the clauses are added: declarations, never an author's code. */
  declarations: Term[];
  clauses: Term[];
}

export interface RunLimits {
  timeMs: number;
  memoryMb: number;
}

export type Ending = 'finished' | 'timeout' | 'memory';

export interface Engine {
  /** Returns to the state after boot and adds the clauses. */
  load(executable: Executable): void;
  /** Calls the library's `run_rules`. */
  run(host: Host, limits: RunLimits): Ending;
  /** Uses idle time to do the next `load` ahead, on the guess that the program will be the same. */
  loadAhead?(): void;
  /** Whether it holds much memory that it cannot give back. */
  isBloated(): boolean;
}

/** Thrown through an engine when the program passes its memory limit. */
export class OutOfMemory extends Error {}
