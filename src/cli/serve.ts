import { Command } from 'commander';
import { serverSettings, startServer } from '../http/server.js';
import { addSettingOptions, settingsFrom } from './setting-options.js';

export function serveCommand(): Command {
  const command = new Command('serve').description('start the HTTP service');
  return addSettingOptions(command, serverSettings).action(async (options: object) => {
    const server = await startServer(settingsFrom(serverSettings, options));
    let stopping: Promise<void> | undefined;
    // npm passes Ctrl-C on, so one key press can arrive twice.
    const stop = (): void => {
      stopping ??= server.close();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
    try {
      await server.ready;
      console.log(`Hornbook is ready at ${server.url}`);
    } catch (reason) {
      if (stopping) return;
      stop();
      throw reason;
    }
  });
}
