import type { Analysis, Check } from '../request.js';

export type Job = { kind: 'analyze'; request: Analysis } | { kind: 'check'; request: Check };

/** A finished job. The result crosses as JSON, so that a server passes it on without parsing it. */
export interface Finished {
  ok: boolean;
  json: string;
}

export type WorkerMessage =
  | { kind: 'ready' }
  | (Finished & { kind: 'finished'; retire: boolean })
  | { kind: 'refused'; code: string; message: string }
  | { kind: 'failed'; code: string; message: string; stack?: string };

/** A job could not be done, through no fault that the caller can see in the request. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';

  constructor(
    /** `queue_full`, `closed`, `timeout`, `memory`, `internal`, or a store's code. */
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
