import { setTimeout } from 'node:timers/promises';
import { Command } from 'commander';
import { pino } from 'pino';
import { joinAddress } from '../cluster/addresses.js';
import { stayRegistered } from '../cluster/registration.js';
import { openRegistry } from '../cluster/registry.js';
import { memberSettings } from '../cluster/settings.js';
import { serverSettings, startServer } from '../http/server.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';
import { stopSignal } from './stop-signal.js';

const serveSettings = serverSettings.extend(memberSettings.shape);

export function serveCommand(): Command {
  const command = new Command('serve').description('start the HTTP service');
  return addSettingOptions(command, serveSettings).action(serve);
}

async function serve(options: object): Promise<void> {
  const { register, advertise, drainMs, ...settings } = settingsFrom(serveSettings, options);
  const registry = register ? openRegistry('--register') : undefined;
  const logger = pino({ level: settings.logLevel }, pino.destination(2));
  const server = await startServer(settings, logger);
  const signal = stopSignal();
  signal.addEventListener('abort', async () => {
    server.drain();
    await setTimeout(drainMs);
    await server.close();
  });
  try {
    await server.ready;
  } catch (reason) {
    if (signal.aborted) return;
    await server.close();
    throw reason;
  }
  console.log(`Hornbook is ready at ${server.url}`);
  const place = advertise || joinAddress(settings.host, Number(new URL(server.url).port || 80));
  if (registry) await stayRegistered(registry, place, { logger, signal });
}
