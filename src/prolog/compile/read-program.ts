import { error, type Source, SourceMap } from '../diagnostics.js';
import { CONTROL_CONSTRUCTS } from '../predicates/standard.js';
import { SyntaxFault } from '../syntax/lexer.js';
import { argsOf, forEachNode, isCallable, keyOf, type Node } from '../syntax/nodes.js';
import { STANDARD_OPERATORS } from '../syntax/operators.js';
import { Parser } from '../syntax/parser.js';
import { applyDirective } from './directives.js';
import { expandGrammarRule } from './grammar-rules.js';
import { define, type Program } from './program.js';

const MAX_SYNTAX_ERRORS = 50;
const MAX_ARITY = 255;
const CLAUSE_NAME = /(?<=^|\.[ \t])\p{Ll}[\p{L}\p{N}_]*/gmu;
const HOOKS = /^(term_expansion|goal_expansion|attr_unify_hook)\//;

/** Reads rules as data. Nothing in them runs, and every syntax error is reported. */
export function readProgram(sources: Source[]): Program {
  const program: Program = {
    sources: new SourceMap(sources),
    definitions: new Map(),
    startup: [],
    operators: STANDARD_OPERATORS,
    phraseLists: [],
    usesPatterns: false,
    lostNames: new Set(),
    findings: [],
  };
  for (const { text, base } of program.sources.sources) {
    const parser = new Parser(text, base);
    let faults = 0;
    while (faults < MAX_SYNTAX_ERRORS) {
      try {
        const clause = parser.readClause();
        if (!clause) break;
        if ([':-/1', '?-/1'].includes(keyOf(clause)))
          applyDirective(argsOf(clause)[0]!, program, parser);
        else addClause(keyOf(clause) === '-->/2' ? expandGrammarRule(clause) : clause, program);
      } catch (fault) {
        if (!(fault instanceof SyntaxFault)) throw fault;
        program.findings.push(error(fault.code, fault.at, fault.message, fault.hint));
        faults++;
      }
    }
    if (faults > 0) for (const [name] of text.matchAll(CLAUSE_NAME)) program.lostNames.add(name);
    program.findings = program.findings.concat(parser.warnings);
    program.operators = parser.operators;
  }
  return program;
}

function addClause(clause: Node, program: Program): void {
  const [head, body] = (keyOf(clause) === ':-/2' ? argsOf(clause) : [clause]) as [Node, Node?];
  const key = keyOf(head);
  const refuse = (message: string, hint: string, code = 'bad_head'): SyntaxFault =>
    new SyntaxFault(head.at, message, hint, code);
  if (!isCallable(head)) {
    const written = program.sources.quote(head);
    throw refuse(`${written} cannot name a rule.`, "Start a rule's name with a lower-case letter.");
  }
  if (key === ':/2' || HOOKS.test(key)) {
    const message = 'Rules cannot define predicates in a module, nor hooks into the interpreter.';
    throw refuse(message, 'Define a plain predicate under a name of your own.', 'forbidden');
  }
  if (CONTROL_CONSTRUCTS.has(key) || key === '\\+/1' || key === ':-/2') {
    const hint = 'Look for a comma where a full stop belongs before this, or the other way round.';
    throw refuse('A clause must start with the name of one rule or fact.', hint);
  }
  if (argsOf(head).length > MAX_ARITY) {
    throw refuse(`A rule has at most ${MAX_ARITY} arguments.`, 'Pass a list instead.');
  }
  if (body) {
    forEachNode(body, (node) => {
      program.usesPatterns ||= keyOf(node) === 'pattern/1';
    });
  }
  define(program, head.name, argsOf(head).length, head.at).clauses.push({ head, body });
}
