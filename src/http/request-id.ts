import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';

export const REQUEST_ID = 'X-Request-Id';
/** Wide enough for the ids that proxies and tracers make, and too narrow to forge a log line. */
export const SOUND_REQUEST_ID = /^[\w.:=/+-]{1,128}$/;

export const identifyRequests: RequestHandler = (request, response, next) => {
  const given = request.get(REQUEST_ID) ?? '';
  response.locals.id = SOUND_REQUEST_ID.test(given) ? given : randomUUID();
  response.set(REQUEST_ID, response.locals.id);
  next();
};
