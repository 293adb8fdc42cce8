import { argumentNamed } from '../prolog/predicates/arguments.js';
import type { Extent } from '../prolog/syntax/nodes.js';
import {
  type Caret,
  callsAround,
  caretAt,
  type OpenCall,
  opensCall,
  type Scanned,
} from './caret.js';
import {
  DIRECTIVES,
  ELEMENT_GROUP,
  ENTRIES,
  type Entry,
  OWN_GROUP,
  STANDARD,
  takes,
} from './entries.js';
import { COARSE_TAGS, LABELS, TAGS, UNIVERSAL_LABELS } from './glossary.js';

const MEANINGS = new Map([
  ['tag', TAGS],
  ['upos', COARSE_TAGS],
  ['stanford', LABELS],
  ['universal', UNIVERSAL_LABELS],
]);

export function isInSequence(calls: OpenCall[]): boolean {
  return calls.some(({ name }) => name === 'sequence' || name === 'pattern');
}

/** What a name may stand for, likeliest first. An author's own rule comes before the library's. */
export function entriesNamed(name: string, own: Entry[], inSequence: boolean): Entry[] {
  const named = [own, ENTRIES, DIRECTIVES, STANDARD].flatMap((list) =>
    list.filter((entry) => entry.name === name),
  );
  const rank = ({ group }: Entry): number =>
    group === OWN_GROUP ? 0 : (group === ELEMENT_GROUP) === inSequence ? 1 : 2;
  return named.sort((a, b) => rank(a) - rank(b));
}

/** The innermost call around a caret: the ways to write it, and which argument of each is being written. */
export function signaturesAt(
  { calls, token }: Caret,
  own: Entry[],
): { entry: Entry; parameter: number }[] {
  const call = calls.at(-1);
  if (!call || token?.type === 'comment') return [];
  const { name, argument, count } = call;
  const fits = (entry: Entry): boolean =>
    count ? takes(entry, count) : entry.variadic || argument < entry.parameters.length;
  const entries = entriesNamed(name, own, isInSequence(calls.slice(0, -1)));
  return [...entries.filter(fits), ...entries.filter((entry) => !fits(entry))].map((entry) => {
    const isShort = count === entry.parameters.length - 1 && takes(entry, count);
    return { entry, parameter: entry.variadic ? 0 : argument + Number(isShort) };
  });
}

/** The names, in the table of arguments, of what may be written at a caret. */
export function argumentsAt({ calls }: Caret): string[] {
  const call = calls.at(-1);
  const names = ENTRIES.flatMap(({ predicate }) => {
    if (!call || predicate?.name !== call.name) return [];
    // While it is being typed, there is no telling whether the first argument will be left out.
    const isWhole = !predicate.shortForm || call.count === predicate.args.length;
    return predicate.args.slice(call.argument, call.argument + (isWhole ? 1 : 2));
  });
  return [...new Set(names)];
}

/** The values that the table or the glossary knows for an argument, each with its meaning. */
export function knownValues(argument: string): Map<string, string | undefined> {
  const { literal = '', description } = argumentNamed(argument)!;
  // A description that starts with a value lists them.
  const listed = description.startsWith('`') ? [...description.matchAll(/`'?([^`']+)'?`/g)] : [];
  return MEANINGS.get(literal) ?? new Map(listed.map(([, value]) => [value!, undefined]));
}

export interface Help extends Extent {
  entries: Entry[];
  /** Of a tag or a label. */
  meaning?: string;
}

/** What there is to say about the word at an offset. */
export function helpAt(scanned: Scanned, offset: number, own: Entry[]): Help | undefined {
  const caret = caretAt(scanned, offset);
  const { token, clause, index, calls } = caret;
  if (token?.type !== 'name' && token?.type !== 'quoted') return undefined;
  const { at, end, text } = token;
  const isCall = opensCall(clause, index);
  if (!isCall && calls.length > 0) {
    const meaning = argumentsAt(caret)
      .map((name) => knownValues(name).get(text))
      .find(Boolean);
    if (meaning) return { at, end, entries: [], meaning };
  }
  const count = isCall ? callsAround(clause, index + 2).at(-1)!.count : 0;
  const named = entriesNamed(text, own, isInSequence(calls));
  const fitting = named.filter((entry) => count !== undefined && takes(entry, count));
  // A bare word among arguments is a word, unless it is a rule that takes none.
  const entries =
    fitting.length > 0 ? fitting.slice(0, 1) : isCall || calls.length === 0 ? named : [];
  return entries.length > 0 ? { at, end, entries } : undefined;
}
