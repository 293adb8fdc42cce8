import { SyntaxFault } from '../syntax/lexer.js';
import { argsOf, build, isCallable, keyOf, type Node, variableNode } from '../syntax/nodes.js';
import { codesOf } from '../terms.js';

/** Turns `Head --> Body` into the clause that it stands for. */
export function expandGrammarRule(rule: Node): Node {
  let count = 0;
  // The space keeps these apart from any variable of the author's.
  const fresh = (): Node => variableNode(rule, `_ ${count++}`);

  function nonterminal(node: Node, from: Node, to: Node): Node {
    if (isCallable(node)) return build(node, node.name, ...argsOf(node), from, to);
    const hint = 'Put words to match in a list: [word].';
    throw new SyntaxFault(node.at, 'This cannot stand in a grammar rule.', hint);
  }

  function expand(node: Node, from: Node, to: Node): Node {
    const [left, right] = argsOf(node) as [Node, Node];
    const consumingNothing = (goal: Node): Node =>
      build(node, ',', goal, build(node, '=', from, to));
    const words = terminals(node);
    if (words)
      return build(node, '=', from, {
        kind: 'list',
        args: words,
        tail: to,
        at: node.at,
        end: node.end,
      });
    if (node.kind === 'variable') return build(node, 'phrase', node, from, to);
    switch (keyOf(node)) {
      case ',/2':
      case '->/2': {
        const middle = fresh();
        const joiner = keyOf(node).slice(0, -2);
        return build(node, joiner, expand(left, from, middle), expand(right, middle, to));
      }
      case ';/2':
        return build(node, ';', expand(left, from, to), expand(right, from, to));
      case '\\+/1':
        return consumingNothing(build(node, '\\+', expand(left, from, fresh())));
      case '{}/1':
        return consumingNothing(left);
      case '!/0':
        return consumingNothing(node);
      default:
        return nonterminal(node, from, to);
    }
  }

  const [head, body] = argsOf(rule) as [Node, Node];
  const [start, end] = [fresh(), fresh()];
  if (keyOf(head) !== ',/2')
    return build(rule, ':-', nonterminal(head, start, end), expand(body, start, end));
  const [name, pushedBack] = argsOf(head) as [Node, Node];
  const rest = fresh();
  const goals = build(body, ',', expand(body, start, rest), expand(pushedBack, end, rest));
  return build(rule, ':-', nonterminal(name, start, end), goals);
}

/** In a grammar rule, "text" is its character codes, as in every Prolog. */
function terminals(node: Node): Node[] | undefined {
  if (node.kind === 'list') return node.tail ? undefined : node.args;
  if (node.kind !== 'atom' || node.quoted?.quote !== '"') return undefined;
  const { at, end } = node;
  return codesOf(node.name).map((value) => ({
    kind: 'number',
    value,
    written: `${value}`,
    at,
    end,
  }));
}
