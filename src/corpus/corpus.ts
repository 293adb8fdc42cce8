// A corpus as the library, the service and the command line use it.
import { lazily } from '../data/remember.js';
import { InputError } from '../errors/input-error.js';
import { type Context, prepareAnalysis } from '../pipeline/prepare.js';
import { parseFields, readAnalysis } from '../pipeline/request.js';
import type { StoredCorpus } from '../store/corpora/corpora.js';
import { checkId, quoted, unknownId } from '../store/ids.js';
import type { NewDocument } from './add.js';
import { inOrder, sparingOthers } from './in-turn.js';
import { type QueryListeners, runQuery } from './query.js';
import {
  type CorpusDocument,
  checkDocumentId,
  documentRequest,
  type QueryRequest,
  readQuery,
} from './request.js';
import type {
  Addition,
  AddTotals,
  CorpusSummary,
  Failure,
  KeptText,
  QueryResult,
} from './results.js';
import type { Annotating, CorpusTask, RunTask } from './tasks.js';

/** Small enough that a task soon gives its worker back, and a crash loses little. */
const [TASK_DOCUMENTS, TASK_BYTES] = [32, 48_000];
const REFRESHED_AT_ONCE = 16;
const NUMBERS_AT_ONCE = 4096;

export interface CorpusContext extends Context {
  /** Gives a worker the task, and its result as JSON. */
  work(task: CorpusTask, signal?: AbortSignal): Promise<{ toString(): string }>;
}

interface Cancellable {
  signal?: AbortSignal;
}

type Lists = Partial<Pick<Annotating, 'dictionaries' | 'classifiers'>>;

export interface Corpus {
  summary(): Promise<CorpusSummary>;
  /**
   * Annotates and stores documents, and makes the corpus if there is none. One that cannot be read
   * fails alone. What was stored before an error or a crash stays.
   */
  add(
    documents: Iterable<CorpusDocument> | AsyncIterable<CorpusDocument>,
    options?: Cancellable & Lists & { onDocument?(addition: Addition): void },
  ): Promise<AddTotals & { failures: Failure[] }>;
  get(id: string): Promise<KeptText>;
  /** Gives the ids that were there. */
  remove(ids: string[]): Promise<string[]>;
  /** Runs rules on every document. Faulty rules give a result with `ok: false`. */
  query(request: QueryRequest, options?: Cancellable & QueryListeners): Promise<QueryResult>;
  /** Makes stale layers again now, which a query would do when it needs them. */
  refresh(
    options?: Cancellable & Lists & { onProgress?(done: number): void },
  ): Promise<{ documents: number; refreshed: number; failures: Failure[] }>;
  delete(): Promise<void>;
}

function runner({ work, signal: always }: CorpusContext, signal = always): RunTask {
  return (async (name, ...args) =>
    JSON.parse((await work({ name, args }, signal)).toString()).result) as RunTask;
}

export async function listCorpora(context: CorpusContext): Promise<CorpusSummary[]> {
  return (await runner(context)('list', context.owner)).map(({ name, documents }) => ({
    name,
    documents,
  }));
}

