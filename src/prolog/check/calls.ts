import { nearest } from '../../errors/nearest.js';
import type { CallGraph } from '../compile/call-graph.js';
import { ASSERTING, CALL_IN, type Call, keyOfCall } from '../compile/calls.js';
import { libraryAge } from '../compile/first-release.js';
import type { Program } from '../compile/program.js';
import { error, type Finding, replacing, shorten, warning } from '../diagnostics.js';
import type { EngineName } from '../engines/engine.js';
import { patternFault } from '../facts/patterns.js';
import { ELEMENTS, elementArguments } from '../predicates/elements.js';
import { FORBIDDEN, STANDARD_PREDICATES } from '../predicates/standard.js';
import { argumentAt, FORMS, PREDICATES } from '../predicates/table.js';
import { forEachNode, keyOf } from '../syntax/nodes.js';
import { quoteAtom } from '../syntax/write-term.js';
import { indicator, splitIndicator } from '../terms.js';

interface Setting {
  program: Program;
  graph: CallGraph;
  /** A fault is an error in these predicates, and a warning elsewhere. */
  reached: Set<string>;
  engine: EngineName;
}

/** Suggestions compare a name with every other, so they are not made without end. */
const MAX_SUGGESTIONS = 100;
const USE_SWI = 'Run these rules on the default engine, swi.';

/** Finds calls that cannot work. `key` is the predicate that each fault is in. */
export function checkCalls(setting: Setting): (Finding & { key: string })[] {
  const { program, graph, reached, engine } = setting;
  const faults: (Finding & { key: string })[] = [];
  const calls = [...graph.values()].flatMap(({ clauses }) =>
    clauses.flatMap((clause) => clause.calls),
  );
  const mayDefineMore = calls.some(
    (call) =>
      (ASSERTING.has(keyOfCall(call)) &&
        call.args[0]?.kind !== 'compound' &&
        call.args[0]?.kind !== 'atom') ||
      (call.name === 'set_prolog_flag' && call.args[0] && keyOf(call.args[0]) === 'unknown/0'),
  );
  for (const [key, { clauses }] of graph) {
    const add = (finding: Finding, certain = true): void => {
      const severity = certain && reached.has(key) ? finding.severity : 'warning';
      faults.push({ ...finding, severity, key });
    };
    for (const { clause, calls } of clauses) {
      for (const call of calls) {
        const fault = faultOf(call, setting, faults.length < MAX_SUGGESTIONS);
        if (!fault) continue;
        add(fault, !call.uncertain && !(mayDefineMore && fault.code === 'unknown_predicate'));
      }
      for (const root of engine === 'tau' ? [clause.head, clause.body] : []) {
        if (!root) continue;
        forEachNode(root, (node) => {
          if (node.kind !== 'number' || typeof node.value !== 'bigint') return;
          add(error('needs_swi', node.at, 'The tau engine has no integers past 2^53.', USE_SWI));
        });
      }
    }
    const definition = program.definitions.get(key);
    if (definition?.tabled && engine === 'tau') {
      add(error('needs_swi', definition.tabled.at, 'The tau engine has no tabling.', USE_SWI));
    }
    if (definition && libraryAge(definition.name, definition.arity) === 'first') {
      const message = `Your ${indicator(definition.name, definition.arity)} takes the place of the library's in this program.`;
      add(
        warning(
          'redefined',
          definition.at,
          message,
          "Rename it if you also want the library's. If it was meant as a goal, look for a full stop before it that should be a comma.",
        ),
      );
    }
  }
  return faults;
}

