import { type Command, InvalidArgumentError, Option } from 'commander';
import { remote } from '../batch/remote/remote.js';
import type { ServerOptions } from '../batch/remote/server-client.js';
import { InputError } from '../errors/input-error.js';
import { printNotice, showFault } from './report/terminal.js';
import { commandSettings } from './rule-options.js';
import { flagOf } from './setting-options.js';

/** These bound what is read here. Every other setting is the server's own. */
const LOCAL_SETTINGS = ['data', 'maxTextBytes', 'maxRulesBytes'];

const between = (least: number, most: number) => (given: string) => {
  if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
};

export function addServerOptions(command: Command): Command {
  return command
    .optionsGroup('On a server:')
    .option('--server <url>', 'send the documents to this server or cluster')
    .addOption(new Option('--key <key>', 'its API key').env('HORNBOOK_KEY'))
    .option('--concurrency <n>', 'requests at once', between(1, 1024), 8)
    .option(
      '--retry-for <seconds>',
      'how long to wait while it is busy or away',
      between(0, 1e6),
      300,
    );
}

/** The server that the options name, if any. Refuses options that would have no effect. */
export function serverOf(command: Command) {
  const options = command.opts<ServerOptions>();
  const given = (keys: string[]) => keys.find((key) => command.getOptionValueSource(key) === 'cli');
  if (options.server === undefined) {
    const stray = given(['key', 'concurrency', 'retryFor']);
    if (stray) throw new InputError('wrong_usage', `${flagOf(stray)} needs --server.`);
    return undefined;
  }
  const stray = given(
    Object.keys(commandSettings.shape).filter((key) => !LOCAL_SETTINGS.includes(key)),
  );
  if (stray) {
    const advice = stray === 'workers' ? 'Use --concurrency.' : 'Set it on the server.';
    throw new InputError('wrong_usage', `${flagOf(stray)} does nothing with --server. ${advice}`);
  }
  const { analyzer, library } = remote(options, (message) => printNotice(showFault(message)));
  return { start: async () => analyzer, library, workers: options.concurrency };
}
