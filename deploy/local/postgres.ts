import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { freePort, Program } from './process.js';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

/** Debian keeps the server's programs off the PATH. */
function program(name: string): string {
  const version = existsSync(DEBIAN_VERSIONS) && readdirSync(DEBIAN_VERSIONS).at(-1);
  return version ? join(DEBIAN_VERSIONS, version, 'bin', name) : name;
}

/** A PostgreSQL on loopback, with a password. It refuses to run as root, so root runs it as `postgres`. */
export async function startPostgres(folder: string) {
  const isRoot = process.getuid?.() === 0;
  const asUser = isRoot
    ? ['setpriv', '--reuid=postgres', '--regid=postgres', '--clear-groups']
    : [];
  const [port, password] = [await freePort(), randomBytes(12).toString('hex')];
  const [data, passwordFile] = [join(folder, 'data'), join(folder, 'password')];
  mkdirSync(folder, { recursive: true });
  writeFileSync(passwordFile, password, { mode: 0o600 });
  if (isRoot) execFileSync('chown', ['-R', 'postgres', folder]);
  const [command, ...args] = [
    ...asUser,
    program('initdb'),
    '-D',
    data,
    '-U',
    'hornbook',
    '-E',
    'UTF8',
  ];
  execFileSync(
    command!,
    [...args, '--no-sync', '--auth=scram-sha-256', `--pwfile=${passwordFile}`],
    { cwd: folder },
  );
  const url = `postgres://hornbook:${password}@127.0.0.1:${port}/postgres`;
  const server = new Program({
    command: [
      ...asUser,
      program('postgres'),
      '-D',
      data,
      '-h',
      '127.0.0.1',
      '-p',
      `${port}`,
      '-k',
      '',
    ],
    log: join(folder, 'postgres.log'),
    stopSignal: 'SIGINT',
    async isReady() {
      const client = new pg.Client(url).on('error', () => {});
      const isUp = await client.connect().then(
        () => true,
        () => false,
      );
      await client.end();
      return isUp;
    },
  });
  await server.start();
  return Object.assign(server, { url });
}