function faultOf(call: Call, { program, engine }: Setting, suggest: boolean): Finding | undefined {
  const { node, name, form, element } = call;
  const key = keyOfCall(call);
  const written = (): string => shorten(program.sources.quote(node), 60);
  if (
    element === 'word' ||
    name === CALL_IN ||
    program.definitions.has(key) ||
    node.kind === 'variable'
  )
    return undefined;
  if (node.kind === 'number' || node.kind === 'list') {
    return error(
      'not_a_goal',
      node.at,
      `${written()} is not a goal.`,
      'To look for words, write token(…) or sequence(…).',
    );
  }
  const standard = STANDARD_PREDICATES.get(key);
  if (element && (form ? !isElement(call) : standard)) {
    const hint = `Write it after the sequence, as a goal of its own.`;
    return error(
      'bad_element',
      node.at,
      `${key} does not match words, so it cannot stand in a sequence.`,
      hint,
    );
  }
  if (standard?.swiOnly && engine === 'tau')
    return error('needs_swi', node.at, `The tau engine has no ${key}.`, USE_SWI);
  if (form) return patternFaultOf(call);
  if (standard) return undefined;
  if (FORBIDDEN.has(name)) {
    const hint =
      'Rules see only the document: no files, modules, network or system. Pass values in as metadata.';
    return error('forbidden', node.at, `The sandbox does not allow ${key}.`, hint);
  }
  if (program.lostNames.has(name)) return undefined;
  const { hint = '', close } = suggest
    ? suggestion(name, call.arity, program, element !== undefined)
    : {};
  const nameExtent = { at: node.at, end: node.at + name.length };
  const isAsWritten = program.sources.slice(nameExtent) === name;
  return error(
    'unknown_predicate',
    node.at,
    `There is no predicate ${shorten(quoteAtom(name), 60)}/${call.arity}.`,
    hint,
    close && isAsWritten ? [replacing(nameExtent, quoteAtom(close))] : [],
  );
}

function patternFaultOf({ form, args }: Call): Finding | undefined {
  const pattern = args.find((_, index) => argumentAt(form!, index) === 'Pattern');
  const fault = pattern?.kind === 'atom' && patternFault(pattern.name);
  const hint =
    'Patterns are RE2: no look-around and no back-references. Put \\ before a bracket that is meant as text.';
  return fault ? error('bad_pattern', pattern.at, fault, hint) : undefined;
}

function isElement({ form }: Call): boolean {
  return form!.predicate.takes !== undefined || form!.predicate.args[0] === 'A';
}

/** What the author may have meant by a predicate that does not exist. */
export function suggestPredicate(name: string, arity: number, program: Program): string {
  return suggestion(name, arity, program, false).hint;
}

function suggestion(
  name: string,
  arity: number,
  program: Program,
  inSequence: boolean,
): { hint: string; close?: string } {
  const elementNames = ELEMENTS.map(({ signature }) => signature.split('(')[0]!);
  if (!inSequence && elementArguments(name, arity))
    return { hint: `${name}(…) can stand only inside sequence(…).` };
  if (inSequence && indicator(name, arity) === 'pattern/2')
    return { hint: 'Name a pattern with a fact: pattern(name, [element, …]).' };
  const definitions = [...program.definitions.values()];
  const hidden = definitions.find((other) => other.name === name && other.arity === arity);
  if (hidden) {
    const { source } = program.sources.place(hidden.at);
    return {
      hint: `${source} has one, which cannot be seen from here. It must be exported there, and imported here.`,
    };
  }
  const known = [
    ...definitions.flatMap((other) =>
      other.origin === 'private' ? [] : indicator(other.name, other.arity),
    ),
    ...FORMS.keys(),
    ...STANDARD_PREDICATES.keys(),
  ].map(splitIndicator);
  const arities = known
    .filter(([other]) => other === name)
    .map(([, count]) => count)
    .sort();
  if (inSequence && elementNames.includes(name)) {
    const { signature } = ELEMENTS[elementNames.indexOf(name)]!;
    return { hint: `Write ${signature}. Several elements go in a list: [a, b].` };
  }
  if (arities.length > 0)
    return { hint: `${name} takes ${[...new Set(arities)].join(' or ')} arguments, not ${arity}.` };
  const names = [
    ...(inSequence ? elementNames : []),
    ...PREDICATES.map((predicate) => predicate.name),
    ...known.map(([other]) => other),
  ];
  const close = nearest(name, names);
  if (close) return { hint: `Did you mean ${quoteAtom(close)}?`, close };
  const otherwise =
    arity === 0
      ? `look for the word with token(${quoteAtom(name)})`
      : 'look in the reference for the predicate that you need';
  return { hint: `Define it, or ${otherwise}.` };
}
