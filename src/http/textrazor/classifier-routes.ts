import { Router } from 'express';
import { InputError } from '../../errors/input-error.js';
import { availableClassifiers } from '../../knowledge/classifiers/available.js';
import { checkId } from '../../store/ids.js';
import { timeOf } from '../../store/revision.js';
import type { Classifiers } from '../../store/store.js';
import { withStatus } from '../errors.js';
import { route, type Service } from '../route.js';
import { type Call, itemInPath, managed, pageOf, upload } from './management.js';

function classifierIn({ store, caller, id }: Call) {
  return availableClassifiers(store, caller.owner).named(id);
}

async function categoryIn(call: Call) {
  const all = await (await classifierIn(call)).categories();
  return itemInPath(call, async (wanted) => all.find(({ categoryId }) => categoryId === wanted));
}

/** The caller's classifiers, if the one in the path is among them and not a shared one. */
async function ownShelf({ store, caller, id }: Call): Promise<Classifiers> {
  const shelf = store.classifiers(caller.owner);
  if (await shelf.get(id)) return shelf;
  await availableClassifiers(store, caller.owner).named(id);
  const advice = 'It cannot be changed, but one that you store under its name takes its place.';
  throw new InputError('built_in_classifier', `${id} is built in. ${advice}`);
}

export function classifierRouter(service: Service): Router {
  const router = Router();

  route(router, '/categories/:id', {
    put: managed(service, async (call) => {
      checkId('classifier', call.id);
      await upload(service, 'classifier', call);
    }),
    delete: managed(service, async (call) => {
      await (await ownShelf(call)).delete(call.id);
    }),
  });

  route(router, '/categories/:id/_all', {
    get: managed(service, async (call) => {
      const { offset, limit } = pageOf(call.request);
      const classifier = await classifierIn(call);
      const all = await classifier.categories();
      const lastUpdated = timeOf(classifier.revision);
      const categories = all.slice(offset, offset + limit);
      return {
        response: { id: call.id, offset, limit, total: all.length, lastUpdated, categories },
      };
    }),
  });

  route(router, '/categories/:id/:item', {
    get: managed(service, async (call) => ({ response: await categoryIn(call) })),
    delete: managed(service, async (call) => {
      const shelf = await ownShelf(call);
      await shelf.deleteItem(call.id, (await categoryIn(call)).categoryId);
    }),
  });
  return router.use(withStatus(404, 'unknown_classifier'));
}
