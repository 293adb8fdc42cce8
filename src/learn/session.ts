import { InputError } from '../errors/input-error.js';
import type { Context } from '../pipeline/prepare.js';
import { offsetConverter } from '../pipeline/render/offsets.js';
import { readAnalysis } from '../pipeline/request.js';
import type { Source } from '../prolog/diagnostics.js';
import type { Binding, Match } from '../prolog/solve/output.js';
import type { Lesson } from './lesson.js';
import type { Learning } from './request.js';
import type { LearnOptions, LearnProgress } from './results.js';
import type { Offsets } from './table.js';
import type { Annotating, Kept, LearnTask, RunTask } from './tasks.js';

export interface LearnContext extends Context, LearnOptions {
  /** Gives a worker the task, and its result as JSON. */
  work(task: LearnTask): Promise<Buffer>;
  /** Gives the texts of a stored corpus, until the signal aborts. */
  readCorpus(
    name: string,
    take: (id: string, text: string) => Promise<void>,
    signal: AbortSignal,
  ): Promise<void>;
}

/** Small enough that a task soon gives its worker back. */
const [TASK_TEXTS, TASK_LENGTH] = [100, 16_000];

export function batchesOf<Item>(items: Item[], textOf: (item: Item) => string): Item[][] {
  const batches: Item[][] = [];
  let length = Number.POSITIVE_INFINITY;
  for (const item of items) {
    if (length >= TASK_LENGTH || batches.at(-1)!.length === TASK_TEXTS) {
      batches.push([]);
      length = 0;
    }
    batches.at(-1)!.push(item);
    length += textOf(item).length;
  }
  return batches;
}

/** From the first word of an argument's values to the last. Absent if they are no words. */
export function placeOf(values: Binding[] = []): Offsets | undefined {
  const [first, last] = [values[0], values.at(-1)];
  if (!first || !last || !('text' in first && 'text' in last)) return undefined;
  return first.start === undefined || last.end === undefined ? undefined : [first.start, last.end];
}

/** One request's use of the workers and of its time. It has one task in the pool at a time. */
export class Session {
  readonly started = performance.now();
  readonly notes = new Set<string>();
  isStopped = false;
  readonly #how: Annotating;

  constructor(
    readonly request: Learning,
    readonly context: LearnContext,
  ) {
    const { dictionaries, classifiers } = request;
    this.#how = { dictionaries, classifiers, owner: context.owner };
  }

  readonly task = (async (name, ...args) =>
    JSON.parse((await this.context.work({ name, args })).toString()).result) as RunTask;

  /** What is left of a share of the time limit. */
  msLeft(share = 1): number {
    if (this.context.enough?.aborted) return 0;
    return Math.max(0, this.started + share * this.request.timeLimit * 1000 - performance.now());
  }

  /** Whether more work may start. A no is remembered. */
  hasTime(share = 1): boolean {
    const has = this.msLeft(share) > 0;
    this.isStopped ||= !has;
    return has;
  }

  tell(stage: LearnProgress['stage'], done: number, total: number): void {
    this.context.onProgress?.({ stage, done, total });
  }

  read(texts: Pick<Lesson, 'name' | 'text' | 'filename' | 'encoding' | 'metadata'>[]) {
    const requests = texts.map(({ name, text, filename, encoding, metadata }) => {
      try {
        return readAnalysis({ text, filename, encoding, metadata }, this.context.settings);
      } catch (thrown) {
        if (!(thrown instanceof InputError)) throw thrown;
        throw new InputError(thrown.code, `In ${name}: ${thrown.message}`);
      }
    });
    return this.task('read', requests, this.#how);
  }

  /** For each text, the matches of each named rule, from the real engine. */
  async matches(sources: Source[], names: string[], texts: Kept[]): Promise<Match[][][]> {
    const found: Match[][][] = [];
    for (const batch of batchesOf(texts, ({ text }) => text))
      for (const { rules, diagnostics } of await this.task(
        'run',
        sources,
        names,
        batch,
        this.#how,
      )) {
        for (const { message } of diagnostics)
          this.notes.add(`A rule did not finish on some text. ${message}`);
        found.push(names.map((name) => rules[name]?.matches ?? []));
      }
    return found;
  }

  /** A match with its offsets in the caller's unit. */
  shown(match: Match, text: string): Match {
    const offsetOf = offsetConverter(text, this.request.offsets);
    const shown = (value: Binding): Binding => {
      const place = placeOf([value]);
      return place
        ? ({ ...value, start: offsetOf(place[0]), end: offsetOf(place[1]) } as Binding)
        : value;
    };
    return Object.fromEntries(
      Object.entries(match).map(([name, values]) => [name, values.map(shown)]),
    );
  }
}
