import { error } from '../diagnostics.js';
import { argumentNamed } from '../predicates/arguments.js';
import { ANY_WORD, PHRASE_LIST } from '../predicates/elements.js';
import { argumentAt, formOf } from '../predicates/table.js';
import { build, forEachNode, type Node } from '../syntax/nodes.js';
import { readPattern } from '../syntax/quoted-text.js';
import { indicator } from '../terms.js';
import type { Call } from './calls.js';
import type { Program } from './program.js';

/** From this many phrases on, a list costs less if it never enters the engine. */
const LONG_LIST = 64;

/** Reads literals as their place means them: patterns as patterns, numbers as words. In place. */
export function readLiterals(root: Node, program: Program): void {
  forEachNode(root, (node) => {
    if (node.kind !== 'compound' || program.definitions.has(indicator(node.name, node.args.length)))
      return;
    if (node.name === 'regexp') readAsPattern(node.args[0]!);
    const form = formOf(node.name, node.args.length);
    if (!form) return;
    node.args.forEach((arg, index) => {
      const { literal } = argumentNamed(argumentAt(form, index))!;
      if (literal === 'pattern') readAsPattern(arg);
      else if (literal) for (const item of arg.kind === 'list' ? arg.args : [arg]) readAsText(item);
    });
  });
  forEachNode(root, (node) => {
    const badEscape = (node.kind === 'atom' || node.kind === 'list') && node.quoted?.badEscape;
    if (!badEscape) return;
    const hint = `For a backslash, write two: \\${badEscape}. One is enough only in a pattern written inside regex or text_matches.`;
    program.findings.push(
      error('syntax_error', node.at, `Prolog has no escape ${badEscape}.`, hint),
    );
  });
}

/** Prepares the literals that stand directly in a call. In place. */
export function prepareCall({ element, form, node, args }: Call, program: Program): void {
  if (element === 'word') {
    readAsText(node);
    if (node.kind === 'variable' && node.name === '_') replace(node, build(node, ANY_WORD));
  }
  const phrases = form?.predicate.name === 'mention' ? args[form.short ? 0 : 1] : undefined;
  if (phrases?.kind !== 'list' || phrases.tail || phrases.args.length < LONG_LIST) return;
  const texts = phrases.args.map((item) =>
    item.kind === 'atom' ? item.name : item.kind === 'number' ? item.written : undefined,
  );
  if (texts.includes(undefined)) return;
  const value = program.phraseLists.push(texts as string[]) - 1;
  const { at, end } = phrases;
  replace(phrases, build(phrases, PHRASE_LIST, { kind: 'number', value, written: '', at, end }));
}

function readAsPattern(node: Node): void {
  if ((node.kind !== 'atom' && node.kind !== 'list') || !node.quoted) return;
  replace(node, { ...build(node, readPattern(node.quoted)), quoted: undefined } as Node);
}

/** `007` and `1.50` are other words than `7` and `1.5`. */
function readAsText(node: Node): void {
  if (node.kind === 'number' && /^-?0\d+$|^-?\d+\.\d*0$/.test(node.written))
    replace(node, build(node, node.written));
}

function replace(node: Node, replacement: Node): void {
  Object.assign(node, replacement);
}