export function corpusNamed(name: string, context: CorpusContext): Corpus {
  checkId('corpus', name);
  const { owner, settings } = context;
  const run = runner(context);
  const annotating = ({ dictionaries = [], classifiers = [] }: Lists): Annotating => ({
    owner,
    dictionaries,
    classifiers,
  });

  async function existing(): Promise<StoredCorpus> {
    const found = await run('find', owner, name);
    if (found) return found;
    throw unknownId(
      'corpus',
      name,
      (await listCorpora(context)).map((corpus) => corpus.name),
    );
  }

  return {
    summary: async () => ({ name, documents: (await existing()).documents }),

    async add(documents, { signal, onDocument, ...lists } = {}) {
      const run = runner(context, signal);
      // Not at once, so that a mistyped path leaves no empty corpus behind.
      const created = lazily(() => run('create', owner, name));
      const addAll = (some: NewDocument[]): Promise<Addition[]> =>
        sparingOthers(
          some,
          async (batch) =>
            (await run('add', (await created()).key, batch, annotating(lists))) ??
            Promise.reject(deleted(name)),
          ({ id }, { code, message }): Addition => ({
            id,
            outcome: 'failed',
            code,
            error: message,
          }),
        );
      const storing = new Map<string, Promise<unknown>>();
      async function addBatch(batch: NewDocument[] | Addition): Promise<Addition[]> {
        if (!Array.isArray(batch)) return [batch];
        // Of two documents with one id, the later must be stored last.
        const done = Promise.all(batch.map(({ id }) => storing.get(id))).then(() => addAll(batch));
        for (const { id } of batch) storing.set(id, done);
        return done.finally(() => {
          for (const { id } of batch) if (storing.get(id) === done) storing.delete(id);
        });
      }
      const totals = { added: 0, replaced: 0, unchanged: 0, failed: 0, failures: [] as Failure[] };
      const batches = batchesOf(documents, run, { ...context, signal: signal ?? context.signal });
      for await (const additions of inOrder(batches, 2 * settings.workers, addBatch)) {
        for (const addition of additions) {
          totals[addition.outcome]++;
          if (onDocument) onDocument(addition);
          else if (addition.outcome === 'failed')
            totals.failures.push({ id: addition.id, code: addition.code, error: addition.error });
        }
      }
      return totals;
    },

    async get(id) {
      checkDocumentId(id);
      const found = await run('get', (await existing()).key, id);
      if (found) return found;
      throw unknownDocument(name, id);
    },

    async remove(ids) {
      for (const id of ids) checkDocumentId(id);
      return run('remove', (await existing()).key, ids);
    },

    async query(request, { signal, ...listeners } = {}) {
      const query = readQuery(request);
      return runQuery(await existing(), query, listeners, runner(context, signal), context);
    },

    async refresh({ signal, onProgress, ...lists } = {}) {
      const run = runner(context, signal);
      const { key } = await existing();
      async function* batches(): AsyncGenerator<number[]> {
        for (let numbers = await run('numbers', key, 0); numbers.length > 0; ) {
          const last = numbers.at(-1)!;
          while (numbers.length > 0) yield numbers.splice(0, REFRESHED_AT_ONCE);
          numbers = await run('numbers', key, last);
        }
      }
      const totals = { documents: 0, refreshed: 0, failures: [] as Failure[] };
      const refresh = async (numbers: number[]) => ({
        numbers,
        ...(await run('refresh', key, numbers, annotating(lists))),
      });
      for await (const { numbers, refreshed, failures } of inOrder(
        batches(),
        2 * settings.workers,
        refresh,
      )) {
        totals.documents += numbers.length;
        totals.refreshed += refreshed;
        totals.failures.push(...failures);
        onProgress?.(totals.documents);
      }
      return totals;
    },

    async delete() {
      await run('drop', (await existing()).key);
      while (await run('sweep'));
    },
  };
}

export function unknownDocument(corpus: string, id: string): InputError {
  return new InputError(
    'unknown_document',
    `The corpus ${quoted(corpus)} has no document ${quoted(id)}. A file's id is its path as it was given.`,
  );
}

function deleted(name: string): InputError {
  return new InputError(
    'unknown_corpus',
    `The corpus ${quoted(name)} was deleted meanwhile. Add the documents again.`,
  );
}

/** Checks and numbers the documents in their order. One that is refused comes alone, as its failure. */
async function* batchesOf(
  documents: Iterable<CorpusDocument> | AsyncIterable<CorpusDocument>,
  run: RunTask,
  context: Context,
): AsyncGenerator<NewDocument[] | Addition> {
  let batch: NewDocument[] = [];
  let [bytes, number, lastNumber] = [0, 0, 0];
  for await (const { id, ...fields } of documents) {
    let request: NewDocument['request'] | undefined;
    let failure: Addition | undefined;
    try {
      checkDocumentId(id);
      parseFields(documentRequest, { ...fields, text: undefined });
      request = await prepareAnalysis(readAnalysis(fields, context.settings), context);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      failure = {
        id: String(id ?? ''),
        outcome: 'failed',
        code: thrown.code,
        error: thrown.message,
      };
    }
    const isFull = batch.length === TASK_DOCUMENTS || bytes >= TASK_BYTES;
    if (batch.length > 0 && (isFull || failure || batch.some((other) => other.id === id))) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    if (!request) {
      yield failure!;
      continue;
    }
    if (number === lastNumber) {
      number = await run('reserve', NUMBERS_AT_ONCE);
      lastNumber = number + NUMBERS_AT_ONCE;
    }
    batch.push({ id, number: number++, request });
    bytes += request.text.length + (request.file?.bytes.length ?? 0);
  }
  if (batch.length > 0) yield batch;
}
