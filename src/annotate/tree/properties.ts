import type { Property, With } from '../../document/types.js';
import { subjectOf } from './participants.js';
import {
  belongsToClause,
  childOf,
  childrenOf,
  is,
  isClause,
  isNegation,
  isNominal,
  lemmaClasses,
  type Node,
  phraseOf,
  readSentences,
} from './tree.js';

function isPartOfName(child: Node): boolean {
  return (
    is(child, 'flat') ||
    (is(child, 'compound') && child.upos === 'PROPN' && child.head!.upos === 'PROPN')
  );
}

/** A word and those coordinated with it, short of whole clauses. */
function withConjuncts(node: Node): Node[] {
  return [node, ...childrenOf(node, 'conj').filter((child) => !isClause(child))];
}

/** A denial stays in the source: "is not fast" gives "not fast". */
function sourceWords(node: Node, keepsPreposition: boolean): number[] {
  return phraseOf(node, (child) => {
    if (is(child, 'case')) return keepsPreposition;
    return (
      isNegation(child) || !(is(child, 'conj', 'cc', 'mark', 'acl:relcl') || belongsToClause(child))
    );
  });
}

/** What a word says something about, if it does. */
function described(node: Node): Node[] {
  const { head } = node;
  const isComplement =
    is(node, 'xcomp') &&
    node.upos !== 'VERB' &&
    (node.upos === 'ADJ' || lemmaClasses().linking.has(head!.lemma));
  if ((childOf(node, 'cop') && node.upos !== 'VERB') || isComplement) {
    const subject = subjectOf(node);
    return subject ? withConjuncts(subject).filter((target) => target !== node) : [];
  }
  const modifies = is(node, 'amod', 'nummod', 'nmod', 'appos', 'compound') && !isPartOfName(node);
  return modifies && isNominal(head!) && !(node.upos === 'NUM' && head!.upos === 'NUM')
    ? [head!]
    : [];
}

function propertiesFrom(node: Node): Property[] {
  const keepsPreposition = childOf(node, 'cop') !== undefined;
  return described(node).flatMap((target) =>
    withConjuncts(node).map((source) => ({
      target: phraseOf(target, isPartOfName),
      source: sourceWords(source, keepsPreposition),
    })),
  );
}

/** What is said of each noun, by a modifier ("the fast car") or by a copula ("the car is fast"). */
export function findProperties(doc: With<'syntax'>): Property[] {
  return readSentences(doc, (nodes) =>
    nodes.flatMap(propertiesFrom).sort((a, b) => a.target[0]! - b.target[0]!),
  );
}
