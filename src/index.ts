export type { Corpus } from './corpus/corpus.js';
export type { CorpusDocument, QueryRequest } from './corpus/request.js';
export type { DocumentResult, QueryResult } from './corpus/results.js';
export type { AnalyzeRequest, CheckRequest } from './pipeline/request.js';
export type { AnalyzeResponse, AnalyzeResult, CheckResult } from './pipeline/response.js';
export { type Analyzer, type AnalyzerOptions, createAnalyzer } from './pool/analyzer.js';
export type { Diagnostic } from './prolog/diagnostics.js';
export type { Binding, Match, RuleResult } from './prolog/solve/output.js';
