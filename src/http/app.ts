import express, { type Express, type RequestHandler } from 'express';
import type { Logger } from 'pino';
import { InputError } from '../document/input-error.js';
import { type Job, ServiceError } from '../pipeline/pool/messages.js';
import type { Pool } from '../pipeline/pool/pool.js';
import { readAnalysis, readCheck } from '../pipeline/request.js';
import { answerErrors } from './errors.js';
import { openApiYaml } from './openapi.js';
import { requireOwnOrigin } from './own-origin.js';
import { PREDICATE_LIST } from './predicate-list.js';
import { bodyReader, maxBodyBytes } from './read-body.js';
import { readFields } from './read-fields.js';

export interface AppOptions {
  pool: Pool;
  logger: Logger;
  /** Answers whatever `Host` and `Origin` a request has. */
  open: boolean;
  isReady(): boolean;
}

export function createApp({ pool, logger, open, isReady }: AppOptions): Express {
  const { settings } = pool;
  const readBody = bodyReader(maxBodyBytes(settings));

  const runJob =
    (toJob: (fields: unknown) => Job): RequestHandler =>
    async (request, response) => {
      const hangUp = new AbortController();
      response.on('close', () => response.writableFinished || hangUp.abort());
      const job = toJob(await readFields(request, await readBody(request, response)));
      request.body = undefined;
      const { ok, json } = await pool.run(job, hangUp.signal);
      response
        .status(ok ? 200 : 422)
        .type('json')
        .send(json);
    };

  const app = express().disable('x-powered-by').disable('etag');
  const route = (method: 'get' | 'post', path: string, handler: RequestHandler): void => {
    app
      .route(path)
      [method](handler)
      .all((_request, response) => {
        response.set('Allow', method.toUpperCase());
        throw new InputError('method_not_allowed', `Use ${method.toUpperCase()} for ${path}.`);
      });
  };
  app.use(logRequests(logger));
  if (!open) app.use(requireOwnOrigin);
  route('get', '/healthz', (_request, response) => response.json({ ok: true }));
  route('get', '/readyz', (_request, response) => {
    if (!isReady())
      throw new ServiceError('not_ready', 'The server is starting or stopping. Try again shortly.');
    response.json({ ok: true });
  });
  route(
    'post',
    '/analyze',
    runJob((fields) => ({ kind: 'analyze', request: readAnalysis(fields, settings) })),
  );
  route(
    'post',
    '/check',
    runJob((fields) => ({ kind: 'check', request: readCheck(fields, settings) })),
  );
  route('get', '/predicates', (_request, response) => response.json(PREDICATE_LIST));
  route('get', '/openapi.yaml', async (_request, response) =>
    response.type('application/yaml').send(await openApiYaml()),
  );
  app.use(() => {
    throw new InputError(
      'not_found',
      'There is no such route. POST text and rules to /analyze; /openapi.yaml lists the rest.',
    );
  });
  app.use(answerErrors(logger));
  return app;
}

/** Logs the route and never the path, the text or the rules, which are the caller's. */
function logRequests(logger: Logger): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    response.set('X-Content-Type-Options', 'nosniff');
    response.on('close', () => {
      const route: string | undefined = request.route?.path;
      const status = response.writableFinished ? response.statusCode : 'hung up';
      const entry = {
        method: request.method,
        route,
        status,
        code: response.locals.code,
        ms: Math.round(performance.now() - started),
      };
      logger[route === '/healthz' || route === '/readyz' ? 'debug' : 'info'](entry, 'request');
    });
    next();
  };
}
