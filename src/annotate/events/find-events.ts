import type { TextEvent } from '../../document/events.js';
import { childOf, childrenOf, is, type Node, readSentences } from '../tree/tree.js';
import { conceptsOf, type Match, matchWordings } from './concepts.js';
import { joinMentions, type Mentioned } from './earlier.js';
import { eventWords, isPointer, type Part, type Wording } from './lexicon.js';
import { Names, type Read } from './names.js';
import { partiesOf, withNeighbours } from './parties.js';
import { phraseIn } from './phrase.js';
import { allSlots, type Filler, fillRoles } from './roles.js';
import { namesAction, partOf, type Slot, slotsOf } from './slots.js';
import { StatusReader, statusFrom, type Verdict } from './status.js';

/** The roles of a word that is part of a listed wording, which settles its theme. */
function fillWording(
  node: Node,
  part: Part,
  slots: Slot[],
  { noun, theme }: Match,
  names: Names,
): Filler[] {
  // The noun of "take control of Globex" or "take Globex private" hands on its own phrases.
  const inner = (noun ? slotsOf(noun, 'n') : []).flatMap((slot) => {
    if (slot.node.position > noun!.position) return [slot];
    return !theme && slot.name === 'modifier' && names.isName(slot.node)
      ? [{ ...slot, name: 'object' }]
      : [];
  });
  const open = [...slots.filter((slot) => slot.node !== noun), ...inner];
  const fixed = new Map<Node, string>();
  for (const { name, node: filler } of open) {
    const value = names.valueAt(filler);
    if (theme && value?.kind === 'Money') fixed.set(filler, 'amount');
    else if (
      theme
        ? filler === theme && (!value || childOf(filler, 'nmod'))
        : !value &&
          (name === 'object' || (name === 'first' && part === 'v' && !childOf(node, 'iobj')))
    )
      fixed.set(filler, 'theme');
  }
  return fillRoles(node, part, open, fixed, names);
}

/** The verdict of the grammar, as the wording changes it. */
function verdictOn(node: Node, wordings: Wording[], statuses: StatusReader): Verdict {
  const verdict = statuses.of(node);
  if (wordings.some(({ isAttempt }) => isAttempt))
    return verdict === 'denied' || verdict === 'done' || statuses.isAccepted(node)
      ? verdict
      : 'possible';
  if (verdict === 'assumed' && wordings.length > 0 && eventWords().planned.has(node.lemma))
    return 'planned';
  if (verdict !== 'happened' || !wordings.some(({ concept }) => concept.isSudden)) return verdict;
  if (node.tag === 'VBG' && childrenOf(node, 'aux').some(({ lemma }) => lemma === 'be'))
    return 'planned';
  // A headline says "buys" of a deal that is only agreed.
  return /^VB[ZP]$/.test(node.tag) ? 'assumed' : verdict;
}

function readEvent(
  node: Node,
  sentence: Node[],
  names: Names,
  statuses: StatusReader,
): Mentioned | undefined {
  const part = partOf(node);
  if (!part || (part === 'n' && !namesAction(node) && !isPointer(node.lemma))) return undefined;
  const slots = allSlots(node, part);
  const matches = matchWordings(node, part, slots, sentence);
  const [match] = matches;
  const fillers = match
    ? withNeighbours(node, fillWording(node, part, slots, match, names), match, sentence, names)
    : fillRoles(node, part, slots, new Map(), names);
  const parties = partiesOf(node, fillers, match, sentence, names);
  const hasTheme =
    parties.some(({ role }) => role === 'theme') ||
    fillers.some(({ role, slot }) => role === 'theme' && slot !== 'clause');
  const wordings = matches
    .map(({ wording }) => wording)
    .filter(({ needsTheme }) => hasTheme || !needsTheme);
  const verdict = verdictOn(node, wordings, statuses);
  const event: TextEvent = {
    position: node.position,
    concepts: conceptsOf(node, part, wordings),
    status: statusFrom(verdict),
    roles: fillers.map(({ role, node: filler }) => ({ role, ...phraseIn(filler, node) })),
    parties,
  };
  return {
    event,
    verdict,
    kinds: wordings.map(({ concept }) => concept),
    pointer: part === 'n' && node.tag === 'NN' && !is(node, 'compound') ? node.lemma : undefined,
    isDefinite: /^th/.test(childOf(node, 'det')?.lemma ?? ''),
  };
}

/** Every verb and every noun for an action, with who took part and whether it happened. */
export function findEvents(doc: Read): TextEvent[] {
  const names = new Names(doc);
  const mentions = readSentences(doc, (nodes) => {
    const statuses = new StatusReader();
    return nodes.flatMap((node) => readEvent(node, nodes, names, statuses) ?? []);
  });
  joinMentions(mentions, names);
  return mentions.map(({ event }) => event);
}
