import { type ChildProcess, fork } from 'node:child_process';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import type { Report } from '../pipeline/report.js';
import type { Settings } from '../pipeline/settings.js';
import { storeEnvironment } from '../store/open-store.js';
import type { Ending, Finished, Job, WorkerMessage } from './messages.js';

/** Workers run the build, even where their pool runs the source. */
const WORKER_MAIN = new URL('../../dist/pool/worker-main.js', import.meta.url);
/** JavaScript's heap beside the rules' own memory: the document, its layers and the response. */
const HEAP_FOR_ANNOTATING_MB = 1500;
/** After a caller hangs up, a job gets this long to end by itself, which costs less than a new worker. */
const GRACE_MS = 250;
/** A worker needs no secret of the server's but that of the store. */
const INHERITED =
  /^(PATH|HOME|USERPROFILE|SYSTEMROOT|TMPDIR|TEMP|TMP|NODE_\w+|(DY)?LD_LIBRARY_PATH)$/i;

/**
 * One worker. It is a process and not a thread, so that it can be killed at any moment, inside
 * native code too, and so that running out of memory ends nothing else.
 */
export class Worker {
  /** Rejects if it could not start. */
  readonly ready: Promise<unknown>;
  readonly exited: Promise<void>;
  /** False once it has been told to end, or has ended. */
  isUsable = true;
  ending: Ending | undefined;
  readonly #child: ChildProcess;
  #waiting: { resolve(message: WorkerMessage): void; reject(reason: unknown): void } | undefined;

  constructor(private readonly settings: Settings) {
    this.#child = fork(WORKER_MAIN, {
      execArgv: [
        `--max-old-space-size=${HEAP_FOR_ANNOTATING_MB + settings.memoryLimitMb}`,
        '--max-semi-space-size=16',
      ],
      // Not as arguments, which anyone on the machine can read.
      env: {
        ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
        ...storeEnvironment(),
        HORNBOOK_WORKER_SETTINGS: JSON.stringify(settings),
      },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.#child.on('message', (message: WorkerMessage) => this.#waiting?.resolve(message));
    this.exited = new Promise((resolve) => {
      const ended = (signal: unknown): void => {
        this.isUsable = false;
        const death = deathBy(signal);
        this.ending ??= death.code === 'memory' ? 'memory' : 'lost';
        this.#waiting?.reject(death);
        resolve();
      };
      this.#child.on('exit', (_code, signal) => ended(signal));
      this.#child.on('error', (error) =>
        this.#child.pid === undefined ? ended(error) : this.kill(),
      );
    });
    this.ready = this.#nextMessage();
  }

  async run(job: Job, signal: AbortSignal | undefined): Promise<Finished & { report: Report }> {
    const { annotateLimitMs, timeLimitMs } = this.settings;
    const tooSlow = `The analysis was stopped after ${(annotateLimitMs + timeLimitMs) / 1000} s. Split the text, or ask for fewer layers.`;
    const timers = [
      setTimeout(
        () => this.kill('timeout', new ServiceError('timeout', tooSlow)),
        annotateLimitMs + timeLimitMs,
      ),
    ];
    const abandon = (): unknown =>
      timers.push(setTimeout(() => this.kill('abandoned', signal!.reason), GRACE_MS));
    signal?.addEventListener('abort', abandon);
    try {
      const answer = this.#nextMessage();
      this.#child.send(job);
      return this.#finished(await answer);
    } finally {
      signal?.removeEventListener('abort', abandon);
      for (const timer of timers) clearTimeout(timer);
    }
  }

  /** `reason` is what its job, if it has one, is rejected with. */
  kill(ending?: Ending, reason?: unknown): void {
    this.ending ??= ending;
    this.isUsable = false;
    if (reason) this.#waiting?.reject(reason);
    this.#child.ref();
    this.#child.kill('SIGKILL');
  }

  /** An idle worker does not keep its program from ending. */
  async #nextMessage(): Promise<WorkerMessage> {
    for (const handle of [this.#child, this.#child.channel]) handle?.ref();
    try {
      return await new Promise((resolve, reject) => {
        this.#waiting = { resolve, reject };
      });
    } finally {
      this.#waiting = undefined;
      if (this.isUsable) for (const handle of [this.#child, this.#child.channel]) handle?.unref();
    }
  }

  #finished(message: WorkerMessage): Finished & { report: Report } {
    if (message.kind === 'refused') throw new InputError(message.code, message.message);
    if (message.kind === 'finished' && message.retire) this.kill('retired');
    if (message.kind === 'finished') return message;
    const { code, message: text, stack } = message as WorkerMessage & { kind: 'failed' };
    // A fault of the store's leaves the worker sound.
    if (code === 'internal') this.kill('failed');
    throw new ServiceError(code, text, { cause: stack });
  }
}

/** V8 aborts, or traps, when its heap is full. */
function deathBy(signal: unknown): ServiceError {
  if (signal === 'SIGABRT' || signal === 'SIGTRAP') {
    return new ServiceError(
      'memory',
      'The analysis ran out of memory. Look for a rule that builds a huge term, or split the text.',
    );
  }
  return new ServiceError(
    'worker_lost',
    `A worker process ended unexpectedly (${signal ?? 'it exited'}). Send the request again.`,
  );
}
