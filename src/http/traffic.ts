import type { RequestHandler } from 'express';
import { InputError } from '../errors/input-error.js';
import type { Intake } from '../input/web/download.js';
import { queueFull } from '../pool/pool.js';
import type { Caller } from './callers.js';

interface Transfer {
  caller: string;
  bytes: number;
  isAnswer: boolean;
  drop(reason: Error): void;
}

/**
 * Bounds the bytes that are on their way in or out: bodies, downloads and answers. When there are
 * too many, the caller who has most loses its largest transfer.
 */
export class Traffic {
  readonly #transfers = new Set<Transfer>();
  /** By caller: the end of the last work that `alone` was given. */
  readonly #lastWork = new Map<string, Promise<unknown>>();
  /** By caller: the bytes that have come in, of what is still arriving. */
  readonly #arriving = new Map<string, number>();
  #bytes = 0;

  constructor(
    private readonly maxBytes: number,
    /** How long a transfer may stand still. */
    readonly stallLimitMs: number,
  ) {}

  get bytes(): number {
    return this.#bytes;
  }

  /** Counts a body or a download of up to `limit` bytes. A plan's `concurrent` allows so many. */
  intake({ id = '', plan }: Partial<Caller>, limit: number, drop: Transfer['drop']): Intake {
    const transfer = { caller: id, bytes: 0, isAnswer: false, drop };
    return {
      add: (bytes) => {
        this.#add(transfer, bytes);
        const most = plan?.concurrent ?? Infinity;
        if ((this.#arriving.get(id) ?? 0) <= most * limit) return;
        const cause = `This key is sending more than its ${most} requests at once can hold.`;
        const advice = 'Wait for an answer before you send another.';
        this.#drop(transfer, new InputError('concurrent_limit', `${cause} ${advice}`));
      },
      alone: (work) => this.#alone(id, work),
      end: () => this.#end(transfer),
    };
  }

  /** Counts what is left of each answer once it is written, until its caller has read it. */
  readonly watchAnswers: RequestHandler = (_request, response, next) => {
    response.once('prefinish', () => {
      const { socket } = response;
      if (!socket?.writableLength || socket.destroyed) return;
      const drop = () => socket.destroy();
      const transfer = { caller: response.locals.keyId ?? '', bytes: 0, isAnswer: true, drop };
      response.setTimeout(this.stallLimitMs, drop).once('close', () => this.#end(transfer));
      this.#add(transfer, socket.writableLength);
    });
    next();
  };

  #add(transfer: Transfer, bytes: number): void {
    this.#transfers.add(transfer);
    this.#count(transfer, bytes);
    // One transfer alone is held to its own limit.
    while (this.#bytes > this.maxBytes && this.#transfers.size > 1)
      this.#drop(this.#largestOfGreediest(), queueFull());
  }

  #count(transfer: Transfer, bytes: number): void {
    transfer.bytes += bytes;
    this.#bytes += bytes;
    if (transfer.isAnswer) return;
    const arriving = (this.#arriving.get(transfer.caller) ?? 0) + bytes;
    if (arriving > 0) this.#arriving.set(transfer.caller, arriving);
    else this.#arriving.delete(transfer.caller);
  }

  #end(transfer: Transfer): void {
    if (this.#transfers.delete(transfer)) this.#count(transfer, -transfer.bytes);
  }

  #drop(transfer: Transfer, reason: Error): void {
    this.#end(transfer);
    transfer.drop(reason);
  }

  #largestOfGreediest(): Transfer {
    const held = new Map<string, number>();
    for (const { caller, bytes } of this.#transfers)
      held.set(caller, (held.get(caller) ?? 0) + bytes);
    return [...this.#transfers].reduce((most, other) =>
      (held.get(other.caller)! - held.get(most.caller)! || other.bytes - most.bytes) >= 0
        ? other
        : most,
    );
  }

  #alone<Result>(caller: string, work: () => Promise<Result>): Promise<Result> {
    const result = (this.#lastWork.get(caller) ?? Promise.resolve()).then(work);
    const ended = Promise.allSettled([result]).then(() => {
      if (this.#lastWork.get(caller) === ended) this.#lastWork.delete(caller);
    });
    this.#lastWork.set(caller, ended);
    return result;
  }
}
