import type { CallGraph } from '../compile/call-graph.js';
import { type Call, keyOfCall } from '../compile/calls.js';
import type { Clause, Program } from '../compile/program.js';
import { type Finding, MAX_DIAGNOSTICS, replacing, shorten, warning } from '../diagnostics.js';
import { argumentNamed } from '../predicates/arguments.js';
import { argumentAt } from '../predicates/table.js';
import { argsOf, childrenOf, conjuncts, type Node, type VariableNode } from '../syntax/nodes.js';
import { inPlaceOf, rewritten, unusedName } from './rewriting.js';

/** By a variable's name, the kind of ID that the goals so far have made it. */
type Kinds = Map<string, string>;

/** All their parts hold whenever they do. */
const CONJOINING = new Set([',', '->', '*->', 'and', 'once', 'sequence', 'capture', 'longest']);
/** How many of the author's rules, one inside another, a kind is followed through. */
const MAX_DEPTH = 6;

/** Finds a variable that one goal makes an entity and another needs as a word, and the like. */
export function checkKinds(program: Program, graph: CallGraph): Finding[] {
  const findings: Finding[] = [];
  const signatures = new Map<string, (string | undefined)[]>();

  /** The kind of each argument of an author's rule, where all its clauses agree. */
  function signatureOf(key: string, depth: number): (string | undefined)[] {
    if (signatures.has(key) || depth > MAX_DEPTH || !graph.has(key))
      return signatures.get(key) ?? [];
    signatures.set(key, []);
    const heads = graph.get(key)!.clauses.map(({ clause, calls }) => {
      const kinds = calls.length > 0 ? kindsAfter(clause, calls, depth) : undefined;
      return (clause.head ? argsOf(clause.head) : []).map((arg) =>
        arg.kind === 'variable' ? kinds?.get(arg.name) : undefined,
      );
    });
    const agreed = heads[0]?.map((kind, index) =>
      heads.every((head) => head[index] === kind) ? kind : undefined,
    );
    if (agreed && !program.definitions.get(key)?.dynamic) signatures.set(key, agreed);
    return signatures.get(key)!;
  }

  function kindsAfter(clause: Partial<Clause>, calls: Call[], depth: number): Kinds {
    const callAt = new Map(
      calls.filter(({ element }) => element !== 'word').map((call) => [call.node, call]),
    );

    function note(call: Call, kinds: Kinds): void {
      const own = call.form ? undefined : signatureOf(keyOfCall(call), depth + 1);
      call.args.forEach((arg, index) => {
        if (arg.kind !== 'variable' || arg.name === '_') return;
        const needed = own ? own[index] : argumentNamed(argumentAt(call.form!, index))!.kind;
        const known = kinds.get(arg.name);
        if (!needed) return;
        if (!known) kinds.set(arg.name, needed);
        else if (!canBe(known, needed) && findings.length < MAX_DIAGNOSTICS)
          findings.push(wrongKind({ call, arg, known, needed }, clause, program));
      });
    }

    function walk(node: Node, kinds: Kinds): void {
      if (node.kind !== 'compound' && node.kind !== 'list') return;
      const name = node.kind === 'list' ? 'and' : node.name;
      const call = callAt.get(node);
      const isOwn = call && program.definitions.has(keyOfCall(call));
      const parts = name === ',' ? conjuncts(node) : childrenOf(node);
      if (!isOwn && CONJOINING.has(name)) for (const part of parts) walk(part, kinds);
      else if (!isOwn && (name === ';' || name === 'or')) {
        const [first, ...others] = parts.map((part) => walkApart(part, kinds));
        for (const [variable, kind] of first!)
          if (others.every((other) => other.get(variable) === kind)) kinds.set(variable, kind);
      } else {
        if (call) note(call, kinds);
        for (const part of parts) walkApart(part, kinds);
      }
    }

    function walkApart(node: Node, kinds: Kinds): Kinds {
      const own = node.kind === 'compound' || node.kind === 'list' ? new Map(kinds) : kinds;
      walk(node, own);
      return own;
    }

    return clause.body ? walkApart(clause.body, new Map()) : new Map();
  }

  for (const key of graph.keys()) signatureOf(key, 0);
  return findings;
}

/** A span of one word is that word, and what covers the same words may pass for a span. */
function canBe(known: string, needed: string): boolean {
  return known === needed || needed === 'span' || (known === 'span' && needed === 'word');
}

interface Mismatch {
  call: Call;
  arg: VariableNode;
  known: string;
  needed: string;
}

function wrongKind(
  { call, arg, known, needed }: Mismatch,
  clause: Partial<Clause>,
  { sources }: Program,
): Finding {
  const goal = shorten(sources.quote(call.node), 80);
  const message = `${goal} can never hold: ${arg.name} is ${described(known)}, where ${described(needed)} is needed.`;
  const fresh = unusedName(needed[0]!.toUpperCase() + needed.slice(1), clause);
  if (known === 'topic' || needed === 'topic')
    return warning(
      'wrong_kind',
      arg.at,
      message,
      `A topic covers no words. Use another variable here, such as ${fresh}.`,
    );
  const isInner = needed === 'word' || known === 'sentence';
  const isOuter = known === 'word' || needed === 'sentence';
  const join = isInner
    ? `inside(${fresh}, ${arg.name})`
    : `${isOuter ? 'inside' : 'overlaps'}(${arg.name}, ${fresh})`;
  const goals = `${rewritten(call, call.args.indexOf(arg), fresh, sources)}, ${join}`;
  const hint = `Use two variables, and join them: ${shorten(goals.replace(/\s+/g, ' '), 200)}.`;
  const fixes = call.element ? [] : [replacing(call.node, inPlaceOf(call, clause, goals))];
  return warning('wrong_kind', arg.at, message, hint, fixes);
}

function described(kind: string): string {
  if (kind === 'words') return 'a list of words';
  return `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}`;
}
