import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { createInterface } from 'node:readline';
import { text as readText } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

/** Starts a program that prints its address, and keeps one connection to it. */
export async function startServer(script: string, ...args: string[]) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const child = spawn(process.execPath, [path, ...args], { stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(child, 'exit');
  const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  if (!line) throw new Error(`${script} did not start. Run it by itself to see why.`);
  const url = `${/http:\S+/.exec(line)![0]}/analyze`;
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const headers = { 'content-type': 'application/json' };
  return {
    pid: child.pid!,
    url,
    async analyze(body: object): Promise<void> {
      const sent = request(url, { method: 'POST', agent, headers }).end(JSON.stringify(body));
      const [response] = await once(sent, 'response');
      const answer = await readText(response);
      if (response.statusCode !== 200) throw new Error(answer.slice(0, 500));
    },
    async stop(): Promise<void> {
      agent.destroy();
      child.kill();
      await exited;
    },
  };
}

export function startHornbook(...args: string[]): ReturnType<typeof startServer> {
  return startServer('../dist/cli/main.js', 'serve', '--port', '0', '--workers', '1', ...args);
}

/** A server's one worker, and its resident memory. */
export function workerOf(serverPid: number): { pid: number; megabytes: number } {
  const rows = execFileSync('ps', ['-A', '-o', 'ppid=,pid=,rss='], { encoding: 'utf8' }).split(
    '\n',
  );
  const [, pid, kilobytes] = rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .filter(([parent]) => parent === serverPid)
    .sort((a, b) => b[2]! - a[2]!)[0]!;
  return { pid: pid!, megabytes: kilobytes! / 1024 };
}
