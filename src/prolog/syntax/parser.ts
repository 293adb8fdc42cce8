import { type Finding, replacing, warning } from '../diagnostics.js';
import { codesOf, isFloat, MAX_TERM_DEPTH, type Term } from '../terms.js';
import { Lexer, SyntaxFault, type Token } from './lexer.js';
import { build, type Node, variableNode } from './nodes.js';
import { type Fixity, type Operators, operandPriorities, STANDARD_OPERATORS } from './operators.js';
import { CLOSERS, missingTerm, type Situation, unexpectedAfterTerm } from './unexpected-token.js';

export type DoubleQuotes = 'atom' | 'codes' | 'chars';

/**
 * Reads clauses one at a time. It is ours, not an engine's, so that rules are only ever data, both
 * engines read them alike, and every goal keeps its place for diagnostics.
 */
export class Parser {
  /** Directives change these between clauses. */
  operators: Operators = STANDARD_OPERATORS;
  doubleQuotes: DoubleQuotes = 'atom';
  readonly warnings: Finding[] = [];
  /** By offset, the tokens that were read as operators. */
  readonly fixities = new Map<number, Fixity>();
  readonly #lexer: Lexer;
  #previous: Token | undefined;
  #token!: Token;
  #open: Token[] = [];
  #depth = 0;

  constructor(source: string, base = 0) {
    this.#lexer = new Lexer(source, base);
  }

  /** Where the last clause ended, or where reading goes on after a fault. */
  get position(): number {
    return this.#lexer.position;
  }

  /** The next clause, or undefined at the end. After a `SyntaxFault` it can be called again. */
  readClause(): Node | undefined {
    this.#previous = undefined;
    this.#open = [];
    this.#depth = 0;
    try {
      this.#token = this.#lexer.next();
      if (this.#token.type === 'end') return undefined;
      const clause = this.#term(1200, false);
      if (this.#token.type !== 'fullStop') throw unexpectedAfterTerm(this.#situation());
      return clause;
    } catch (fault) {
      if (fault instanceof SyntaxFault) this.#recover(fault);
      throw fault;
    }
  }

  #recover({ at }: SyntaxFault): void {
    const token = this.#token as Token | undefined;
    const startsClause = this.#previous && token?.type === 'name' && this.#situation().startsLine;
    if (token?.type === 'fullStop' && at <= token.at) this.#lexer.resumeAt(token.end);
    else if (startsClause && at < token.at) this.#lexer.resumeAt(token.at);
    else this.#lexer.skipClause(Math.max(at, token?.at ?? 0));
  }

  #situation(): Situation {
    const found = this.#token;
    const startsLine = this.#lexer.startsLine(found.at);
    return { previous: this.#previous, found, open: this.#open.at(-1), startsLine };
  }

  #advance(): Token {
    let next = this.#lexer.next();
    const isComma = next.type === 'punctuation' && next.text === ',';
    if (isComma && this.#open.length > 0 && this.#lexer.closesBracket()) {
      const message = 'Nothing follows this comma, so it is ignored.';
      const fixes = [replacing(next, '')];
      this.warnings.push(warning('trailing_comma', next.at, message, 'Remove the comma.', fixes));
      next = this.#lexer.next();
    }
    this.#previous = this.#token;
    this.#token = next;
    return this.#previous;
  }

