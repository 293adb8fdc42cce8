import { once } from 'node:events';
import { type Request, type Response, Router } from 'express';
import { type CorpusContext, corpusNamed, listCorpora, unknownDocument } from '../corpus/corpus.js';
import type { CorpusDocument, QueryRequest } from '../corpus/request.js';
import type { QueryTotals } from '../corpus/results.js';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import { isObject } from '../knowledge/records/fields.js';
import { StoreError } from '../store/store-error.js';
import { callerOf } from './callers.js';
import { withStatus } from './errors.js';
import { readBody } from './read-body.js';
import { readFields } from './read-fields.js';
import { contextOf, pathPart, route, type Service } from './route.js';

export const JSON_LINES = 'application/x-ndjson';
const PROGRESS_EVERY_MS = 250;

export function corpusRouter(service: Service): Router {
  const { meter, queryLimitMs } = service;
  const router = Router();
  const fieldsOf = async (request: Request) =>
    readFields(request, await readBody(request, service));

  async function callOf(request: Request, response: Response) {
    const caller = await callerOf(service, request);
    const base = contextOf(service, caller.owner, response);
    const context: CorpusContext = {
      ...base,
      work: async (task, signal) =>
        (await service.pool.run({ kind: 'corpus', request: task }, signal, caller.id)).json,
    };
    return { caller, context, corpus: () => corpusNamed(pathPart(request, 'name'), context) };
  }

  /** Each document counts as a request of the key's. */
  async function add(
    request: Request,
    response: Response,
    read: (sent: unknown) => CorpusDocument[],
  ) {
    const { caller, corpus } = await callOf(request, response);
    return meter.charge(caller, async () => {
      const documents = read(await fieldsOf(request));
      let refusal: unknown;
      async function* allowed(): AsyncGenerator<CorpusDocument> {
        for (const [index, document] of documents.entries()) {
          refusal = index > 0 && (await meter.spend(caller).catch((thrown) => thrown));
          if (refusal) return;
          yield document;
        }
      }
      const totals = await corpus().add(allowed());
      if (!refusal) return totals;
      if (!(refusal instanceof InputError)) throw refusal;
      const done = totals.added + totals.replaced + totals.unchanged + totals.failed;
      const failures = documents.slice(done).map(({ id }) => ({
        id: String(id),
        code: (refusal as InputError).code,
        error: (refusal as InputError).message,
      }));
      return {
        ...totals,
        failed: totals.failed + failures.length,
        failures: [...totals.failures, ...failures],
      };
    });
  }

  route(router, '/corpora', {
    async get(request, response) {
      const corpora = await listCorpora((await callOf(request, response)).context);
      response.json({ ok: true, response: { corpora } });
    },
  });

  route(router, '/corpora/:name', {
    async get(request, response) {
      response.json({
        ok: true,
        response: await (await callOf(request, response)).corpus().summary(),
      });
    },
    async delete(request, response) {
      await (await callOf(request, response)).corpus().delete();
      response.json({ ok: true });
    },
  });

  route(router, '/corpora/:name/documents', {
    async post(request, response) {
      const totals = await add(request, response, documentsIn);
      const [first] = totals.failures;
      if (!first) return void response.json({ ok: true, response: totals });
      const error = `${totals.failed} of the documents could not be added; the others are stored. ${first.id}: ${first.error}`;
      response.status(422).json({ ok: false, error, code: 'documents_failed', response: totals });
    },
  });

  route(router, '/corpora/:name/documents/:id', {
    async put(request, response) {
      const id = pathPart(request, 'id');
      const totals = await add(request, response, (sent) => [{ ...(sent as object), id }]);
      const [failure] = totals.failures;
      if (failure) throw new InputError(failure.code, failure.error);
      response.json({ ok: true, response: totals });
    },
    async get(request, response) {
      const { corpus } = await callOf(request, response);
      response.json({ ok: true, response: await corpus().get(pathPart(request, 'id')) });
    },
    async delete(request, response) {
      const id = pathPart(request, 'id');
      const removed = await (await callOf(request, response)).corpus().remove([id]);
      if (removed.length === 0) throw unknownDocument(pathPart(request, 'name'), id);
      response.json({ ok: true });
    },
  });

  route(router, '/corpora/:name/query', {
    async post(request, response) {
      const { caller, context, corpus } = await callOf(request, response);
      const isStream = request.accepts(['json', JSON_LINES]) === JSON_LINES;
      const limit = new AbortController();
      const stop = (): void =>
        limit.abort(
          new ServiceError(
            'query_timeout',
            `The query was stopped after ${queryLimitMs / 1000} s. Make the rules more selective, or split it with "part". The layers that it made are kept, so it will get further next time.`,
          ),
        );
      const timer = setTimeout(stop, queryLimitMs);
      context.signal!.addEventListener('abort', () => limit.abort(context.signal!.reason));
      const { signal } = limit;
      try {
        const result = await meter.charge(caller, async () => {
          const query = { ...pageOf(request), ...((await fieldsOf(request)) as QueryRequest) };
          return corpus().query(query, { signal, ...(isStream && streamTo(response, signal)) });
        });
        if (response.headersSent) response.end(line(result));
        else response.status(result.ok ? 200 : 422).json(result);
      } catch (thrown) {
        if (!response.headersSent) throw thrown;
        const isExpected = [InputError, ServiceError, StoreError].some(
          (kind) => thrown instanceof kind,
        );
        const { code, message } = isExpected
          ? (thrown as InputError)
          : { code: 'internal', message: 'Hornbook failed on this query.' };
        response.locals.code = code;
        response.end(line({ ok: false, error: message, code }));
      } finally {
        clearTimeout(timer);
      }
    },
  });
  return router.use(withStatus(404, 'unknown_corpus', 'unknown_document'));
}

function documentsIn(sent: unknown): CorpusDocument[] {
  const documents = isObject(sent) && Object.keys(sent).length === 1 ? sent.documents : sent;
  if (Array.isArray(documents) && documents.every(isObject)) return documents as CorpusDocument[];
  throw new InputError(
    'bad_request',
    'Send JSON such as {"documents": [{"id": "a", "text": "Some words."}]}, with no other field beside "documents".',
  );
}

/** A form cannot hold numbers, so these two may stand in the address. */
function pageOf({ query }: Request): Pick<QueryRequest, 'offset' | 'limit'> {
  const given = ['offset', 'limit'].filter((name) => query[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, Number(query[name])]));
}

const line = (value: object): string => `${JSON.stringify(value)}\n`;

/** Sends each document as it is found, and between them how far the query is. */
function streamTo(response: Response, signal: AbortSignal) {
  let toldAt = 0;
  return {
    onStart(): void {
      // The router must pass each line on at once.
      response.type(JSON_LINES).set('X-Accel-Buffering', 'no').flushHeaders();
    },
    async onDocument(document: object): Promise<void> {
      if (!response.write(line({ document })))
        await once(response, 'drain', { signal }).catch(() => signal.throwIfAborted());
    },
    onProgress(progress: QueryTotals): void {
      if (performance.now() - toldAt < PROGRESS_EVERY_MS) return;
      toldAt = performance.now();
      response.write(line({ progress }));
    },
  };
}
