import { Router } from 'express';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import type { LearnProgress } from '../learn/results.js';
import { callerOf } from './callers.js';
import { JSON_LINES } from './corpus-routes.js';
import { readBody } from './read-body.js';
import { readFields } from './read-fields.js';
import { contextOf, route, type Service } from './route.js';

export function learnRouter(service: Service): Router {
  const router = Router();
  route(router, '/learn', {
    async post(request, response) {
      const caller = await callerOf(service, request);
      const isStream = request.accepts(['json', JSON_LINES]) === JSON_LINES;
      const line = (value: object): string => `${JSON.stringify(value)}\n`;
      const context = {
        ...contextOf(service, caller.owner, response),
        enough: AbortSignal.timeout(service.queryLimitMs),
        onProgress(progress: LearnProgress): void {
          if (!isStream) return;
          if (!response.headersSent) response.type(JSON_LINES).set('X-Accel-Buffering', 'no');
          response.write(line({ progress }));
        },
      };
      try {
        const result = await service.meter.charge(caller, async () => {
          const fields = await readFields(request, await readBody(request, service));
          return (await import('../pool/learning.js')).learnIn(
            service.pool,
            fields,
            context,
            caller.id,
          );
        });
        if (response.headersSent) response.end(line(result));
        else response.status(result.ok ? 200 : 422).json(result);
      } catch (thrown) {
        if (
          !response.headersSent ||
          !(thrown instanceof InputError || thrown instanceof ServiceError)
        )
          throw thrown;
        response.locals.code = thrown.code;
        response.end(line({ ok: false, error: thrown.message, code: thrown.code }));
      }
    },
  });
  return router;
}
