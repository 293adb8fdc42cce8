// A text's tokens as the formatter sees them: nested by brackets, each with the comments before it.
import type { Token } from '../lexer.js';
import type { Fixity } from '../operators.js';
import type { SyntaxTree } from '../tree.js';

export interface Comment {
  text: string;
  /** Otherwise it follows something on its line. */
  startsLine: boolean;
  afterBlank: boolean;
}

export interface Word {
  /** As it was written, with a comment that shares its line and stands before it. */
  text: string;
  /** The token, if it is punctuation or an operator. */
  mark?: string;
  fixity?: Fixity;
  /** Those that need a line break before the word. */
  comments: Comment[];
  afterBlank: boolean;
  /** A space stands before it, unless a line does. */
  spaced: boolean;
}

/** Brackets and what they hold. The name of a call is part of `open`. */
export interface Group {
  open: Word;
  isCall: boolean;
  pieces: Piece[];
  close: Word;
  /** Of all after `open`, on one line. Infinite where a comment forbids that. */
  width: number;
}

export type Piece = Word | Group;

const LINE_END = /\r\n|\r|\n/g;
const BLANK_LINE = /(\r\n|\r(?!\n)|\n)[^\r\n]*[\r\n]/;

export function isGroup(piece: Piece): piece is Group {
  return 'open' in piece;
}

export function firstWord(piece: Piece): Word {
  return isGroup(piece) ? piece.open : piece;
}

export function markOf(piece: Piece | undefined): string {
  return (piece && !isGroup(piece) && piece.mark) || '';
}

/** Each clause without its full stop, which is `close`; then the comments after the last. */
export function piecesOf(tree: SyntaxTree): {
  clauses: Pick<Group, 'pieces' | 'close'>[];
  last: Comment[];
} {
  const { text, fixities, tokens } = tree;
  const ignoredCommas = new Set(tree.warnings.map(({ at }) => at));
  const clauses: Pick<Group, 'pieces' | 'close'>[] = [];
  const open: { open: Word; isCall: boolean; outer: Piece[] }[] = [];
  let pieces: Piece[] = [];
  let waiting: (Comment & { at: number })[] = [];

  function wordOf(token: Token, afterBlank: boolean): Word {
    const fixity = fixities.get(token.at);
    const isMark = fixity || token.type === 'punctuation' || token.type === 'fullStop';
    const written = text.slice(token.at, token.end);
    const word = {
      text: written,
      mark: isMark ? written : undefined,
      fixity,
      comments: [],
      afterBlank,
      spaced: false,
    };
    if (waiting.length === 0) return word;
    const split =
      waiting.findLastIndex(({ at }) => text.slice(at, token.at).search(LINE_END) >= 0) + 1;
    const ends = token.type === 'fullStop' || word.mark === ',';
    // A comma or a full stop goes before the comments that would push it to a line of its own.
    if (ends && split > 0) return word;
    const [comments, inline] = [waiting.slice(0, split), waiting.slice(split)];
    waiting = [];
    if (inline.length === 0) return { ...word, comments };
    const lead = inline.map((comment) => comment.text).join(' ');
    const gap = ends || ')]}'.includes(word.mark ?? ' ') ? '' : ' ';
    return { ...word, comments, text: lead + gap + written, afterBlank: inline[0]!.afterBlank };
  }

  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    const gap = text.slice(before?.end ?? 0, token.at);
    const afterBlank = BLANK_LINE.test(gap);
    if (token.type === 'comment') {
      const startsLine = !before || /[\r\n]/.test(gap) || waiting.at(-1)?.text[0] === '%';
      waiting.push({ text: token.text.trimEnd(), at: token.at, startsLine, afterBlank });
      return;
    }
    if (ignoredCommas.has(token.at)) return;
    const word = wordOf(token, afterBlank);
    const bracket = token.type === 'punctuation' ? token.text : ' ';
    if ('([{'.includes(bracket)) {
      const isCall =
        bracket === '(' &&
        gap === '' &&
        /^(name|quoted)$/.test(before?.type ?? '') &&
        !fixities.has(before!.at);
      const name = isCall ? (pieces.pop() as Word) : undefined;
      open.push({
        open: name ? { ...name, text: `${name.text}(`, mark: '(' } : word,
        isCall,
        outer: pieces,
      });
      pieces = [];
    } else if (')]}'.includes(bracket)) {
      const { outer, ...opening } = open.pop()!;
      outer.push({ ...opening, pieces, close: word, width: 0 });
      pieces = outer;
    } else if (token.type === 'fullStop') {
      clauses.push({ pieces, close: word });
      pieces = [];
    } else pieces.push(word);
  });
  return { clauses, last: waiting };
}

/** The runs between marks, each with the mark that ends it. */
export function splitAfter(pieces: Piece[], marks: readonly string[]): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces) {
    runs.at(-1)!.push(piece);
    if (marks.includes(markOf(piece)) && firstWord(piece).fixity !== 'prefix') runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}
