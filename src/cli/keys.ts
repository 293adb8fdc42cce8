import { text } from 'node:stream/consumers';
import { Command, InvalidArgumentError } from 'commander';
import { InputError } from '../errors/input-error.js';
import { fingerprint, keyFor, newSecret, today } from '../store/keys.js';
import { openStore } from '../store/open-store.js';
import { dataOption } from './data-folder.js';
import { type OutputFormat, outputOption, printItems } from './stored-lists.js';

interface CreateOptions {
  data: string;
  plan: string;
  daily?: number;
  concurrent?: number;
  owner?: string;
  stdin?: boolean;
}

export function keysCommand(): Command {
  const command = new Command('keys').description('manage the API keys that a server accepts');
  const subcommand = (usage: string, description: string) =>
    command.command(usage).description(description).addOption(dataOption());

  subcommand('create [name]', 'make a key and print it, once')
    .option('--daily <n>', 'analyses a day, counted in UTC (default: no limit)', count)
    .option('--concurrent <n>', 'analyses at once (default: no limit)', count)
    .option('--plan <name>', "the plan's name, as /account/ gives it", 'STANDARD')
    .option('--owner <owner>', "share this owner's stored data (default: a new owner)")
    .option('--stdin', 'read the key from standard input, to keep one that clients have')
    .action(create);

  subcommand('list', "list the keys, with today's use")
    .addOption(outputOption())
    .action(async ({ data, format }: { data: string; format: OutputFormat }) => {
      const { keys } = await openStore(data);
      const rows = (await keys.list()).map(async (key) => ({
        ...key,
        plan: key.plan.name,
        daily: key.plan.daily,
        concurrent: key.plan.concurrent,
        usedToday: await keys.used(key.id, today()),
      }));
      printItems(
        await Promise.all(rows),
        ['id', 'name', 'owner', 'plan', 'daily', 'concurrent', 'usedToday', 'created', 'revoked'],
        format,
      );
    });

  subcommand('revoke <key>', 'refuse a key from now on; give its id, its name or itself').action(
    revoke,
  );
  return command;
}

function count(given: string): number {
  if (/^[1-9]\d{0,8}$/.test(given)) return Number(given);
  throw new InvalidArgumentError('Give a whole number from 1 to 999999999.');
}

async function create(name: string | undefined, options: CreateOptions): Promise<void> {
  const { data, plan, daily, concurrent, owner, stdin } = options;
  const secret = stdin ? (await text(process.stdin)).trim() : newSecret();
  if (!/^[!-~]{24,200}$/.test(secret)) {
    const advice = 'Give 24 to 200 random ASCII characters without spaces, or leave out --stdin.';
    throw new InputError('weak_key', `That cannot be a key. ${advice}`);
  }
  const { id, hash } = fingerprint(secret);
  const added = await (await openStore(data)).keys.add({
    id,
    hash,
    name: name ?? '',
    owner: owner || id,
    plan: { name: plan, daily, concurrent },
    created: new Date().toISOString(),
    revoked: false,
  });
  if (!added) throw new InputError('duplicate_key', `That key is stored already, as ${id}.`);
  if (!stdin) process.stdout.write(`${secret}\n`);
  process.stderr.write(`Made key ${id}. Only its hash is stored, so keep the key safe.\n`);
}

async function revoke(given: string, { data }: { data: string }): Promise<void> {
  const { keys } = await openStore(data);
  const exact = (await keys.get(given)) ?? (await keyFor(keys, given));
  const found = exact
    ? [exact]
    : (await keys.list()).filter(({ name, revoked }) => name && name === given && !revoked);
  if (found.length !== 1) {
    const cause = found.length === 0 ? 'There is no such key.' : 'Several keys have that name.';
    throw new InputError('unknown_key', `${cause} Give an id from "hornbook keys list".`);
  }
  await keys.revoke(found[0]!.id);
  process.stdout.write(`Revoked key ${found[0]!.id}.\n`);
}
