import type { Relation, RelationParam, With } from '../../document/types.js';
import {
  agentOf,
  antecedentOf,
  isPassive,
  isRelativePronoun,
  objectOf,
  subjectOf,
} from './participants.js';
import {
  belongsToClause,
  childOf,
  childrenOf,
  is,
  isNegation,
  type Node,
  phraseOf,
  readSentences,
} from './tree.js';

/** The child of `node` under which `descendant` lies. */
function branchTo(descendant: Node, node: Node): Node | undefined {
  let branch: Node | undefined = descendant;
  while (branch && branch.head !== node) branch = branch.head;
  return branch;
}

/** A subject's or an object's words, without the clause that it takes part in. */
function participantWords(node: Node, predicate: Node): number[] {
  const branch = branchTo(predicate, node);
  return phraseOf(node, (child) => {
    if (is(child, 'case', 'cc') || child === branch) return false;
    if (!branch) return !(is(node, 'nmod', 'obl', 'root', 'conj') && belongsToClause(child));
    return child.position < branch.position && !belongsToClause(child);
  });
}

function isPredicate(node: Node): boolean {
  if (childOf(node, 'cop')) return true;
  if (node.upos === 'AUX') return childOf(node, 'nsubj') !== undefined;
  return node.upos === 'VERB' && !is(node, 'amod', 'compound', 'case', 'mark', 'fixed', 'flat');
}

function predicateWords(node: Node): number[] {
  const words = node.children.filter(
    (child) => is(child, 'aux', 'cop', 'compound:prt') || isNegation(child),
  );
  if (!childOf(node, 'cop')) words.push(node);
  return words.map(({ position }) => position).sort((a, b) => a - b);
}

/** The phrases that say where, when, how or why. */
function circumstances(node: Node, taken: (Node | undefined)[]): number[][] {
  const isCopular = childOf(node, 'cop') !== undefined;
  return childrenOf(node, 'iobj', 'obl', 'advmod', 'advcl')
    .filter((child) => !taken.includes(child) && !isNegation(child) && child.tag !== 'WRB')
    .filter((child) => !isCopular || belongsToClause(child))
    .map((child) => {
      const antecedent = isRelativePronoun(child) && antecedentOf(node);
      return antecedent ? participantWords(antecedent, node) : phraseOf(child);
    });
}

function relationOf(node: Node): Relation {
  const params: RelationParam[] = [];
  const add = (role: RelationParam['role'], participant: Node | undefined) => {
    if (participant) params.push({ role, positions: participantWords(participant, node) });
  };
  const isCopular = childOf(node, 'cop') !== undefined;
  const passive = !isCopular && isPassive(node);
  const agent = passive ? agentOf(node) : undefined;
  add(passive ? 'OBJECT' : 'SUBJECT', subjectOf(node));
  add('SUBJECT', agent);
  const object = isCopular ? undefined : objectOf(node);
  add('OBJECT', object);
  if (isCopular) {
    params.push({ role: 'OBJECT', positions: phraseOf(node, (child) => !belongsToClause(child)) });
  } else {
    for (const clause of childrenOf(node, 'xcomp', 'ccomp')) {
      params.push({ role: object || passive ? 'OTHER' : 'OBJECT', positions: phraseOf(clause) });
    }
  }
  for (const positions of circumstances(node, [agent, object]))
    params.push({ role: 'OTHER', positions });
  return { positions: predicateWords(node), params };
}

/**
 * One relation for each verb that has a param. Roles go by meaning, so the subject of a passive is
 * its OBJECT. The grammatical subject is always the first param.
 */
export function findRelations(doc: With<'syntax'>): Relation[] {
  return readSentences(doc, (nodes) =>
    nodes
      .filter(isPredicate)
      .map(relationOf)
      .filter(({ params }) => params.length > 0),
  );
}
