import { callsOf, keyOfCall } from '../compile/calls.js';
import type { Program } from '../compile/program.js';
import type { Rule } from '../compile/rules.js';
import { withinLimits } from '../engines/within-limits.js';
import type { Facts } from '../facts/facts.js';
import type { Lookups } from '../facts/lookup.js';
import { showTerm } from '../solve/describe-error.js';
import type { Observer } from '../solve/host.js';
import type {
  ClausePlace,
  DeadEnd,
  Explanation,
  MatchReason,
  RuleResult,
} from '../solve/output.js';
import type { Follower } from '../solve/results.js';
import { keyOf } from '../syntax/nodes.js';
import { isVariable, type Term, variantKey } from '../terms.js';
import { describeHit, describeMiss, type Question } from './instead.js';
import type { Instrumented, TracedClause } from './instrument.js';

const MAX_EXPLAINED_MATCHES = 2000;
const MAX_QUESTIONS = 12;
const MAX_FOUND = 3;
const MAX_DEPTH = 3;
const TIME_FOR_DEAD_ENDS_MS = 1000;

/** How one clause fared while one rule ran. */
interface Progress {
  traced: TracedClause;
  entered: number;
  succeeded: number;
  milliseconds: number;
  furthest: number;
  /** The clause's values when it first got furthest, and what that goal then asked. */
  values: Term[];
  questions: Question[];
}

interface RuleTrace {
  rule: Rule;
  progress: Map<TracedClause, Progress>;
  /** By the head's arguments, the first clause to succeed with them. */
  exits: Map<string, { traced: TracedClause; values: Term[] }>;
  why: MatchReason[];
}

/** Follows the trace points of an instrumented program, and explains each rule's result from them. */
export class Tracer implements Follower {
  readonly #traces: RuleTrace[] = [];
  #trace: RuleTrace | undefined;
  #last: { progress: Progress; step: number; time: number } | undefined;
  #listening: Progress | undefined;

  readonly lookups: Lookups<undefined> = {
    'reached/2': ([clause, step]) =>
      this.#reach(this.instrumented.clauses[clause as number]!, step as number) ? [[]] : [],
    'snapshot/3': ([, , snapshot]) => {
      const [head, ...values] = snapshot as Term[];
      const { progress, step } = this.#last!;
      const { exits } = this.#trace!;
      if (step < progress.traced.goals.length) progress.values = values;
      else if (!exits.has(variantKey(head!)))
        exits.set(variantKey(head!), { traced: progress.traced, values });
      return [[]];
    },
  };

  readonly observe: Observer = (goal, first) => {
    const questions = this.#listening?.questions;
    if (questions && questions.length < MAX_QUESTIONS) questions.push({ goal, first });
  };

  constructor(
    private readonly instrumented: Instrumented,
    private readonly program: Program,
    private readonly facts: Facts,
  ) {}

