import { type Finding, type Source, SourceMap } from '../diagnostics.js';
import { CONTROL_CONSTRUCTS } from '../predicates/standard.js';
import { SyntaxFault } from '../syntax/lexer.js';
import { argsOf, forEachNode, isCallable, keyOf, type Node } from '../syntax/nodes.js';
import { STANDARD_OPERATORS } from '../syntax/operators.js';
import { directiveOf, MAX_SYNTAX_ERRORS, parse, type SyntaxTree } from '../syntax/tree.js';
import { applyDirective } from './directives.js';
import { expandGrammarRule } from './grammar-rules.js';
import { findImported, importCycle, isPack, missingImport } from './imports.js';
import { link } from './link.js';
import { define, type PlacedSource, type Program, type Unit } from './program.js';

const MAX_ARITY = 255;
const CLAUSE_NAME = /(?<=^|\.[ \t])\p{Ll}[\p{L}\p{N}_]*/gmu;
const HOOKS = /^(term_expansion|goal_expansion|attr_unify_hook)\//;

/** Reads rules and what they import, as data. Nothing in them runs, and every syntax error is reported. */
export function readProgram(given: Source[]): Program {
  const sources = new SourceMap(given);
  const findings: Finding[] = [];
  const lostNames = new Set<string>();
  const units: Unit[] = [];
  const importedUnits = new Map<string, Unit>();

  function startUnit(kind: Unit['kind'], name: string): Unit {
    const stem = name.replace(/^.*[/\\]|\.pl$|@\d+$/gi, '');
    const label = units.some((unit) => unit.label === stem) ? `${stem}#${units.length}` : stem;
    const empty = { definitions: new Map(), startup: [], phraseLists: [], usesPatterns: false };
    const shared = { sources, findings, lostNames, operators: STANDARD_OPERATORS };
    units.push({ ...empty, ...shared, kind, label, imports: [], uses: new Set() });
    return units.at(-1)!;
  }

  function read(source: PlacedSource, tree: SyntaxTree, unit: Unit, path: string[]): void {
    const known = unit.imports.length;
    readSource(source, tree, unit);
    for (const wanted of unit.imports.slice(known)) {
      const target = findImported(wanted, source, sources.sources, isPack(tree));
      if (!target || target.fault) findings.push(missingImport(wanted, target));
      else if (path.includes(target.name)) findings.push(importCycle(wanted, path, target));
      else {
        // Read even where it is part of the program already, since a cycle may pass through it.
        const used = importedUnits.get(target.name) ?? readImported(target, path);
        if (unit.kind !== 'main' || target.imported) unit.uses.add(used);
      }
    }
  }

  function readImported(source: PlacedSource, path: string[]): Unit {
    const unit = startUnit('imported', source.name);
    importedUnits.set(source.name, unit);
    read(source, parse(source.text, source.base), unit, [...path, source.name]);
    return unit;
  }

  const main = startUnit('main', 'own');
  for (const source of sources.sources.filter(({ imported }) => !imported)) {
    const tree = parse(source.text, source.base);
    read(source, tree, isPack(tree) ? startUnit('pack', source.name) : main, [source.name]);
    main.operators = tree.operators;
  }
  return units.length > 1 ? link(main, units) : main;
}

function readSource({ text }: Source, tree: SyntaxTree, unit: Unit): void {
  let faults = 0;
  for (const { node, fault } of tree.clauses) {
    try {
      if (!node) throw fault;
      const directive = directiveOf(node);
      if (directive) applyDirective(directive, unit);
      else addClause(keyOf(node) === '-->/2' ? expandGrammarRule(node) : node, unit);
    } catch (thrown) {
      if (!(thrown instanceof SyntaxFault)) throw thrown;
      unit.findings.push(thrown.finding);
      if (++faults === MAX_SYNTAX_ERRORS) break;
    }
  }
  if (faults > 0) for (const [name] of text.matchAll(CLAUSE_NAME)) unit.lostNames.add(name);
  for (const finding of tree.warnings) unit.findings.push(finding);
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
