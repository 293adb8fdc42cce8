import express, { type Express, type RequestHandler } from 'express';
import type { Logger } from 'pino';
import { TRAITS_HEADER, type Traits, writeTraits } from '../cluster/traits.js';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import { analysisRouter } from './analysis-routes.js';
import { corpusRouter } from './corpus-routes.js';
import { entrance } from './entrance.js';
import { answerErrors } from './errors.js';
import { learnRouter } from './learn-routes.js';
import type { Metrics } from './metrics.js';
import { openApiYaml } from './openapi.js';
import { PREDICATE_LIST } from './predicate-list.js';
import { identifyRequests } from './request-id.js';
import { route, type Service } from './route.js';
import { ruleSetRouter } from './rule-set-routes.js';
import { textRazorRouter } from './textrazor/router.js';
import { workbenchFiles } from './workbench.js';

const POLLED = new Set<unknown>(['/healthz', '/readyz', '/metrics']);

interface AppOptions extends Service {
  logger: Logger;
  metrics: Metrics;
  traits: Traits;
  isReady(): boolean;
}

export function createApp({ logger, metrics, traits, isReady, ...service }: AppOptions): Express {
  const app = express().disable('x-powered-by').disable('etag');
  app.use(identifyRequests, logRequests(logger, metrics), entrance(service));
  app.use('/workbench', workbenchFiles);
  route(app, '/metrics', { get: metrics.serve });
  route(app, '/healthz', { get: (_request, response) => response.json({ ok: true }) });
  route(app, '/readyz', {
    get(_request, response) {
      if (!isReady())
        throw new ServiceError(
          'not_ready',
          'The server is starting or stopping. Try again shortly.',
        );
      response.set(TRAITS_HEADER, writeTraits(traits)).json({ ok: true });
    },
  });
  route(app, '/predicates', { get: (_request, response) => response.json(PREDICATE_LIST) });
  route(app, '/openapi.yaml', {
    get: async (_request, response) => response.type('application/yaml').send(await openApiYaml()),
  });
  app.use(
    analysisRouter(service),
    ruleSetRouter(service),
    corpusRouter(service),
    learnRouter(service),
    textRazorRouter(service),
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
function logRequests(logger: Logger, metrics: Metrics): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    response.set('X-Content-Type-Options', 'nosniff');
    response.on('close', () => {
      const path: string | undefined = request.route?.path;
      const status = response.writableFinished ? response.statusCode : 'hung up';
      const ms = performance.now() - started;
      const entry = {
        id: response.locals.id,
        method: request.method,
        route: path,
        status,
        code: response.locals.code,
        key: response.locals.keyId,
        ms: Math.round(ms),
      };
      metrics.count({ ...entry, ms });
      logger[POLLED.has(path) ? 'debug' : 'info'](entry, 'request');
    });
    next();
  };
}
