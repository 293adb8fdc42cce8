import type { Action, With } from '../../document/types.js';
import { agentOf, closeConjuncts, isPassive, objectOf, subjectOf } from './participants.js';
import { allInRole } from './referents.js';
import { childOf, type Node, readSentences } from './tree.js';

/** Lists of subjects, verbs and objects multiply; no real sentence comes near this. */
const MOST_A_SENTENCE = 400;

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
