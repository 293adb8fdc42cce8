// npm run cluster: every tier on this machine, until Ctrl-C.
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { z } from 'zod';
import { addSettingOptions, settingsFrom } from '../../src/cli/setting-options.js';
import { stopSignal } from '../../src/cli/stop-signal.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { startCluster } from './cluster.js';
import { missingPrograms } from './nginx.js';

const count = (initial: number, description: string) =>
  z.coerce.number().int().min(1).max(256).default(initial).describe(description);

const clusterSettings = z.object({
  port: z.coerce.number().int().min(0).max(65_535).default(8080).describe("the front tier's port"),
  backendCount: count(2, 'servers'),
  routerCount: count(2, 'routers'),
  workers: count(Math.ceil(availableParallelism() / 2), "each server's workers"),
  data: analyzerSettings.shape.data,
});

async function main(options: object): Promise<void> {
  const { port, backendCount, routerCount, workers, data } = settingsFrom(clusterSettings, options);
  const missing = missingPrograms();
  if (missing) throw new Error(missing);
  const folder = resolve(data, 'cluster');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  refuseIfRunning(folder);
  // The servers are out of the terminal's reach, and end only if this process gets to end them.
  process.on('SIGHUP', () => process.exit(1));
  const signal = stopSignal();
  const giveUp = (): never => process.exit(1);
  signal.addEventListener('abort', giveUp);

  console.error(`Starting. The logs are in ${folder}`);
  const cluster = await startCluster({
    folder,
    data,
    port: port || undefined,
    backends: backendCount,
    routers: routerCount,
    serve: ['--workers', String(workers)],
  });
  const file = join(folder, 'env');
  const kept = existsSync(file) && /HORNBOOK_KEY=(\S+)/.exec(readFileSync(file, 'utf8'))?.[1];
  const key = kept || (await cluster.run('keys', 'create', 'local'));
  const variables = `export HORNBOOK_KEY=${key}\nexport HORNBOOK_REDIS_URL=${cluster.redis.url}\n`;
  writeFileSync(file, variables, { mode: 0o600 });

  const list = (parts: { address: string }[]) => parts.map(({ address }) => address).join(', ');
  console.log(`Hornbook's cluster is ready at ${cluster.url}

  routers   ${list(cluster.routers)}
  admin     ${cluster.routers.map(({ admin }) => admin).join(', ')}
  backends  ${list(cluster.backends)}

In another terminal, take its key and its Redis into the environment, and try it:

  . '${file}'
  curl ${cluster.url}/analyze -H "X-TextRazor-Key: $HORNBOOK_KEY" -d 'text=Ann left Paris.' -d extractors=entities
  npx hornbook supervise status

Ctrl-C stops it. What you store is kept for the next start.`);
  signal.removeEventListener('abort', giveUp);
  await once(signal, 'abort');
  await cluster.stop();
}

/** A second Redis would write to the first one's files. */
function refuseIfRunning(folder: string): void {
  let pid: number;
  try {
    pid = Number(readFileSync(join(folder, 'front/nginx.pid'), 'utf8'));
    process.kill(pid, 0);
  } catch {
    return;
  }
  throw new Error(`A cluster runs in ${folder} (process ${pid}). Stop it, or give another --data.`);
}

const command = new Command('npm run cluster --').description('Runs a cluster on this machine.');
await addSettingOptions(command, clusterSettings)
  .action(main)
  .parseAsync()
  .catch((reason: Error) => {
    console.error(`hornbook: ${reason.message}`);
    process.exit(1);
  });
