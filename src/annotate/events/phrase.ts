import type { Phrase } from '../../document/events.js';
import { belongsToClause, childOf, is, type Node, phraseOf } from '../tree/tree.js';

/** A participant's words, without its preposition, and without the event if that hangs on it. */
export function phraseIn(node: Node, event: Node): Phrase {
  let branch: Node | undefined = event;
  while (branch && branch.head !== node) branch = branch.head;
  const isClause = node.upos === 'VERB' || is(node, 'ccomp', 'root');
  const positions = phraseOf(node, (child) => {
    if (is(child, 'case', 'cc', 'mark') || child === branch) return false;
    if (branch && branch.position > node.position && child.position > branch.position) return false;
    if (branch && branch.position < node.position && child.position < branch.position) return false;
    return (isClause && !(branch && childOf(node, 'cop'))) || !belongsToClause(child);
  });
  return { from: positions[0]!, to: positions.at(-1)! + 1, head: node.position };
}
