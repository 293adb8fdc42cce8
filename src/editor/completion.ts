import type { Token } from '../prolog/syntax/lexer.js';
import type { Extent } from '../prolog/syntax/nodes.js';
import { quoteAtom } from '../prolog/syntax/write-term.js';
import { type Caret, caretAt, isMark, opensCall, type Scanned } from './caret.js';
import { DIRECTIVES, ELEMENT_GROUP, ENTRIES, type Entry, STANDARD } from './entries.js';
import { argumentsAt, isInSequence, knownValues } from './help.js';

export interface Option {
  kind: 'value' | 'variable' | 'call';
  /** The name or the value, without quotes. */
  label: string;
  /** As it is written in a rule. */
  text: string;
  /** For a call whose brackets are still to be written, the names of its arguments. */
  fields?: string[];
  detail?: string;
  entry?: Entry;
}

/** Options, best first, for a stretch of the text. */
export interface Completions extends Extent {
  options: Option[];
  /** What is typed may be a whole word to match, so no option should be taken unasked. */
  mayBeWord: boolean;
}

export interface Surroundings {
  own: Entry[];
  /** More values for an argument, by its name in the table, or for `RuleSet`. Each may have a note. */
  valuesFor(argument: string): Iterable<readonly [string, string?]>;
}

export function complete(
  scanned: Scanned,
  offset: number,
  surroundings: Surroundings,
): Completions | undefined {
  const caret = caretAt(scanned, offset);
  const { token, clause, index, calls } = caret;
  const at = token?.at ?? offset;
  const typed = scanned.text.slice(at, offset);
  const isQuoted = /^['"]/.test(typed);
  const isPastQuote = token?.type === 'quoted' && offset === token.end;
  if (isPastQuote || (typed && !isQuoted && token?.type !== 'name' && token?.type !== 'variable'))
    return undefined;
  // A quote that is still open has taken the rest of its line.
  const end = typed && token!.type !== 'invalid' ? token!.end : offset;
  const values = valueOptions(scanned, caret, surroundings);
  const hasBrackets = typed !== '' && opensCall(clause, index);
  const calling = callables(caret, surroundings.own).map((entry) => callOption(entry, hasBrackets));
  const all = isQuoted ? values : [...values, ...variableOptions(caret), ...calling];
  const options = matching(all, typed.slice(Number(isQuoted)));
  return {
    at,
    end,
    options,
    mayBeWord:
      !isQuoted && (calls.length > 0 || clause.slice(0, index).some((each) => isMark(each, '['))),
  };
}

/** Those that start with what is typed, and then those with a later word that does. */
function matching(options: Option[], typed: string): Option[] {
  const wanted = typed.toLowerCase();
  const rank = ({ label, kind }: Option): number => {
    if (label.startsWith(typed)) return label === typed ? 0 : 1;
    if (kind === 'variable' || (kind === 'call' && wanted !== typed)) return -1;
    const words = label.toLowerCase().split(/[\s_/:]/);
    return label.toLowerCase().startsWith(wanted)
      ? 2
      : words.some((word) => word.startsWith(wanted))
        ? 3
        : -1;
  };
  const ranks = options.map(rank);
  return [0, 1, 2, 3].flatMap((wantedRank) =>
    options.filter((_, index) => ranks[index] === wantedRank),
  );
}

function valueOptions({ tokens }: Scanned, caret: Caret, { valuesFor }: Surroundings): Option[] {
  const call = caret.calls.at(-1);
  const values = new Map(
    argumentsAt(caret).flatMap(
      (name) => [...valuesFor(name), ...knownValues(name)] as [string, string?][],
    ) as [string, string | undefined][],
  );
  if (call?.name === 'use_rule_set' && call.argument === 0)
    for (const [name, note] of valuesFor('RuleSet')) values.set(name, note);
  if (call?.name === 'pattern' && call.argument === 0)
    for (const name of patternNames(tokens, caret.token)) values.set(name, 'your pattern');
  return [...values].map(([label, detail]) => ({
    kind: 'value',
    label,
    text: quoteAtom(label),
    detail,
  }));
}

function patternNames(tokens: Token[], beingTyped: Token | undefined): string[] {
  return tokens.flatMap((token, index) => {
    const name =
      token.text === 'pattern' && opensCall(tokens, index) ? tokens[index + 2] : undefined;
    return name?.type === 'name' && name !== beingTyped ? name.text : [];
  });
}

function variableOptions({ clause, token }: Caret): Option[] {
  const others = clause.filter(
    (each) => each.type === 'variable' && each !== token && each.text !== '_',
  );
  return [...new Set(others.map(({ text }) => text))].map((text) => ({
    kind: 'variable',
    label: text,
    text,
  }));
}

function callables({ clause, index, calls }: Caret, own: Entry[]): Entry[] {
  // A clause starts with the name of a rule, and never with one of the library's.
  if (index === 0) return own;
  const inSequence = isInSequence(calls);
  const offered = ENTRIES.filter(({ group, predicate }) =>
    inSequence
      ? !predicate || predicate.takes || predicate.args[0] === 'A'
      : group !== ELEMENT_GROUP,
  );
  // The everyday predicates have the short names.
  const library = offered.sort((a, b) => a.name.length - b.name.length);
  const directives = clause[0]?.text === ':-' && calls.length === 0 ? DIRECTIVES : [];
  return [...directives, ...own, ...library, ...(inSequence ? [] : STANDARD)];
}

function callOption(entry: Entry, hasBrackets: boolean): Option {
  const text = quoteAtom(entry.name);
  const fields =
    hasBrackets || entry.parameters.length === 0
      ? undefined
      : entry.parameters.map(({ name }) => name);
  return {
    kind: 'call',
    label: entry.name,
    text,
    fields,
    detail: entry.signature.slice(text.length),
    entry,
  };
}
