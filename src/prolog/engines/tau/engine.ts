import { getHeapStatistics } from 'node:v8';
import { PrologError } from '../../prolog-error.js';
import { writeTerm } from '../../syntax/write-term.js';
import { compound, hasFunctor, type Term } from '../../terms.js';
import {
  type Ending,
  type Engine,
  type Executable,
  type Host,
  OutOfMemory,
  type RunLimits,
} from '../engine.js';
import { libraryFor } from '../library.js';
import { withinLimits } from '../within-limits.js';
import { keepCharactersWhole } from './characters.js';
import { refuseCycles } from './cycles.js';
import {
  addBuiltins,
  loadInterpreter,
  type TauCompound,
  type TauNumber,
  type TauState,
  type TauThread,
} from './interpreter.js';
import { TermBridge } from './term-bridge.js';

const STEPS_BETWEEN_CHECKS = 256;

export async function createTauEngine(): Promise<Engine> {
  return new TauEngine();
}

class TauEngine implements Engine {
  #tasks: (() => void)[] = [];
  readonly #tau = loadInterpreter((task) => this.#tasks.push(task));
  readonly #library = libraryFor('tau');
  #thread: TauThread | undefined;
  #host: Host | undefined;
  #maxHeapBytes = Number.POSITIVE_INFINITY;

  constructor() {
    const answer = (thread: TauThread, point: TauState, { args }: TauCompound): void =>
      this.#answer(
        thread,
        point,
        args[0] as TauCompound,
        (args[1] as TauNumber | undefined)?.value ?? 0,
      );
    addBuiltins(this.#tau, {
      'host/1': answer,
      'host/2': answer,
      'declare_dynamic/1': declareDynamic,
    });
    keepCharactersWhole(this.#tau);
    refuseCycles(this.#tau);
    this.#watchHeap();
  }

  load(executable: Executable): void {
    this.#tasks = [];
    this.#maxHeapBytes = Number.POSITIVE_INFINITY;
    const { thread } = this.#tau.create();
    const { modules } = thread.session;
    modules.lists = this.#tau.modules.lists!;
    modules.user!.modules.lists = modules.lists;
    this.#thread = thread;
    for (const { declarations, clauses } of [this.#library, executable]) {
      for (const declaration of declarations.filter((goal) =>
        hasFunctor(goal, 'declare_dynamic', 1),
      ))
        this.#call(declaration);
      for (const clause of clauses) this.#add(clause);
    }
  }

  run(host: Host, { timeMs, memoryMb }: RunLimits): Ending {
    this.#host = host;
    this.#maxHeapBytes = getHeapStatistics().used_heap_size + memoryMb * 2 ** 20;
    try {
      return withinLimits(timeMs, () => this.#call('run_rules'));
    } finally {
      [this.#host, this.#thread, this.#tasks] = [undefined, undefined, []];
    }
  }

  isBloated(): boolean {
    return false;
  }

  #watchHeap(): void {
    const { prototype } = this.#tau.type.Thread;
    const { step } = prototype;
    let steps = 0;
    const check = (): void => {
      if (++steps % STEPS_BETWEEN_CHECKS !== 0) return;
      if (getHeapStatistics().used_heap_size > this.#maxHeapBytes) throw new OutOfMemory();
    };
    prototype.step = function (this: TauThread): unknown {
      check();
      return step.call(this);
    };
  }

  #add(clause: Term): void {
    const bridge = new TermBridge(this.#tau);
    const [head, body] = (hasFunctor(clause, ':-', 2) ? clause.args : [clause]).map((part) =>
      bridge.write(part),
    );
    const thread = this.#thread!;
    // The library decides what a rule may change; to tau-prolog, every predicate is dynamic.
    thread.session.modules.user!.public_predicates[(head as TauCompound).indicator] = true;
    thread.add_rule(new this.#tau.type.Rule(head!, body ?? null, true), { context_module: 'user' });
  }

  #call(goal: Term): void {
    const thread = this.#thread!;
    thread.add_goal(new TermBridge(this.#tau).write(goal));
    thread.answer((answer) => {
      if (answer && !this.#tau.type.is_error(answer)) return;
      const reason = answer ? writeTerm(new TermBridge(this.#tau).read(answer)) : 'it failed';
      throw new Error(`tau-prolog could not run ${writeTerm(goal)}: ${reason.slice(0, 500)}`);
    });
    for (let task = this.#tasks.shift(); task; task = this.#tasks.shift()) task();
  }

  #answer(thread: TauThread, point: TauState, goal: TauCompound, from: number): void {
    const { State, Term } = this.#tau.type;
    const bridge = new TermBridge(this.#tau);
    try {
      const { unknowns, rows, next } = this.#host!(bridge.read(goal), from);
      const goals = rows.map((row) =>
        row.length > 0 ? bridge.write(compound('=', unknowns, row)) : null,
      );
      if (next !== undefined) goals.push(new Term('host', [goal, bridge.write(next)]));
      thread.prepend(
        goals.map((first) => new State(point.goal.replace(first), point.substitution, point)),
      );
    } catch (thrown) {
      if (!(thrown instanceof PrologError)) throw thrown;
      thread.throw_error(bridge.write(thrown.ball));
    }
  }
}

function declareDynamic(thread: TauThread, point: TauState, { args }: TauCompound): void {
  const [name, arity] = (args[0] as TauCompound).args;
  const key = `${(name as TauCompound).id}/${(arity as TauNumber).value}`;
  const user = thread.session.modules.user!;
  user.rules[key] ??= [];
  user.public_predicates[key] = true;
  thread.success(point);
}
