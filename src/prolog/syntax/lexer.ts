import { type Edit, error, type Finding, replacing } from '../diagnostics.js';
import { integerTerm, type Term } from '../terms.js';
import type { Extent, Quoted } from './nodes.js';
import { ESCAPE, readQuoted } from './quoted-text.js';

export interface Token extends Extent {
  type:
    | 'name'
    | 'variable'
    | 'number'
    | 'quoted'
    | 'punctuation'
    | 'fullStop'
    | 'comment'
    | 'invalid'
    | 'end';
  text: string;
  /** White space or a comment stands before it. */
  spaced: boolean;
  value?: Term;
  quoted?: Quoted;
  /** What is wrong with an invalid token. */
  fault?: SyntaxFault;
}

export class SyntaxFault extends Error {
  constructor(
    readonly at: number,
    message: string,
    readonly hint: string,
    readonly code = 'syntax_error',
    readonly fixes: Edit[] = [],
  ) {
    super(message);
  }

  get finding(): Finding {
    return error(this.code, this.at, this.message, this.hint, this.fixes);
  }
}

type Unplaced = Omit<Token, 'at' | 'end' | 'spaced'>;

const SPACE = /[\s\u200B\u0085]+/y;
const COMMENT = /%[^\r\n]*|\/\*[\s\S]*?\*\//y;
const REST_OF_LINE = /[^\r\n]*/y;
const CURLY_QUOTES = '‘’‚‛“”„«»‹›´';
const CURLY_QUOTED = new RegExp(
  `[${CURLY_QUOTES}]([^'\\\\\\r\\n]{0,200}?)['${CURLY_QUOTES}](?!\\p{L})`,
  'uy',
);
const CHARACTER_CODE = new RegExp(`0'(${ESCAPE}|''|[^\\\\\\r\\n])`, 'uy');
const NUMBER = /0x[0-9a-fA-F]+|0o[0-7]+|0b[01]+|\d+(\.\d+)?([eE][+-]?\d+)?/y;
const QUOTE_OR_ESCAPE = new RegExp(`${ESCAPE}|['"\`\\r\\n]`, 'g');
const PLAIN_TOKENS: [Token['type'], RegExp][] = [
  ['punctuation', /[()[\]{},|]/y],
  ['name', /[\p{Ll}\p{Lo}][\p{L}\p{M}\p{N}_]*/uy],
  ['variable', /[\p{Lu}\p{Lt}_][\p{L}\p{M}\p{N}_]*/uy],
  ['fullStop', /\.(?=[\s%]|\/\*|$)/y],
  ['name', /[-+*/\\^<>=~:.?@#&$]+|[!;]/y],
];

/** Every token of a text, comments and what cannot be read included. Only white space is between them. */
export function tokenise(text: string, base = 0): Token[] {
  const lexer = new Lexer(text, base);
  const tokens: Token[] = [];
  for (let token = lexer.scan(); token.type !== 'end'; token = lexer.scan()) tokens.push(token);
  return tokens;
}

export class Lexer {
  #offset = 0;

  /** `base` is added to every offset that leaves the lexer. */
  constructor(
    private readonly source: string,
    private readonly base: number,
  ) {}

  /** The next token that is no comment. Throws the fault of an invalid one. */
  next(): Token {
    const before = this.#offset;
    let token = this.scan();
    while (token.type === 'comment') token = this.scan();
    if (token.fault) throw token.fault;
    token.spaced = token.at > this.base + before;
    return token;
  }

  scan(): Token {
    const before = this.#offset;
    this.#take(SPACE);
    const start = this.#offset;
    const token = this.#read() as Token;
    token.spaced = start > before;
    token.at = this.base + start;
    token.end = this.base + this.#offset;
    return token;
  }

  /** Whether nothing, not even white space, stands between `at` and the start of its line. */
  startsLine(at: number): boolean {
    return /[\r\n]/.test(this.source[at - this.base - 1] ?? '\n');
  }

  /** Whether `(` follows the last token directly. */
  opensBracket(): boolean {
    return this.source[this.#offset] === '(';
  }

  /** Whether the next token is `)` or `]`. */
  closesBracket(): boolean {
    const offset = this.#offset;
    while (this.#take(SPACE) || this.#take(COMMENT));
    const next = this.source[this.#offset];
    this.#offset = offset;
    return next === ')' || next === ']';
  }

  /** After a fault, goes on behind the next full stop that ends a line. */
  skipClause(from: number): void {
    const clauseEnd = /\.[^\S\r\n]*(?:%[^\r\n]*)?(?:[\r\n]|$)/g;
    clauseEnd.lastIndex = from - this.base;
    this.#offset = clauseEnd.test(this.source) ? clauseEnd.lastIndex : this.source.length;
  }

  get position(): number {
    return this.base + this.#offset;
  }

  resumeAt(at: number): void {
    this.#offset = at - this.base;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.source);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  #read(): Unplaced {
    const first = this.source[this.#offset];
    if (first === undefined) return { type: 'end', text: '' };
    if (first >= '0' && first <= '9') return this.#readNumber();
    if ('\'"`'.includes(first)) return this.#readQuoted(first);
    if (first === '%' || this.source.startsWith('/*', this.#offset)) {
      const comment = this.#take(COMMENT);
      if (comment) return { type: 'comment', text: comment[0] };
      const fault = this.#fault('This comment is never closed.', 'End it with */.');
      return this.#invalid(/[\s\S]*/y, fault);
    }
    for (const [type, pattern] of PLAIN_TOKENS) {
      const match = this.#take(pattern);
      if (match) return { type, text: match[0] };
    }
    return this.#invalid(/[\s\S]/uy, this.#strangeCharacter());
  }

  #readNumber(): Unplaced {
    const character = this.#take(CHARACTER_CODE);
    if (character) {
      return {
        type: 'number',
        text: character[0],
        value: readQuoted("'", character[1]!).text.codePointAt(0) ?? 10,
      };
    }
    const [text, fraction, exponent] = this.#take(NUMBER)!;
    if (!fraction && !exponent) return { type: 'number', text, value: integerTerm(BigInt(text)) };
    if (Number.isFinite(Number(text)))
      return { type: 'number', text, value: { float: Number(text) } };
    const hint = 'Use a smaller one, or quotes to make it text.';
    return { type: 'invalid', text, fault: this.#fault('This number is too large.', hint) };
  }

  #readQuoted(quote: string): Unplaced {
    const start = this.#offset + 1;
    QUOTE_OR_ESCAPE.lastIndex = start;
    for (;;) {
      const match = QUOTE_OR_ESCAPE.exec(this.source);
      if (!match || match[0] === '\n' || match[0] === '\r') break;
      if (match[0] !== quote) continue;
      if (this.source[match.index + 1] === quote) {
        QUOTE_OR_ESCAPE.lastIndex++;
        continue;
      }
      this.#offset = match.index + 1;
      return { type: 'quoted', ...readQuoted(quote, this.source.slice(start, match.index)) };
    }
    const fault = this.#fault(
      `The quote ${quote} that opens here is not closed on its line.`,
      `Close it with a straight ${quote}. For an apostrophe inside text, use double quotes: "McDonald's".`,
    );
    return this.#invalid(REST_OF_LINE, fault);
  }

  #strangeCharacter(): SyntaxFault {
    const code = this.source.codePointAt(this.#offset)!;
    const character = String.fromCodePoint(code).toWellFormed();
    if (CURLY_QUOTES.includes(character)) {
      CURLY_QUOTED.lastIndex = this.#offset;
      const [whole, inner] = CURLY_QUOTED.exec(this.source) ?? [];
      const at = this.position;
      return this.#fault(
        `${character} is a typographic (curly) quote, which Prolog does not read.`,
        `Retype it as a straight quote ('). Word processors curl quotes; a plain-text editor does not.`,
        'typographic_quote',
        whole ? [replacing({ at, end: at + whole.length }, `'${inner}'`)] : [],
      );
    }
    const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /\p{C}/u.test(character) ? number : `${character} (${number})`;
    return this.#fault(
      `The character ${shown} cannot stand outside quotes.`,
      'Put it in quotes if it is text to match, or else remove it.',
    );
  }

  /** `extent` says how much of the source is given up. */
  #invalid(extent: RegExp, fault: SyntaxFault): Unplaced {
    return { type: 'invalid', text: this.#take(extent)![0], fault };
  }

  #fault(message: string, hint: string, code?: string, fixes?: Edit[]): SyntaxFault {
    return new SyntaxFault(this.position, message, hint, code, fixes);
  }
}
