import { lazily } from '../../data/remember.js';
import { readRows } from '../../data/rows.js';
import type { WordRange } from '../../document/types.js';
import { childOf, is, isNominal, type Node } from '../tree/tree.js';
import { cueWords, hasTense, isConjunction, isJoint, type Sentence } from './sentence.js';

/*
 * "No fever, chills" denies two things and "No fever, slight cough" one, and their trees are alike.
 * So the evidence is weighed, with weights that training/lists/fit.ts fits on clinical notes.
 */

const weights = lazily(
  () => new Map(readRows('cue-weights.tsv').map(([name, weight]) => [name!, Number(weight)])),
);

/** The words from a comma or conjunction up to the next. */
export interface Item extends WordRange {
  words: Node[];
}

/** Whether a word shows a clause, and is not just a name for an illness that looks like a verb. */
function showsClause(sentence: Sentence, node: Node, own: Node | undefined): boolean {
  const clause = sentence.clauseAt.get(node.position);
  if (!clause || clause === own || is(node, 'cc')) return false;
  if (childOf(clause, 'aux', 'cop', 'mark')) return true;
  if (clause.tag === 'VB') return true;
  return hasTense(clause) && childOf(clause, 'nsubj', 'obj', 'obl', 'ccomp', 'xcomp') !== undefined;
}

/** What follows a joint, if it may be an item of a list and is no clause. */
export function itemAfter(sentence: Sentence, joint: Node, own?: Node): Item | undefined {
  const words: Node[] = [];
  let to = joint.position + 1;
  if (isConjunction(sentence.at(to)) && !sentence.ends.has(to)) to++;
  for (; to < sentence.to && !isJoint(sentence.at(to)!) && !sentence.ends.has(to); to++) {
    const node = sentence.at(to)!;
    if (showsClause(sentence, node, own)) break;
    if (node.upos !== 'PUNCT') words.push(node);
  }
  return words.length > 0 ? { from: joint.position, to, words } : undefined;
}

/** The conjunction that closes the list, at this item or a later one. */
function closerOf(sentence: Sentence, { from }: Item): string {
  for (let at = from; at < sentence.to && !sentence.ends.has(at); at++) {
    const node = sentence.at(at)!;
    if (isConjunction(node)) return node.lemma === 'and' ? 'and' : 'or';
    if (node.lemma === 'no' || (node.upos === 'AUX' && hasTense(node))) break;
  }
  return 'nothing';
}

export function listFeatures(sentence: Sentence, cue: WordRange, item: Item): string[] {
  const { words } = item;
  const [first, last] = [words[0]!, words.at(-1)!];
  const earlier = sentence.nodes.slice(cue.to - sentence.from, item.from - sentence.from);
  const closer = closerOf(sentence, item);
  const isGraded = ({ lemma }: Node): boolean => cueWords().grading.has(lemma);
  const features = {
    always: true,
    [`closed by ${closer}`]: true,
    'after "no"': sentence.at(cue.from)!.lemma === 'no',
    'third or later': earlier.some(isJoint),
    'one noun': words.length === 1 && isNominal(first),
    'has its own determiner': /^(?:DT|PRP\$?)$/.test(first.tag) && first.lemma !== 'any',
    'has a grade': words.some(isGraded) && !earlier.some(isGraded),
    'has a tense': words.some(hasTense),
    'has a number': words.some(({ upos }) => upos === 'NUM'),
    'has an adverb': words.some(({ upos }) => upos === 'ADV'),
    'ends in an adjective': last.upos === 'ADJ',
    'starts with a preposition': first.upos === 'ADP',
  };
  return Object.entries(features).flatMap(([name, holds]) => (holds ? [name] : []));
}

/** Whether the denial that covers the words before an item covers the item too. */
export function continuesList(sentence: Sentence, cue: WordRange, item: Item): boolean {
  const features = listFeatures(sentence, cue, item);
  return features.reduce((sum, name) => sum + (weights().get(name) ?? 0), 0) > 0;
}
