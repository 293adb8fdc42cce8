import type { Report } from '../report.js';
import type { Analysis, Check } from '../request.js';
import type { Settings } from '../settings.js';

export type Job =
  | { kind: 'analyze'; request: Analysis }
  | { kind: 'check'; request: Check }
  /** Work of which the pipeline knows nothing. `module` is the URL of one that exports a `Task` as `run`. */
  | { kind: 'task'; module: string; request: Pick<Analysis, 'text' | 'rules'> };

export type Task<Request> = (request: Request, settings: Settings) => Promise<Finished>;

/** A finished job. The result crosses as JSON, so that a server passes it on without parsing it. */
export interface Finished {
  ok: boolean;
  json: string;
}

export type WorkerMessage =
  | { kind: 'ready' }
  | (Finished & { kind: 'finished'; retire: boolean; report: Report })
  | { kind: 'refused'; code: string; message: string }
  | { kind: 'failed'; code: string; message: string; stack?: string };

/** Why a worker ended. `retired` is for holding too much memory, and `lost` for any death unasked. */
export const ENDINGS = ['retired', 'timeout', 'memory', 'abandoned', 'failed', 'lost'] as const;
export type Ending = (typeof ENDINGS)[number];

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
