import { type Request, type Response, Router } from 'express';
import { prepareAnalysis, prepareCheck } from '../pipeline/prepare.js';
import { readAnalysis, readCheck } from '../pipeline/request.js';
import type { Finished } from '../pool/messages.js';
import { callerOf } from './callers.js';
import { readBody } from './read-body.js';
import { readFields } from './read-fields.js';
import { contextOf, route, type Service } from './route.js';

export function analysisRouter(service: Service): Router {
  const { pool, meter } = service;
  const { settings } = pool;
  const fieldsOf = async (request: Request) =>
    readFields(request, await readBody(request, service));
  const router = Router();

  route(router, '/analyze', {
    async post(request, response) {
      const caller = await callerOf(service, request);
      const context = contextOf(service, caller.owner, response);
      const finished = await meter.charge(caller, async () => {
        const given = readAnalysis(await fieldsOf(request), settings);
        return context.run({ kind: 'analyze', request: await prepareAnalysis(given, context) });
      });
      sendFinished(response, finished);
    },
  });

  route(router, '/check', {
    async post(request, response) {
      const context = contextOf(service, (await callerOf(service, request)).owner, response);
      const check = await prepareCheck(readCheck(await fieldsOf(request), settings), context);
      sendFinished(response, await context.run({ kind: 'check', request: check }));
    },
  });
  return router;
}

export function sendFinished(response: Response, { ok, json }: Finished): void {
  response
    .status(ok ? 200 : 422)
    .type('json')
    .send(json);
}
