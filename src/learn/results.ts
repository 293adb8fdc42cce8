import type { Outcome } from '../pipeline/response.js';
import type { Diagnostic } from '../prolog/diagnostics.js';
import type { Match } from '../prolog/solve/output.js';

/** Counted as `hornbook test` counts. */
export interface Counts {
  right: number;
  wrong: number;
  missed: number;
}

/** A match in one of the request's cases, which are numbered from 0. */
export interface CaseMatch {
  case: number;
  isRight: boolean;
  match: Match;
}

/** One change to the program. Any can be taken without the others. */
export interface Suggestion {
  kind: 'clause' | 'guard';
  /** The clause, with its comment and its lists. */
  text: string;
  /** For a guard, the clause whose place it takes. Otherwise it goes at the end of the program. */
  replaces?: { source: string; line: number; start: number; end: number };
  /** The clause's own matches in the cases. */
  right: number;
  wrong: number;
  /** Against the program that was sent. */
  gains: CaseMatch[];
  loses: CaseMatch[];
}

/** An unmarked sentence that is worth marking. */
export interface Find {
  document: string;
  start: number;
  end: number;
  text: string;
  /** The rule finds something here on thin evidence, or nearly does, or it only reads like a case. */
  why: 'doubtful' | 'nearly' | 'alike';
  /** What it finds or nearly finds. Offsets count from the start of the sentence. */
  matches: Match[];
}

export interface LearnResponse {
  arguments: string[];
  /** All the suggestions, as a `.pl` file. */
  rules: string;
  suggestions: Suggestion[];
  /** Of the program with all the suggestions, on the cases that it was learned from. */
  fit: Counts;
  /** On cases that were held out. Absent if there was no time for it. Shares are from 0 to 1. */
  validation?: Counts & { folds: number; precision: number; recall: number; f1: number };
  /** The time limit cut it short. */
  stopped: boolean;
  notes: string[];
  more?: Find[];
  diagnostics: Diagnostic[];
}

export type LearnResult = Outcome<LearnResponse>;

export interface LearnProgress {
  stage: 'reading' | 'learning' | 'validating' | 'finding';
  done: number;
  total: number;
}

export interface LearnOptions {
  signal?: AbortSignal;
  /** Aborts when the best so far is wanted, before the time limit. */
  enough?: AbortSignal;
  onProgress?(progress: LearnProgress): void;
}
