import { EventEmitter } from 'node:events';
import { ServiceError } from '../errors/service-error.js';
import type { Report } from '../pipeline/report.js';
import type { Analysis } from '../pipeline/request.js';
import type { Settings } from '../pipeline/settings.js';
import type { Ending, Finished, Job } from './messages.js';
import { Worker } from './worker.js';

const RETRY_START_MS = 1000;

interface Waiting {
  job: Job;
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
  /** In the order of arrival. */
  readonly #queue = new Set<Waiting>();
  readonly #unfinished = new Set<Promise<unknown>>();
  #queuedSize = 0;
  #busy = 0;
  #closed = false;

  constructor(readonly settings: Settings) {
    const starts = Array.from({ length: settings.workers }, () => this.#start());
    this.ready = Promise.all(starts).then(() => {});
  }

  get load(): { queued: number; queuedSize: number; busy: number } {
    return { queued: this.#queue.size, queuedSize: this.#queuedSize, busy: this.#busy };
  }

  /** Rejects with the signal's reason if the caller gives up; the job is then dropped. */
  async run(job: Job, signal?: AbortSignal): Promise<Finished> {
    signal?.throwIfAborted();
    if (this.#closed)
      throw new ServiceError(
        'closed',
        'Hornbook is shutting down. Send the request to another instance, or again later.',
      );
    const size = sizeOf(job);
    const { maxQueue, maxQueueBytes } = this.settings;
    if (
      this.#idle.length === 0 &&
      (this.#queue.size >= maxQueue || this.#queuedSize + size > maxQueueBytes)
    ) {
      throw new ServiceError(
        'queue_full',
        'Too many requests are waiting. Try again shortly, or send fewer at once.',
      );
    }
    let abandon = (): void => {};
    const finished = new Promise<Finished>((resolve, reject) => {
      const waiting = { job, size, since: performance.now(), signal, resolve, reject };
      abandon = (): void => {
        this.#dequeue(waiting);
        reject(signal!.reason);
      };
      this.#queue.add(waiting);
      this.#queuedSize += size;
    });
    signal?.addEventListener('abort', abandon);
    this.#unfinished.add(finished);
    this.#dispatch();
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
      if (this.#closed && this.#queue.size === 0) return;
      this.events.emit('replaced', worker.ending!);
      this.#start().catch((reason) => this.#workers.size <= 1 && this.#rejectQueue(reason));
    };
    if (hadStarted) start();
    else setTimeout(start, RETRY_START_MS).unref();
  }

  #rejectQueue(reason: unknown): void {
    for (const waiting of this.#queue) {
      this.#dequeue(waiting);
      waiting.reject(reason);
    }
  }

  #dequeue(waiting: Waiting): void {
    if (this.#queue.delete(waiting)) this.#queuedSize -= waiting.size;
  }

  #release(worker: Worker): void {
    if (worker.isUsable) this.#idle.push(worker);
    this.#dispatch();
  }

  #dispatch(): void {
    for (const waiting of this.#queue) {
      // The worker that was used last has the warmest caches.
      const worker = this.#idle.pop();
      if (!worker) return;
      this.#dequeue(waiting);
      this.#runOn(worker, waiting).then(waiting.resolve, waiting.reject);
    }
  }

  async #runOn(worker: Worker, { job, signal, since }: Waiting): Promise<Finished> {
    this.events.emit('waited', (performance.now() - since) / 1000);
    this.#busy++;
    try {
      const finished = await worker.run(job, signal);
      this.events.emit('reported', finished.report);
      return finished;
    } finally {
      this.#busy--;
      this.#release(worker);
    }
  }
}

function sizeOf({ request }: Job): number {
  const { rules = [], text = '', ...small }: Partial<Pick<Analysis, 'text' | 'rules'>> = request;
  return rules.reduce(
    (sum, source) => sum + source.text.length,
    text.length + JSON.stringify(small).length,
  );
}
