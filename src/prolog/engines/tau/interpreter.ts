import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction, createContext } from 'node:vm';

export type TauTerm = TauCompound | TauNumber | TauVariable;

export interface TauCompound {
  id: string;
  args: TauTerm[];
  indicator: string;
  ground: boolean;
  /** The goal without its first conjunct, with this one in its place. */
  replace(first: TauTerm | null): TauTerm | null;
}

export interface TauNumber {
  value: number;
  is_float: boolean;
}

export interface TauVariable {
  id: string;
}

export interface TauState {
  goal: TauCompound;
  substitution: unknown;
}

export interface TauThread {
  session: { modules: Record<string, TauModule> };
  add_rule(rule: unknown, options: { context_module: string }): void;
  add_goal(goal: TauTerm): void;
  answer(done: (answer: TauTerm | false) => void): void;
  prepend(states: TauState[]): void;
  success(point: TauState): void;
  throw_error(ball: TauTerm): void;
  step(): unknown;
}

export interface TauModule {
  rules: Record<string, unknown>;
  public_predicates: Record<string, boolean>;
  modules: Record<string, TauModule>;
}

/** The part of tau-prolog that we use. */
export interface Tau {
  unify(a: unknown, b: unknown, occursCheck?: boolean): { links: Record<string, TauTerm> } | null;
  create(): { thread: TauThread };
  modules: Record<string, TauModule>;
  type: {
    Term: new (id: string, args?: TauTerm[]) => TauCompound;
    Num: new (value: number, isFloat: boolean) => TauNumber;
    Var: new (id: string) => TauVariable;
    Rule: new (head: TauTerm, body: TauTerm | null, dynamic: boolean) => unknown;
    State: new (goal: TauTerm | null, substitution: unknown, parent: TauState) => TauState;
    Thread: { prototype: TauThread };
    is_error(answer: unknown): boolean;
  };
}

const STREAM_BUILTINS =
  /^(open|close|consult|halt|listing|read|write|get_(char|code|byte)|peek_|put_(char|code|byte)|nl|set_(in|out)put|set_stream|stream_|at_end|flush_output|current_(in|out)put)/;

/**
 * Loads tau-prolog into a realm of its own, where there is no `require` and no `process`, and so no
 * files. It continues its work through `defer` in place of timers, which keeps a run synchronous.
 */
export function loadInterpreter(defer: (task: () => void) => void): Tau {
  const require = createRequire(import.meta.url);
  const parsingContext = createContext({}, { codeGeneration: { strings: false, wasm: false } });
  const window: { pl?: Tau } = {};
  for (const file of ['core.js', 'lists.js']) {
    const filename = require.resolve(`tau-prolog/modules/${file}`);
    const run = compileFunction(readFileSync(filename, 'utf8'), ['window', 'setTimeout', 'pl'], {
      filename,
      parsingContext,
    });
    run(window, defer, window.pl);
  }
  const tau = window.pl!;
  const { rules } = tau.modules.system!;
  for (const key of Object.keys(rules)) if (STREAM_BUILTINS.test(key)) delete rules[key];
  return tau;
}

type Builtin = (thread: TauThread, point: TauState, goal: TauCompound) => void;

export function addBuiltins(tau: Tau, builtins: Record<string, Builtin>): void {
  // tau-prolog tells a builtin from clauses by `instanceof` its own realm's Function.
  const prototype = Object.getPrototypeOf(tau.create);
  for (const [key, builtin] of Object.entries(builtins)) {
    tau.modules.system!.rules[key] = Object.setPrototypeOf(builtin, prototype);
  }
}
