// Splits a query into short tasks for the workers, and puts their results together.
import { InputError } from '../errors/input-error.js';
import { type Context, programOf } from '../pipeline/prepare.js';
import { isError, outcome } from '../pipeline/render/outcome.js';
import { readAnalysis } from '../pipeline/request.js';
import { usedRuleSets } from '../pipeline/rule-sets/sources.js';
import type { Source } from '../prolog/diagnostics.js';
import type { StoredCorpus } from '../store/corpora/corpora.js';
import { inOrder, sparingOthers } from './in-turn.js';
import type { Query } from './request.js';
import {
  type DocumentResult,
  hasMatch,
  type QueryResponse,
  type QueryResult,
  type QueryTotals,
} from './results.js';
import type { Candidate, Search, Searched } from './search.js';
import { Tally } from './tally.js';
import type { RunTask } from './tasks.js';

const PAGE = 100;
/** The first task is small, so that the first results come at once. */
const [FIRST_TASK, LARGEST_TASK] = [4, 128];

export interface QueryListeners {
  /** Hears, once the rules have compiled, the arguments of each rule that will run. */
  onStart?(argumentsOf: Record<string, string[]>): void;
  /** Takes each listed document as it is found, in place of the result's page. */
  onDocument?(result: DocumentResult): void | Promise<void>;
  onProgress?(sofar: QueryTotals): void;
}

async function searchFor(corpus: StoredCorpus, query: Query, context: Context): Promise<Search> {
  const {
    countBy,
    withText,
    everyDocument,
    part,
    against,
    across,
    offset: _,
    limit: __,
    ...fields
  } = query;
  const given = readAnalysis({ ...fields, text: 'A' }, context.settings);
  const withImports = (rules: Source[] | undefined) => programOf({ rules, ruleSets: [] }, context);
  // The earlier rules stand in the place of the request's own, beside the same rule sets.
  const ruleSets = given.rules ? given.ruleSets : [];
  return {
    ...{ corpus: corpus.key, countBy, withText, everyDocument, part },
    request: { ...given, owner: context.owner, rules: await programOf(given, context) },
    against: against && (await programOf({ rules: against, ruleSets }, context)),
    across: await withImports(across),
  };
}

async function* batchesOf(search: Search, run: RunTask): AsyncGenerator<Candidate[]> {
  let size = FIRST_TASK;
  for (let after: number | undefined = 0; after !== undefined; ) {
    const page: Awaited<ReturnType<typeof run<'candidates'>>> = await run(
      'candidates',
      search,
      after,
    );
    while (page.candidates.length > 0) {
      yield page.candidates.splice(0, size);
      size = Math.min(2 * size, LARGEST_TASK);
    }
    after = page.next;
  }
}

function isListed(result: DocumentResult, { everyDocument, against, request }: Search): boolean {
  if (everyDocument || !result.ok) return true;
  if (against) return Object.keys({ ...result.gained, ...result.lost }).length > 0;
  const { response } = result;
  const hasMore =
    request.explain ||
    request.redact ||
    response.sentences ||
    response.customAnnotationOutput?.printed;
  return hasMatch(response) || Boolean(hasMore) || !request.rules;
}

export async function runQuery(
  corpus: StoredCorpus,
  query: Query,
  { onStart, onDocument, onProgress }: QueryListeners,
  run: RunTask,
  context: Context,
): Promise<QueryResult> {
  const started = performance.now();
  const { workers, maxAnswerBytes } = context.settings;
  const search = await searchFor(corpus, query, context);
  const { diagnostics, argumentsOf } = await run('check', search);
  const tally = new Tally(search, corpus.documents, Object.keys(argumentsOf));
  const ruleSets = usedRuleSets(search.request.rules);
  const response: QueryResponse = { totals: tally.totals, documents: [], diagnostics, ruleSets };
  if (diagnostics.some(isError)) return outcome(response, diagnostics, 'rules_invalid', started);
  onStart?.(argumentsOf);

  const end = query.offset + (query.limit ?? (onDocument ? Number.POSITIVE_INFINITY : PAGE));
  let [listed, pageBytes] = [0, 0];
  async function list(result: DocumentResult): Promise<void> {
    const index = listed++;
    if (index >= end) response.next = end;
    if (index < query.offset || index >= end) return;
    if (onDocument) return onDocument(result);
    pageBytes += JSON.stringify(result).length;
    if (pageBytes > maxAnswerBytes)
      throw new InputError(
        'too_large',
        `The page has over ${maxAnswerBytes} bytes. Give a smaller "limit", or ask for a stream.`,
      );
    response.documents.push(result);
  }

  const searchAll = async (candidates: Candidate[]) => ({
    candidates,
    results: await sparingOthers<Candidate, Searched | null>(
      candidates,
      (some) => run('search', search, some),
      ({ id }, { code, message }) => ({ result: { id, ok: false, code, error: message } }),
    ),
  });
  for await (const { candidates, results } of inOrder(
    batchesOf(search, run),
    2 * workers,
    searchAll,
  )) {
    for (const [index, searched] of results.entries()) {
      if (!searched) continue;
      tally.add(searched, candidates[index]!.about === undefined);
      if (isListed(searched.result, search)) await list(searched.result);
    }
    onProgress?.(tally.totals);
  }

  if (search.countBy !== undefined) response.counts = tally.counts(search.countBy);
  if (search.across)
    response.across = await run('across', search.across, tally.facts, search.request);
  const result = outcome(response, response.across?.diagnostics ?? [], 'rule_failed', started);
  const { failed } = tally.totals;
  if (!result.ok || failed === 0) return result;
  const error = `The rules did not finish in ${failed} of the documents, so the totals may be too low. Those documents' results say why.`;
  return { ...result, ok: false, code: 'rule_failed', error };
}
