import { type Corpus, type CorpusContext, corpusNamed, listCorpora } from '../corpus/corpus.js';
import type { CorpusSummary } from '../corpus/results.js';
import type { LearnRequest } from '../learn/request.js';
import type { LearnOptions, LearnResult } from '../learn/results.js';
import { prepareAnalysis, prepareCheck } from '../pipeline/prepare.js';
import {
  type AnalyzeRequest,
  type CheckRequest,
  readAnalysis,
  readCheck,
} from '../pipeline/request.js';
import type { AnalyzeResult, CheckResult } from '../pipeline/response.js';
import { ruleSetLibrary } from '../pipeline/rule-sets/library.js';
import { analyzerSettings, readSettings, type Settings } from '../pipeline/settings.js';
import { DEFAULT_OWNER } from '../store/store.js';
import type { Job } from './messages.js';
import { Pool } from './pool.js';

export type AnalyzerOptions = Partial<Settings>;

export interface Analyzer {
  /**
   * Annotates a text and runs rules on it. Rules that fail give a result with `ok: false`. A request
   * that cannot be analysed at all rejects with an error that has a `code`.
   */
  analyze(request: AnalyzeRequest, options?: { signal?: AbortSignal }): Promise<AnalyzeResult>;
  /** The errors and warnings for a program, without running it. */
  check(request: CheckRequest): Promise<CheckResult>;
  /** A stored corpus, whose documents are annotated once. It need not exist yet. */
  corpus(name: string): Corpus;
  corpora(): Promise<CorpusSummary[]>;
  /** Learns a rule from cases. `signal` cancels it, and `enough` asks for its best so far. */
  learn(request: LearnRequest, options?: LearnOptions): Promise<LearnResult>;
  /** Finishes the requests in hand and ends the workers. */
  close(): Promise<void>;
}

/** What a server can stand in for. */
export type TextAnalyzer = Pick<Analyzer, 'analyze' | 'check' | 'close'>;

/**
 * Starts a pool of workers.
 * @example
 * const hornbook = await createAnalyzer();
 * const { response } = await hornbook.analyze({ text: 'She kicked it.', rules: 'kick(W) :- lemma(W, kick).' });
 * await hornbook.close();
 */
export async function createAnalyzer(options: AnalyzerOptions = {}): Promise<Analyzer> {
  const settings = readSettings(analyzerSettings, options);
  const pool = new Pool(settings);
  await pool.ready.catch(async (reason) => {
    await pool.close();
    throw reason;
  });
  const run = async <Result>(job: Job, signal?: AbortSignal): Promise<Result> =>
    JSON.parse((await pool.run(job, signal)).json.toString());
  const context = { settings, library: ruleSetLibrary(settings.data), owner: DEFAULT_OWNER };
  const unfinished = new Set<Promise<unknown>>();
  /** So that `close` also waits for a request that has not reached the pool. */
  function inHand<Result>(work: Promise<Result>): Promise<Result> {
    unfinished.add(work);
    return work.finally(() => unfinished.delete(work));
  }
  async function analyze(given: AnalyzeRequest, signal?: AbortSignal): Promise<AnalyzeResult> {
    const request = await prepareAnalysis(readAnalysis(given, settings), { ...context, signal });
    return run({ kind: 'analyze', request }, signal);
  }
  async function check(given: CheckRequest): Promise<CheckResult> {
    return run({ kind: 'check', request: await prepareCheck(readCheck(given, settings), context) });
  }
  const forCorpora: CorpusContext = {
    ...context,
    work: async (request, signal) => (await pool.run({ kind: 'corpus', request }, signal)).json,
  };
  function corpus(name: string): Corpus {
    const methods = Object.entries(corpusNamed(name, forCorpora)).map(([key, method]) => [
      key,
      (...args: unknown[]) => inHand(method(...args)),
    ]);
    return Object.fromEntries(methods);
  }
  return {
    corpus,
    learn: (request, options) =>
      inHand(
        import('./learning.js').then(({ learnIn }) =>
          learnIn(pool, request, { ...context, ...options }),
        ),
      ),
    corpora: () => inHand(listCorpora(forCorpora)),
    analyze: (request, { signal } = {}) => inHand(analyze(request, signal)),
    check: (request) => inHand(check(request)),
    async close() {
      await Promise.allSettled(unfinished);
      await pool.close();
    },
  };
}
