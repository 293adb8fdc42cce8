// Where a caret stands. It goes by tokens alone, since a clause that is being typed has no terms.
import type { Token } from '../prolog/syntax/lexer.js';
import type { SyntaxTree } from '../prolog/syntax/tree.js';

export type Scanned = Pick<SyntaxTree, 'text' | 'tokens'>;

export interface OpenCall {
  name: string;
  /** Which of its arguments is being written, from 0. */
  argument: number;
  /** How many it has, if it is closed further on. */
  count?: number;
}

export interface Caret {
  /** The word, quoted text or comment that the caret is in or just after. */
  token: Token | undefined;
  /** The tokens of its clause, without comments. */
  clause: Token[];
  /** How many of those are before `token`, or before the caret. */
  index: number;
  /** The calls around it, outermost first. */
  calls: OpenCall[];
}

export function isMark(token: Token | undefined, marks: string): boolean {
  return token?.type === 'punctuation' && marks.includes(token.text);
}

/** Whether the token is the name of a call. */
export function opensCall(tokens: Token[], index: number): boolean {
  const [name, next] = [tokens[index], tokens[index + 1]];
  return (
    (name?.type === 'name' || name?.type === 'quoted') && isMark(next, '(') && next!.at === name.end
  );
}

export function caretAt({ tokens }: Scanned, at: number): Caret {
  const isWord = ({ type, text }: Token): boolean =>
    type !== 'punctuation' && type !== 'fullStop' && (type !== 'name' || /^\p{L}/u.test(text));
  const next = tokens.findIndex((each) => each.end > at || (each.end === at && isWord(each)));
  const here = next < 0 ? tokens.length : next;
  const candidate = tokens[here];
  const token = candidate && candidate.at <= at && isWord(candidate) ? candidate : undefined;
  let [from, to] = [here, here];
  while (from > 0 && tokens[from - 1]!.type !== 'fullStop') from--;
  while (to < tokens.length && tokens[to]!.type !== 'fullStop') to++;
  const [before, after] = [tokens.slice(from, here), tokens.slice(here, to)].map((part) =>
    part.filter(({ type }) => type !== 'comment'),
  );
  const clause = [...before!, ...after!];
  return { token, clause, index: before!.length, calls: callsAround(clause, before!.length) };
}

/** The calls that are open before the token at `index`. */
export function callsAround(clause: Token[], index: number): OpenCall[] {
  const open: (OpenCall & { commas: number })[] = [];
  let around: typeof open | undefined;
  for (const [place, token] of clause.entries()) {
    if (place === index) around = [...open];
    const inner = open.at(-1);
    if (isMark(token, '([{'))
      open.push({
        name: opensCall(clause, place - 1) ? clause[place - 1]!.text : '',
        argument: 0,
        commas: 0,
      });
    else if (inner && isMark(token, ')]}')) open.pop()!.count = inner.commas + 1;
    else if (inner && isMark(token, ',')) {
      inner.commas++;
      if (!around) inner.argument++;
    }
  }
  return (around ?? open)
    .filter(({ name }) => name)
    .map(({ name, argument, count }) => ({ name, argument, count }));
}
