import { isIP } from 'node:net';
import { Redis } from 'ioredis';
import type { RedisAddress } from './url.js';

/** Silence is counted in ticks, so that time in which this process was busy is not held against Redis. */
const TICK_MS = 250;
const SILENT_TICKS = 8;
export const SILENCE = new Error(`no answer in ${(TICK_MS * SILENT_TICKS) / 1000} s`);

/** One socket, from its first byte to its end. */
export class Link {
  readonly ready: Promise<void>;
  readonly #redis: Redis;
  readonly #watch = setInterval(() => this.#tick(), TICK_MS).unref();
  /** How to fail each of those who wait, the handshake included. */
  readonly #waiting = new Set<(reason: Error) => void>();
  #users = 0;
  #quietTicks = 0;
  #bytesRead = 0;
  #endedBy: Error | undefined;

  constructor(
    { host, port, database, username, password, tls }: RedisAddress,
    private readonly onEnd: (reason: Error) => void,
  ) {
    this.#redis = new Redis({
      host,
      port,
      tls: tls ? { servername: isIP(host) ? undefined : host } : undefined,
      protocol: 2,
      lazyConnect: true,
      retryStrategy: null,
      connectTimeout: 0,
      disconnectTimeout: 0,
      enableOfflineQueue: false,
      enableReadyCheck: false,
      disableClientInfo: true,
      maintNotifications: 'disabled',
    });
    this.#redis.on('error', (error) => this.end(error));
    this.#redis.on('close', () => this.end(new Error('the connection was lost')));
    // The driver's own handshake goes on in database 0 if it cannot select the one asked for.
    this.ready = this.#watched(async () => {
      await this.#redis.connect();
      if (password) await this.#redis.call('AUTH', ...(username ? [username] : []), password);
      await (database ? this.#redis.select(database) : this.#redis.ping());
    });
    this.ready.catch((reason) => this.end(reason));
    // Only the timer keeps the program alive. The driver makes its socket a moment from now.
    setImmediate(() => this.#redis.stream?.unref());
  }

  async use<T>(work: (redis: Redis) => Promise<T>): Promise<T> {
    if (this.#users++ === 0) this.#watch.ref();
    try {
      await this.ready;
      return await this.#watched(() => work(this.#redis));
    } finally {
      if (--this.#users === 0) this.#watch.unref();
    }
  }

  end(reason: Error): void {
    if (this.#endedBy) return;
    this.#endedBy = reason;
    clearInterval(this.#watch);
    for (const fail of this.#waiting) fail(reason);
    this.#redis.disconnect();
    this.#redis.stream?.destroy();
    this.onEnd(reason);
  }

  #watched<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#endedBy) return reject(this.#endedBy);
      if (this.#waiting.size === 0) this.#quietTicks = 0;
      this.#waiting.add(reject);
      work()
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  #tick(): void {
    const bytesRead = this.#redis.stream?.bytesRead ?? 0;
    const isQuiet = this.#waiting.size > 0 && bytesRead === this.#bytesRead;
    this.#bytesRead = bytesRead;
    this.#quietTicks = isQuiet ? this.#quietTicks + 1 : 0;
    if (this.#quietTicks >= SILENT_TICKS) this.end(SILENCE);
  }
}
