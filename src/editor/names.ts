// Where a program names its predicates and patterns, for going to them and renaming them.
import { declareAsserted } from '../prolog/compile/call-graph.js';
import type { Definition, PlacedSource, Program } from '../prolog/compile/program.js';
import { indicatorsIn, type Reference, referencesIn } from '../prolog/compile/references.js';
import { type Token, tokenise } from '../prolog/syntax/lexer.js';
import { argsOf, type Extent, keyOf } from '../prolog/syntax/nodes.js';
import { directiveGoals, parse } from '../prolog/syntax/tree.js';
import { indicator, splitIndicator } from '../prolog/terms.js';
import { callsAround, caretAt, opensCall, type Scanned } from './caret.js';

/** One place where a name is written. Its offsets are those of its own source. */
export interface Occurrence extends Extent {
  source: string;
  /** The same for all occurrences of one thing, within a program. */
  key: string;
  defines: boolean;
}

const LISTS_INDICATORS = /^((dynamic|table|discontiguous|multifile)\/1|module\/2)$/;

/** Every place where a program writes this name for a predicate or a pattern, in order. */
export function occurrencesOf(name: string, program: Program): Occurrence[] {
  declareAsserted(program);
  const { sources } = program;
  const found = new Map<number, Occurrence>();
  const add = (token: Token | undefined, key: string | undefined, defines = false): void => {
    if (!token || !key || found.has(token.at)) return;
    const { name: source, base } = sources.sourceAt(token.at);
    found.set(token.at, { source, at: token.at - base, end: token.end - base, key, defines });
  };
  const isName = ({ type, text }: Token): boolean =>
    text === name && (type === 'name' || type === 'quoted');
  // Linking may have put a label before the name.
  const tokenOf = ({ node }: Reference): Token | undefined =>
    node.name.endsWith(name) ? tokenise(sources.slice(node), node.at).find(isName) : undefined;
  const named = [...program.definitions.values()].filter((definition) => definition.name === name);

  for (const reference of referencesIn(program, program).references) {
    const { node, key, defines } = reference;
    if (node.name === name || node.name.endsWith(`:${name}`)) add(tokenOf(reference), key, defines);
  }
  for (const source of sources.sources.filter(({ text }) => text.includes(name))) {
    const tree = parse(source.text, source.base);
    const keyHere = (arity: number | undefined): string | undefined =>
      keyAsSeenFrom(source, named, arity);
    for (const goal of directiveGoals(tree).filter((each) => LISTS_INDICATORS.test(keyOf(each)))) {
      for (const reference of indicatorsIn(argsOf(goal).at(-1)!))
        if (reference.node.name === name)
          add(tokenOf(reference), keyHere(splitIndicator(reference.key)[1]));
    }
    for (const { at, end } of tree.clauses.filter(({ fault }) => fault)) {
      const tokens = tree.tokens.filter(
        (token) => token.at >= at && token.end <= end && token.type !== 'comment',
      );
      tokens.forEach((token, index) => {
        if (!isName(token)) return;
        if (opensCall(tokens, index))
          add(token, keyHere(callsAround(tokens, index + 2).at(-1)!.count), index === 0);
        else if (callsAround(tokens, index).length === 0) add(token, keyHere(0), index === 0);
      });
    }
  }
  return [...found].sort(([a], [b]) => a - b).map(([, occurrence]) => occurrence);
}

/** For what linking has not seen: a source's own definition, or else one that is not private. */
function keyAsSeenFrom(
  { base, text }: PlacedSource,
  named: Definition[],
  arity: number | undefined,
): string | undefined {
  const fitting = named.filter((definition) => arity === undefined || definition.arity === arity);
  const meant =
    fitting.find(({ at }) => at >= base && at <= base + text.length) ??
    fitting.find(({ origin }) => origin !== 'private');
  return meant && indicator(meant.goalName, meant.arity);
}

/** If a variable is at the offset: all the variables of its clause, and its own places among them. */
export function variableAt(
  scanned: Scanned,
  offset: number,
): { same: Token[]; all: Token[] } | undefined {
  const { token, clause } = caretAt(scanned, offset);
  if (token?.type !== 'variable') return undefined;
  const all = clause.filter(({ type }) => type === 'variable');
  return {
    all,
    same: token.text === '_' ? [token] : all.filter(({ text }) => text === token.text),
  };
}
