import { setTimeout } from 'node:timers/promises';
import { Command, InvalidArgumentError } from 'commander';
import { pino } from 'pino';
import { addressesOf, isPlace, SYSTEM_RESOLVER } from '../cluster/addresses.js';
import { checkHealth } from '../cluster/health.js';
import { openRegistry } from '../cluster/registry.js';
import { repeat } from '../cluster/repeat.js';
import { listIn, supervisorSettings } from '../cluster/settings.js';
import { placeSource, registrationSource } from '../cluster/sources.js';
import { Supervisor } from '../cluster/supervisor.js';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import { redisUrl } from '../store/redis/url.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';
import { stopSignal } from './stop-signal.js';
import { type OutputFormat, outputOption, printItems } from './stored-lists.js';

const POLL_MS = 200;

export function superviseCommand(): Command {
  const command = new Command('supervise').description(
    "find a cluster's servers, check them, and keep this machine's routers current",
  );
  addSettingOptions(command, supervisorSettings).action(supervise);
  command
    .command('drain <address>')
    .description('send a server no more requests, and wait until it has answered those it has')
    .option('--wait <seconds>', 'how long to wait', seconds, 300)
    .action(drain);
  command.command('resume <address>').description('use a drained server again').action(resume);
  command
    .command('status')
    .description("list each router's backends")
    .addOption(outputOption())
    .action(status);
  return command;
}

function seconds(given: string): number {
  if (/^\d{1,6}$/.test(given)) return Number(given);
  throw new InvalidArgumentError('Give a whole number of seconds.');
}

async function supervise(options: object): Promise<void> {
  const settings = settingsFrom(supervisorSettings, options);
  const registry = settings.registered || redisUrl() ? openRegistry('--registered') : undefined;
  const sources = listIn(settings.backends).map((place) => placeSource(place, SYSTEM_RESOLVER));
  if (settings.registered) sources.push(registrationSource(registry!, SYSTEM_RESOLVER));
  if (sources.length === 0)
    throw new InputError('bad_setting', 'Say where the servers are: --backends, or --registered.');
  const supervisor = new Supervisor({
    routers: listIn(settings.routers),
    sources,
    registry,
    checkHealth: (address) => checkHealth(address, settings.healthLimitMs),
    logger: pino(pino.destination(2)),
  });
  await repeat(() => supervisor.round(), settings.intervalMs, stopSignal());
  registry?.close();
}

async function addressesIn(place: string): Promise<string[]> {
  const advice = 'Give host:port, as "hornbook supervise status" shows it.';
  if (!isPlace(place)) throw new InputError('bad_address', `That is no address. ${advice}`);
  return addressesOf(place, SYSTEM_RESOLVER).catch(() => {
    throw new InputError('bad_address', `${place} cannot be looked up. ${advice}`);
  });
}

async function drain(place: string, { wait }: { wait: number }): Promise<void> {
  const registry = openRegistry('Draining');
  const addresses = await addressesIn(place);
  const routersUsingIt = async (): Promise<string[]> =>
    [...(await registry.reports())]
      .filter(([, { outstanding }]) => addresses.some((address) => address in outstanding))
      .map(([router]) => router);

  // A mistyped address must not pass for a server that is safe to stop.
  const known = await registry.drained();
  if ((await routersUsingIt()).length === 0 && !addresses.some((one) => known.includes(one))) {
    throw new InputError(
      'not_found',
      `No router reports that it uses ${place}. "hornbook supervise status" lists those in use.`,
    );
  }
  for (const address of addresses) await registry.drain(address);
  const deadline = Date.now() + wait * 1000;
  for (let using = await routersUsingIt(); using.length > 0; using = await routersUsingIt()) {
    if (Date.now() >= deadline) {
      throw new ServiceError(
        'timeout',
        `${place} is draining, but still in use by ${using.join(', ')}. Run this again to wait on.`,
      );
    }
    await setTimeout(POLL_MS);
  }
  console.log(`${place} is drained. "hornbook supervise resume ${place}" brings it back.`);
}

async function resume(place: string): Promise<void> {
  const registry = openRegistry('Resuming');
  const resumed = await Promise.all((await addressesIn(place)).map((one) => registry.resume(one)));
  if (!resumed.includes(true)) throw new InputError('not_found', `${place} is not drained.`);
  console.log(`${place} gets requests again as soon as it is healthy.`);
}

async function status({ format }: { format: OutputFormat }): Promise<void> {
  const registry = openRegistry('The status');
  const inUse = [...(await registry.reports())].flatMap(([router, { backends, outstanding }]) =>
    Object.entries(outstanding).map(([address, count]) => {
      const backend = backends.find((listed) => listed.address === address);
      return {
        address,
        state: backend ? 'serving' : 'draining',
        router,
        outstanding: count,
        workers: backend?.workers,
        plans: backend?.plans.join(','),
        languages: backend?.languages.join(','),
      };
    }),
  );
  const drained = (await registry.drained())
    .filter((address) => !inUse.some((row) => row.address === address))
    .map((address) => ({ address, state: 'drained' }));
  const rows: (Partial<(typeof inUse)[number]> & { address: string })[] = [...inUse, ...drained];
  printItems(
    rows.sort((a, b) => a.address.localeCompare(b.address)),
    ['address', 'state', 'router', 'outstanding', 'workers', 'plans', 'languages'],
    format,
  );
}
