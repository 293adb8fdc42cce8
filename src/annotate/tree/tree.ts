import { wordLists } from '../../data/rows.js';
import type { With, WordSyntax } from '../../document/types.js';

export const lemmaClasses = wordLists<
  | 'time'
  | 'negation'
  | 'intention'
  | 'reacting'
  | 'promising'
  | 'intransitive'
  | 'linking'
  | 'reporting'
  | 'body'
>('words/predicates.txt');

/** A word in the Universal Dependencies tree, linked both ways. */
export interface Node extends Omit<WordSyntax, 'head'> {
  position: number;
  lemma: string;
  /** `dep` without its subtype. */
  relation: string;
  head: Node | undefined;
  /** In the order of the text. */
  children: Node[];
}

/** Reads each sentence's tree, and joins the results in order. */
export function readSentences<T>(doc: With<'syntax'>, read: (nodes: Node[]) => T[]): T[] {
  return doc.sentences.flatMap(({ from, to }) => {
    const nodes = doc.syntax.slice(from, to).map(({ tag, upos, dep }, i): Node => {
      const position = from + i;
      const lemma = doc.words.lemma(position);
      return {
        position,
        lemma,
        tag,
        upos,
        dep,
        relation: dep.split(':')[0]!,
        head: undefined,
        children: [],
      };
    });
    for (const node of nodes) {
      node.head = nodes[doc.syntax[node.position]!.head - from];
      node.head?.children.push(node);
    }
    return read(nodes);
  });
}

/** Whether a word has one of the labels. `nsubj` also stands for `nsubj:pass`. */
export function is(node: Node, ...labels: string[]): boolean {
  return labels.includes(node.relation) || labels.includes(node.dep);
}

export function childrenOf(node: Node, ...labels: string[]): Node[] {
  return node.children.filter((child) => is(child, ...labels));
}

export function childOf(node: Node, ...labels: string[]): Node | undefined {
  return node.children.find((child) => is(child, ...labels));
}

export function isNominal({ upos }: Node): boolean {
  return upos === 'NOUN' || upos === 'PROPN' || upos === 'PRON' || upos === 'NUM' || upos === 'SYM';
}

/** A verb, or the complement of a copula, or anything else that has a subject. */
export function isClause(node: Node): boolean {
  return node.upos === 'VERB' || childOf(node, 'cop', 'nsubj', 'csubj') !== undefined;
}

export function isNegation(node: Node): boolean {
  return node.relation === 'advmod' && lemmaClasses().negation.has(node.lemma);
}

/** The lemma of the preposition before a word. */
export function prepositionOf(node: Node): string | undefined {
  return childOf(node, 'case')?.lemma;
}

const OPENS = /^(?:-LRB-|``)$/;
const CLOSES = /^(?:-RRB-|'')$/;

/**
 * The positions of a word and of all that lies under the children that `keeps` accepts, ascending,
 * without loose punctuation at either end.
 */
export function phraseOf(node: Node, keeps: (child: Node) => boolean = () => true): number[] {
  const nodes = [node, ...node.children.filter(keeps)];
  for (let i = 1; i < nodes.length; i++) nodes.push(...nodes[i]!.children);
  nodes.sort((a, b) => a.position - b.position);
  const isWord = (word: Node) => word === node || word.relation !== 'punct';
  let [first, last] = [nodes.findIndex(isWord), nodes.findLastIndex(isWord)];
  const inside = nodes.slice(first, last + 1);
  const unclosed =
    inside.filter(({ tag }) => OPENS.test(tag)).length -
    inside.filter(({ tag }) => CLOSES.test(tag)).length;
  if (unclosed > 0 && CLOSES.test(nodes[last + 1]?.tag ?? '')) last++;
  if (unclosed < 0 && OPENS.test(nodes[first - 1]?.tag ?? '')) first--;
  return nodes.slice(first, last + 1).map(({ position }) => position);
}

const OF_THE_CLAUSE = [
  'nsubj',
  'csubj',
  'cop',
  'aux',
  'mark',
  'expl',
  'cc',
  'parataxis',
  'discourse',
  'vocative',
  'advcl',
  'dislocated',
];

/** Whether a child of a copula's complement belongs to the clause, and not to the complement. */
export function belongsToClause(child: Node): boolean {
  const head = child.head!;
  const copula = childOf(head, 'cop');
  if (!copula) return false;
  if (is(child, ...OF_THE_CLAUSE) || isNegation(child)) return true;
  if (is(child, 'conj')) return isClause(child);
  if (is(child, 'obl') && isNominal(head)) return true;
  return child.position < copula.position && copula.position < head.position;
}
