import type { IRouter, Request, RequestHandler, Response } from 'express';
import { InputError } from '../errors/input-error.js';
import type { Context } from '../pipeline/prepare.js';
import type { RuleSetLibrary } from '../pipeline/rule-sets/library.js';
import type { Finished, Job } from '../pool/messages.js';
import type { Pool } from '../pool/pool.js';
import type { Meter } from './meter.js';
import type { Traffic } from './traffic.js';

/** What the routes of one server share. */
export interface Service {
  pool: Pool;
  meter: Meter;
  traffic: Traffic;
  queryLimitMs: number;
  library: RuleSetLibrary;
  /** Whom it answers while no key has been made. */
  keyless: 'anyone' | 'local' | 'no one';
  /** The origins of other sites' pages that may call it. */
  origins: string[];
}

type Method = 'get' | 'put' | 'post' | 'delete';

/** Gives a path its handlers, and answers any other method with a 405. */
export function route(
  router: IRouter,
  path: string,
  handlers: Partial<Record<Method, RequestHandler>>,
): void {
  const added = router.route(path);
  for (const [method, handler] of Object.entries(handlers)) added[method as Method](handler);
  const allowed = Object.keys(handlers).map((method) => method.toUpperCase());
  added.all((_request, response) => {
    response.set('Allow', allowed.join(', '));
    throw new InputError('method_not_allowed', `Use ${allowed.join(' or ')} for ${path}.`);
  });
}

export function pathPart(request: Request, name: string): string {
  return request.params[name] as string;
}

export interface CallContext extends Context {
  /** Gives the pool a job, in this caller's turn. */
  run(job: Job): Promise<Finished>;
}

/** Its signal aborts when the caller hangs up, or its download is dropped. */
export function contextOf(service: Service, owner: string, response: Response): CallContext {
  const { pool, library, traffic } = service;
  const { settings } = pool;
  const { caller = {} } = response.locals;
  const hangUp = new AbortController();
  const { signal } = hangUp;
  if (response.destroyed) hangUp.abort();
  response.on('close', () => response.writableFinished || hangUp.abort());
  // The meter has counted a download against its key already.
  const intake = traffic.intake({ id: caller.id }, Infinity, (reason) => hangUp.abort(reason));
  return {
    settings,
    library,
    owner,
    signal,
    intake,
    run: (job) => pool.run(job, signal, caller.id),
  };
}
