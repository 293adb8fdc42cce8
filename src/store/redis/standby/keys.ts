import { LRUCache } from 'lru-cache';
import type { Key, Keys } from '../../keys.js';
import { inOutage } from './outage.js';

/** Holds every key, since a router may send any of them to this server. */
export function standbyKeys(live: Keys) {
  let known: Map<string, Key> | undefined;
  const counts = new LRUCache<string, number>({ max: 100_000 });

  async function get(id: string): Promise<Key | undefined> {
    const key = await live.get(id);
    if (key) known?.set(id, key);
    else known?.delete(id);
    return key;
  }

  const keys: Keys = {
    ...live,
    get: (id) => get(id).catch(inOutage((fail) => known?.get(id) ?? fail())),
    exist: () => live.exist().catch(inOutage((fail) => (known ? known.size > 0 : fail()))),
    used: (id, day) =>
      live.used(id, day).then(
        (requests) => {
          counts.set(`${id} ${day}`, requests);
          return requests;
        },
        inOutage(() => counts.get(`${id} ${day}`) ?? 0),
      ),
    async addUse(id, day, requests) {
      await live.addUse(id, day, requests);
      counts.set(`${id} ${day}`, (counts.get(`${id} ${day}`) ?? 0) + requests);
    },
  };

  async function refresh(): Promise<void> {
    known = new Map((await live.list()).map((key) => [key.id, key]));
    await live.exist();
  }
  return { keys, refresh };
}
