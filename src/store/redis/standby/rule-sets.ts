import { LRUCache } from 'lru-cache';
import type { RuleSets, SavedRules } from '../../rule-sets.js';
import { type RuleSetHead, redisRuleSets, ruleSetHeads, setName } from '../rule-sets.js';
import type { Script } from '../script.js';
import { inOutage } from './outage.js';

const MOST_CHARACTERS = 2 ** 25;

interface Seen {
  owner: string;
  name: string;
  pinned: number | undefined;
  /** Of the head that was known when it was read. */
  revision: string | undefined;
  found: SavedRules & { version: number };
}

/**
 * Holds the names of all rule sets, so that it knows when none hides a bundled one. It holds the rules
 * of those used lately and, while there is room, the newest of the rest.
 */
export function standbyRuleSets(script: Script) {
  let heads: Map<string, RuleSetHead> | undefined;
  const seen = new LRUCache<string, Seen>({
    maxSize: MOST_CHARACTERS,
    sizeCalculation: ({ found }) => found.rules.length + 1000,
  });
  const placeOf = (owner: string, name: string, pinned?: number) =>
    `${setName(owner, name)}@${pinned}`;

  async function read(owner: string, name: string, pinned?: number) {
    const revision = heads?.get(setName(owner, name))?.revision;
    const found = await redisRuleSets(script, owner).get(name, pinned);
    const place = placeOf(owner, name, pinned);
    if (found) seen.set(place, { owner, name, pinned, revision, found });
    else seen.delete(place);
    return found;
  }

  async function refresh(): Promise<void> {
    const all = await ruleSetHeads(script);
    heads = new Map(all.map((head) => [setName(head.owner, head.name), head]));
    for (const { owner, name, pinned, revision } of [...seen.values()]) {
      if (revision !== heads.get(setName(owner, name))?.revision) await read(owner, name, pinned);
    }
    for (const { owner, name, newest } of all) {
      if (seen.calculatedSize > MOST_CHARACTERS / 2) break;
      if (newest && !seen.has(placeOf(owner, name))) await read(owner, name);
    }
  }

  function recall(owner: string, name: string, pinned: number | undefined, fail: () => never) {
    if (!heads) return fail();
    const head = heads.get(setName(owner, name));
    const last =
      seen.get(placeOf(owner, name, pinned)) ??
      (pinned === head?.newest && seen.get(placeOf(owner, name)));
    if (last) return last.revision === head?.revision ? last.found : fail();
    return head?.newest ? fail() : undefined;
  }

  /** The write is made, so a failure to note it is not the caller's. */
  async function noted<T>(write: Promise<T>): Promise<T> {
    const result = await write;
    await refresh().catch(() => {});
    return result;
  }

  function ruleSets(owner: string): RuleSets {
    const live = redisRuleSets(script, owner);
    return {
      ...live,
      get: (name, pinned) =>
        read(owner, name, pinned).catch(inOutage((fail) => recall(owner, name, pinned, fail))),
      put: (name, rules, options) => noted(live.put(name, rules, options)),
      delete: (name) => noted(live.delete(name)),
    };
  }
  return { ruleSets, refresh };
}
