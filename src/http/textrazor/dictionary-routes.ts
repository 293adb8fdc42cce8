import { Router } from 'express';
import { parseSettings } from '../../knowledge/dictionaries/entries.js';
import { isObject } from '../../knowledge/records/fields.js';
import { checkId, existing } from '../../store/ids.js';
import type { Dictionaries, Dictionary } from '../../store/store.js';
import { withStatus } from '../errors.js';
import { readBody } from '../read-body.js';
import { bodyText, parseSent } from '../read-fields.js';
import { route, type Service } from '../route.js';
import { type Call, itemInPath, managed, pageOf, upload } from './management.js';

function shown({ id, matchType, caseInsensitive, language }: Dictionary): object {
  return { id, matchType: matchType.toUpperCase(), caseInsensitive, language };
}

export function dictionaryRouter(service: Service): Router {
  const router = Router();
  const withDictionary = (
    answer: (call: Call, shelf: Dictionaries, dictionary: Dictionary) => Promise<unknown>,
  ) =>
    managed(service, async (call) => {
      const shelf = call.store.dictionaries(call.caller.owner);
      return answer(call, shelf, await existing('dictionary', shelf, call.id));
    });
  const entryIn = (call: Call, shelf: Dictionaries) =>
    itemInPath(call, (itemId) => shelf.getItem(call.id, itemId));

  route(router, '/entities', {
    get: managed(service, async ({ store, caller }) => ({
      dictionaries: (await store.dictionaries(caller.owner).list()).map(shown),
    })),
  });

  route(router, '/entities/:id', {
    get: withDictionary(async (_call, _shelf, dictionary) => ({ response: shown(dictionary) })),
    put: managed(service, async ({ request, store, caller, id }) => {
      checkId('dictionary', id);
      const text = bodyText(request, await readBody(request, service));
      const given = parseSent(text.trim() || '{}', 'The body');
      // The clients repeat the id in the body.
      const settings = parseSettings(isObject(given) ? { ...given, id: undefined } : given);
      await store.dictionaries(caller.owner).put(id, settings);
    }),
    post: withDictionary((call) => upload(service, 'dictionary', call)),
    delete: withDictionary(async ({ id }, shelf) => {
      await shelf.delete(id);
    }),
  });

  route(router, '/entities/:id/_all', {
    get: withDictionary(async ({ request, id }, shelf, { size }) => {
      const page = pageOf(request);
      return { response: { ...page, total: size, entries: await shelf.items(id, page) } };
    }),
  });

  route(router, '/entities/:id/:item', {
    get: withDictionary(async (call, shelf) => ({ response: await entryIn(call, shelf) })),
    delete: withDictionary(async (call, shelf) => {
      await shelf.deleteItem(call.id, (await entryIn(call, shelf)).id);
    }),
  });
  return router.use(withStatus(404, 'unknown_dictionary'));
}
