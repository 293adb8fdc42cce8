import { type Edit, inserting, replacing, shorten } from '../diagnostics.js';
import { SyntaxFault, type Token } from './lexer.js';

export interface Situation {
  previous: Token | undefined;
  found: Token;
  /** The innermost bracket that is still open. */
  open: Token | undefined;
  startsLine: boolean;
}

export const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** What other languages write, with the hint and what Prolog has in its place. */
const BORROWED_OPERATORS = new Map<string, string[]>(
  Object.entries({
    and: ['Join goals with a comma, or write and(A, B).', ','],
    or: ['Write or(A, B), or (A ; B).'],
    if: ['Write :- between a rule and its conditions.', ':-'],
    ':=': ['Write :- between a rule and its conditions.', ':-'],
    '<-': ['Write :- between a rule and its conditions.', ':-'],
    '<=': ['Prolog writes "at most" as =<.', '=<'],
    '=>': ['Prolog writes "at least" as >=, and "if … then" as ->.', '>=', '->'],
    '!': ['Prolog writes "differs from" as \\=, and needs a comma before a cut.'],
    '<>': ['Prolog writes "differs from" as \\=.', '\\='],
    '&&': ['Join goals with a comma.', ','],
    '&': ['Join goals with a comma.', ','],
    '#': ['Start a comment with %.', '%'],
    '.': [
      'Put a space or a line break after a full stop, and quotes around text that has one.',
      '. ',
    ],
  }),
);

function fault(at: number, message: string, hint: string, ...fixes: Edit[]): SyntaxFault {
  return new SyntaxFault(at, message, hint, undefined, fixes);
}

function show(token: Token): string {
  return token.type === 'quoted' ? `'${shorten(token.text, 40)}'` : shorten(token.text, 40);
}

function isBracket(token: Token, brackets: string): boolean {
  return token.type === 'punctuation' && brackets.includes(token.text);
}

/** Says in an author's words why a complete term cannot be followed by this token. */
export function unexpectedAfterTerm({ previous, found, open, startsLine }: Situation): SyntaxFault {
  const last = previous ?? found;
  const endsClause = found.type === 'fullStop' || found.type === 'end';
  if (open && (endsClause || isBracket(found, ')]}'))) {
    const hint = `Add ${CLOSERS[open.text]} where its contents end.`;
    return fault(
      open.at,
      `This ${open.text} is never closed.`,
      hint,
      inserting(last.end, CLOSERS[open.text]!),
    );
  }
  if (isBracket(found, ')]}')) {
    const hint = 'Remove it, or add the bracket that opens it.';
    return fault(found.at, `This ${found.text} closes nothing.`, hint, replacing(found, ''));
  }
  if (found.type === 'end' || (!open && startsLine && found.type === 'name')) {
    const hint = 'End it with a full stop, or with a comma if the next line belongs to it.';
    const fixes = [...(found.type === 'end' ? '.' : '.,')].map((mark) => inserting(last.end, mark));
    return fault(last.end, 'The clause does not end in a full stop.', hint, ...fixes);
  }
  if (isBracket(found, '(') && last.type === 'variable') {
    const name = last.text.replace(/^_+/, '').toLowerCase();
    const message = `${show(last)} starts with a capital, so it is a variable and not a name.`;
    return fault(
      last.at,
      message,
      `Write ${shorten(name, 40)}(…) in lower case.`,
      replacing(last, name),
    );
  }
  if (isBracket(found, '(') && last.type === 'name') {
    const message = `A space stands between ${show(last)} and its bracket.`;
    const fix = replacing({ at: last.end, end: found.at }, '');
    return fault(last.end, message, `Write ${show(last)}(…) without it.`, fix);
  }
  const borrowed = found.type !== 'quoted' && BORROWED_OPERATORS.get(found.text.toLowerCase());
  if (borrowed) {
    const [hint, ...others] = borrowed;
    const fixes = others.map((text) =>
      replacing(text === ',' ? { at: last.end, end: found.end } : found, text),
    );
    return fault(found.at, `${show(found)} cannot stand here.`, hint!, ...fixes);
  }
  if (!found.spaced && (found.type === 'quoted' || last.type === 'quoted')) {
    const hint = `For an apostrophe inside text, use double quotes: "McDonald's".`;
    return fault(found.at, `${show(found)} runs into ${show(last)}.`, hint);
  }
  return fault(
    found.at,
    `Something is missing between ${show(last)} and ${show(found)}.`,
    'Put a comma between goals or arguments, and quotes around text of several words.',
    inserting(last.end, ','),
  );
}

/** Says why a term cannot start with this token. */
export function missingTerm(situation: Situation): SyntaxFault {
  const { previous, found } = situation;
  if (!previous && isBracket(found, ')]}')) return unexpectedAfterTerm(situation);
  const next = found.type === 'end' ? 'the end of the file' : `"${found.text}"`;
  return fault(
    previous?.at ?? found.at,
    `Something is missing ${previous ? `between "${previous.text}" and` : 'before'} ${next}.`,
    `Add what is missing, or remove the "${(previous ?? found).text}". Punctuation to match goes in quotes: ','.`,
    replacing(previous ?? found, ''),
  );
}
