import { PrologError, wrongArgument } from '../prolog-error.js';
import { type WriteOptions, writeTerm } from '../syntax/write-term.js';
import { compound, numberOf, type Term, textOf } from '../terms.js';

const DIRECTIVE = /~(\d+|\*|`[\s\S])?([\s\S]?)/gu;
const MAX_COUNT = 1_000_000;

/** The text of an atom, a number, or a list of codes or characters. */
export function anyText(term: Term): string {
  if (!Array.isArray(term)) return textOf(term) ?? refuse('text', term);
  const characters = term.map((item) => {
    if (typeof item === 'string') return item;
    const isCode = typeof item === 'number' && item >= 0 && item <= 0x10ffff;
    return isCode ? String.fromCodePoint(item) : refuse('character', item);
  });
  return characters.join('').toWellFormed();
}

function refuse(type: string, found: Term): never {
  throw wrongArgument(type, found);
}

function fault(explanation: string): PrologError {
  return new PrologError(compound('format', explanation), `format: ${explanation}`);
}

/** What `format(Template, Arguments)` prints. No directive calls a goal. */
export function formatText(template: string, args: Term[], options: WriteOptions): string {
  let used = 0;
  const next = (): Term => {
    if (used < args.length) return args[used++]!;
    throw fault('there are too few arguments for the directives.');
  };
  const page = new Columns();
  let copied = 0;
  for (const { 0: whole, 1: given, 2: letter, index } of template.matchAll(DIRECTIVE)) {
    page.text += template.slice(copied, index);
    copied = index + whole.length;
    const count = readCount(given, next);
    if (letter === 't') page.markFill(count === undefined ? ' ' : anyText([count]));
    else if (letter === '|' || letter === '+') page.stop(count, letter === '+');
    else page.text += expand(letter!, count, next, options);
  }
  if (used < args.length) throw fault('there are more arguments than directives.');
  return page.text + template.slice(copied);
}

function readCount(given: string | undefined, next: () => Term): number | undefined {
  if (given === undefined) return undefined;
  if (given[0] === '`') return given.codePointAt(1);
  const count = Number(given === '*' ? integer(next()) : given);
  if (count >= 0 && count <= MAX_COUNT) return count;
  throw fault(`a directive's number must be from 0 to ${MAX_COUNT}.`);
}

function integer(term: Term): bigint {
  return typeof term === 'number' || typeof term === 'bigint'
    ? BigInt(term)
    : refuse('integer', term);
}

function expand(
  letter: string,
  count: number | undefined,
  next: () => Term,
  options: WriteOptions,
): string {
  const digits = Math.min(count ?? 6, 100);
  const number = (term: Term): number => numberOf(term) ?? refuse('number', term);
  switch (letter) {
    case 'w':
    case 'p':
    case 'q':
      return writeTerm(next(), {
        ...options,
        quoted: letter !== 'w',
        numberVariables: true,
        portray: letter === 'q' ? undefined : options.portray,
      });
    case 'k':
      return writeTerm(next(), { quoted: true, ignoreOperators: true });
    case 'a':
    case 's': {
      const text = next();
      return options.portray?.(text) ?? anyText(text);
    }
    case 'c':
      return anyText([next()]).repeat(count ?? 1);
    case 'd':
    case 'D':
      return decimal(integer(next()), count ?? 0, letter === 'D');
    case 'f':
      return number(next()).toFixed(digits);
    case 'e':
      return number(next())
        .toExponential(digits)
        .replace(/(?<=e[+-])\d$/, '0$&');
    case 'g':
      return number(next()).toPrecision(digits || 1);
    case 'r':
    case 'R': {
      if (count === undefined || count < 2 || count > 36)
        throw fault('~r needs a base from 2 to 36.');
      const text = integer(next()).toString(count);
      return letter === 'R' ? text.toUpperCase() : text;
    }
    case 'i':
      next();
      return '';
    case 'n':
    case 'N':
      return '\n'.repeat(count ?? 1);
    case '~':
      return '~';
    default:
      throw fault(
        `~${letter} is not available. Use ~w for a term, ~a for text and ~n for a new line.`,
      );
  }
}

function decimal(value: bigint, places: number, grouped: boolean): string {
  const digits = String(value < 0 ? -value : value).padStart(places + 1, '0');
  const whole = BigInt(digits.slice(0, digits.length - places));
  const fraction = places > 0 ? `.${digits.slice(-places)}` : '';
  return `${value < 0 ? '-' : ''}${grouped ? whole.toLocaleString('en-US') : whole}${fraction}`;
}

/** Text with column stops: `~t` marks where to pad, and `~|` and `~+` pad up to a column. */
class Columns {
  text = '';
  #lastStop = 0;
  #fills: { at: number; character: string }[] = [];

  markFill(character: string): void {
    this.#fills.push({ at: this.text.length, character });
  }

  stop(column: number | undefined, relative: boolean): void {
    const lineStart = this.text.lastIndexOf('\n') + 1;
    const from = relative ? Math.max(lineStart, this.#lastStop) : lineStart;
    const width = column ?? (relative ? 8 : 0);
    let missing = Math.max(0, width - [...this.text.slice(from)].length);
    if (this.#fills.length === 0) this.markFill(' ');
    while (this.#fills.length > 0) {
      const share = Math.ceil(missing / this.#fills.length);
      const { at, character } = this.#fills.pop()!;
      this.text = this.text.slice(0, at) + character.repeat(share) + this.text.slice(at);
      missing -= share;
    }
    this.#lastStop = this.text.length;
  }
}
