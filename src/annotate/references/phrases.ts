// Finds the phrases that can stand for something, and how far each runs.
import type { Entity, Value, With, WordRange } from '../../document/types.js';
import { belongsToClause, childOf, is, isClause, type Node, readSentences } from '../tree/tree.js';
import { type Family, FIELD, nounFields, pronouns } from './lexicon.js';

export interface Phrase extends WordRange {
  /** The word that heads it. For a pair such as "Acme and Globex", that of the first. */
  node: Node;
  /** The position by which it is known. For a pair, that of the "and". */
  head: number;
  sentence: number;
  isPair?: true;
  family?: Family;
  name?: Entity;
  value?: Value;
  /** The phrase that it only renames: "Globex" for "a toy maker" in "Globex, a toy maker". */
  renames?: Phrase;
}

/** Each word's range: from the first word that depends on it to the last, punctuation aside. */
function extentsOf(nodes: Node[]): (node: Node) => WordRange {
  const first = nodes[0]!.position;
  const extents = nodes.map(({ position }) => ({ from: position, to: position + 1 }));
  const downwards = nodes.filter(({ head }) => !head);
  for (const node of downwards) for (const child of node.children) downwards.push(child);
  for (const node of downwards.reverse()) {
    if (node.head && (node.relation !== 'punct' || node.tag === '-RRB-'))
      widen(extents[node.head.position - first]!, extents[node.position - first]!);
  }
  return ({ position }) => extents[position - first]!;
}

function widen(range: WordRange, { from, to }: WordRange): void {
  range.from = Math.min(range.from, from);
  range.to = Math.max(range.to, to);
}

const OUTSIDE = new Set([
  'punct',
  'cc',
  'conj',
  'mark',
  'parataxis',
  'discourse',
  'orphan',
  'list',
]);

function isInPhrase(child: Node, hasCopula: boolean): boolean {
  if (child.relation === 'case') return child.tag === 'POS';
  return !OUTSIDE.has(child.relation) && !(hasCopula && belongsToClause(child));
}

/** For each word, the name or value that it is part of. Names come first. */
function wholesOf({ words, links, values }: With<'links' | 'values'>) {
  const wholes = new Array<Entity | Value | undefined>(words.length);
  for (const whole of [...values, ...links]) wholes.fill(whole, whole.from, whole.to);
  return wholes;
}

/** The "maker" of "toy maker Globex", however the parser joined the two. */
function isDescriptor(node: Node, next: Entity | Value | undefined): boolean {
  if (node.upos !== 'NOUN' || !next || !('types' in next) || !node.head) return false;
  const { asPerson, asGroup } = nounFields(node.lemma);
  const modifiesName = node.head.position >= next.from && node.head.position < next.to;
  return modifiesName && asPerson + asGroup > 0;
}

/** The phrases of a document, in the order of their heads. */
export function findPhrases(doc: With<'syntax' | 'links' | 'values'>): Phrase[] {
  const wholes = wholesOf(doc);
  const headed = new Set<Entity | Value>();
  let sentence = -1;
  return readSentences(doc, (nodes) => {
    sentence++;
    const extentOf = extentsOf(nodes);
    const phrases = new Map<Node, Phrase>();
    const add = (node: Node, { family, name, value }: Partial<Phrase>): void => {
      const head = node.position;
      const phrase: Phrase = {
        from: head,
        to: head + 1,
        node,
        head,
        sentence,
        isPair: undefined,
        family,
        name,
        value,
        renames: undefined,
      };
      const whole = name ?? value;
      phrases.set(node, phrase);
      if (whole) widen(phrase, whole);
      if (phrase.family) return;
      const hasCopula = childOf(node, 'cop') !== undefined;
      for (const child of node.children)
        if (isInPhrase(child, hasCopula)) widen(phrase, extentOf(child));
    };
    const descriptors: Node[] = [];
    for (const node of nodes) {
      const whole = wholes[node.position];
      const token = node.upos === 'PRON' ? doc.words.token(node.position).toLowerCase() : '';
      const family = pronouns().get(token)?.family;
      if (whole) {
        const isInner = node.head && wholes[node.head.position] === whole;
        if (isInner || headed.has(whole) || node.relation === 'punct') continue;
        headed.add(whole);
        add(node, 'types' in whole ? { name: whole } : { value: whole });
      } else if (family) {
        if (node.tag !== 'WDT') add(node, { family });
      } else if (isDescriptor(node, wholes[node.position + 1])) {
        descriptors.push(node);
        add(node, {});
      } else if (isNounHead(node)) add(node, {});
    }
    for (const node of descriptors) phrases.get(node)!.renames = phrases.get(node.head!);
    for (const phrase of phrases.values()) joinApposition(phrase, phrases);
    for (const phrase of [...phrases.values()]) addPair(phrase, phrases, extentOf);
    return [...phrases.values()].sort((a, b) => a.head - b.head);
  });
}

function isNounHead(node: Node): boolean {
  if (is(node, 'flat', 'fixed', 'goeswith', 'nmod:desc')) return false;
  if (node.relation === 'compound') return node.upos === 'PROPN' && node.head?.upos === 'NOUN';
  return node.upos === 'NOUN' || node.upos === 'PROPN';
}

/** Two names side by side are often two things, as in "Austin, Texas", so those are left to be scored. */
function joinApposition(phrase: Phrase, phrases: Map<Node, Phrase>): void {
  const { node, name } = phrase;
  const first = node.head && phrases.get(node.head);
  if (!first || first.head > phrase.head || first.value || phrase.value || phrase.family) return;
  if (!is(node, 'appos') && !(name && is(node, 'flat'))) return;
  if (first.name && name) return;
  const isPlaceAfterAgent =
    name?.types.includes('Place') && nounFields(first.node.lemma).field === FIELD.person;
  if (!isPlaceAfterAgent) phrase.renames = first;
}

function addPair(
  first: Phrase,
  phrases: Map<Node, Phrase>,
  extentOf: (node: Node) => WordRange,
): void {
  const { node, sentence, from } = first;
  const last = node.children.findLast((child) => child.relation === 'conj' && !isClause(child));
  const and = last && phrases.has(last) ? childOf(last, 'cc') : undefined;
  if (!and || phrases.has(and)) return;
  const to = Math.max(first.to, extentOf(last!).to);
  phrases.set(and, { from, to, node, head: and.position, sentence, isPair: true });
}
