import type { ErrorRequestHandler, Request } from 'express';
import type { Logger } from 'pino';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import { StoreError } from '../store/store-error.js';
import { loggedFault } from './logged-fault.js';

/** Any other `InputError` is a 400, and any other `ServiceError` a 500. */
const STATUSES = new Map(
  Object.entries({
    missing_key: 401,
    bad_key: 401,
    wrong_host: 403,
    wrong_origin: 403,
    not_found: 404,
    method_not_allowed: 405,
    body_stalled: 408,
    cannot_delete: 409,
    built_in_classifier: 409,
    too_large: 413,
    unsupported_media_type: 415,
    timeout: 422,
    query_timeout: 422,
    memory: 422,
    daily_limit: 429,
    concurrent_limit: 429,
    queue_full: 503,
    closed: 503,
    not_ready: 503,
    worker_lost: 503,
    store_unavailable: 503,
  }),
);

const RETRY_AFTER_SECONDS = 1;
const DISCARD_SILENCE_MS = 2000;
const DAY_SECONDS = 86_400;

/** Put after routes on which these codes have another status. */
export function withStatus(status: number, ...codes: string[]): ErrorRequestHandler {
  return (thrown, _request, response, next) => {
    if (codes.includes(thrown?.code)) response.locals.status = status;
    next(thrown);
  };
}

/** Gives every failure the body `{ ok: false, error, code }`. */
export function answerErrors(logger: Logger): ErrorRequestHandler {
  return async (given, request, response, _next) => {
    if (response.headersSent || response.destroyed) return;
    const thrown =
      given instanceof URIError
        ? new InputError('bad_request', 'The path has a broken % escape. Write a "%" as %25.')
        : given;
    const isExpected = [InputError, ServiceError, StoreError].some(
      (kind) => thrown instanceof kind,
    );
    const code = isExpected ? thrown.code : 'internal';
    const status: number =
      response.locals.status ?? STATUSES.get(code) ?? (thrown instanceof InputError ? 400 : 500);
    if (status === 500 || code === 'worker_lost' || code === 'store_unavailable')
      logger.error({ id: response.locals.id, fault: loggedFault(thrown) }, 'request failed');
    if (code === 'daily_limit')
      response.set(
        'Retry-After',
        String(DAY_SECONDS - (Math.floor(Date.now() / 1000) % DAY_SECONDS)),
      );
    else if (status === 429 || status === 503)
      response.set('Retry-After', String(RETRY_AFTER_SECONDS));
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    const error =
      code === 'internal'
        ? "Hornbook failed on this request. The server's log has the cause."
        : thrown.message;
    response.locals.code = code;
    if (code === 'body_stalled') response.set('Connection', 'close');
    else if (!response.shouldKeepAlive) await discardBody(request);
    response.status(status).json({ ok: false, error, code });
  };
}

/** A client that is still sending when its connection closes sees a broken pipe, and no answer. */
async function discardBody(request: Request): Promise<void> {
  if (request.complete || request.destroyed) return;
  await new Promise((resolve) => {
    request.setTimeout(DISCARD_SILENCE_MS).once('timeout', resolve).once('close', resolve).resume();
  });
}
