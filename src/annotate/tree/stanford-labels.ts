import { childOf, isNegation, isNominal, lemmaClasses, type Node } from './tree.js';

/** Every label that `stanfordParents` gives. */
export const STANFORD_LABELS = [
  'acomp',
  'advcl',
  'advmod',
  'amod',
  'appos',
  'aux',
  'auxpass',
  'cc',
  'ccomp',
  'conj',
  'cop',
  'csubj',
  'csubjpass',
  'dep',
  'det',
  'discourse',
  'dobj',
  'expl',
  'goeswith',
  'infmod',
  'iobj',
  'mark',
  'mwe',
  'neg',
  'nn',
  'npadvmod',
  'nsubj',
  'nsubjpass',
  'num',
  'number',
  'parataxis',
  'partmod',
  'pcomp',
  'pobj',
  'poss',
  'possessive',
  'preconj',
  'predet',
  'prep',
  'prt',
  'quantmod',
  'rcmod',
  'tmod',
  'xcomp',
] as const;

export type StanfordLabel = (typeof STANFORD_LABELS)[number];

const RENAMED = new Map<string, StanfordLabel>([
  ['acl:relcl', 'rcmod'],
  ['aux:pass', 'auxpass'],
  ['cc:preconj', 'preconj'],
  ['compound:prt', 'prt'],
  ['csubj:pass', 'csubjpass'],
  ['det:predet', 'predet'],
  ['fixed', 'mwe'],
  ['nmod:desc', 'nn'],
  ['nmod:poss', 'poss'],
  ['nsubj:pass', 'nsubjpass'],
  ['nummod', 'num'],
  ['obj', 'dobj'],
]);

/** A word's label before any head is moved. */
export function labelOf(node: Node): StanfordLabel {
  const renamed = RENAMED.get(node.dep);
  if (renamed) return renamed;
  const head = node.head ?? node;
  switch (node.relation) {
    case 'acl':
      if (childOf(node, 'nsubj', 'csubj')) return 'ccomp';
      return childOf(node, 'mark')?.lemma === 'to' ? 'infmod' : 'partmod';
    case 'advmod':
      if (isNegation(node)) return 'neg';
      return head.upos === 'NUM' && node.position < head.position ? 'quantmod' : 'advmod';
    case 'case':
      return node.tag === 'POS' ? 'possessive' : 'prep';
    case 'compound':
    case 'flat':
      return node.upos === 'NUM' && head.upos === 'NUM' ? 'number' : 'nn';
    case 'mark':
      return node.tag === 'TO' ? 'aux' : 'mark';
    case 'nmod':
    case 'obl':
      if (node.upos === 'ADP') return 'prep';
      return lemmaClasses().time.has(node.lemma) && (head.upos === 'VERB' || isNominal(head))
        ? 'tmod'
        : 'npadvmod';
    case 'xcomp':
      return node.upos === 'ADJ' && !childOf(node, 'cop') && !childOf(head, 'obj')
        ? 'acomp'
        : 'xcomp';
    default:
      return STANFORD_LABELS.find((label) => label === node.relation) ?? 'dep';
  }
}
