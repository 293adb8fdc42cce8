import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { readRouter } from '../../src/cluster/router-admin.js';
import { startTier, type Tier } from './nginx.js';
import { answers, freePort, Program } from './process.js';
import { startRedis } from './redis.js';

const HORNBOOK = join(import.meta.dirname, '../../dist/cli/main.js');
const SETTLE_LIMIT_MS = 60_000;

export interface ClusterOptions {
  /** Gets Redis's data and every log. */
  folder: string;
  /** The backends' folder of knowledge bases. */
  data: string;
  backends: number;
  routers: number;
  /** Of the front tier; a free one if left out. */
  port?: number;
  /** Flags for each `hornbook serve`. */
  serve?: string[];
  /** Flags for each `hornbook supervise`. */
  supervise?: string[];
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** Redis, backends, routers, a front tier and their supervisors, all on loopback. */
export async function startCluster(options: ClusterOptions) {
  const { folder, data, port, serve = [], supervise = [] } = options;
  const redis = await startRedis(join(folder, 'redis'));
  const env = { HORNBOOK_REDIS_URL: redis.url, HORNBOOK_DATA: data };
  const hornbook = (name: string, args: string[], isReady?: () => Promise<boolean>) =>
    new Program({
      command: [process.execPath, HORNBOOK, ...args],
      env,
      log: join(folder, `${name}.log`),
      isReady,
    });

  /** Runs a command against this cluster, and gives what it printed. */
  async function run(...args: string[]): Promise<string> {
    const given = { env: { ...process.env, ...env } };
    return (await promisify(execFile)(process.execPath, [HORNBOOK, ...args], given)).stdout.trim();
  }

  async function startBackend(number: number) {
    const listen = ['--host', '127.0.0.1', '--port', String(await freePort())];
    const address = `127.0.0.1:${listen[3]}`;
    const args = ['serve', '--register', ...listen, ...serve];
    const program = hornbook(`backend-${number}`, args, () => answers(`http://${address}/readyz`));
    await program.start();
    return Object.assign(program, { address, url: `http://${address}` });
  }

  async function startSupervisor(name: string, tiers: Tier[], ...find: string[]) {
    const admins = tiers.map(({ admin }) => admin).join(',');
    const program = hornbook(name, ['supervise', '--routers', admins, ...find, ...supervise]);
    await program.start();
    return program;
  }

  const front = await startTier('front', join(folder, 'front'), { port });
  const routers = await Promise.all(
    numbers(options.routers).map((n) => startTier('router', join(folder, `router-${n}`), { env })),
  );
  const addresses = routers.map(({ address }) => address).join(',');
  const supervisors = [
    await startSupervisor('supervisor', routers, '--registered'),
    await startSupervisor('front-supervisor', [front], '--backends', addresses),
  ];
  const backends = await Promise.all(numbers(options.backends).map(startBackend));

  /** Resolves when every tier has all that is behind it. */
  async function whole(): Promise<void> {
    for (const router of routers) await untilListing(router, backends.length);
    await untilListing(front, routers.length);
  }

  /** From the outside in, so that what was accepted is answered. */
  async function stop(): Promise<void> {
    for (const tier of [supervisors, [front], routers, backends])
      await Promise.all(tier.map((program) => program.stop()));
    await redis.stop();
  }

  await whole();
  return { url: front.url, redis, front, routers, backends, supervisors, run, whole, stop };
}

function numbers(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

async function untilListing({ admin }: Tier, count: number): Promise<void> {
  const deadline = Date.now() + SETTLE_LIMIT_MS;
  while ((await readRouter(admin)).backends.length < count) {
    if (Date.now() > deadline) throw new Error(`${admin} did not get its ${count} backends.`);
    await setTimeout(50);
  }
}
