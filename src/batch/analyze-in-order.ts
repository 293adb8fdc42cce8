import { setMaxListeners } from 'node:events';
import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import type { AnalyzeRequest } from '../pipeline/request.js';
import type { AnalyzeResult } from '../pipeline/response.js';
import type { TextAnalyzer } from '../pool/analyzer.js';
import { documentOf, type Entry } from './documents.js';
import type { Fault } from './records.js';

/** What `/analyze` would answer: a result, or the reason why there is none. */
export type Body = AnalyzeResult | (Fault & { ok: false; response?: undefined });

export interface Batch {
  analyzer: TextAnalyzer;
  /** What is asked of every document. */
  request: Omit<AnalyzeRequest, 'text'>;
  /** How many documents may be in hand at once, which bounds the memory. */
  window: number;
}

/** Analyses many documents at once, and hands each over as soon as all before it have been. */
export async function analyzeInOrder(
  entries: AsyncIterable<Entry>,
  batch: Batch,
  handOver: (entry: Entry, body: Body) => Promise<void>,
): Promise<void> {
  const stopped = new AbortController();
  setMaxListeners(0, stopped.signal);
  const inHand: Promise<void>[] = [];
  try {
    for await (const entry of entries) {
      const body = analyzeEntry(entry, batch, stopped.signal);
      const done = Promise.resolve(inHand.at(-1)).then(async () => handOver(entry, await body));
      // A failure is raised in its turn, below.
      for (const promise of [body, done]) promise.catch(() => {});
      if (inHand.push(done) >= batch.window) await inHand.shift();
    }
    await inHand.at(-1);
  } finally {
    stopped.abort();
    await Promise.allSettled(inHand);
  }
}

async function analyzeEntry(
  entry: Entry,
  batch: Batch,
  signal: AbortSignal,
  mayRetry = true,
): Promise<Body> {
  if ('error' in entry) return { ok: false, error: entry.error, code: entry.code };
  const { text } = entry;
  if (text.trim() === '') return { ok: false, error: 'The text is empty.', code: 'empty_text' };
  const metadata = { ...batch.request.metadata, ...entry.metadata };
  try {
    return await batch.analyzer.analyze(
      { ...batch.request, ...documentOf(entry), metadata },
      { signal },
    );
  } catch (thrown) {
    if (!(thrown instanceof InputError || thrown instanceof ServiceError)) throw thrown;
    // A worker that was killed from outside says nothing about the document.
    if (thrown.code === 'worker_lost' && mayRetry) return analyzeEntry(entry, batch, signal, false);
    return { ok: false, error: thrown.message, code: thrown.code };
  }
}
