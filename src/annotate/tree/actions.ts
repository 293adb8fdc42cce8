import type { Action, With } from '../../document/types.js';
import { agentOf, closeConjuncts, isPassive, objectOf, subjectOf } from './participants.js';
import { childOf, is, isClause, isNominal, type Node, readSentences } from './tree.js';

/** Lists of subjects, verbs and objects multiply; no real sentence comes near this. */
const MOST_A_SENTENCE = 400;

/** Whether a child names the same thing as its head, or one more thing in the same role. */
function sharesRole(child: Node, head: Node): boolean {
  if (is(child, 'conj', 'appos')) return !isClause(child) && (isNominal(child) || !isNominal(head));
  // "its rival Globex", where the parser missed the apposition.
  return (
    is(child, 'flat', 'compound', 'nmod:unmarked', 'dep') &&
    head.upos === 'NOUN' &&
    child.upos === 'PROPN' &&
    child.position > head.position
  );
}

/** A participant and all that stand in its role: "Globex, a toy maker, and Hooli". */
function allInRole(participant: Node, verb: Node): Node[] {
  const found = [participant];
  if (participant.position < verb.position && !is(participant, 'nsubj', 'obj')) {
    // "Initech, a firm that bought…" and "Initech is the firm that bought…"
    const same = is(participant, 'appos')
      ? participant.head
      : childOf(participant, 'cop') && !childOf(participant, 'case') && subjectOf(participant);
    if (same) found.push(same);
  }
  for (const node of found) {
    const sameSide = (child: Node) =>
      node.position > verb.position || child.position < verb.position;
    found.push(
      ...node.children.filter(
        (child) => sharesRole(child, node) && sameSide(child) && !found.includes(child),
      ),
    );
  }
  return found;
}

function participantsOf(verb: Node): [doer: Node | undefined, target: Node | undefined] {
  if (!isPassive(verb)) return [subjectOf(verb), objectOf(verb) ?? childOf(verb, 'iobj')];
  const agent = [verb, ...closeConjuncts(verb)]
    .map(agentOf)
    .find((node) => node && node.position > verb.position);
  return [agent ?? agentOf(verb), childOf(verb, 'obj') ?? subjectOf(verb)];
}

function actionsOf(nodes: Node[]): Action[] {
  const actions: Action[] = [];
  for (const verb of nodes) {
    if (verb.upos !== 'VERB' && !childOf(verb, 'obj', 'obl:agent')) continue;
    const [doer, target] = participantsOf(verb);
    if (!doer || !target) continue;
    const objects = allInRole(target, verb);
    for (const subject of allInRole(doer, verb)) {
      for (const object of objects) {
        if (actions.length === MOST_A_SENTENCE) return actions;
        if (subject !== object)
          actions.push({ subject: subject.position, verb: verb.position, object: object.position });
      }
    }
  }
  return actions;
}

/** Who did what to whom, as head words, however the sentence puts it. */
export function findActions(doc: With<'syntax'>): Action[] {
  return readSentences(doc, actionsOf);
}
