import { StreamLanguage, type StringStream } from '@codemirror/language';
import { tagHighlighter, tags } from '@lezer/highlight';

interface State {
  inComment: boolean;
  /** Between a clause's first token and its full stop. */
  inClause: boolean;
  depth: number;
}

export const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
export const VARIABLE_START = /^[\p{Lu}_]/u;

const WORD = new RegExp(`^${NAME.source}`, 'u');
const QUOTED = /^(?:'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?)/;
const NUMBER = /^(?:0'(?:\\.|''|.)|\d+(?:\.\d+)?(?:e[+-]?\d+)?)/i;
const SYMBOLS = /^[-+*/\\^<>=~:.?@#&$]+/;

function token(stream: StringStream, state: State): string | null {
  if (state.inComment || stream.match('/*')) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^%.*/)) return 'comment';
  const isHead = !state.inClause;
  state.inClause = !stream.match(/^\.(?=\s|%|$)/);
  if (!state.inClause) {
    state.depth = 0;
    return 'keyword';
  }
  if (stream.match(NUMBER)) return 'number';
  if (stream.match(QUOTED)) return 'string';
  if (stream.match(WORD)) {
    if (VARIABLE_START.test(stream.current())) return 'variableName';
    if (isHead) return 'heading';
    if (stream.current() === 'not') return 'keyword';
    return stream.peek() === '(' || state.depth === 0 ? 'propertyName' : 'string';
  }
  if (stream.match(SYMBOLS) || stream.match(/^[;!]/)) return 'keyword';
  const character = stream.next()!;
  if ('([{'.includes(character)) state.depth++;
  if (')]}'.includes(character)) state.depth = Math.max(0, state.depth - 1);
  return 'punctuation';
}

export const prolog = StreamLanguage.define<State>({
  name: 'prolog',
  startState: () => ({ inComment: false, inClause: false, depth: 0 }),
  token,
  indent: ({ inClause, depth }) => (inClause ? 4 * (depth + 1) : 0),
  languageData: { commentTokens: { line: '%' } },
});

export const prologClasses = tagHighlighter([
  { tag: tags.comment, class: 'code-comment' },
  { tag: tags.heading, class: 'code-head' },
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: tags.propertyName, class: 'code-predicate' },
  { tag: tags.variableName, class: 'code-variable' },
  { tag: [tags.string, tags.number], class: 'code-literal' },
]);
