import type { With, WordRange } from '../../document/types.js';
import {
  belongsToClause,
  childOf,
  is,
  isNominal,
  type Node,
  phraseOf,
  readSentences,
} from './tree.js';

const BEFORE_HEAD = ['det', 'amod', 'compound', 'nummod', 'nmod:poss', 'nmod:desc', 'flat'];
const AFTER_HEAD = ['flat', 'compound', 'nummod', 'nmod:desc', 'goeswith'];

function headsPhrase(node: Node): boolean {
  if (is(node, 'expl', 'punct', 'case', 'cc', 'mark', 'fixed', 'discourse')) return false;
  // "the rich" has no noun.
  return (
    isNominal(node) ||
    (is(node, 'nsubj', 'obj', 'obl', 'nmod') && childOf(node, 'det') !== undefined)
  );
}

function extentOf(node: Node): WordRange {
  const positions = phraseOf(
    node,
    (child) =>
      is(child, ...(child.position < node.position ? BEFORE_HEAD : AFTER_HEAD)) &&
      !belongsToClause(child),
  );
  return { from: positions[0]!, to: positions.at(-1)! + 1 };
}

/** Base noun phrases: a noun with what stands before it. They are in order and never overlap. */
export function findNounPhrases(doc: With<'syntax'>): WordRange[] {
  return readSentences(doc, (nodes) => {
    const extents = nodes
      .filter(headsPhrase)
      .map(extentOf)
      .sort((a, b) => a.from - b.from || b.to - a.to);
    const phrases: WordRange[] = [];
    for (const extent of extents)
      if (extent.from >= (phrases.at(-1)?.to ?? 0)) phrases.push(extent);
    return phrases;
  });
}
