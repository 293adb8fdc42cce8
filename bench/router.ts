/** Three servers of one worker behind the real tiers: what they add, gain and cost. Linux only. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { deflateSync } from 'node:zlib';
import { type Cluster, startCluster } from '../deploy/local/cluster.js';
import { missingPrograms } from '../deploy/local/nginx.js';
import type { Program } from '../deploy/local/process.js';
import { type Figure, summarise } from './figure.js';
import { articleFor, benchRules } from './inputs.js';
import { startRoundRobin } from './round-robin.js';
import { clockMs, median, warmRounds } from './timing.js';

const SHORT = {
  text: 'The company said on Tuesday that it had agreed to buy two of its smaller rivals.',
  rules: 'purchase(W) :- lemma(W, buy).',
};
/** It holds a worker until the time limit. */
const LONG = { ...SHORT, rules: 'spin :- repeat, fail.' };
const LONG_MS = 500;
const MIX = { rounds: 2, seconds: 6, perSecond: 60, longShare: 1 / 60 };
const ADDED = { rounds: 6, requests: 30 };
const ARTICLES = 30;
const TICK_MS = 10;

interface Call {
  path: string;
  headers: Record<string, string>;
  body: string | Buffer;
  status: number;
}

const agent = new Agent({ keepAlive: true, timeout: 4000 });

function timeOf({ url }: { url: string }, { path, headers, body, status }: Call): Promise<number> {
  return clockMs(async () => {
    const sent = request(url + path, { method: 'POST', agent, headers }).end(body);
    const [response] = await once(sent, 'response');
    const answer = await readText(response);
    if (response.statusCode !== status) throw new Error(answer.slice(0, 500));
  });
}

function analysis(key: string, fields: object, status = 200): Call {
  const headers = { 'content-type': 'application/json', 'x-textrazor-key': key };
  return { path: '/analyze', headers, body: JSON.stringify(fields), status };
}

/** The most that a router has to do: the key is the last field of a compressed article. */
function compressedForm(apiKey: string): Call {
  const form = new URLSearchParams({ text: articleFor(0).text, apiKey });
  const headers = {
    'content-type': 'application/x-www-form-urlencoded',
    'content-encoding': 'gzip',
  };
  return { path: '/', headers, body: deflateSync(form.toString()), status: 200 };
}

/** One request at a time, by each way in turn. Each way visits the backends alike. */
async function timeAdded({ backends, routers, front }: Cluster, call: Call) {
  const rounds = await warmRounds(ADDED.rounds, async () => {
    const times: [number[], number[], number[]] = [[], [], []];
    for (let sent = 0; sent < ADDED.requests; sent += backends.length) {
      for (const backend of backends) times[0].push(await timeOf(backend, call));
      for (const _ of backends) times[1].push(await timeOf(routers[0]!, call));
      for (const _ of backends) times[2].push(await timeOf(front, call));
    }
    const [direct, router, both] = times.map(median) as [number, number, number];
    return { router: router - direct, both: both - direct };
  });
  return {
    router: summarise(rounds.map(({ router }) => router)),
    both: summarise(rounds.map(({ both }) => both)),
  };
}

/** Random arrivals, the same for each seed. */
function arrivals(seed: number): { atMs: number; isLong: boolean }[] {
  let state = seed * 48_271;
  const random = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  let atMs = 0;
  return Array.from({ length: MIX.seconds * MIX.perSecond }, () => {
    atMs -= (1000 * Math.log(random())) / MIX.perSecond;
    return { atMs, isLong: random() < MIX.longShare };
  });
}

/** Each request goes at its time, whether or not the earlier ones have been answered. */
async function shortTimes(server: { url: string }, key: string, seed: number): Promise<number[]> {
  const [short, long] = [analysis(key, SHORT), analysis(key, LONG, 422)];
  const answers = arrivals(seed).map(async ({ atMs, isLong }) => {
    await setTimeout(atMs);
    const ms = await timeOf(server, isLong ? long : short);
    return isLong ? [] : [ms];
  });
  return (await Promise.all(answers)).flat();
}

function percentile95(times: number[]): number {
  return times.toSorted((a, b) => a - b)[Math.floor(0.95 * times.length)]!;
}

