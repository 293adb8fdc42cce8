/**
 * Whether a server's memory stays level while no word, rule or request id is ever repeated.
 * HORNBOOK_BENCH_REQUESTS sets the count. Needs `ps`.
 */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Figure } from './figure.js';
import { startHornbook, workerOf } from './servers.js';
import { median } from './timing.js';

const REQUESTS = Number(process.env.HORNBOOK_BENCH_REQUESTS || 100_000);
const SAMPLES = 50;
/** Bounded caches fill during the first fifth. The second is compared with the last. */
const FIFTH = SAMPLES / 5;
const EVERY_EXTRACTOR =
  'entities,topics,phrases,dependency-trees,relations,entailments,senses,spelling';

type Sample = { resident: number; live: number };

let coined = 0;

/** A word that can be pronounced and has not been used before. */
function newWord(): string {
  const digits = Array.from(String(100_000 + coined++), Number);
  return digits.map((digit, at) => 'bdfgklmprt'[digit]! + 'aeiou'[(digit + at) % 5]).join('');
}

/** Of 100 requests, 85 need only words, 9 the model, 2 every layer, 2 Tau, and 2 are refused. */
function requestFor(index: number): { body: object; isSound: boolean } {
  const [name, verb, noun, rule, fact] = Array.from({ length: 5 }, newWord) as [
    string,
    ...string[],
  ];
  const person = name[0]!.toUpperCase() + name.slice(1);
  const text = `Dr ${person} has ${verb}ed the ${noun} in Paris for $${index}. It was ${newWord()}.`;
  const rules = `:- dynamic ${fact}/1.
    ${rule}(W) :- sequence(the, token(W, ${noun})), regex(W, '${noun}s?'), assertz(${fact}(${verb})).`;
  const body = { text, rules, language: 'eng', metadata: { [fact!]: noun } };
  const kind = index % 100;
  if (kind === 0) return { body: { ...body, rules: `${rule} :- ${fact}(_).` }, isSound: false };
  if (kind === 1) return { body: { ...body, ruleSets: noun }, isSound: false };
  if (kind < 4) return { body: { ...body, engine: 'tau' }, isSound: true };
  if (kind < 6)
    return { body: { ...body, extractors: `${rule},${EVERY_EXTRACTOR}` }, isSound: true };
  const tagged = `${rules}\n${rule}(W) :- part_of_speech(W, 'VBN').`;
  return { body: kind < 15 ? { ...body, rules: tagged } : body, isSound: true };
}

async function sampleOf(pid: number, folder: string): Promise<Sample> {
  const file = join(folder, String(pid));
  rmSync(file, { force: true });
  process.kill(pid, 'SIGUSR2');
  while (!existsSync(file)) await setTimeout(10);
  return JSON.parse(readFileSync(file, 'utf8'));
}

async function startProbed(folder: string): ReturnType<typeof startHornbook> {
  const before = process.env.NODE_OPTIONS ?? '';
  const probe = new URL(`memory-probe.js?folder=${encodeURIComponent(folder)}`, import.meta.url);
  process.env.NODE_OPTIONS = `${before} --import=${probe}`;
  try {
    return await startHornbook('--data', folder, '--time-limit-ms', '60000');
  } finally {
    process.env.NODE_OPTIONS = before;
  }
}

function figuresOf(name: string, samples: Sample[]): Figure[] {
  const [early, late] = [samples.slice(FIFTH, 2 * FIFTH), samples.slice(-FIFTH)];
  const level = (some: Sample[], kind: keyof Sample) => median(some.map((each) => each[kind]));
  return (['live', 'resident'] as const).flatMap((kind) => [
    {
      measure: `${name}: ${kind} memory at the end`,
      value: level(late, kind) / 2 ** 20,
      unit: 'MB',
    },
    {
      measure: `${name}: ${kind} memory, last fifth against second`,
      value: level(late, kind) / level(early, kind),
      unit: 'ratio',
      atMost: kind === 'live' ? 1.05 : 1.15,
    },
  ]);
}

export async function run(folder: string): Promise<Figure[]> {
  if (!(REQUESTS >= SAMPLES))
    throw new Error(`HORNBOOK_BENCH_REQUESTS must be ${SAMPLES} or more.`);
  const server = await startProbed(folder);
  try {
    // A worker that is replaced would hide a leak.
    const workers = new Set([workerOf(server.pid).pid]);
    const [ofServer, ofWorker]: [Sample[], Sample[]] = [[], []];
    let sent = 0;
    while (ofServer.length < SAMPLES) {
      for (; sent < (REQUESTS * (ofServer.length + 1)) / SAMPLES; sent++) {
        const { body, isSound } = requestFor(sent);
        await server.analyze(body).catch((error) => {
          if (isSound || !/rules_invalid|unknown_rule_set/.test(error.message)) throw error;
        });
      }
      const { pid } = workerOf(server.pid);
      workers.add(pid);
      ofServer.push(await sampleOf(server.pid, folder));
      ofWorker.push(await sampleOf(pid, folder));
    }
    return [
      { measure: 'requests', value: sent, unit: '' },
      { measure: 'workers replaced', value: workers.size - 1, unit: '', atMost: 0 },
      ...figuresOf('server', ofServer),
      ...figuresOf('worker', ofWorker),
    ];
  } finally {
    await server.stop();
  }
}
