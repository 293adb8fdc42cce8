import type { Finding } from '../diagnostics.js';
import { PrologError } from '../prolog-error.js';
import { isGround } from '../terms.js';
import { SyntaxFault, type Token, tokenise } from './lexer.js';
import { argsOf, conjuncts, type Extent, keyOf, type Node, toTerm } from './nodes.js';
import { declareOperator, type Fixity, type Operators } from './operators.js';
import { type DoubleQuotes, Parser } from './parser.js';

/** Reading stops after this many. */
export const MAX_SYNTAX_ERRORS = 50;

/** A clause or a directive, from the end of the one before. It has a node or else a fault. */
export interface ClauseSyntax extends Extent {
  node?: Node;
  fault?: SyntaxFault;
}

/** All that a text holds: its clauses as terms, and its tokens with the comments. */
export interface SyntaxTree {
  text: string;
  clauses: ClauseSyntax[];
  /** Made on first use, since the compiler needs none. */
  readonly tokens: Token[];
  /** By offset, the tokens that were read as operators. */
  fixities: ReadonlyMap<number, Fixity>;
  warnings: Finding[];
  /** As they stand at the end. */
  operators: Operators;
}

/** Reads any text. A clause with a fault is left behind, and reading goes on at the next. */
export function parse(text: string, base = 0): SyntaxTree {
  const parser = new Parser(text, base);
  const clauses: ClauseSyntax[] = [];
  for (let faults = 0; faults < MAX_SYNTAX_ERRORS; ) {
    const at = parser.position;
    try {
      const node = parser.readClause();
      if (!node) break;
      const directive = directiveOf(node);
      if (directive) changeSyntax(conjuncts(directive), parser);
      clauses.push({ at, end: parser.position, node });
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      clauses.push({ at, end: parser.position, fault });
      faults++;
    }
  }
  const { fixities, warnings, operators } = parser;
  let tokens: Token[] | undefined;
  return {
    text,
    clauses,
    fixities,
    warnings,
    operators,
    get tokens() {
      tokens ??= tokenise(text, base);
      return tokens;
    },
  };
}

/** The goal of `:- Goal`. */
export function directiveOf(clause: Node): Node | undefined {
  const isDirective = clause.kind === 'compound' && clause.args.length === 1;
  return isDirective && [':-', '?-'].includes(clause.name) ? clause.args[0] : undefined;
}

/** The goals of all directives. */
export function directiveGoals({ clauses }: SyntaxTree): Node[] {
  return clauses.flatMap(({ node }) => {
    const directive = node && directiveOf(node);
    return directive ? conjuncts(directive) : [];
  });
}

/** Two directives change how the rest of the text is read. */
function changeSyntax(goals: Node[], parser: Parser): void {
  for (const goal of goals.filter((each) => /^(op\/3|set_prolog_flag\/2)$/.test(keyOf(each)))) {
    const args = argsOf(goal).map((arg) => toTerm(arg));
    if (args[0] === 'double_quotes' && ['atom', 'codes', 'chars'].includes(args[1] as string))
      parser.doubleQuotes = args[1] as DoubleQuotes;
    // Beside other goals, a variable in it gets its value only in the run.
    if (args.length === 2 || (goals.length > 1 && !isGround(args))) continue;
    try {
      parser.operators = declareOperator(parser.operators, args);
    } catch (thrown) {
      if (!(thrown instanceof PrologError)) throw thrown;
      const hint =
        'Give a priority up to 1200, a type such as xfx, and a name: op(700, xfx, likes).';
      throw new SyntaxFault(
        argsOf(goal)[0]!.at,
        'This operator cannot be declared.',
        hint,
        'bad_directive',
      );
    }
  }
}