  ruleStarted(rule: Rule | undefined): void {
    this.#clock();
    this.#trace = rule && { rule, progress: new Map(), exits: new Map(), why: [] };
    if (this.#trace) this.#traces.push(this.#trace);
    [this.#last, this.#listening] = [undefined, undefined];
  }

  lastPlace(): number | undefined {
    return this.#last?.progress.traced.goals[this.#last.step]?.node.at;
  }

  matched(args: Term[], match: number): void {
    const exit = this.#trace!.exits.get(variantKey(args));
    if (!exit || match >= MAX_EXPLAINED_MATCHES) return;
    const { traced, values } = exit;
    const told = new Set<string>();
    const goals = traced.goals.map(({ node, variables, witnesses }) => {
      const fresh = variables.filter((name) => !told.has(name) && told.add(name));
      const words = Object.values(this.#show(traced, values, witnesses));
      return {
        goal: this.program.sources.quote(node),
        words,
        bindings: this.#show(traced, values, fresh),
      };
    });
    this.#trace!.why.push({ match, ...this.#placeOf(traced), goals });
  }

  addExplanations(results: Map<string, RuleResult>): void {
    this.#clock();
    const explanationOf = ({ rule }: RuleTrace): Explanation => {
      const result = results.get(rule.definition.name)!;
      result.explanation ??= { why: [], whyNot: [], clauses: [] };
      return result.explanation;
    };
    for (const trace of this.#traces) {
      const { why, clauses } = explanationOf(trace);
      why.push(...trace.why);
      for (const { traced, entered, succeeded, milliseconds } of trace.progress.values()) {
        clauses.push({
          predicate: traced.key,
          ...this.#placeOf(traced),
          entered,
          succeeded,
          milliseconds: Number(milliseconds.toFixed(2)),
        });
      }
      clauses.sort((a, b) => b.milliseconds - a.milliseconds);
    }
    withinLimits(TIME_FOR_DEAD_ENDS_MS, () => {
      for (const trace of this.#traces) {
        const { status, matches } = results.get(trace.rule.definition.name)!;
        if (status === 'ok' && matches.length === 0)
          explanationOf(trace).whyNot.push(...this.#deadEnds(trace, [trace.rule.key]));
      }
    });
  }

  #clock(): number {
    const time = performance.now();
    if (this.#last) this.#last.progress.milliseconds += time - this.#last.time;
    return time;
  }

  /** Says whether the clause's values are wanted here. */
  #reach(traced: TracedClause, step: number): boolean {
    const trace = this.#trace;
    if (!trace) return false;
    if (!trace.progress.has(traced)) {
      trace.progress.set(traced, {
        traced,
        entered: 0,
        succeeded: 0,
        milliseconds: 0,
        furthest: -1,
        values: [],
        questions: [],
      });
    }
    const progress = trace.progress.get(traced)!;
    this.#last = { progress, step, time: this.#clock() };
    const [isExit, isFurthest] = [step === traced.goals.length, step > progress.furthest];
    if (step === 0) progress.entered++;
    if (isExit) progress.succeeded++;
    if (isFurthest) Object.assign(progress, { furthest: step, questions: [] });
    this.#listening = isFurthest && !isExit ? progress : undefined;
    return isExit
      ? traced.key === trace.rule.key && trace.exits.size < MAX_EXPLAINED_MATCHES
      : isFurthest;
  }

  /** `path` leads from the rule down to the predicate whose clauses are described. */
  #deadEnds(trace: RuleTrace, path: string[]): DeadEnd[] {
    return [...trace.progress.values()].flatMap(({ traced, furthest, values, questions }) => {
      const goal = traced.goals[furthest];
      if (traced.key !== path.at(-1) || !goal) return [];
      const { node, variables } = goal;
      const { source, line, column } = this.program.sources.place(node.at);
      const isNegation = ['not/1', '\\+/1'].includes(keyOf(node));
      const bindings = this.#show(traced, values, variables);
      const deadEnd = {
        predicate: traced.key,
        source,
        line,
        column,
        goal: this.program.sources.quote(node),
        bindings,
        found: this.#found(questions, isNegation),
      };
      const callees =
        path.length < MAX_DEPTH && !isNegation
          ? callsOf({ body: node }, this.program).map(keyOfCall)
          : [];
      const below = [...new Set(callees)].filter((key) => !path.includes(key));
      return [deadEnd, ...below.flatMap((key) => this.#deadEnds(trace, [...path, key]))];
    });
  }

  #found(questions: Question[], isNegation: boolean): string[] {
    const { facts, program } = this;
    if (isNegation) {
      const hits = questions
        .filter(({ first }) => first)
        .map((question) => describeHit(question, facts, program));
      return hits.filter((text) => text !== undefined).slice(-1);
    }
    const misses = questions
      .filter(({ first }) => !first)
      .map(({ goal }) => describeMiss(goal, facts, program));
    return [...new Set(misses.filter((text) => text !== undefined))].slice(0, MAX_FOUND);
  }

  #show({ names }: TracedClause, values: Term[], wanted: string[]): Record<string, string> {
    const pairs = wanted.map((name) => [name, values[names.indexOf(name)]] as const);
    return Object.fromEntries(
      pairs.flatMap(([name, value]) =>
        value === undefined || isVariable(value) ? [] : [[name, showTerm(value, this.facts)]],
      ),
    );
  }

  #placeOf({ clause }: TracedClause): ClausePlace {
    const { source, line } = this.program.sources.place(clause.head.at);
    return { source, line };
  }
}
