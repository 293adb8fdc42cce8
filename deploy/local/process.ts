import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

const START_LIMIT_MS = 150_000;
const POLL_MS = 25;

const running = new Set<Program>();
process.on('exit', () => {
  for (const program of running) program.signalAll('SIGKILL');
});

const given = new Set<number>();

/** Never the same one twice, since a port is often taken only some time after it is chosen. */
export async function freePort(): Promise<number> {
  const probe = createServer();
  await new Promise<void>((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  if (given.has(port)) return freePort();
  given.add(port);
  return port;
}

export async function answers(url: string): Promise<boolean> {
  const response = await fetch(url).catch(() => undefined);
  await response?.body?.cancel();
  return response?.ok ?? false;
}

interface Description {
  command: string[];
  env?: NodeJS.ProcessEnv;
  /** The file that gets its output. */
  log: string;
  isReady?(): Promise<boolean>;
  /** The signal that lets it finish its work. */
  stopSignal?: NodeJS.Signals;
}

/** A server with its children, in a process group of its own. It can be started again. */
export class Program {
  #child: ChildProcess | undefined;
  #ended: Promise<void> = Promise.resolve();

  constructor(private readonly description: Description) {}

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  /** The ids of the processes that it has started. Linux only. */
  children(): number[] {
    const isChild = (name: string): boolean => {
      try {
        return readFileSync(`/proc/${name}/status`, 'utf8').includes(`\nPPid:\t${this.pid}\n`);
      } catch {
        return false;
      }
    };
    return readdirSync('/proc').filter(isChild).map(Number);
  }

  output(): string {
    return readFileSync(this.description.log, 'utf8');
  }

  /** Resolves when it is ready. */
  async start(): Promise<void> {
    const { command, env, log, isReady } = this.description;
    if (!this.#child) this.#spawn(command, env, log);
    const deadline = Date.now() + START_LIMIT_MS;
    while (isReady && !(await isReady())) {
      if (!this.#child || Date.now() > deadline)
        throw new Error(`${command.join(' ')} did not start.\n${this.output().slice(-2000)}`);
      await setTimeout(POLL_MS);
    }
  }

  /** Lets it finish what it has accepted. */
  stop(): Promise<void> {
    this.#child?.kill(this.description.stopSignal ?? 'SIGTERM');
    return this.#ended;
  }

  /** As when its machine crashes. */
  kill(): Promise<void> {
    this.signalAll('SIGKILL');
    return this.#ended;
  }

  signalAll(signal: NodeJS.Signals): void {
    if (this.pid) process.kill(-this.pid, signal);
  }

  #spawn([file, ...args]: string[], env: NodeJS.ProcessEnv | undefined, log: string): void {
    const output = openSync(log, 'a');
    const child = spawn(file!, args, {
      env: { ...process.env, ...env },
      stdio: ['ignore', output, output],
      detached: true,
    });
    closeSync(output);
    this.#child = child;
    running.add(this);
    this.#ended = new Promise((resolve) => {
      const ended = (): void => {
        this.#child = undefined;
        running.delete(this);
        resolve();
      };
      child.on('exit', ended).on('error', ended);
    });
  }
}
