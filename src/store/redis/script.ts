import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { StoreError } from '../store-error.js';
import type { RedisClient } from './client.js';

type Argument = string | number;

const SOURCE = ['prelude', 'keys', 'rule-sets', 'collections', 'dispatch']
  .map((name) => readFileSync(new URL(`./lua/${name}.lua`, import.meta.url), 'utf8'))
  .join('\n');
const DIGEST = createHash('sha1').update(SOURCE).digest('hex');

/** The store's one way to Redis, so that every call is atomic and checks the format. */
export class Script {
  constructor(private readonly client: RedisClient) {}

  /** Runs one of the `operations` in `lua/`. */
  async run<T>(operation: string, given: Argument[] = []): Promise<T> {
    const rest = [0, operation, ...given];
    const reply = await this.client.run((redis) =>
      redis
        .call('EVALSHA', [DIGEST, ...rest])
        .catch((error: Error) => {
          if (!error.message.startsWith('NOSCRIPT')) throw error;
          return redis.call('EVAL', [SOURCE, ...rest]);
        })
        .catch((error: Error) => {
          if (!error.message.startsWith('FORMAT ')) throw error;
          return this.#tooNew(error.message.slice('FORMAT '.length));
        }),
    );
    if (reply instanceof StoreError) throw reply;
    return reply as T;
  }

  /** Runs a command that only reads. */
  read<T>(...command: Argument[]): Promise<T> {
    return this.run('read', command);
  }

  async hash(name: string): Promise<Map<string, string>> {
    const flat = await this.read<string[]>('HGETALL', name);
    const fields = new Map<string, string>();
    for (let at = 0; at < flat.length; at += 2) fields.set(flat[at]!, flat[at + 1]!);
    return fields;
  }

  #tooNew(format: string): StoreError {
    return new StoreError(
      'store_too_new',
      `Redis at ${this.client.address.shown} has format ${format}, from a newer Hornbook. ` +
        'Upgrade Hornbook, or choose another database.',
    );
  }
}
