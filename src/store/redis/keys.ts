import { randomUUID } from 'node:crypto';
import type { Key, Keys } from '../keys.js';
import type { Script } from './script.js';

/** The router reads these two as well. */
const KEYS = 'hornbook:keys';
const usageOn = (day: string): string => `hornbook:usage:${day}`;

const DAYS_KEPT = 3;

export function redisKeys(script: Script): Keys {
  /** What this process has saved, by day and then by key. */
  const tallies = new Map<string, { writer: string; totals: Map<string, number> }>();
  let saving: Promise<unknown> = Promise.resolve();
  let anyExist = false;

  async function get(id: string): Promise<Key | undefined> {
    const body = await script.read<string | null>('HGET', KEYS, id);
    return body === null ? undefined : JSON.parse(body);
  }

  async function save(id: string, day: string, requests: number): Promise<void> {
    if (!tallies.has(day)) tallies.set(day, { writer: randomUUID(), totals: new Map() });
    if (tallies.size > DAYS_KEPT) tallies.delete(tallies.keys().next().value!);
    const { writer, totals } = tallies.get(day)!;
    const total = (totals.get(id) ?? 0) + requests;
    await script.run('addUse', [id, day, writer, total]);
    totals.set(id, total);
  }

  return {
    get,
    add: async (key) =>
      (await script.run('addKey', [key.id, JSON.stringify(key), randomUUID()])) === 1,
    list: async () => (await script.run<string[]>('listKeys')).map((body) => JSON.parse(body)),
    async exist() {
      // It stays true, so that a Redis which comes back empty does not open a server.
      anyExist ||= (await script.read('EXISTS', KEYS)) === 1;
      return anyExist;
    },
    async revoke(id) {
      const key = await get(id);
      if (!key) return false;
      await script.run('replaceKey', [id, JSON.stringify({ ...key, revoked: true }), randomUUID()]);
      return true;
    },
    used: async (id, day) => Number(await script.read('HGET', usageOn(day), id)),
    addUse(id, day, requests) {
      const saved = saving.then(() => save(id, day, requests));
      saving = saved.catch(() => {});
      return saved;
    },
    days: async () => (await script.read<string[]>('SMEMBERS', 'hornbook:days')).sort(),
    async usage(day) {
      const counts = await script.hash(usageOn(day));
      return new Map(Array.from(counts, ([id, requests]) => [id, Number(requests)]));
    },
  };
}
