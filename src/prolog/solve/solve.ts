import type { WordRange } from '../../document/types.js';
import { EXTENDED_BY } from '../compile/call-graph.js';
import type { Compiled } from '../compile/compile.js';
import { buildExecutable, type Runnable } from '../compile/executable.js';
import { MAX_DIAGNOSTICS } from '../diagnostics.js';
import type { Engine, EngineName } from '../engines/engine.js';
import { engineNamed } from '../engines/engines.js';
import { instrument } from '../explain/instrument.js';
import { Tracer } from '../explain/tracer.js';
import { prepareScopes } from '../facts/context.js';
import { DOCUMENT_FACTS } from '../facts/document-facts.js';
import { type FactSource, Facts, MissingLayer } from '../facts/facts.js';
import { foldedWords, preparePhraseList } from '../facts/mentions.js';
import { indicator } from '../terms.js';
import { createHost } from './host.js';
import { InterpreterState, PrintedTooMuch } from './interpreter-state.js';
import { joinLookups } from './joins.js';
import { knownHeadings } from './known-headings.js';
import type { RuleOutput } from './output.js';
import { DirectiveFailed, Results, type RuleLimits } from './results.js';
import { ruleStartLookups } from './rule-start.js';

/** A run that ends in an error within this share of its time is repeated, to find the very goal. */
const CHEAP_TO_REPEAT = 0.1;
/** In a shorter document, building a table on first use takes no time worth keeping from the rules. */
const LONG_DOCUMENT = 20_000;

export interface SolveOptions {
  engine: EngineName;
  limits: RuleLimits;
  explain: boolean;
  /** The words to explain a missing match at. */
  focus?: WordRange;
  /** The time that earlier runs for this request have used. */
  spentMs: number;
}

const executables = new WeakMap<Compiled, Runnable>();

/** Runs a program's rules on a document. Throws `MissingLayer` if they need one that it lacks. */
export async function solve(
  compiled: Compiled,
  source: FactSource,
  options: SolveOptions,
): Promise<RuleOutput> {
  const facts = new Facts(source, compiled.program.phraseLists, knownHeadings(compiled.program));
  if (compiled.rules.length === 0) return run(undefined, compiled, facts, options);
  const engine = await engineNamed(options.engine);
  prepareFacts(compiled, facts);
  const started = performance.now();
  const output = run(engine, compiled, facts, options);
  const allowance = options.limits.timeMs * CHEAP_TO_REPEAT;
  const raised = Object.entries(output.rules).some(
    ([name, { status }]) => status === 'error' && !compiled.broken.has(name),
  );
  if (!raised || options.explain || performance.now() - started > allowance) return output;
  const traced = run(engine, compiled, facts, {
    ...options,
    explain: true,
    spentMs: options.limits.timeMs - allowance * 3,
  });
  const codes = ({ diagnostics }: RuleOutput): string => diagnostics.map(({ code }) => code).join();
  return codes(traced) === codes(output) ? { ...output, diagnostics: traced.diagnostics } : output;
}

function prepareFacts({ program, needs }: Compiled, facts: Facts): void {
  for (const phrases of program.phraseLists) preparePhraseList(phrases);
  if (facts.document.words.length < LONG_DOCUMENT) return;
  for (const { predicate } of needs.forms) {
    DOCUMENT_FACTS.get(indicator(predicate.name, predicate.args.length))?.prepare?.(facts);
    if (predicate.name === 'mention') foldedWords(facts);
  }
  const usesScopes = [...needs.forms].some(
    ({ predicate }) => EXTENDED_BY.get(predicate.name) === 'cue/2',
  );
  if (usesScopes && !program.definitions.has('cue/2')) prepareScopes(facts);
}

function run(
  engine: Engine | undefined,
  compiled: Compiled,
  facts: Facts,
  options: SolveOptions,
): RuleOutput {
  const { limits, focus } = options;
  const state = new InterpreterState(
    compiled.program,
    facts,
    options.engine,
    limits.maxPrintedBytes,
  );
  const tracer = options.explain
    ? new Tracer(instrument(compiled), compiled.program, facts, focus)
    : undefined;
  const results = new Results(compiled, state, limits, tracer);
  if (engine) {
    if (!tracer && !executables.has(compiled)) executables.set(compiled, buildExecutable(compiled));
    const executable = tracer ? instrument(compiled).executable : executables.get(compiled)!;
    engine.load(executable);
    const lookups = {
      ...results.lookups,
      ...ruleStartLookups(compiled, facts),
      ...joinLookups(executable.joins, facts, tracer && { first: true, words: focus }),
      ...tracer?.lookups,
    };
    const started = performance.now();
    try {
      const ending = engine.run(createHost(state, lookups, tracer?.observe), {
        ...limits,
        timeMs: limits.timeMs - options.spentMs,
      });
      if (ending !== 'finished') results.stop(ending);
    } catch (thrown) {
      if (thrown instanceof MissingLayer) thrown.afterMs = performance.now() - started;
      if (thrown instanceof PrintedTooMuch) results.stop('truncated');
      else if (!(thrown instanceof DirectiveFailed)) throw thrown;
    }
  }
  tracer?.addExplanations(results.byName);
  const { sources } = compiled.program;
  const findings = results.findings.slice(0, MAX_DIAGNOSTICS);
  return {
    matched: [...results.byName]
      .filter(([, { matches }]) => matches.length > 0)
      .map(([name]) => name),
    rules: Object.fromEntries(results.byName),
    printed: state.printed,
    diagnostics: [...compiled.diagnostics, ...findings.map((finding) => sources.diagnose(finding))],
  };
}
