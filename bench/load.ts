/** One server with one worker, beside callers who misbehave. Reads peaks from Linux's /proc. */
import { execFileSync, fork } from 'node:child_process';
import { once, setMaxListeners } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { type ClientRequest, request } from 'node:http';
import { fileURLToPath } from 'node:url';
import { EXTRACTORS } from '../src/pipeline/render/extractors.js';
import type { Figure } from './figure.js';
import { articleFor } from './inputs.js';
import { startHornbook, workerOf } from './servers.js';
import { clockMs } from './timing.js';

const MEGABYTE = 2 ** 20;
const ENDLESS_MS = 1000;
const SHORT = { text: 'A cat.', rules: 'r :- lemma(cat).' };
const ENDLESS = { text: 'A cat.', rules: 'r :- r2. r2 :- r2.' };
const extractors = [...EXTRACTORS.keys()];

/** From docs/operations.md, and the supervisor's limit. */
const MOST = { serverMb: 900, workerMb: 1200, healthMs: 2000 };

function peakMb(pid: number): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024;
}

function makeKey(folder: string): string {
  const command = [
    fileURLToPath(new URL('../dist/cli/main.js', import.meta.url)),
    'keys',
    'create',
  ];
  return String(
    execFileSync(process.execPath, [...command, '--data', folder], { stdio: 'pipe' }),
  ).trim();
}

/** If it promises `missing` bytes more, it never sends them. */
function post(url: string, key: string, body: Buffer | object, missing = 0, signal?: AbortSignal) {
  const bytes = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body));
  const headers = { 'x-textrazor-key': key, 'content-length': bytes.length + missing };
  const sent = request(url, { method: 'POST', headers, signal });
  sent.write(bytes);
  return statusOf(missing ? sent : sent.end());
}

/** Resolves when the whole answer is read, or with 0 if there is none. */
function statusOf(sent: ClientRequest): Promise<number> {
  return new Promise((resolve) => {
    sent.on('error', () => resolve(0));
    sent.on('response', (answer) => answer.resume().on('close', () => resolve(answer.statusCode!)));
  });
}

async function answeredMs(answer: () => Promise<number>, status: number): Promise<number> {
  return clockMs(async () => {
    const got = await answer();
    if (got !== status) throw new Error(`Expected the status ${status}, and got ${got}.`);
  });
}

export async function run(folder: string): Promise<Figure[]> {
  const { text: article } = articleFor(0);
  const [flooder, other] = [makeKey(folder), makeKey(folder)];
  const server = await startHornbook(
    '--data',
    folder,
    '--time-limit-ms',
    String(ENDLESS_MS),
    '--annotate-limit-ms',
    '600000',
  );
  const { url } = server;
  const short = () => answeredMs(() => post(url, other, SHORT), 200);
  const probe = fork(new URL('health-probe.js', import.meta.url), [String(url)], { execArgv: [] });
  try {
    const endlessMs = await answeredMs(() => post(url, flooder, ENDLESS), 422);
    const flood = new AbortController();
    setMaxListeners(0, flood.signal);
    const flooding = Array.from({ length: 1100 }, () =>
      post(url, flooder, ENDLESS, 0, flood.signal),
    );
    await Promise.race(flooding);
    const waits = [];
    while (waits.length < 5) waits.push(await short());
    flood.abort();

    const upload = Buffer.alloc(18 * MEGABYTE, 'a');
    const stalled = Array.from({ length: 60 }, () => post(url, flooder, upload, 1));
    await Promise.race(stalled);
    await short();
    const stalledMs = await clockMs(() => Promise.all(stalled));

    const sized = (bytes: number) => Buffer.alloc(bytes, `${article}\n\n`).toString();
    const everything = { text: sized(2 * MEGABYTE - 4), extractors };
    const refusalMs = await answeredMs(() => post(url, flooder, everything), 413);
    const largest = { text: sized(0.7 * MEGABYTE), extractors };
    const worker = workerOf(server.pid).pid;
    let workerMb = 0;
    // A worker that has grown is replaced as it answers, so it is watched while it works.
    const sampling = setInterval(() => {
      workerMb = existsSync(`/proc/${worker}`) ? peakMb(worker) : workerMb;
    }, 20);
    await answeredMs(() => post(url, flooder, largest), 200).finally(() => clearInterval(sampling));
    probe.send('stop');
    const [slowestHealthMs] = await once(probe, 'message');

    return [
      {
        measure: 'the longest wait beside a key that overfills the queue',
        value: Math.max(...waits) / endlessMs,
        unit: 'of its requests',
        atMost: 1.5,
      },
      {
        measure: 'until 60 stalled uploads of 18 MB are dropped',
        value: stalledMs / 1000,
        unit: 's',
      },
      { measure: 'refusing 2 MB with every extractor', value: refusalMs, unit: 'ms' },
      {
        measure: 'the slowest /healthz',
        value: slowestHealthMs,
        unit: 'ms',
        atMost: MOST.healthMs,
      },
      {
        measure: "the server's peak",
        value: peakMb(server.pid),
        unit: 'MB',
        atMost: MOST.serverMb,
      },
      {
        measure: "the worker's peak, for an answer near the limit",
        value: workerMb,
        unit: 'MB',
        atMost: MOST.workerMb,
      },
    ];
  } finally {
    probe.kill();
    await server.stop();
  }
}
