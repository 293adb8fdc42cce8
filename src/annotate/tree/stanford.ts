import type { Parent, With } from '../../document/types.js';
import { labelOf, type StanfordLabel } from './stanford-labels.js';
import { belongsToClause, childOf, childrenOf, is, type Node, readSentences } from './tree.js';

interface Arc {
  head: Node | undefined;
  label: StanfordLabel;
}

/** The tree as it is being turned from one scheme into the other. */
type Arcs = Map<Node, Arc>;

/** Puts `child` in the place of its head, which comes to hang on it, as do the siblings that `moves`. */
function promote(
  arcs: Arcs,
  child: Node,
  label: StanfordLabel,
  moves: (sibling: Node) => boolean,
): void {
  const old = arcs.get(child)!.head!;
  for (const [node, arc] of arcs)
    if (arc.head === old && node !== child && moves(node)) arc.head = child;
  arcs.set(child, arcs.get(old)!);
  arcs.set(old, { head: child, label });
}

/** The word that now heads what a word headed in the original tree. */
type StandIn = (node: Node) => Node;

/** The last word heads a name or a fixed phrase: "Barack Obama", "Initech Inc.", "because of". */
function headByLastWord(arcs: Arcs, node: Node, standIn: StandIn): Node {
  const parts = childrenOf(node, 'flat', 'fixed', 'nmod:desc').filter(
    ({ position }) => position > node.position,
  );
  const last = is(node, 'cc') ? parts[0] : parts.at(-1); // "as well as" is headed by "well".
  if (!last || (last.upos === 'NUM' && node.upos !== 'NUM')) return node;
  promote(arcs, standIn(last), labelOf(last), () => true);
  return standIn(last);
}

/** The words that govern a phrase as prepositions do, also before a gerund: "after eating". */
function prepositionsOf(node: Node): Node[] {
  const isGerund = !childOf(node, 'nsubj') && (childOf(node, 'aux', 'cop') ?? node).tag === 'VBG';
  return node.children.filter((child) =>
    is(child, 'case')
      ? child.tag !== 'POS' && !is(node, 'nmod:poss')
      : isGerund &&
        is(child, 'mark') &&
        child.tag === 'IN' &&
        !/^(?:while|if|when|though|although)$/.test(child.lemma),
  );
}

const TAKES_PREP = ['obl', 'nmod', 'advcl', 'acl', 'xcomp', 'advmod'];

/**
 * Makes prepositions the heads of their phrases, and "be" the head of "is in Paris". `word` heads
 * the phrase of `node` so far; the result heads it afterwards.
 */
function raisePrepositions(arcs: Arcs, node: Node, word: Node, standIn: StandIn): Node {
  const prepositions = prepositionsOf(node);
  const [first] = prepositions;
  if (!first) return word;
  const among = (test: (child: Node) => boolean) => {
    const chosen = node.children.filter(test).map(standIn);
    return (sibling: Node) => chosen.includes(sibling);
  };
  const copula = is(first, 'case') ? childOf(node, 'cop') : undefined;
  if (copula) promote(arcs, standIn(copula), 'prep', among(belongsToClause));
  else if (is(node, ...TAKES_PREP) && !is(node, 'acl:relcl')) arcs.get(word)!.label = 'prep';
  for (const preposition of prepositions) {
    const isOutside = (child: Node) =>
      is(child, 'conj')
        ? prepositionsOf(child).length > 0
        : child.position < preposition.position && preposition.position < node.position;
    const isInner = preposition === prepositions.at(-1) && is(preposition, 'case');
    promote(arcs, standIn(preposition), isInner ? 'pobj' : 'pcomp', among(isOutside));
  }
  return standIn(copula ?? first);
}

/** A conjunction hangs on the first conjunct, and not on the one that it precedes. */
function raiseConjunctions(arcs: Arcs): void {
  for (const arc of arcs.values()) {
    const conjunct = arc.label === 'cc' && arc.head ? arcs.get(arc.head)! : undefined;
    if (conjunct?.label === 'conj') arc.head = conjunct.head;
  }
}

function parentsOf(nodes: Node[]): (Parent | null)[] {
  const arcs: Arcs = new Map(
    nodes.map((node) => [node, { head: node.head, label: labelOf(node) }]),
  );
  const standIns = new Map<Node, Node>();
  const standIn = (node: Node) => standIns.get(node) ?? node;
  const topDown = nodes.filter(({ head }) => !head);
  for (const node of topDown) topDown.push(...node.children);
  for (const node of topDown.reverse()) {
    const word = headByLastWord(arcs, node, standIn);
    standIns.set(node, raisePrepositions(arcs, node, word, standIn));
  }
  raiseConjunctions(arcs);
  return nodes.map((node) => {
    const { head, label } = arcs.get(node)!;
    return head && node.relation !== 'punct' ? { position: head.position, label } : null;
  });
}

/** Stanford basic dependencies, by position. Roots and punctuation have none. */
export function stanfordParents(doc: With<'syntax'>): (Parent | null)[] {
  return readSentences(doc, parentsOf);
}
