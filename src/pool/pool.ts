import { EventEmitter } from 'node:events';
import { ServiceError } from '../errors/service-error.js';
import type { Report } from '../pipeline/report.js';
import type { Settings } from '../pipeline/settings.js';
import type { Ending, Finished, Job } from './messages.js';
import { type Turn, Turns } from './turns.js';
import { Worker } from './worker.js';

const RETRY_START_MS = 1000;

interface Waiting {
  job: Job;
  turn: Turn;
  size: number;
  since: number;
  signal: AbortSignal | undefined;
  resolve(finished: Finished): void;
  reject(reason: unknown): void;
}

/** Workers behind one bounded queue. Each has one job at a time, so a slow job delays no other worker. */
export class Pool {
  /** Resolves when every worker can analyze. */
  readonly ready: Promise<void>;
  readonly events = new EventEmitter<{
    waited: [seconds: number];
    reported: [Report];
    replaced: [Ending];
  }>();
  readonly #workers = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #queue = new Turns<Waiting>();
  readonly #unfinished = new Set<Promise<unknown>>();
  #busy = 0;
  #closed = false;

  constructor(readonly settings: Settings) {
    const starts = Array.from({ length: settings.workers }, () => this.#start());
    this.ready = Promise.all(starts).then(() => {});
  }

  get load(): { queued: number; queuedSize: number; busy: number } {
    return { queued: this.#queue.waiting, queuedSize: this.#queue.size, busy: this.#busy };
  }

  /**
   * Callers take turns, and so do each caller's kinds of job. Rejects with the signal's reason if
   * the caller gives up; the job is then dropped.
   */
  async run(job: Job, signal?: AbortSignal, caller = ''): Promise<Finished> {
    signal?.throwIfAborted();
    if (this.#closed)
      throw new ServiceError(
        'closed',
        'Hornbook is shutting down. Send the request to another instance, or again later.',
      );
    let abandon = (): void => {};
    const finished = new Promise<Finished>((resolve, reject) => {
      const [turn, size, since] = [[caller, job.kind], sizeOf(job), performance.now()];
      const waiting = { job, turn, size, since, signal, resolve, reject };
      abandon = (): void => this.#refuse(waiting, signal!.reason);
      this.#queue.add(waiting);
    });
    signal?.addEventListener('abort', abandon);
    this.#unfinished.add(finished);
    this.#dispatch();
    this.#shed();
    try {
      return await finished;
    } finally {
      signal?.removeEventListener('abort', abandon);
      this.#unfinished.delete(finished);
    }
  }

  /** Takes no more jobs, finishes those it has, and ends the workers. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled(this.#unfinished);
    const workers = [...this.#workers];
    for (const worker of workers) worker.kill();
    await Promise.all(workers.map(({ exited }) => exited));
  }

  async #start(): Promise<void> {
    const worker = new Worker(this.settings);
    let hasStarted = false;
    this.#workers.add(worker);
    worker.exited.then(() => this.#replace(worker, hasStarted));
    await worker.ready;
    hasStarted = true;
    this.#release(worker);
  }

  #replace(worker: Worker, hadStarted: boolean): void {
    this.#workers.delete(worker);
    if (this.#idle.includes(worker)) this.#idle.splice(this.#idle.indexOf(worker), 1);
    const start = (): void => {
      if (this.#closed && this.#queue.waiting === 0) return;
      this.events.emit('replaced', worker.ending!);
      this.#start().catch((reason) => this.#workers.size <= 1 && this.#rejectQueue(reason));
    };
    if (hadStarted) start();
    else setTimeout(start, RETRY_START_MS).unref();
  }

  #rejectQueue(reason: unknown): void {
    while (this.#queue.waiting > 0) this.#refuse(this.#queue.greediest('waiting')!, reason);
  }

  /** Brings the queue within its limits, at the cost of whoever has most in it. */
  #shed(): void {
    const { maxQueue, maxQueueBytes } = this.settings;
    while (this.#queue.waiting > maxQueue || this.#queue.size > maxQueueBytes) {
      const measure = this.#queue.waiting > maxQueue ? 'waiting' : 'size';
      this.#refuse(this.#queue.greediest(measure)!, queueFull());
    }
  }

  #refuse(waiting: Waiting, reason: unknown): void {
    this.#queue.remove(waiting);
    waiting.reject(reason);
  }

  #release(worker: Worker): void {
    if (worker.isUsable) this.#idle.push(worker);
    this.#dispatch();
  }

  #dispatch(): void {
    while (this.#idle.length > 0 && this.#queue.waiting > 0) {
      const waiting = this.#queue.next()!;
      // The worker that was used last has the warmest caches.
      this.#runOn(this.#idle.pop()!, waiting).then(waiting.resolve, waiting.reject);
    }
  }

  async #runOn(worker: Worker, waiting: Waiting): Promise<Finished> {
    const { job, signal, since } = waiting;
    this.events.emit('waited', (performance.now() - since) / 1000);
    this.#busy++;
    try {
      const finished = await worker.run(job, signal);
      this.events.emit('reported', finished.report);
      return finished;
    } finally {
      this.#busy--;
      this.#queue.finish(waiting);
      this.#release(worker);
    }
  }
}

export function queueFull(): ServiceError {
  return new ServiceError(
    'queue_full',
    'Too many requests are waiting. Try again shortly, or send fewer at once.',
  );
}

/** About the bytes that a request holds, whatever its kind. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== 'object' || value === null) return 8;
  let size = 0;
  for (const key in value) size += key.length + sizeOf(value[key as keyof object]);
  return size;
}
