// What the author's program already has, and how a guard goes into one of its clauses.
import { compileCached } from '../pipeline/compile.js';
import { rulesNamed } from '../prolog/compile/rules.js';
import type { Diagnostic, Source } from '../prolog/diagnostics.js';
import { argsOf, isCallable, keyOf, namedVariables } from '../prolog/syntax/nodes.js';
import { parse } from '../prolog/syntax/tree.js';

export interface OwnClause {
  /** Its source's place in the program, and its own in that, with the full stop. */
  source: number;
  start: number;
  end: number;
  line: number;
  /** As they are written. */
  head: string;
  args: string[];
  body: string;
  variables: string[];
}

export interface OwnRules {
  diagnostics: Diagnostic[];
  predicates: string[];
  /** Absent if the program does not define the rule. */
  argumentNames?: string[];
  /** The rule's clauses that the author can edit. */
  clauses: OwnClause[];
}

export function readOwnRules(sources: Source[], rule: string, dataFolder: string): OwnRules {
  const { diagnostics, program } = compileCached(
    sources,
    { names: 'all', engine: 'swi' },
    dataFolder,
  );
  const defined = rulesNamed([rule], program).find(({ definition }) => !definition.origin);
  return {
    diagnostics,
    predicates: [...program.definitions.values()].map(({ name }) => name),
    argumentNames: defined?.argumentNames,
    clauses: sources.flatMap((source, number) =>
      defined && !source.imported && !source.ruleSet
        ? clausesIn(source.text, number, defined.key)
        : [],
    ),
  };
}

function clausesIn(text: string, source: number, key: string): OwnClause[] {
  const { clauses, tokens } = parse(text);
  return clauses.flatMap(({ node, end }) => {
    const [head, body] = node && keyOf(node) === ':-/2' ? argsOf(node) : [];
    if (!head || !body || !isCallable(head) || keyOf(head) !== key) return [];
    const inner = tokens.filter(
      (token) => token.at >= head.end && token.end <= end && token.type !== 'comment',
    );
    const written = text.slice(inner[1]!.at, inner.at(-2)!.end);
    const isBranched = /^(;|\||\*?->)\/2$/.test(keyOf(body));
    return {
      source,
      start: head.at,
      end: inner.at(-1)!.end,
      line: text.slice(0, head.at).split('\n').length,
      head: text.slice(head.at, head.end),
      args: argsOf(head).map((arg) => text.slice(arg.at, arg.end)),
      body: isBranched ? `(${written})` : written,
      variables: [...new Set(namedVariables(node!).map(({ name }) => name))],
    };
  });
}

/** The sources with some stretches replaced. */
export function amended(
  sources: Source[],
  changes: { source: number; start: number; end: number; text: string }[],
): Source[] {
  return sources.map((source, number) => ({
    ...source,
    text: changes
      .filter((change) => change.source === number)
      .sort((a, b) => b.start - a.start)
      .reduce(
        (text, change) => text.slice(0, change.start) + change.text + text.slice(change.end),
        source.text,
      ),
  }));
}
