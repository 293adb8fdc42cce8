import type { IRouter, Request, RequestHandler, Response } from 'express';
import { InputError } from '../errors/input-error.js';
import type { Context } from '../pipeline/prepare.js';
import type { RuleSetLibrary } from '../pipeline/rule-sets/library.js';
import type { Pool } from '../pool/pool.js';
import type { Meter } from './meter.js';

/** What the routes of one server share. */
export interface Service {
  pool: Pool;
  meter: Meter;
  library: RuleSetLibrary;
  /** Whom it answers while no key has been made. */
  keyless: 'anyone' | 'local' | 'no one';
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

/** Its signal aborts when the caller hangs up. */
export function contextOf({ pool, library }: Service, owner: string, response: Response): Context {
  const hangUp = new AbortController();
  if (response.destroyed) hangUp.abort();
  response.on('close', () => response.writableFinished || hangUp.abort());
  return { settings: pool.settings, library, owner, signal: hangUp.signal };
}
