import type { With, WordRange } from '../../document/types.js';
import {
  belongsToClause,
  childOf,
  is,
  isNominal,
  lemmaClasses,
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

/** "3 May 2024" is one phrase, though its month and year hang on its day as phrases of their own. */
function continuesDate(child: Node): boolean {
  const isDatePart = ({ upos, lemma }: Node): boolean =>
    upos === 'NUM' || (upos === 'PROPN' && lemmaClasses().time.has(lemma));
  return is(child, 'nmod:unmarked') && isDatePart(child) && isDatePart(child.head!);
}

function extentOf(node: Node): WordRange {
  const positions = phraseOf(
    node,
    (child) =>
      (is(child, ...(child.position < node.position ? BEFORE_HEAD : AFTER_HEAD)) ||
        continuesDate(child)) &&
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
