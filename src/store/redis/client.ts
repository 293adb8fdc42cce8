import type { Redis } from 'ioredis';
import { StoreError } from '../store-error.js';
import { Link, SILENCE } from './link.js';
import { parseRedisUrl, type RedisAddress } from './url.js';

const ADVICE: [RegExp, string][] = [
  [/^(WRONGPASS|NOAUTH|NOPERM)|password/, 'Check the user and password in HORNBOOK_REDIS_URL.'],
  [/certificate/i, 'Check its name, or give its authority in NODE_EXTRA_CA_CERTS.'],
  [
    /ECONNRESET|SSL|TLS/,
    'Try again. If it lasts, check that rediss:// is used for TLS, and only then.',
  ],
  [/DB index/, 'Check the database number in HORNBOOK_REDIS_URL.'],
  [/^OOM/, 'Redis is full: delete something, or raise its maxmemory.'],
  [/^READONLY/, 'Point HORNBOOK_REDIS_URL at the primary, and not at a replica.'],
  [/^MISCONF/, "Redis cannot save to its disk: see Redis's log."],
  [/^/, 'Check that Redis is running, and try again.'],
];

/**
 * A connection that is made when needed and again when lost. It queues and resends nothing, so a
 * failure is quick, and while idle it does not keep a program from ending.
 */
export class RedisClient {
  readonly address: RedisAddress;
  #link: Link | undefined;
  /** After a silence, callers do not wait until a new connection has been answered. */
  #isSilent = false;

  constructor(url: string) {
    this.address = parseRedisUrl(url);
  }

  /** Any failure is a `StoreError`, which never holds the password. */
  async run<T>(work: (redis: Redis) => Promise<T>): Promise<T> {
    if (this.#isSilent) throw this.#unavailable(SILENCE);
    const link = this.#connected();
    try {
      return await link.use(work);
    } catch (thrown) {
      throw this.#unavailable(thrown as Error);
    }
  }

  close(): void {
    const link = this.#link;
    this.#link = undefined;
    this.#isSilent = false;
    link?.end(new Error('the connection was closed'));
  }

  #connected(): Link {
    if (this.#link) return this.#link;
    const link = new Link(this.address, (reason) => {
      if (this.#link !== link) return;
      this.#link = undefined;
      this.#isSilent = reason === SILENCE;
      if (this.#isSilent) this.#connected();
    });
    link.ready.then(
      () => {
        this.#isSilent = false;
      },
      () => {},
    );
    this.#link = link;
    return link;
  }

  /** It has no `cause`: the driver's errors carry their commands, with passwords and users' text. */
  #unavailable({ message }: Error): StoreError {
    const cause = message.replace(/(, with args| script: ).*|\.$/s, '');
    const [, advice] = ADVICE.find(([pattern]) => pattern.test(cause))!;
    const text = `Cannot use Redis at ${this.address.shown}: ${cause}. ${advice}`;
    return new StoreError('store_unavailable', text);
  }
}
