// The program of a worker process.
import { InputError } from '../errors/input-error.js';
import { refuseLargeAnswer } from '../pipeline/answer-size.js';
import { takeReport } from '../pipeline/report.js';
import { readAnalysis } from '../pipeline/request.js';
import type { Settings } from '../pipeline/settings.js';
import { engineNamed } from '../prolog/engines/engines.js';
import { StoreError } from '../store/store-error.js';
import { finish } from './jobs.js';
import type { Job, WorkerMessage } from './messages.js';

/** A worker that holds more after a job is replaced, since much of that is never given back. */
const MAX_RESIDENT_BYTES = 1200 * 2 ** 20;

const settings: Settings = JSON.parse(process.env.HORNBOOK_WORKER_SETTINGS!);

async function work(job: Job): Promise<WorkerMessage> {
  takeReport();
  try {
    const { ok, json } = await finish(job, settings);
    refuseLargeAnswer(Buffer.byteLength(json), settings);
    const retire =
      (await engineNamed('swi')).isBloated() || process.memoryUsage.rss() > MAX_RESIDENT_BYTES;
    return { kind: 'finished', ok, json: Buffer.from(json), retire, report: takeReport() };
  } catch (thrown) {
    if (thrown instanceof InputError)
      return { kind: 'refused', code: thrown.code, message: thrown.message };
    const { message, stack } = thrown as Error;
    return {
      kind: 'failed',
      code: thrown instanceof StoreError ? thrown.code : 'internal',
      message,
      stack,
    };
  }
}

function send(message: WorkerMessage): void {
  process.send!(message, (error: Error | null) => error && process.exit());
}

// Ctrl-C reaches the whole process group, and it is for the pool to say when a worker ends.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
process.on('disconnect', () => process.exit());
process.on('message', async (job: Job) => {
  send(await work(job));
  (await engineNamed('swi')).loadAhead?.();
});

const warmUp = { text: 'A', rules: "r :- sequence('A')." };
await finish(
  { kind: 'analyze', request: readAnalysis(warmUp, { ...settings, maxRulesBytes: 100 }) },
  { ...settings, timeLimitMs: 60_000 },
);
send({ kind: 'ready' });
