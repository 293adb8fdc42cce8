import type { Logger } from 'pino';
import { joinAddress, splitAddress } from './addresses.js';
import { Faults } from './faults.js';
import type { Registry } from './registry.js';
import { repeat } from './repeat.js';

const RENEW_MS = 2000;
const ANY_ADDRESS = ['0.0.0.0', '::'];

/** Keeps a server's address registered, through outages of Redis, until the signal aborts. */
export async function stayRegistered(
  registry: Registry,
  place: string,
  { logger, signal }: { logger: Logger; signal: AbortSignal },
): Promise<void> {
  const faults = new Faults(logger);
  const { host, port } = splitAddress(place)!;
  let address = ANY_ADDRESS.includes(host) ? undefined : place;
  const renew = (): Promise<void> =>
    faults.attempt('registering', async () => {
      address ??= joinAddress(await registry.ownHost(), port);
      await registry.register(address);
    });
  await repeat(renew, RENEW_MS, signal);
  await faults.attempt('deregistering', async () => address && registry.deregister(address));
  registry.close();
}
