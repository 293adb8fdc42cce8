import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { type Request, type Response, Router } from 'express';
import { prepareAnalysis } from '../../pipeline/prepare.js';
import { callerOf, keyInHeaders } from '../callers.js';
import { withStatus } from '../errors.js';
import { readBody } from '../read-body.js';
import { contextOf, route, type Service } from '../route.js';
import { workbenchPage } from '../workbench.js';
import { classifierRouter } from './classifier-routes.js';
import { dictionaryRouter } from './dictionary-routes.js';
import { MAX_INT, managed } from './management.js';
import { readSent, readTextRazorAnalysis } from './request.js';

/** Anything shorter fits a packet or two as it is. */
const COMPRESSED_FROM = 2048;

/** The routes that TextRazor's clients call. */
export function textRazorRouter(service: Service): Router {
  const { pool, meter } = service;
  const { settings } = pool;
  const router = Router();

  route(router, '/', {
    get: workbenchPage,
    async post(request, response) {
      const read = async () => readSent(request, await readBody(request, service));
      // With a key in a header, the request is refused or counted before its body is read.
      const sent = keyInHeaders(request) ? undefined : await read();
      const apiKey = sent?.get('apiKey');
      const caller = await callerOf(
        service,
        request,
        typeof apiKey === 'string' ? apiKey : undefined,
      );
      const context = contextOf(service, caller.owner, response);
      const { json } = await meter.charge(caller, async () => {
        const { analysis, userAgent } = readTextRazorAnalysis(sent ?? (await read()), settings);
        const prepared = await prepareAnalysis(analysis, { ...context, userAgent });
        return context.run({ kind: 'analyze', request: { ...analysis, ...prepared } });
      });
      await sendCompressed(request, response, json);
    },
  });

  route(router, '/account', {
    get: managed(service, async ({ caller, request }) => {
      const { today, running } = await meter.usage(caller);
      // A router sees the key's requests to every server. Its counts are only shown, never trusted.
      const routers = (header: string): number => Number(request.get(header)) || 0;
      const { name, daily = MAX_INT, concurrent = settings.maxQueue } = caller.plan;
      return {
        response: {
          plan: name,
          concurrentRequestLimit: concurrent,
          concurrentRequestsUsed: Math.max(running, routers('X-Hornbook-Running')),
          planDailyRequestsIncluded: daily,
          requestsUsedToday: Math.max(today, routers('X-Hornbook-Used-Today')),
        },
      };
    }),
  });
  router.use(dictionaryRouter(service), classifierRouter(service));
  return router.use(withStatus(401, 'daily_limit'));
}

/** Only for a success: neither client inflates an error. */
async function sendCompressed(request: Request, response: Response, json: Buffer): Promise<void> {
  response.type('json').vary('Accept-Encoding');
  if (json.length < COMPRESSED_FROM || !request.acceptsEncodings('gzip')) response.send(json);
  else response.set('Content-Encoding', 'gzip').send(await promisify(gzip)(json, { level: 1 }));
}
