import { integerTerm, type Term } from '../terms.js';
import type { Extent, Quoted } from './nodes.js';
import { ESCAPE, readQuoted } from './quoted-text.js';

export interface Token extends Extent {
  type: 'name' | 'variable' | 'number' | 'quoted' | 'punctuation' | 'fullStop' | 'end';
  text: string;
  /** White space or a comment stands before it. */
  spaced: boolean;
  value?: Term;
  quoted?: Quoted;
}

export class SyntaxFault extends Error {
  constructor(
    readonly at: number,
    message: string,
    readonly hint: string,
    readonly code = 'syntax_error',
  ) {
    super(message);
  }
}

const LAYOUT = /[\s\u200B\u0085]+|%[^\r\n]*|\/\*[\s\S]*?\*\//y;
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

export class Lexer {
  #offset = 0;

  /** `base` is added to every offset that leaves the lexer. */
  constructor(
    private readonly source: string,
    private readonly base: number,
  ) {}

  next(): Token {
    const before = this.#offset;
    while (this.#take(LAYOUT));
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
    while (this.#take(LAYOUT));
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

  resumeAt(at: number): void {
    this.#offset = at - this.base;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.source);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  #read(): Pick<Token, 'type' | 'text' | 'value' | 'quoted'> {
    const first = this.source[this.#offset];
    if (first === undefined) return { type: 'end', text: '' };
    if (first >= '0' && first <= '9') return { type: 'number', ...this.#readNumber() };
    if ('\'"`'.includes(first)) return { type: 'quoted', ...this.#readQuoted(first) };
    if (this.source.startsWith('/*', this.#offset)) {
      throw this.#fault('This comment is never closed.', 'End it with */.');
    }
    for (const [type, pattern] of PLAIN_TOKENS) {
      const match = this.#take(pattern);
      if (match) return { type, text: match[0] };
    }
    throw this.#strangeCharacter();
  }

  #readNumber(): { text: string; value: Term } {
    const character = this.#take(CHARACTER_CODE);
    if (character) {
      return {
        text: character[0],
        value: readQuoted("'", character[1]!).text.codePointAt(0) ?? 10,
      };
    }
    const [text, fraction, exponent] = this.#take(NUMBER)!;
    if (!fraction && !exponent) return { text, value: integerTerm(BigInt(text)) };
    if (Number.isFinite(Number(text))) return { text, value: { float: Number(text) } };
    throw this.#fault('This number is too large.', 'Use a smaller one, or quotes to make it text.');
  }

  #readQuoted(quote: string): { text: string; quoted: Quoted } {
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
      return readQuoted(quote, this.source.slice(start, match.index));
    }
    throw this.#fault(
      `The quote ${quote} that opens here is not closed on its line.`,
      `Close it with a straight ${quote}. For an apostrophe inside text, use double quotes: "McDonald's".`,
    );
  }

  #strangeCharacter(): SyntaxFault {
    const code = this.source.codePointAt(this.#offset)!;
    const character = String.fromCodePoint(code).toWellFormed();
    if (/[‘’‚‛“”„«»‹›´]/.test(character)) {
      return this.#fault(
        `${character} is a typographic (curly) quote, which Prolog does not read.`,
        `Retype it as a straight quote ('). Word processors curl quotes; a plain-text editor does not.`,
        'typographic_quote',
      );
    }
    const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /\p{C}/u.test(character) ? number : `${character} (${number})`;
    return this.#fault(
      `The character ${shown} cannot stand outside quotes.`,
      'Put it in quotes if it is text to match, or else remove it.',
    );
  }

  #fault(message: string, hint: string, code?: string): SyntaxFault {
    return new SyntaxFault(this.base + this.#offset, message, hint, code);
  }
}
