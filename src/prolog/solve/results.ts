import type { Compiled } from '../compile/compile.js';
import type { Rule } from '../compile/rules.js';
import { error, type Finding, warning } from '../diagnostics.js';
import type { Lookups } from '../facts/lookup.js';
import { quoteAtom } from '../syntax/write-term.js';
import { hasFunctor, type Term, variantKey } from '../terms.js';
import { flatten, toBinding } from './bindings.js';
import { type Description, describeError } from './describe-error.js';
import type { InterpreterState } from './interpreter-state.js';
import type { Binding, RuleResult, RuleStatus } from './output.js';
import { scansOf } from './scans.js';

/** Keeps a response within what a client can hold, however much text each match covers. */
const MAX_OUTPUT_SIZE = 64_000_000;
const SIZE_OF_A_VALUE = 64;

export interface RuleLimits {
  timeMs: number;
  memoryMb: number;
  maxMatches: number;
  maxPrintedBytes: number;
}

/** Follows a run, for explaining it. */
export interface Follower {
  ruleStarted(rule: Rule | undefined): void;
  matched(args: Term[], index: number): void;
  /** The place of the goal that ran last. */
  lastPlace(): number | undefined;
}

type Stop = Exclude<RuleStatus, 'ok' | 'error' | 'not_run'>;

/** Ends a run whose directive raised an error, since no rule can be trusted after it. */
export class DirectiveFailed extends Error {}

/** Gathers what `library/run.pl` reports while it runs the rules. */
export class Results {
  readonly byName = new Map<string, RuleResult>();
  readonly findings: Finding[] = [];
  #rule: Rule | undefined;
  #at = 0;
  #seen = new Set<string>();
  #matchCount = 0;
  #size = 0;
  /** By name, how many of its arities have not finished. */
  readonly #unfinished = new Map<string, number>();

  readonly lookups: Lookups<undefined> = {
    'directive_started/1': ([number]) =>
      this.#start(undefined, this.compiled.program.startup[number as number]!.at),
    'directive_failed/0': () => {
      this.findings.push(
        warning(
          'directive_failed',
          this.#at,
          'This directive failed.',
          'A directive runs once, before the rules. For a rule, put its name before the :-.',
        ),
      );
      return [[]];
    },
    'rule_started/1': ([number]) => {
      const rule = this.compiled.rules[number as number]!;
      return this.#start(rule, rule.definition.at);
    },
    'rules_finished/0': () => this.#start(undefined, 0),
    'last_match/1': ([args]) => (this.#addMatch(args as Term[]) ? [] : [[]]),
    'raised/1': ([ball]) => {
      const formal = hasFunctor(ball, 'error', 2) ? ball.args[0] : undefined;
      if (hasFunctor(formal, 'resource_error', 1) && formal.args[0] !== 'pattern_size')
        this.stop('memory');
      else this.#fail('error', describeError(ball!, this.state.facts));
      if (!this.#rule) throw new DirectiveFailed();
      return [[]];
    },
  };

  constructor(
    private readonly compiled: Compiled,
    private readonly state: InterpreterState,
    private readonly limits: RuleLimits,
    private readonly follower?: Follower,
  ) {
    for (const name of compiled.names)
      this.byName.set(name, {
        status: compiled.broken.has(name) ? 'error' : 'not_run',
        matches: [],
      });
    for (const {
      definition: { name },
    } of compiled.rules)
      this.#unfinished.set(name, (this.#unfinished.get(name) ?? 0) + 1);
  }

  /** Records that the running rule has met a limit. */
  stop(status: Stop, truncated: 'printed' | 'matches' | 'size' = 'printed'): void {
    const { timeMs, memoryMb, maxMatches, maxPrintedBytes } = this.limits;
    const slowGoals =
      status === 'timeout'
        ? this.#rule && scansOf(this.state.facts).hint(this.#rule.key, this.compiled)
        : undefined;
    const [what, hint] = {
      timeout: [
        `was stopped when the rules had run for ${timeMs / 1000} s`,
        slowGoals ??
          'Look for a loop without end, and put the most selective goals first. Explaining shows the time by clause.',
      ],
      memory: [
        `needed more than ${memoryMb} MB, or nested a term too deeply`,
        'Look for a rule that calls itself without end, or that builds a huge list, text or number.',
      ],
      printed: [
        `printed more than ${maxPrintedBytes} bytes`,
        'Print less, or return the values as arguments.',
      ],
      matches: [
        `took the request past ${maxMatches} matches`,
        'Make the rule more selective, or split the document.',
      ],
      size: [
        `took the results past ${MAX_OUTPUT_SIZE / 1e6} MB`,
        'Return words or short spans, not long passages, or split the document.',
      ],
    }[status === 'truncated' ? truncated : status] as [string, string];
    const subject = this.#rule
      ? `The rule ${quoteAtom(this.#rule.definition.name)}`
      : 'The program';
    this.#fail(status, { code: status, message: `${subject} ${what}.`, hint });
  }

  #fail(status: RuleStatus, { code, message, hint }: Description): void {
    if (this.#rule) this.byName.get(this.#rule.definition.name)!.status = status;
    this.findings.push(error(code, this.follower?.lastPlace() ?? this.#at, message, hint));
  }

  #start(rule: Rule | undefined, at: number): [[]] {
    if (this.#rule) {
      const { name } = this.#rule.definition;
      const result = this.byName.get(name)!;
      this.#unfinished.set(name, this.#unfinished.get(name)! - 1);
      if (result.status === 'not_run' && this.#unfinished.get(name) === 0) result.status = 'ok';
    }
    [this.#rule, this.#at] = [rule, at];
    if (this.#seen.size > 0) this.#seen = new Set();
    this.follower?.ruleStarted(rule);
    return [[]];
  }

  /** Says whether more matches are wanted. */
  #addMatch(args: Term[]): boolean {
    const values = args.map((arg) => flatten(arg));
    const key = variantKey(values);
    if (this.#seen.has(key)) return true;
    const { facts, operators } = this.state;
    const { definition, argumentNames } = this.#rule!;
    const bindings = values.map((terms) =>
      terms.map((term) => toBinding(term, facts, { operators })),
    );
    const size = bindings.flat().reduce((sum, binding) => sum + sizeOf(binding), 0);
    if (this.#matchCount === this.limits.maxMatches || this.#size + size > MAX_OUTPUT_SIZE) {
      this.stop('truncated', this.#matchCount === this.limits.maxMatches ? 'matches' : 'size');
      return false;
    }
    this.#seen.add(key);
    this.#matchCount++;
    this.#size += size;
    const { matches } = this.byName.get(definition.name)!;
    matches.push(Object.fromEntries(argumentNames.map((name, index) => [name, bindings[index]!])));
    this.follower?.matched(args, matches.length - 1);
    return args.length > 0;
  }
}

function sizeOf(binding: Binding): number {
  return SIZE_OF_A_VALUE + ('text' in binding ? binding.text : String(binding.value)).length;
}
