import type { Store, StoreWatcher } from '../../store.js';
import { StoreError } from '../../store-error.js';
import { RedisClassifiers, RedisDictionaries } from '../collections.js';
import type { Script } from '../script.js';
import { standbyClassifiers, standbyDictionaries } from './collections.js';
import type { Copies } from './copies.js';
import { standbyKeys } from './keys.js';
import { standbyRuleSets } from './rule-sets.js';

const FOLLOW_EVERY_MS = 500;

/**
 * A server's view of Redis. Every read goes to Redis, and only if that fails is it answered from a
 * copy. `follow` keeps the copies current, so that they hold what Redis held as it went.
 */
export function withStandby(live: Store, script: Script, copies: Copies) {
  const forKeys = standbyKeys(live.keys);
  const forRules = standbyRuleSets(script);
  const dictionaries = (owner: string) => new RedisDictionaries(script, owner);
  const classifiers = (owner: string) => new RedisClassifiers(script, owner);
  const store: Store = {
    ...live,
    keys: forKeys.keys,
    ruleSets: forRules.ruleSets,
    dictionaries: (owner) => standbyDictionaries(dictionaries(owner), copies),
    classifiers: (owner) => standbyClassifiers(classifiers(owner), copies),
  };

  async function refreshCopies(): Promise<void> {
    await copies.refresh((kind, owner) =>
      (kind === 'dictionary' ? dictionaries : classifiers)(owner),
    );
    await copies.listClassifiers((await script.run<string[]>('classifierOwners')).map(classifiers));
  }

  const refreshed = new Map<string, string>();
  async function refresh(): Promise<void> {
    const changes = await script.hash('hornbook:changes');
    const ifChanged = async (part: string, work: () => Promise<void>, more?: number) => {
      const stamp = `${changes.get(part)} ${more}`;
      if (refreshed.get(part) !== stamp) await work();
      refreshed.set(part, stamp);
    };
    await ifChanged('keys', forKeys.refresh);
    await ifChanged('ruleSets', forRules.refresh);
    await ifChanged('collections', refreshCopies, await copies.stamp());
  }

  /** Rejects if Redis cannot be used now. Otherwise it goes on until the signal aborts. */
  async function follow(watcher: StoreWatcher, signal: AbortSignal): Promise<void> {
    await refresh().catch((fault) => {
      if (fault instanceof StoreError) throw fault;
    });
    async function again(): Promise<void> {
      if (signal.aborted) return;
      await refresh().then(() => watcher(undefined), watcher);
      setTimeout(again, FOLLOW_EVERY_MS).unref();
    }
    void again();
  }
  return { store, follow };
}