  #sees(punctuation: string): boolean {
    return this.#token.type === 'punctuation' && this.#token.text === punctuation;
  }

  #deepen(levels = 1): void {
    this.#depth += levels;
    if (this.#depth <= MAX_TERM_DEPTH) return;
    const message = `This clause nests or chains more than ${MAX_TERM_DEPTH} terms.`;
    throw new SyntaxFault(this.#token.at, message, 'Split it up, or use a list.', 'too_deep');
  }

  /** In an argument, a comma or a bar ends the term. */
  #term(maxPriority: number, inArgument: boolean): Node {
    const depth = this.#depth;
    this.#deepen();
    let [left, leftPriority] = this.#operand(maxPriority, inArgument);
    for (;;) {
      const { type, text } = this.#token;
      const isOperator = type === 'name' || (type === 'quoted' && text !== ',' && text !== '|');
      if (!isOperator && (type !== 'punctuation' || inArgument)) break;
      const infix = this.operators.infix.get(text);
      const operator = infix ?? this.operators.postfix.get(text);
      if (!operator || operator.priority > maxPriority) break;
      const [leftMax, rightMax] = operandPriorities(operator);
      if (leftPriority > leftMax) throw this.#priorityClash();
      if (leftPriority > 0) this.#deepen();
      const { at } = this.#advance();
      if (text !== ',') this.fixities.set(at, infix ? 'infix' : 'postfix');
      const args = infix ? [left, this.#term(rightMax, inArgument)] : [left];
      left = build({ at: left.at, end: this.#previous!.end }, text === '|' ? ';' : text, ...args);
      leftPriority = operator.priority;
    }
    this.#depth = depth;
    return left;
  }

  #priorityClash(): SyntaxFault {
    const { at, text } = this.#token;
    const hint =
      text === ':-'
        ? 'End the clause before it with a full stop, not a comma.'
        : 'Add brackets to show what belongs together, or split it into two goals.';
    return new SyntaxFault(at, `${text} cannot follow the operator before it.`, hint);
  }

  #operand(maxPriority: number, inArgument: boolean): [Node, number] {
    const token = this.#token;
    if (!this.#startsTerm()) throw missingTerm(this.#situation());
    this.#advance();
    if (token.type === 'variable') return [variableNode(token, token.text), 0];
    if (token.type === 'number') return [numberNode(token, token.value!, token.text), 0];
    if (token.type === 'punctuation') return [this.#bracketed(token), 0];
    if (token.quoted && token.quoted.quote !== "'") return [this.#string(token), 0];
    if (this.#sees('(') && !this.#token.spaced) return [this.#compound(token), 0];
    if (token.type === 'name') {
      if (token.text === '-' && this.#token.type === 'number' && !this.#token.spaced) {
        const { value, text, end } = this.#advance();
        return [numberNode({ ...token, end }, negated(value!), `-${text}`), 0];
      }
      const prefix = this.operators.prefix.get(token.text);
      if (prefix && this.#startsOperand()) {
        this.fixities.set(token.at, 'prefix');
        const operandMax = Math.min(operandPriorities(prefix)[1], maxPriority);
        const operand = this.#term(operandMax, inArgument);
        const node = build({ at: token.at, end: this.#previous!.end }, token.text, operand);
        return [node, Math.min(prefix.priority, maxPriority)];
      }
    }
    const { text: name, quoted, at, end } = token;
    return [{ kind: 'atom', name, quoted, at, end }, 0];
  }

  #startsTerm(): boolean {
    const { type, text } = this.#token;
    return type === 'punctuation' ? text in CLOSERS : type !== 'fullStop' && type !== 'end';
  }

  /** Tells `not foo` from `not = X`, where the prefix operator is only an atom. */
  #startsOperand(): boolean {
    const { type, text } = this.#token;
    const onlyInfix = this.operators.infix.has(text) && !this.operators.prefix.has(text);
    return type === 'name' && onlyInfix ? this.#lexer.opensBracket() : this.#startsTerm();
  }

  #compound({ text: name, at }: Token): Node {
    this.#open.push(this.#advance());
    const args = this.#arguments();
    const end = this.#close();
    if (name === '.' && args.length === 2)
      return { kind: 'list', args: [args[0]!], tail: args[1], at, end };
    return { kind: 'compound', name, args, at, end };
  }

  #bracketed(open: Token): Node {
    this.#open.push(open);
    const { at, text } = open;
    if (text === '[') {
      const args = this.#sees(']') ? [] : this.#arguments();
      if (!this.#sees('|')) return { kind: 'list', args, at, end: this.#close() };
      this.#advance();
      const tail = this.#term(1200, true);
      // A list with a tail becomes one cell inside another.
      this.#deepen(args.length);
      return { kind: 'list', args, tail, at, end: this.#close() };
    }
    const inner = text === '{' && this.#sees('}') ? [] : [this.#term(1200, false)];
    const extent = { at, end: this.#close() };
    if (text === '{') return build(extent, '{}', ...inner);
    return inner[0]!.kind === 'compound' ? { ...inner[0]!, ...extent } : inner[0]!;
  }

  #arguments(): Node[] {
    const args = [this.#term(1200, true)];
    while (this.#sees(',')) {
      this.#advance();
      args.push(this.#term(1200, true));
    }
    return args;
  }

  #close(): number {
    if (!this.#sees(CLOSERS[this.#open.at(-1)!.text]!))
      throw unexpectedAfterTerm(this.#situation());
    this.#open.pop();
    return this.#advance().end;
  }

  #string({ text, quoted, at, end }: Token): Node {
    const reading = quoted!.quote === '`' ? 'codes' : this.doubleQuotes;
    if (reading === 'atom') return { kind: 'atom', name: text, quoted, at, end };
    const args =
      reading === 'codes'
        ? codesOf(text).map((code) => numberNode({ at, end }, code, String(code)))
        : [...text].map((character) => build({ at, end }, character));
    return { kind: 'list', args, quoted, at, end };
  }
}

function numberNode({ at, end }: Pick<Token, 'at' | 'end'>, value: Term, written: string): Node {
  return { kind: 'number', value, written, at, end };
}

function negated(value: Term): Term {
  if (isFloat(value)) return { float: -value.float };
  return typeof value === 'bigint' ? -value : 0 - (value as number);
}
