import { elementArguments } from '../predicates/elements.js';
import {
  CONTROL_CONSTRUCTS,
  type MetaArgument,
  STANDARD_PREDICATES,
} from '../predicates/standard.js';
import { argumentAt, type Form, formOf } from '../predicates/table.js';
import { argsOf, isCallable, keyOf, type Node } from '../syntax/nodes.js';
import { indicator } from '../terms.js';
import type { Clause, Program } from './program.js';

/** One place where a clause calls a predicate. */
export interface Call {
  node: Node;
  /** '' where the node names no predicate: a variable, a number or a list. */
  name: string;
  /** With the arguments that the caller adds, as `maplist` does. */
  arity: number;
  args: Node[];
  /** Set when it is one of Hornbook's predicates, and the author has not defined their own. */
  form?: Form;
  /** It is an element of `sequence`; `word` if it is bare, and so stands for a word's text. */
  element?: 'test' | 'word';
  /** The outermost `not` around it. */
  negation?: Node;
  /** It may never run as it stands, or its error may be caught. */
  uncertain?: boolean;
}

type Setting = Pick<Call, 'negation' | 'uncertain'>;

/** What linking puts around a goal that is a variable: see `library/imports.pl`. */
export const CALL_IN = '$call_in';

export const ASSERTING = new Set(['assert/1', 'asserta/1', 'assertz/1']);

/** Every call that can be seen in a clause: through meta-calls, sequences and named patterns. */
export function callsOf({ head, body }: Partial<Clause>, program: Program): Call[] {
  const calls: Call[] = [];
  const isOwn = (key: string): boolean => program.definitions.has(key);

  function record(node: Node, extra: number, setting: Setting): Call {
    const args = argsOf(node);
    const name = isCallable(node) ? node.name : '';
    const arity = args.length + extra;
    const form = isOwn(indicator(name, arity)) ? undefined : formOf(name, arity);
    calls.push({ node, name, arity, args, form, ...setting });
    return calls.at(-1)!;
  }

  function goal(node: Node, extra: number, setting: Setting): void {
    if (extra === 0 && CONTROL_CONSTRUCTS.has(keyOf(node))) {
      for (const arg of argsOf(node)) goal(arg, 0, setting);
      return;
    }
    const { name, arity, args, form } = record(node, extra, setting);
    const key = indicator(name, arity);
    if (isOwn(key)) return;
    if (name === CALL_IN && args[1]) goal(args[1], extra, setting);
    const negates = key === 'not/1' || key === '\\+/1';
    const inner = negates ? { ...setting, negation: setting.negation ?? node } : setting;
    args.forEach((arg, index) => {
      const kind = form && argumentAt(form, index);
      const caught = key === 'catch/3' && index === 0 ? { ...inner, uncertain: true } : inner;
      if (kind === 'Element') element(arg, inner);
      else meta(arg, kind === 'Goal' ? 0 : STANDARD_PREDICATES.get(key)?.args[index], caught);
    });
    if (ASSERTING.has(key) && args[0] && keyOf(args[0]) === ':-/2')
      goal(argsOf(args[0])[1]!, 0, { ...setting, uncertain: true });
  }

  function meta(node: Node, mark: MetaArgument | undefined, setting: Setting): void {
    if (typeof mark === 'number') goal(node, mark, setting);
    else if (mark === '^' || mark === ':') quantified(node, mark === ':', setting);
    else if (mark === '//') grammarBody(node, setting);
  }

  function quantified(node: Node, isLambda: boolean, setting: Setting): void {
    if (keyOf(node) === '^/2') quantified(argsOf(node)[1]!, isLambda, setting);
    // A lambda may pass its body further arguments, so what the body calls is not certain.
    else goal(node, 0, isLambda ? { ...setting, uncertain: true } : setting);
  }

  function grammarBody(node: Node, setting: Setting): void {
    const key = keyOf(node);
    if (CONTROL_CONSTRUCTS.has(key) || key === '\\+/1') {
      for (const arg of argsOf(node)) grammarBody(arg, setting);
    } else if (key === '{}/1') goal(argsOf(node)[0]!, 0, setting);
    else if (node.kind !== 'list') goal(node, 2, setting);
  }

  function element(node: Node, setting: Setting): void {
    if (node.kind === 'list') {
      for (const item of node.args) element(item, setting);
    } else if (node.kind !== 'compound') {
      calls.push({
        node,
        name: 'token',
        arity: 1,
        args: [node],
        form: formOf('token', 1),
        element: 'word',
        ...setting,
      });
    } else {
      const areElements = elementArguments(node.name, node.args.length);
      if (keyOf(node) === 'pattern/1') record(node, 1, setting).element = 'test';
      else if (!areElements) record(node, 0, setting).element = 'test';
      for (const arg of node.args.filter((_, index) => areElements?.[index])) element(arg, setting);
    }
  }

  if (head && program.usesPatterns && keyOf(head) === 'pattern/2') element(argsOf(head)[1]!, {});
  if (body) goal(body, 0, {});
  return calls;
}

export function keyOfCall({ name, arity }: Call): string {
  return indicator(name, arity);
}
