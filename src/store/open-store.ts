import { resolve } from 'node:path';
import type { openRedis } from './redis/open.js';
import { parseRedisUrl, redisUrl } from './redis/url.js';
import { openSqlite, watchSqlite } from './sqlite/open.js';
import type { Store, StoreWatcher } from './store.js';

export { DEFAULT_OWNER } from './store.js';

const inRedis = new Map<string, ReturnType<typeof openRedis>>();
/** Copies are only current while a server follows Redis: this process, or the one whose worker it is. */
let followers = process.env.HORNBOOK_STANDBY ? 1 : 0;

/**
 * The store in Redis if HORNBOOK_REDIS_URL is set, and otherwise in a data folder. It is cheap to
 * call for every request, since a process keeps its connections. Nothing is made before the first
 * write.
 *
 * @example
 * const store = await openStore('data');
 * const all = await store.dictionaries(DEFAULT_OWNER).list();
 */
export async function openStore(dataFolder: string): Promise<Store> {
  const redis = await redisFor(dataFolder);
  if (!redis) return openSqlite(dataFolder);
  return followers > 0 ? redis.standby.store : redis.live;
}

/**
 * For a server: until it calls the result, the watcher hears how the store is, and analyses go on
 * from copies while Redis is down. Rejects if Redis cannot be used now.
 */
export async function followStore(dataFolder: string, watcher: StoreWatcher): Promise<() => void> {
  const redis = await redisFor(dataFolder);
  const following = new AbortController();
  if (redis) {
    await redis.standby.follow(watcher, following.signal);
    followers++;
    following.signal.addEventListener('abort', () => followers--);
  } else await watchSqlite(dataFolder, watcher, following.signal);
  return () => following.abort();
}

/** Where `openStore` leads, for messages. */
export function storePlace(dataFolder: string): string {
  const url = redisUrl();
  return url ? `Redis at ${parseRedisUrl(url).shown}` : resolve(dataFolder);
}

/** The variables that give a worker process the store that this one has. */
export function storeEnvironment(): NodeJS.ProcessEnv {
  return {
    HORNBOOK_REDIS_URL: redisUrl(),
    HORNBOOK_POSTGRES_URL: process.env.HORNBOOK_POSTGRES_URL,
    HORNBOOK_STANDBY: followers > 0 ? 'true' : undefined,
  };
}

async function redisFor(dataFolder: string) {
  const url = redisUrl();
  if (!url) return undefined;
  const name = `${resolve(dataFolder)}\0${url}`;
  if (inRedis.has(name)) return inRedis.get(name);
  const { openRedis } = await import('./redis/open.js');
  if (!inRedis.has(name)) inRedis.set(name, openRedis(url, resolve(dataFolder)));
  return inRedis.get(name);
}
