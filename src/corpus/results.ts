import type { AnalyzeResponse, AnalyzeResult, Outcome } from '../pipeline/response.js';
import type { UsedRuleSet } from '../pipeline/rule-sets/sources.js';
import type { Diagnostic } from '../prolog/diagnostics.js';
import type { Metadata } from '../prolog/facts/facts.js';
import type { Match, RuleOutput } from '../prolog/solve/output.js';

export interface CorpusSummary {
  name: string;
  documents: number;
}

export interface KeptText {
  id: string;
  /** As it was read, which is what offsets refer to. */
  text: string;
  metadata: Metadata;
  referenceDate?: string;
  /** The annotations that are stored with it. */
  layers: string[];
}

export interface Failure {
  id: string;
  code: string;
  error: string;
}

/** What became of one document that was to be added. */
export type Addition =
  | { id: string; outcome: 'added' | 'replaced' | 'unchanged'; warnings?: string[] }
  | (Failure & { outcome: 'failed' });

export type AddTotals = Record<Addition['outcome'], number>;

/** By rule. */
export type Matches = Record<string, Match[]>;

/** What `/analyze` would answer for one document of a corpus. */
export type DocumentResult = {
  id: string;
  /** With `withText`. */
  text?: string;
  /** With `against`, for the rules that finished both times. */
  gained?: Matches;
  lost?: Matches;
} & (AnalyzeResult | (Failure & { ok: false; response?: undefined }));

export interface QueryTotals {
  /** In the corpus, when the query began. */
  documents: number;
  /** Those that the index could not rule out. */
  searched: number;
  matched: number;
  /** Those where a rule did not finish. */
  failed: number;
  /** By rule. */
  matches: Record<string, number>;
  gained?: Record<string, number>;
  lost?: Record<string, number>;
}

export interface Count {
  rule: string;
  value: string;
  matches: number;
  documents: number;
}

export interface QueryResponse {
  totals: QueryTotals;
  /** One page of those that have a match, a change or a fault, in the corpus's order. */
  documents: DocumentResult[];
  /** The `offset` of the next page, if there is one. */
  next?: number;
  /** With `countBy`, the most frequent first. */
  counts?: Count[];
  across?: RuleOutput;
  /** Those of compiling. A document's own are in its result. */
  diagnostics: Diagnostic[];
  ruleSets?: UsedRuleSet[];
}

export type QueryResult = Outcome<QueryResponse>;

export function hasMatch(response: AnalyzeResponse | undefined): boolean {
  const { customAnnotationOutput, entities, topics, categories } = response ?? {};
  return [customAnnotationOutput?.matched, entities, topics, categories].some(
    (list) => list && list.length > 0,
  );
}
