import { wordLists } from '../../data/rows.js';
import type { WordRange } from '../../document/types.js';
import type { Words } from '../../document/words.js';
import { childOf, is, isClause, type Node } from '../tree/tree.js';

export const cueWords = wordLists<
  | 'found'
  | 'occurring'
  | 'factive'
  | 'changing'
  | 'dropping'
  | 'droppable'
  | 'preventing'
  | 'dismissing'
  | 'verbal'
  | 'particled'
  | 'particle'
  | 'showing'
  | 'definite'
  | 'grading'
  | 'announcing'
  | 'linking'
  | 'hedging'
  | 'complementing'
  | 'undergoing'
  | 'witnessing'
  | 'self'
>('cue-words.txt');

/** A sentence, as scopes see it. All positions are the document's. */
export interface Sentence extends WordRange {
  words: Words;
  nodes: Node[];
  /** Undefined outside the sentence. */
  at(position: number): Node | undefined;
  /** Where a clause shows itself: at its subject's first word, its auxiliaries, its verb. */
  clauseAt: Map<number, Node>;
  /** The words of the phrases that end a scope. */
  ends: Set<number>;
}

export function readSentence(nodes: Node[], words: Words): Sentence {
  const from = nodes[0]!.position;
  const clauseAt = new Map<number, Node>();
  for (const clause of nodes.filter((node) => isClause(node) || childOf(node, 'obj'))) {
    if (is(clause, 'amod', 'compound', 'case')) continue;
    const parts = clause.children.filter((child) =>
      is(child, 'nsubj', 'expl', 'aux', 'cop', 'mark', 'cc'),
    );
    for (const position of [clause.position, ...parts.map(firstUnder)])
      clauseAt.set(position, clause);
  }
  const at = (position: number): Node | undefined => nodes[position - from];
  return { from, to: from + nodes.length, words, nodes, at, clauseAt, ends: new Set() };
}

export function firstUnder(node: Node): number {
  const [first] = node.children;
  return first && first.position < node.position ? firstUnder(first) : node.position;
}

export function lastUnder(node: Node): number {
  const last = node.children.at(-1);
  return last && last.position > node.position ? lastUnder(last) : node.position;
}

export function hasTense({ tag }: Node): boolean {
  return /^(?:VB[DPZ]|MD)$/.test(tag);
}

/** Whether a clause could stand as a statement of its own. */
export function isStatement(clause: Node): boolean {
  return (
    hasTense(clause) ||
    childOf(clause, 'nsubj', 'expl') !== undefined ||
    clause.children.some((child) => is(child, 'aux', 'cop') && hasTense(child))
  );
}

/** A comma or a conjunction, at which the next item of a list may begin. */
export function isJoint(node: Node): boolean {
  return node.lemma === ',' || isConjunction(node);
}

export function isConjunction(node: Node | undefined): boolean {
  return node?.upos === 'CCONJ';
}
