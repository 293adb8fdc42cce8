import { startRedis } from '../deploy/local/redis.js';
import { RedisClient } from '../src/store/redis/client.js';
import { run as measureDictionaries } from './dictionary.js';
import type { Figure } from './figure.js';
import { cpuMs } from './timing.js';

export async function run(folder: string): Promise<Figure[]> {
  const redis = await startRedis(folder);
  const client = new RedisClient(redis.url);
  async function info(section: string, ...fields: string[]): Promise<number> {
    const text = await client.run((connection) => connection.info(section));
    const values = fields.map((field) => Number(new RegExp(`^${field}:(.+)`, 'm').exec(text)![1]));
    return values.reduce((sum, value) => sum + value);
  }
  const redisMs = async () => 1000 * (await info('cpu', 'used_cpu_sys', 'used_cpu_user'));
  process.env.HORNBOOK_REDIS_URL = redis.url;
  try {
    const figures = await measureDictionaries(folder, async (work) => {
      const before = await redisMs();
      return (await cpuMs(work)) + (await redisMs()) - before;
    });
    const megabytes = (await info('memory', 'used_memory')) / 2 ** 20;
    return [
      ...figures.filter(({ measure }) => measure.includes('entries')),
      { measure: "Redis's memory for 500,000 entries", value: megabytes, unit: 'MB' },
    ];
  } finally {
    delete process.env.HORNBOOK_REDIS_URL;
    client.close();
    await redis.kill();
  }
}
