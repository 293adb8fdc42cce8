import type { CorpusDocument, QueryRequest } from '../../corpus/request.js';
import type {
  CorpusSummary,
  DocumentResult,
  Failure,
  QueryResult,
  QueryTotals,
} from '../../corpus/results.js';
import { get, postForLines, run, write } from './client.js';

const corpusPath = (name: string): string => `corpora/${encodeURIComponent(name)}`;

export async function listCorpora(): Promise<CorpusSummary[]> {
  return (await (await get('corpora')).json()).response.corpora;
}

export async function deleteCorpus(name: string): Promise<void> {
  await write('DELETE', corpusPath(name));
}

/** Gives the documents that were refused. The others are stored. */
export async function addToCorpus(
  name: string,
  documents: CorpusDocument[],
  signal: AbortSignal,
): Promise<Failure[]> {
  type Added = { response: { failures: Failure[] } };
  const { response } = await run<Added>(`${corpusPath(name)}/documents`, { documents }, signal);
  return response.failures;
}

export type Step = { document: DocumentResult } | { totals: QueryTotals };

type Line = { document: DocumentResult } | { progress: QueryTotals } | Partial<QueryResult>;

/** The documents as they are found, with the totals so far between them and at the end. */
export async function* queryCorpus(
  name: string,
  query: QueryRequest,
  signal: AbortSignal,
): AsyncGenerator<Step> {
  const body = { ...query, withText: true, offsets: 'utf16' };
  for await (const line of postForLines<Line>(`${corpusPath(name)}/query`, body, signal)) {
    if ('document' in line) yield line;
    else if ('progress' in line) yield { totals: line.progress };
    else if (!line.response || line.code === 'rules_invalid') throw new Error(line.error);
    else return yield { totals: line.response.totals };
  }
  throw new Error('The server stopped before the end of the corpus.');
}
