import { checkCalls } from '../check/calls.js';
import { checkLiterals, type Vocabulary } from '../check/literals.js';
import { checkVariables } from '../check/variables.js';
import { type Diagnostic, type Finding, MAX_DIAGNOSTICS, type Source } from '../diagnostics.js';
import type { EngineName } from '../engines/engine.js';
import {
  buildCallGraph,
  type CallGraph,
  clausesOf,
  closure,
  declareAsserted,
  type Needs,
  needsOf,
  STARTUP,
} from './call-graph.js';
import { prepareCall, readLiterals } from './literals.js';
import type { Program } from './program.js';
import { readProgram } from './read-program.js';
import { defaultRuleNames, type Rule, ruleNames, rulesNamed } from './rules.js';

export interface CompileOptions {
  /** The rules to run. Left out, the default ones; `all` is for checking a whole program. */
  names?: string[] | 'all';
  engine: EngineName;
  vocabulary: Vocabulary;
}

export interface Compiled {
  program: Program;
  graph: CallGraph;
  /** The requested names that the program defines. */
  names: string[];
  /** The rules that can run. */
  rules: Rule[];
  /** The names of the rules that reach an error, and so cannot. */
  broken: Set<string>;
  /** There is a fault, such as a syntax error, that keeps every rule from running. */
  failed: boolean;
  needs: Needs;
  diagnostics: Diagnostic[];
}

export function compile(sources: Source[], options: CompileOptions): Compiled {
  const program = readProgram(sources);
  declareAsserted(program);
  for (const [, clauses] of clausesOf(program)) {
    for (const { head, body } of clauses)
      for (const node of [head, body]) if (node) readLiterals(node, program);
  }
  const unreadable = program.findings.some(({ severity }) => severity === 'error');
  const graph = buildCallGraph(program);
  const defined = ruleNames(program);
  const wanted =
    options.names === 'all' ? [...defined] : (options.names ?? defaultRuleNames(program, graph));
  const names = wanted.filter((name) => defined.has(name));
  const requested = rulesNamed(names, program);

  const { reached } = needsOf(
    requested.map(({ key }) => key),
    graph,
    program,
  );
  const faults = checkCalls({ program, graph, reached, engine: options.engine });
  const warnings = [
    ...checkLiterals(program, graph, options.vocabulary),
    ...checkVariables(program, graph),
  ];
  for (const { clauses } of graph.values()) {
    for (const { calls } of clauses) for (const call of calls) prepareCall(call, program);
  }

  const doomed = callersOf(
    faults.filter(({ severity }) => severity === 'error').map(({ key }) => key),
    graph,
  );
  const failed = unreadable || doomed.has(STARTUP);
  const broken = new Set(
    requested.filter(({ key }) => doomed.has(key)).map(({ definition }) => definition.name),
  );
  const rules = failed ? [] : requested.filter(({ definition }) => !broken.has(definition.name));
  const needs = needsOf(
    rules.map(({ key }) => key),
    graph,
    program,
  );
  const diagnostics = report([...program.findings, ...faults, ...warnings], program);
  return { program, graph, names, rules, broken, failed, needs, diagnostics };
}

function callersOf(keys: string[], graph: CallGraph): Set<string> {
  const callers = new Map([...graph.keys()].map((key): [string, string[]] => [key, []]));
  for (const [key, { own }] of graph) for (const callee of own) callers.get(callee)!.push(key);
  return closure(keys, (key) => callers.get(key) ?? []);
}

/** In the order of the source. Where there are too many, errors are kept first. */
function report(findings: Finding[], program: Program): Diagnostic[] {
  // A source that is both joined and imported is read twice.
  return [...new Map(findings.map((found) => [`${found.at} ${found.message}`, found])).values()]
    .toSorted((a, b) => a.severity.localeCompare(b.severity))
    .slice(0, MAX_DIAGNOSTICS)
    .sort((a, b) => a.at - b.at)
    .map((finding) => program.sources.diagnose(finding));
}
