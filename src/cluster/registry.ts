import type { Redis } from 'ioredis';
import { InputError } from '../errors/input-error.js';
import { RedisClient } from '../store/redis/client.js';
import { redisUrl } from '../store/redis/url.js';
import { type RouterState, routerState } from './router-admin.js';

const REGISTERED = 'hornbook:backends:v1:registered';
const DRAINED = 'hornbook:backends:v1:drained';
const REPORTS = 'hornbook:routers:v1:reports';

/** How long a registration or a report holds unless it is renewed. */
const LEASE_SECONDS = 15;

/** What the machines of a cluster know of each other, in Redis. */
export class Registry {
  readonly #client: RedisClient;

  constructor(url: string) {
    this.#client = new RedisClient(url);
  }

  /** The address from which this machine reaches Redis, and so most likely the other machines. */
  ownHost(): Promise<string> {
    return this.#client.run(async ({ stream }) => stream.localAddress!);
  }

  register(address: string): Promise<void> {
    return this.#lease(REGISTERED, address, true);
  }

  async deregister(address: string): Promise<void> {
    await this.#client.run((redis) => redis.hdel(REGISTERED, address));
  }

  async registered(): Promise<string[]> {
    return [...(await this.#leases(REGISTERED)).keys()];
  }

  async drain(address: string): Promise<void> {
    await this.#client.run((redis) => redis.sadd(DRAINED, address));
  }

  /** False if it was not drained. */
  async resume(address: string): Promise<boolean> {
    return (await this.#client.run((redis) => redis.srem(DRAINED, address))) > 0;
  }

  drained(): Promise<string[]> {
    return this.#client.run((redis) => redis.smembers(DRAINED));
  }

  report(router: string, state: RouterState): Promise<void> {
    return this.#lease(REPORTS, router, state);
  }

  async reports(): Promise<Map<string, RouterState>> {
    const leases = [...(await this.#leases(REPORTS))];
    return new Map(leases.map(([router, state]) => [router, routerState.parse(state)]));
  }

  close(): void {
    this.#client.close();
  }

  #lease(hash: string, name: string, value: unknown): Promise<void> {
    return this.#client.run(async (redis) => {
      const until = (await secondsOn(redis)) + LEASE_SECONDS;
      await redis.hset(hash, name, JSON.stringify({ until, value }));
    });
  }

  #leases(hash: string): Promise<Map<string, unknown>> {
    return this.#client.run(async (redis) => {
      const [now, all] = await Promise.all([secondsOn(redis), redis.hgetall(hash)]);
      const held = new Map<string, unknown>();
      for (const [name, json] of Object.entries(all)) {
        const { until, value } = JSON.parse(json);
        if (until >= now) held.set(name, value);
        else await redis.hdel(hash, name);
      }
      return held;
    });
  }
}

/** `purpose` starts the message if there is no Redis. */
export function openRegistry(purpose: string): Registry {
  const url = redisUrl();
  if (url) return new Registry(url);
  throw new InputError(
    'bad_setting',
    `${purpose} needs the cluster's Redis. Set HORNBOOK_REDIS_URL.`,
  );
}

/** Redis's clock, since the machines' own may differ. */
async function secondsOn(redis: Redis): Promise<number> {
  return Number((await redis.time())[0]);
}
