import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { keysCommand } from '../../src/cli/keys.js';
import { keyFor } from '../../src/store/keys.js';
import { openStore } from '../../src/store/open-store.js';
import { scratchFolder } from '../store/scratch-folder.js';
import { runCommand } from './run-command.js';

function withFolder() {
  const data = scratchFolder();
  const keys = async (...args) => (await runCommand(keysCommand, [...args, '--data', data])).stdout;
  const find = async (secret) => keyFor((await openStore(data)).keys, secret.trim());
  return { data, keys, find };
}

test('create prints a key once, and stores only its hash', async () => {
  const { data, keys, find } = withFolder();
  const secret = (await keys('create', 'desk', '--daily', '500', '--concurrent', '2')).trim();
  const key = await find(secret);
  expect(key).toMatchObject({ name: 'desk', owner: key.id, plan: { daily: 500, concurrent: 2 } });
  const listed = await keys('list');
  expect(listed).toContain(key.id);
  const stored = readdirSync(data).map((file) => readFileSync(join(data, file), 'latin1'));
  expect(stored.join()).toContain(key.hash);
  expect(listed + stored.join()).not.toContain(secret.slice(3, 20));
});

test('a key that clients have can be kept, if it is long enough', async () => {
  const { keys, find } = withFolder();
  const stdin = vi.spyOn(process, 'stdin', 'get');
  onTestFinished(() => stdin.mockRestore());
  const create = (secret) => {
    stdin.mockReturnValue(Readable.from([`${secret}\r\n`]));
    return keys('create', '--stdin', '--owner', 'default');
  };
  const secret = '0123456789abcdef'.repeat(3);
  expect(await create(secret)).toBe('');
  expect(await find(secret)).toMatchObject({ owner: 'default' });
  await expect(create(secret)).rejects.toThrow('stored already');
  await expect(create('short')).rejects.toThrow('24 to 200');
});

test('revoke takes an id, a key, or a name that only one key has', async () => {
  const { keys, find } = withFolder();
  const secrets = [];
  for (let count = 0; count < 3; count++) secrets.push((await keys('create', 'desk')).trim());
  await expect(keys('revoke', 'desk')).rejects.toThrow('Several keys');
  await expect(keys('revoke', 'other')).rejects.toThrow('no such key');
  for (const [index, given] of [(await find(secrets[0])).id, secrets[1], 'desk'].entries()) {
    expect((await find(secrets[index])).revoked).toBe(false);
    await keys('revoke', given);
    expect((await find(secrets[index])).revoked).toBe(true);
  }
});
