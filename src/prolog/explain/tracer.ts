import type { WordRange } from '../../document/types.js';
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
import { fitOf } from './focus.js';
import { describeHit, describeMiss, type Question } from './instead.js';
import type { Instrumented, TracedClause } from './instrument.js';

const MAX_EXPLAINED_MATCHES = 2000;
const MAX_QUESTIONS = 12;
const MAX_FOUND = 3;
const MAX_DEPTH = 3;
const TIME_FOR_DEAD_ENDS_MS = 1000;

/** How one clause fared while one rule ran. */
interface Use {
  traced: TracedClause;
  entered: number;
  succeeded: number;
  milliseconds: number;
}

/** Where a clause first got furthest, with its values and what that goal then asked and called. */
interface Furthest {
  step: number;
  /** How well its values fit the words to explain. It counts before the step. */
  fit: number;
  values: Term[];
  questions: Question[];
  called?: Call;
}

/** One call of the author's rules that a dead end may lead into. */
interface Call {
  depth: number;
  clauses: Map<TracedClause, Furthest>;
}

/** In place of the number of a call that is not followed. */
const NO_CALL = -1;

interface RuleTrace {
  rule: Rule;
  uses: Map<TracedClause, Use>;
  /** The first is the rule's own. */
  calls: Call[];
  /** By the head's arguments, the first clause to succeed with them. */
  exits: Map<string, { traced: TracedClause; values: Term[] }>;
  why: MatchReason[];
}

/** Follows the trace points of an instrumented program, and explains each rule's result from them. */
export class Tracer implements Follower {
  readonly #traces: RuleTrace[] = [];
  #trace: RuleTrace | undefined;
  #call = NO_CALL;
  #last: { use: Use; step: number; time: number } | undefined;
  #listening: Furthest | undefined;

  readonly lookups: Lookups<undefined> = {
    'reached/2': ([clause, step]) =>
      this.#reach(this.instrumented.clauses[clause as number]!, step as number) ? [[]] : [],
    'snapshot/3': ([, , snapshot]) => {
      const [head, ...values] = snapshot as Term[];
      const {
        use: { traced },
        step,
      } = this.#last!;
      const { exits } = this.#trace!;
      if (this.focus) this.#advance(traced, step, fitOf(values, this.focus, this.facts));
      if (this.#listening) this.#listening.values = values;
      if (this.#isKeptExit(traced, step) && !exits.has(variantKey(head!)))
        exits.set(variantKey(head!), { traced, values });
      return [[]];
    },
    'call_started/2': () => {
      const outer = this.#call;
      const calls = this.#trace?.calls;
      if (!calls || outer === NO_CALL) return [];
      const depth = calls[outer]!.depth + 1;
      this.#call = NO_CALL;
      if (this.#listening && depth < MAX_DEPTH) {
        this.#listening.called = { depth, clauses: new Map() };
        this.#call = calls.push(this.#listening.called) - 1;
      }
      return [[outer, this.#call]];
    },
    'now_in/1': ([call]) => {
      this.#call = call as number;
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
    private readonly focus?: WordRange,
  ) {}

  ruleStarted(rule: Rule | undefined): void {
    this.#clock();
    const calls = [{ depth: 0, clauses: new Map() }];
    this.#trace = rule && { rule, uses: new Map(), calls, exits: new Map(), why: [] };
    this.#call = 0;
    if (this.#trace) this.#traces.push(this.#trace);
    [this.#last, this.#listening] = [undefined, undefined];
  }

  lastPlace(): number | undefined {
    return this.#last?.use.traced.goals[this.#last.step]?.node.at;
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
      for (const { traced, entered, succeeded, milliseconds } of trace.uses.values()) {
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
        if (status === 'ok' && (matches.length === 0 || this.focus))
          explanationOf(trace).whyNot.push(...this.#deadEnds(trace.calls[0]!, [trace.rule.key]));
      }
    });
  }

  #clock(): number {
    const time = performance.now();
    if (this.#last) this.#last.use.milliseconds += time - this.#last.time;
    return time;
  }

  /** Says whether the clause's values are wanted here. */
  #reach(traced: TracedClause, step: number): boolean {
    const trace = this.#trace;
    if (!trace) return false;
    if (!trace.uses.has(traced))
      trace.uses.set(traced, { traced, entered: 0, succeeded: 0, milliseconds: 0 });
    const use = trace.uses.get(traced)!;
    this.#last = { use, step, time: this.#clock() };
    if (step === 0) use.entered++;
    if (step === traced.goals.length) use.succeeded++;
    this.#listening = undefined;
    // With words to explain, only the values tell whether this is the furthest.
    const isWanted = this.focus ? this.#call !== NO_CALL : this.#advance(traced, step, 0);
    return isWanted || this.#isKeptExit(traced, step);
  }

  #isKeptExit({ key, goals }: TracedClause, step: number): boolean {
    const { rule, exits } = this.#trace!;
    return step === goals.length && key === rule.key && exits.size < MAX_EXPLAINED_MATCHES;
  }

  /** Says whether the clause has never got this far in the running call, and if so listens. */
  #advance(traced: TracedClause, step: number, fit: number): boolean {
    const clauses = this.#trace!.calls[this.#call]?.clauses;
    const before = clauses?.get(traced);
    if (!clauses || (before && (fit - before.fit || step - before.step) <= 0)) return false;
    this.#listening = { step, fit, values: [], questions: [] };
    clauses.set(traced, this.#listening);
    return true;
  }

  /** `path` leads from the rule down to the predicate whose clauses are described. */
  #deadEnds(call: Call, path: string[]): DeadEnd[] {
    return [...call.clauses].flatMap(([traced, { step, values, questions, called }]) => {
      const goal = traced.goals[step];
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
      if (!called || isNegation) return [deadEnd];
      const callees = new Set(callsOf({ body: node }, this.program).map(keyOfCall));
      const below = [...callees].filter((key) => !path.includes(key));
      return [deadEnd, ...below.flatMap((key) => this.#deadEnds(called, [...path, key]))];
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
