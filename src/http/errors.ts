import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { InputError } from '../document/input-error.js';
import { ServiceError } from '../pipeline/pool/messages.js';

/** Any other `InputError` is a 400, and any other `ServiceError` a 500. */
const STATUSES = new Map(
  Object.entries({
    wrong_host: 403,
    wrong_origin: 403,
    not_found: 404,
    method_not_allowed: 405,
    too_large: 413,
    unsupported_media_type: 415,
    timeout: 422,
    memory: 422,
    queue_full: 503,
    closed: 503,
    not_ready: 503,
    worker_lost: 503,
  }),
);

const RETRY_AFTER_SECONDS = 1;

/** Gives every failure the body `{ ok: false, error, code }`. */
export function answerErrors(logger: Logger): ErrorRequestHandler {
  return (thrown, _request, response, _next) => {
    if (response.headersSent || response.destroyed) return;
    const isExpected = thrown instanceof InputError || thrown instanceof ServiceError;
    const code = isExpected ? thrown.code : 'internal';
    const status = STATUSES.get(code) ?? (thrown instanceof InputError ? 400 : 500);
    if (status === 500 || code === 'worker_lost')
      logger.error({ err: thrown, stack: thrown?.cause }, 'request failed');
    if (status === 503) response.set('Retry-After', String(RETRY_AFTER_SECONDS));
    const error =
      code === 'internal'
        ? "Hornbook failed on this request. The server's log has the cause."
        : thrown.message;
    response.locals.code = code;
    response.status(status).json({ ok: false, error, code });
  };
}
