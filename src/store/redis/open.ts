import type { Store } from '../store.js';
import { RedisClient } from './client.js';
import { RedisClassifiers, RedisDictionaries } from './collections.js';
import { redisKeys } from './keys.js';
import { redisRuleSets, ruleSetHeads } from './rule-sets.js';
import { Script } from './script.js';
import { Copies } from './standby/copies.js';
import { withStandby } from './standby/standby.js';

/** The store in Redis, as it is (`live`) and as a server sees it (`standby`), on one connection. */
export function openRedis(url: string, dataFolder: string) {
  const client = new RedisClient(url);
  const script = new Script(client);
  const live: Store = {
    dictionaries: (owner) => new RedisDictionaries(script, owner),
    classifiers: (owner) => new RedisClassifiers(script, owner),
    ruleSets: (owner) => redisRuleSets(script, owner),
    keys: redisKeys(script),
    async owners() {
      const ofCollections = await script.read<string[]>('SMEMBERS', 'hornbook:owners');
      const ofRules = (await ruleSetHeads(script)).map(({ owner }) => owner);
      return [...new Set([...ofCollections, ...ofRules])].sort();
    },
    close: async () => client.close(),
  };
  return { live, standby: withStandby(live, script, new Copies(dataFolder, client.address.shown)) };
}
