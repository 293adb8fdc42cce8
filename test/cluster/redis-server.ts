import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** A Redis of the test's own, with a password. It keeps its data and port over `stop` and `start`. */
export async function startRedis() {
  const folder = mkdtempSync(join(tmpdir(), 'hornbook-redis-'));
  const port = await freePort();
  const password = randomBytes(12).toString('hex');
  const settings = [
    `bind 127.0.0.1\nport ${port}\nrequirepass ${password}\ndatabases 256`,
    `dir "${folder}"\nsave ""\nappendonly yes\nappendfsync always\n`,
  ].join('\n');
  let child: ChildProcess | undefined;

  async function start(): Promise<void> {
    if (child) return;
    const started = spawn('redis-server', ['-'], { stdio: ['pipe', 'pipe', 'inherit'] });
    child = started;
    started.stdin.end(settings);
    let log = '';
    await new Promise<void>((resolve, reject) => {
      started.stdout.on('data', (chunk) => {
        log += chunk;
        if (log.includes('Ready to accept connections')) resolve();
      });
      started.on('error', reject).on('exit', () => reject(new Error(`Redis ended: ${log}`)));
    });
  }

  /** As a crash does, with no chance to save. */
  async function stop(): Promise<void> {
    const running = child;
    child = undefined;
    if (running?.kill('SIGKILL')) await once(running, 'exit');
  }

  await start();
  return {
    url: `redis://:${password}@127.0.0.1:${port}`,
    port,
    password,
    start,
    stop,
    /** It keeps its connections and answers nothing, as behind a broken network. */
    pause: () => child!.kill('SIGSTOP'),
    resume: () => child!.kill('SIGCONT'),
    async remove(): Promise<void> {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
