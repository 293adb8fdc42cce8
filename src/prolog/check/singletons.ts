import { distance } from 'fastest-levenshtein';
import { nearest } from '../../errors/nearest.js';
import { type Finding, replacing, warning } from '../diagnostics.js';
import type { Node, VariableNode } from '../syntax/nodes.js';

/** Each name is compared with every other, so not in a clause with more than this. */
const MAX_COMPARED = 100;

/** Variables that stand only once, where that is likely a slip: in the head, or spelt nearly as another. */
export function singletons(uses: Map<string, VariableNode[]>, head: Node | undefined): Finding[] {
  const alone = [...uses.values()].flatMap((nodes) => (nodes.length === 1 ? nodes : []));
  const names = uses.size > MAX_COMPARED ? [] : [...uses.keys()];
  const isInHead = ({ at }: VariableNode): boolean => head !== undefined && at < head.end;
  const explained = new Set<string>();
  // From the end, so that of two near names the first is taken for the right one.
  return alone.toReversed().flatMap((node) => {
    const { name, at } = node;
    if (explained.has(name)) return [];
    const spare =
      names.length > 0 ? alone.filter((other) => !isInHead(other)).map((other) => other.name) : [];
    const meant =
      names.find((other) => isSlip(name, other)) ??
      (isInHead(node) ? nearest(name, spare) : undefined);
    if (!meant && !isInHead(node)) return [];
    if (meant) explained.add(meant);
    const message = isInHead(node)
      ? `${name} is used only in the head, so the rule gives it no value.`
      : `${name} is used only once, and is another variable than ${meant}.`;
    const first = meant ? `Did you mean ${meant}?` : 'Use it in a goal.';
    const fixes = [...(meant ? [meant] : []), `_${name}`].map((text) => replacing(node, text));
    return [
      warning('singleton', at, message, `${first} If any value will do, write _${name}.`, fixes),
    ];
  });
}

/** One letter is wrong, or two are swapped. `Word2`, `WordB` and `Words` are meant to differ from `Word`. */
function isSlip(name: string, other: string): boolean {
  const [a, b] = [name.toLowerCase(), other.toLowerCase()];
  if (a === b || a[0] !== b[0]) return a === b && name !== other;
  const stem = (variable: string): string => variable.replace(/(\d+|\p{Lu}|s)$/u, '');
  const isNumbered = [name, stem(name)].some((form) => form === other || form === stem(other));
  if (isNumbered || Math.max(a.length, b.length) < 4) return false;
  const letters = (text: string): string => [...text].sort().join('');
  return distance(a, b) <= (letters(a) === letters(b) ? 2 : 1);
}
