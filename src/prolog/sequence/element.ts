import type { Row } from '../facts/lookup.js';
import { type Term, type Variable, variablesOf } from '../terms.js';

/** A predicate whose first argument is the word or words that it matches. */
export interface Test {
  kind: 'test';
  args: Term[];
  rows(args: Term[]): readonly Row[];
  /** `word`: it is asked about each word. `words`: it lists all that it matches. */
  takes: 'word' | 'words';
  /** For a test of one word for a known value: makes a function that says whether a word passes. */
  tester?(): (at: number) => boolean;
  /** Listing it means trying it on every different word. */
  isCostly?: boolean;
  /** Nothing reads what it would bind, so it need only hold. */
  bindsNothing?: boolean;
}

/** A pattern over words, with named patterns written out as far as they are not recursive. */
export type Element =
  | Test
  | { kind: 'any' }
  | { kind: 'group' | 'or' | 'and'; items: Element[] }
  | { kind: 'not' | 'optional'; item: Element }
  | { kind: 'repeat'; item: Element; atLeastOne: boolean }
  | { kind: 'gap'; min: number; max: number }
  | { kind: 'capture'; target: Variable; item: Element }
  | { kind: 'look'; behind: boolean; negative: boolean; item: Element }
  | { kind: 'unify'; left: Term; right: Term }
  | { kind: 'recursion'; name: Term; expand(name: Term): Element };

export function partsOf(element: Element): Element[] {
  if ('items' in element) return element.items;
  return 'item' in element ? [element.item] : [];
}

const variables = new WeakMap<Element, Variable[]>();
const readVariables = new WeakMap<Element, Variable[]>();

function gather(element: Element, inPart: (part: Element) => Variable[]): Variable[] {
  if (element.kind === 'test') return variablesOf(element.args);
  if (element.kind === 'unify') return variablesOf([element.left, element.right]);
  if (element.kind === 'recursion') return variablesOf(element.name);
  const inner = partsOf(element).flatMap(inPart);
  return element.kind === 'capture' ? [element.target, ...inner] : inner;
}

/** Every occurrence of a variable in an element. */
export function variablesIn(element: Element): Variable[] {
  if (!variables.has(element)) variables.set(element, gather(element, variablesIn));
  return variables.get(element)!;
}

/** Those that matching can bind. Not to be asked before `bindsNothing` is set. */
export function boundIn(element: Element): Variable[] {
  if (element.kind === 'test' && element.bindsNothing) return [];
  if (!readVariables.has(element)) readVariables.set(element, gather(element, boundIn));
  return readVariables.get(element)!;
}

const UNBOUNDED = Number.POSITIVE_INFINITY;
const widths = new WeakMap<Element, [number, number]>();

/** The fewest and the most words that an element can take. */
export function widthOf(element: Element): [min: number, max: number] {
  if (element.kind === 'test') return [1, element.takes === 'word' ? 1 : UNBOUNDED];
  if (!widths.has(element)) widths.set(element, measure(element, widthOf));
  return widths.get(element)!;
}

/** An element's width, from those of its parts. */
export function measure(
  element: Exclude<Element, Test>,
  partWidth: (part: Element) => [number, number],
): [number, number] {
  const inner = partsOf(element).map(partWidth);
  switch (element.kind) {
    case 'any':
    case 'not':
      return [1, 1];
    case 'group':
      return inner.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'or':
      return inner.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [UNBOUNDED, 0]);
    case 'and':
      return inner.reduce((a, b) => [Math.max(a[0], b[0]), Math.min(a[1], b[1])], [0, UNBOUNDED]);
    case 'optional':
      return [0, inner[0]![1]];
    case 'repeat':
      return [element.atLeastOne ? inner[0]![0] : 0, UNBOUNDED];
    case 'gap':
      return [element.min, element.max];
    case 'capture':
      return inner[0]!;
    case 'recursion':
      return [0, UNBOUNDED];
    default:
      return [0, 0];
  }
}
