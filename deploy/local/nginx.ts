import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { answers, freePort, Program } from './process.js';

const START = join(import.meta.dirname, '../nginx/start');
const MODULES = process.env.HORNBOOK_NGINX_MODULES ?? '/usr/lib/nginx/modules';

export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** What to install, if this machine cannot run a cluster. */
export function missingPrograms(): string | undefined {
  const hasLua = existsSync(join(MODULES, 'ngx_http_lua_module.so'));
  if (hasLua && findProgram('nginx') && findProgram('redis-server')) return undefined;
  return 'A cluster needs nginx with Lua, and Redis. On Debian: apt-get install nginx libnginx-mod-http-lua lua-nginx-redis lua-cjson redis-server';
}

export type Tier = Awaited<ReturnType<typeof startTier>>;

/** A router or a front tier on loopback, with its files in `folder`. */
export async function startTier(
  tier: 'router' | 'front',
  folder: string,
  { env = {}, port }: { env?: NodeJS.ProcessEnv; port?: number } = {},
) {
  mkdirSync(folder, { recursive: true });
  const address = `127.0.0.1:${port ?? (await freePort())}`;
  const admin = `127.0.0.1:${await freePort()}`;
  const program = new Program({
    command: ['sh', START, tier],
    env: {
      HORNBOOK_LISTEN: address,
      HORNBOOK_ADMIN_LISTEN: admin,
      HORNBOOK_RUN_DIR: folder,
      // No other user may be able to reach the folder.
      HORNBOOK_NGINX_USER: process.getuid?.() === 0 ? userInfo().username : '',
      ...env,
    },
    log: join(folder, 'error.log'),
    isReady: () => answers(`http://${admin}/admin/backends/`),
    stopSignal: 'SIGQUIT',
  });
  await program.start();
  const accessLog = (): string => readFileSync(join(folder, 'access.log'), 'utf8');
  return Object.assign(program, { address, admin, url: `http://${address}`, accessLog });
}
