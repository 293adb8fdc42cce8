import {
  CONS,
  type Compound,
  hasFunctor,
  isCompound,
  isVariable,
  type Term,
  textOf,
} from '../terms.js';
import { type Operators, operandPriorities, STANDARD_OPERATORS } from './operators.js';

export interface WriteOptions {
  quoted?: boolean;
  ignoreOperators?: boolean;
  /** Write `'$VAR'(0)` as `A`. */
  numberVariables?: boolean;
  operators?: Operators;
  /** Gives the text of terms that the caller writes in its own way. */
  portray?: (term: Term) => string | undefined;
}

const PLAIN_ATOM = /^(?:[\p{Ll}\p{Lo}][\p{L}\p{M}\p{N}_]*|[-+*/\\^<>=~:.?@#&$]+|!|;|\{\})$/u;
const NAMED_ESCAPES = new Map(Object.entries({ '\\': '\\', "'": "'", '\n': 'n', '\t': 't' }));

export function quoteAtom(name: string): string {
  if (PLAIN_ATOM.test(name) && name !== '.' && !name.startsWith('/*')) return name;
  const escaped = name.replace(/[\\'\p{Cc}]/gu, (character) => {
    return `\\${NAMED_ESCAPES.get(character) ?? `x${character.charCodeAt(0).toString(16)}\\`}`;
  });
  return `'${escaped}'`;
}

/** A term's text as ISO's `write_term/2` gives it. Variables are `_G1`, `_G2` and so on. */
export function writeTerm(root: Term, options: WriteOptions = { quoted: true }): string {
  const { prefix, infix, postfix } = options.operators ?? STANDARD_OPERATORS;
  const variables = new Map<number, string>();
  const atom = (name: string): string => (options.quoted ? quoteAtom(name) : name);
  const argument = (term: Term): string =>
    typeof term === 'string' ? atom(term) : write(term, 999);

  function write(term: Term, maxPriority: number): string {
    const portrayed = options.portray?.(term);
    if (portrayed !== undefined) return portrayed;
    if (typeof term === 'string') {
      const isOperator = prefix.has(term) || infix.has(term) || postfix.has(term);
      return isOperator && maxPriority < 999 ? `(${atom(term)})` : atom(term);
    }
    if (isVariable(term)) {
      if (!variables.has(term.variable)) variables.set(term.variable, `_G${variables.size + 1}`);
      return variables.get(term.variable)!;
    }
    if (Array.isArray(term)) return `[${term.map(argument)}]`;
    if (!isCompound(term)) return textOf(term)!;
    const special = writeSpecial(term) ?? writeOperation(term, maxPriority);
    return special ?? `${atom(term.name)}(${term.args.map(argument)})`;
  }

  function writeSpecial({ name, args }: Compound): string | undefined {
    const [first] = args;
    if (name === CONS && args.length === 2) {
      const items = [first!];
      let tail = args[1]!;
      for (; hasFunctor(tail, CONS, 2); tail = tail.args[1]!) items.push(tail.args[0]!);
      return `[${items.map(argument)}|${argument(tail)}]`;
    }
    if (args.length !== 1) return undefined;
    if (name === '{}' && !options.ignoreOperators) return `{${write(first!, 1200)}}`;
    if (name !== '$VAR' || !options.numberVariables || typeof first !== 'number') return undefined;
    return first < 0
      ? undefined
      : String.fromCharCode(65 + (first % 26)) + (Math.floor(first / 26) || '');
  }

  function writeOperation({ name, args }: Compound, maxPriority: number): string | undefined {
    if (options.ignoreOperators || args.length > 2) return undefined;
    const operator = args.length === 2 ? infix.get(name) : (prefix.get(name) ?? postfix.get(name));
    if (!operator || args.length === 0) return undefined;
    const [leftMax, rightMax] = operandPriorities(operator);
    const isPrefix = operator.type[0] === 'f';
    const left = isPrefix ? '' : write(args[0]!, leftMax);
    const right = operator.type.at(-1) === 'f' ? '' : write(args.at(-1)!, rightMax);
    const symbol = name === ',' ? name : atom(name);
    // `- 1` and `- (a)` would read back as a number and as a compound without the space.
    const apart = isPrefix && (right[0] === '(' || (/^[-+]$/.test(name) && /^\d/.test(right)));
    const parts = [left, symbol, right].filter(Boolean);
    const text = apart || /^\p{L}/u.test(name) ? parts.join(' ') : parts.reduce(joinTokens);
    return operator.priority > maxPriority ? `(${text})` : text;
  }

  return write(root, 1200);
}

function joinTokens(left: string, right: string): string {
  const wouldMerge = /^[-+*/\\^<>=~:.?@#&$]{2}$/.test(`${left.at(-1)}${right[0]}`);
  return wouldMerge ? `${left} ${right}` : left + right;
}
