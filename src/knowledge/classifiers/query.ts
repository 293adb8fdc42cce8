import { InputError } from '../../errors/input-error.js';
import { quoted } from '../../store/ids.js';

export type Query =
  /** From broad to narrow: `concept('sport>golf')` is `['sport', 'golf']`. */
  { kind: 'concept'; path: string[] } | { kind: 'or' | 'and' | 'not'; parts: Query[] };

const DEEPEST = 32;
/** Spreadsheets and word processors curl quotes as they are typed. */
const CLOSING_QUOTES = new Map([
  ["'", "'"],
  ['"', '"'],
  ['‘', '’'],
  ['“', '”'],
]);

/** The query that asks for one concept. */
export function conceptQuery(path: string[]): string {
  return `concept('${path.join('>').replace(/['\\]/g, '\\$&')}')`;
}

/** Parses `concept('a>b')` and its combinations by `or(…)`, `and(…)` and `not(…)`. */
export function parseQuery(source: string): Query {
  let at = 0;

  function fail(problem: string, position = at): never {
    const place = position < source.length ? quoted(source.slice(position)) : 'the end';
    throw new InputError(
      'invalid_query',
      `${problem} at character ${position + 1} of the query (${place}).`,
    );
  }

  /** Reads the next character after any space, if it is this one. */
  function take(mark: string): boolean {
    while (/\s/.test(source[at] ?? '')) at++;
    if (!source.startsWith(mark, at)) return false;
    at += mark.length;
    return true;
  }

  function path(): string[] {
    const opening = [...CLOSING_QUOTES.keys()].find(take);
    if (!opening) fail("Expected a concept in quotes, as in concept('golf'),");
    const start = at - 1;
    let text = '';
    for (; source[at] !== CLOSING_QUOTES.get(opening); at++) {
      if (source[at] === '\\') at++;
      if (at >= source.length) fail('A quote is never closed', start);
      text += source[at];
    }
    at++;
    const steps = text.split('>').map((step) => step.trim());
    if (!steps.every((step) => /[\p{L}\p{N}]/u.test(step))) {
      fail('A concept needs a word on each side of every ">", and cannot be empty,', start);
    }
    if (/\p{L}/u.test(source[at] ?? ''))
      fail('Put a backslash before a quote in a concept', at - 1);
    return steps;
  }

  function query(depth: number): Query {
    if (depth > DEEPEST) fail(`Nesting passes the limit of ${DEEPEST} levels`);
    take('');
    const start = at;
    const kind = /^[a-z]*/i.exec(source.slice(at, at + 10))![0].toLowerCase();
    if (kind !== 'concept' && kind !== 'or' && kind !== 'and' && kind !== 'not') {
      fail("Expected concept('…'), or(…), and(…) or not(…)");
    }
    at += kind.length;
    if (!take('(')) fail(`Expected "(" after ${kind}`);
    if (kind === 'concept') {
      const steps = path();
      if (!take(')')) fail('Expected ")", since concept takes one phrase,');
      return { kind, path: steps };
    }
    const parts = [query(depth + 1)];
    while (take(',')) parts.push(query(depth + 1));
    if (!take(')')) fail('Expected "," or ")"');
    if (kind === 'not' && parts.length > 1) fail('not takes one query: write not(or(…))', start);
    return { kind, parts };
  }

  const whole = query(1);
  take('');
  if (at < source.length) fail('Expected the end. Combine queries as or(A, B) or and(A, B),');
  return whole;
}
