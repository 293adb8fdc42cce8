import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RedisClient } from '../../src/store/redis/client.js';
import { freePort, Program } from './process.js';

/** A Redis on loopback, with a password, that has a write on disk before it acknowledges it. */
export async function startRedis(folder: string) {
  mkdirSync(folder, { recursive: true });
  const port = await freePort();
  const password = randomBytes(12).toString('hex');
  const url = `redis://:${password}@127.0.0.1:${port}`;
  const file = join(folder, 'redis.conf');
  const settings = [
    `bind 127.0.0.1\nport ${port}\nrequirepass ${password}\ndatabases 256`,
    `dir ${JSON.stringify(folder)}\nsave ""\nappendonly yes\nappendfsync always\n`,
  ];
  writeFileSync(file, settings.join('\n'), { mode: 0o600 });
  const program = new Program({
    command: ['redis-server', file],
    log: join(folder, 'redis.log'),
    async isReady() {
      const client = new RedisClient(url);
      const pong = await client.run((redis) => redis.ping()).catch(() => undefined);
      client.close();
      return pong !== undefined;
    },
  });
  await program.start();
  return Object.assign(program, { url, port, password });
}
