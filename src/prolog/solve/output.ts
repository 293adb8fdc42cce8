import type { Diagnostic } from '../diagnostics.js';
import type { AnnotationType } from '../facts/annotations.js';

/** A link to an annotation. `text` is the exact slice of the document; topics have no offsets. */
export interface Link {
  type: AnnotationType;
  id: number;
  text: string;
  start?: number;
  end?: number;
  /** Where it starts, in a document that has pages. */
  page?: number;
}

export interface Span {
  type: 'span';
  text: string;
  start: number;
  end: number;
  page?: number;
}

/** An integer past 2^53 comes as a string of digits. A `term` is any other term's quoted text. */
export type Literal =
  | { type: 'string' | 'term'; value: string }
  | { type: 'int'; value: number | string }
  | { type: 'float'; value: number };

export type Binding = Link | Span | Literal;

/** Each argument's name, with its flat list of values. */
export type Match = Record<string, Binding[]>;

export const RULE_STATUSES = ['ok', 'error', 'timeout', 'memory', 'truncated', 'not_run'] as const;
export type RuleStatus = (typeof RULE_STATUSES)[number];

export interface RuleResult {
  /** Only with `ok` are the matches complete. */
  status: RuleStatus;
  matches: Match[];
  explanation?: Explanation;
}

export interface RuleOutput {
  /** The names of the rules that have a match. */
  matched: string[];
  rules: Record<string, RuleResult>;
  printed: string;
  diagnostics: Diagnostic[];
}

/** A clause, by the place where it starts. */
export interface ClausePlace {
  source: string;
  line: number;
}

export interface GoalStep {
  /** As the author wrote it. */
  goal: string;
  /** The words that satisfied it, where no variable of the author's holds them. */
  words: string[];
  /** The variables that got their values here. */
  bindings: Record<string, string>;
}

export interface MatchReason extends ClausePlace {
  /** Its index in the rule's matches. */
  match: number;
  goals: GoalStep[];
}

/** The goal where a clause got furthest. `line` and `column` are the goal's. */
export interface DeadEnd extends ClausePlace {
  column: number;
  /** The clause's predicate: the rule, or one that it called on the way. */
  predicate: string;
  goal: string;
  bindings: Record<string, string>;
  /** What was there instead. */
  found: string[];
}

export interface ClauseUse extends ClausePlace {
  predicate: string;
  /** How often it was entered, and how often it got to its end. */
  entered: number;
  succeeded: number;
  /** Without the time in the author's other clauses. */
  milliseconds: number;
}

export interface Explanation {
  why: MatchReason[];
  /** Only for a rule without a match, or with `explainAt`. */
  whyNot: DeadEnd[];
  /** The slowest first. */
  clauses: ClauseUse[];
}