function processesOf(programs: Program[]): number[] {
  return programs.flatMap((program) => [program.pid!, ...program.children()]);
}

function cpuMsOf(programs: Program[]): number {
  const ticks = processesOf(programs).flatMap((pid) =>
    readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]!.split(' ').slice(11, 13),
  );
  return TICK_MS * ticks.reduce((sum, count) => sum + Number(count), 0);
}

function megabytesOf(program: Program): number {
  const kilobytes = processesOf([program]).map((pid) =>
    Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]),
  );
  return kilobytes.reduce((sum, size) => sum + size) / 1024;
}

/** What sizing starts from: the CPU time of each of `parts`, for one of `count` requests. */
async function cpuMsEach(parts: Program[][], count: number, send: (n: number) => Promise<unknown>) {
  const before = parts.map(cpuMsOf);
  for (let sent = 0; sent < count; sent++) await send(sent);
  return parts.map((programs, index) => (cpuMsOf(programs) - before[index]!) / count);
}

async function costs({ backends, routers, front }: Cluster, key: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  const backend = backends[0]!;
  let words = 0;
  for (let n = 0; n < ARTICLES; n++) words += articleFor(n).words;
  for (const [name, file] of [
    ['word-level rules', 'words.pl'],
    ['tags, tree and names', 'tree.pl'],
  ] as const) {
    const rules = benchRules(file);
    const send = (n: number) => timeOf(backend, analysis(key, { text: articleFor(n).text, rules }));
    await cpuMsEach([], ARTICLES, send);
    const [ms] = await cpuMsEach([[backend]], ARTICLES, send);
    const measure = `a server's CPU time for 1,000 words, ${name}`;
    figures.push({ measure, value: (1000 * ms! * ARTICLES) / words, unit: 'ms' });
  }
  const call = analysis(key, { text: articleFor(0).text, rules: SHORT.rules });
  const [atRouter, atFront] = await cpuMsEach([routers, [front]], 400, () => timeOf(front, call));
  return [
    ...figures,
    { measure: "a router's CPU time for an article", value: atRouter!, unit: 'ms' },
    { measure: "the front tier's", value: atFront!, unit: 'ms' },
    { measure: 'a server with one worker, after that', value: megabytesOf(backend), unit: 'MB' },
  ];
}

async function measure(cluster: Cluster, roundRobin: { url: string }): Promise<Figure[]> {
  const key = await cluster.run('keys', 'create', '--daily', '1000000', '--concurrent', '1000');
  const plain = await timeAdded(cluster, analysis(key, SHORT));
  const compressed = await timeAdded(cluster, compressedForm(key));
  const [routed, inTurn]: [number[], number[]] = [[], []];
  for (let seed = 1; seed <= MIX.rounds; seed++) {
    routed.push(...(await shortTimes(cluster.routers[0]!, key, seed)));
    inTurn.push(...(await shortTimes(roundRobin, key, seed)));
  }
  const [ours, theirs] = [percentile95(routed), percentile95(inTurn)];
  const unit = 'ms';
  return [
    { measure: 'the router adds, at the median', ...plain.router, unit, atMost: 2 },
    { measure: 'with the key inside a compressed article', ...compressed.router, unit, atMost: 2 },
    { measure: 'the front tier and the router add', ...plain.both, unit },
    { measure: "short requests' 95th percentile, among long ones", value: ours, unit },
    { measure: 'under round robin', value: theirs, unit },
    { measure: 'against round robin', value: ours / theirs, unit: 'times the time', atMost: 1 },
    ...(await costs(cluster, key)),
  ];
}

export async function run(folder: string): Promise<Figure[]> {
  const missing = missingPrograms();
  if (missing) {
    console.log(`  Skipped. ${missing}`);
    return [];
  }
  const serve = ['--workers', '1', '--time-limit-ms', String(LONG_MS)];
  const cluster = await startCluster({ folder, data: folder, backends: 3, routers: 1, serve });
  const roundRobin = await startRoundRobin(join(folder, 'round-robin'), cluster.backends);
  try {
    return await measure(cluster, roundRobin);
  } finally {
    agent.destroy();
    await Promise.all([roundRobin.stop(), cluster.stop()]);
  }
}
