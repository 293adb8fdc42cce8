import type { CallGraph } from '../compile/call-graph.js';
import type { Call } from '../compile/calls.js';
import type { Clause, Program } from '../compile/program.js';
import { calledByOthers } from '../compile/rules.js';
import { type Finding, replacing, warning } from '../diagnostics.js';
import { argumentNamed } from '../predicates/arguments.js';
import { argumentAt } from '../predicates/table.js';
import { type Node, namedVariables, type VariableNode } from '../syntax/nodes.js';
import { quoteAtom } from '../syntax/write-term.js';
import { checkKinds } from './kinds.js';
import { singletons } from './singletons.js';

/** Finds variables that do not do what their author is likely to expect. */
export function checkVariables(program: Program, graph: CallGraph): Finding[] {
  const called = calledByOthers(graph);
  const found = [...graph].flatMap(([key, { clauses }]) =>
    clauses.flatMap(({ clause, calls }) => {
      const uses = occurrences(clause);
      if (uses.size === 0) return [];
      const capitalised = calls.flatMap((call) => capitalisedWords(call, uses, program));
      const reported = new Set(capitalised.map(({ at }) => at));
      const negated = [...uses.values()].flatMap((nodes) =>
        unboundUnderNot(nodes, clause, calls, called.has(key)),
      );
      const others = [...negated, ...singletons(uses, clause.head)];
      return [...capitalised, ...others.filter(({ at }) => !reported.has(at) && reported.add(at))];
    }),
  );
  return [...found, ...checkKinds(program, graph)];
}

function occurrences({ head, body }: Partial<Clause>): Map<string, VariableNode[]> {
  const uses = new Map<string, VariableNode[]>();
  for (const node of [head, body].flatMap((root) => (root ? namedVariables(root) : []))) {
    if (node.name.startsWith('_')) continue;
    if (!uses.has(node.name)) uses.set(node.name, []);
    uses.get(node.name)!.push(node);
  }
  return uses;
}

function capitalisedWords(
  { form, args }: Call,
  uses: Map<string, VariableNode[]>,
  program: Program,
): Finding[] {
  return args.flatMap((arg, index) => {
    const literal = form && argumentNamed(argumentAt(form, index))!.literal;
    const items = literal === 'phrase' && arg.kind === 'list' ? arg.args : [arg];
    return items.flatMap((item) => {
      if (!literal || item.kind !== 'variable' || uses.get(item.name)?.length !== 1) return [];
      const name = program.sources.quote(item);
      const text = ['lemma', 'stem', 'lower'].includes(literal) ? name.toLowerCase() : name;
      const every = form.predicate.takes === 'word' ? 'every word' : 'anything';
      const message = `${name} starts with a capital, so it is a variable and matches ${every}.`;
      const hint = `For the text itself, write ${quoteAtom(text)}. To match anything, write _.`;
      return [
        warning(
          'capitalised_word',
          item.at,
          message,
          hint,
          [quoteAtom(text), '_'].map((fix) => replacing(item, fix)),
        ),
      ];
    });
  });
}

function unboundUnderNot(
  nodes: VariableNode[],
  { head }: Partial<Clause>,
  calls: Call[],
  isCalled: boolean,
): Finding[] {
  const within = (node: Node, outer: Node | undefined): boolean =>
    !!outer && node.at >= outer.at && node.end <= outer.end;
  const inBody = nodes.filter((node) => !within(node, head));
  const [first] = inBody;
  const negation = first && calls.find((call) => within(first, call.negation))?.negation;
  const inHead = inBody.length < nodes.length;
  // A caller may pass it in bound.
  if (!first || !negation || (inHead && isCalled)) return [];
  const elsewhere = inBody.some((node) => !within(node, negation));
  if (!inHead && !elsewhere && inBody.length > 1) return [];
  const message = elsewhere
    ? `${first.name} has no value yet under this not, so the not asks about the whole document.`
    : `${first.name} is used only under not, so it never gets a value.`;
  const hint = `Put a goal that finds ${first.name} before the not. To say "none anywhere", write _.`;
  return [warning('variable_under_not', first.at, message, hint, [replacing(first, '_')])];
}
