import type { TextEvent } from '../../document/events.js';
import { childOf, childrenOf, is, type Node, readSentences } from '../tree/tree.js';
import { conceptsOf, matchWordings } from './concepts.js';
import { joinMentions, type Mentioned } from './earlier.js';
import { eventWords, isPointer } from './lexicon.js';
import { Names, type Read } from './names.js';
import { phraseIn } from './phrase.js';
import { allSlots, type Filler, fillRoles } from './roles.js';
import { namesAction, partOf } from './slots.js';
import { StatusReader, statusFrom, type Verdict } from './status.js';

function partiesOf({ role, node }: Filler, event: Node, names: Names): TextEvent['parties'] {
  if (node.upos === 'VERB' || is(node, 'ccomp')) return [];
  const found = role === 'amount' || role === 'time' ? [] : names.inRole(node, event);
  const isMeasure =
    role !== 'amount' && role !== 'time' && (role === 'agent' || childOf(node, 'nmod'));
  const value = found.length === 0 && !isMeasure ? names.valueAt(node) : undefined;
  return (value ? [value] : found).map(({ from, to }) => ({ role, from, to }));
}

/** Each name once, and in one of the two main roles: "its toy division" does not make the seller a theme. */
function distinct(parties: TextEvent['parties'], names: Names): TextEvent['parties'] {
  const identities = parties.map((party) => names.identityOf(party));
  return parties.filter(
    ({ role }, at) =>
      !parties.some(
        (other, next) =>
          identities[next] === identities[at] &&
          (other.role === role ? next < at : role === 'theme' && other.role === 'agent'),
      ),
  );
}

const isInProgress = (verb: Node): boolean =>
  verb.tag === 'VBG' && childrenOf(verb, 'aux').some(({ lemma }) => lemma === 'be');

function readEvent(node: Node, names: Names, statuses: StatusReader): Mentioned | undefined {
  const part = partOf(node);
  if (!part || (part === 'n' && !namesAction(node) && !isPointer(node.lemma))) return undefined;
  const slots = allSlots(node, part);
  const matches = matchWordings(node, part, slots);
  const [{ noun, theme } = { noun: undefined, theme: undefined }] = matches;
  const open = slots.filter((slot) => slot.node !== noun);
  if (theme && !open.some((slot) => slot.node === theme)) open.push({ name: 'of', node: theme });
  const fixed = new Map(theme && !names.valueAt(theme) ? [[theme, 'theme']] : []);
  for (const { name, node: filler } of matches.length > 0 ? open : []) {
    if (theme && names.valueAt(filler)?.kind === 'Money') fixed.set(filler, 'amount');
    // All the wordings of a concept have its theme as their object, whatever else the verb can mean.
    else if (!theme && name === 'object' && !names.valueAt(filler)) fixed.set(filler, 'theme');
  }
  const fillers = fillRoles(node, part, open, fixed, names);
  const hasTheme = fillers.some((each) => each.role === 'theme' && each.slot !== 'clause');
  const wordings = matches
    .map(({ wording }) => wording)
    .filter(({ needsTheme }) => hasTheme || !needsTheme);

  let verdict: Verdict = statuses.of(node);
  if (
    wordings.some(({ isAttempt }) => isAttempt) &&
    verdict !== 'denied' &&
    verdict !== 'done' &&
    !statuses.isAccepted(node)
  )
    verdict = 'possible';
  if (verdict === 'assumed' && wordings.length > 0 && eventWords().planned.has(node.lemma))
    verdict = 'planned';
  if (
    verdict === 'happened' &&
    isInProgress(node) &&
    wordings.some(({ concept }) => concept.isSudden)
  )
    verdict = 'planned';
  const event: TextEvent = {
    position: node.position,
    concepts: conceptsOf(node, part, wordings),
    status: statusFrom(verdict),
    roles: fillers.map(({ role, node: filler }) => ({ role, ...phraseIn(filler, node) })),
    parties: distinct(
      fillers.flatMap((filler) => partiesOf(filler, node, names)),
      names,
    ),
  };
  const isSingular = part === 'n' && node.tag === 'NN' && !is(node, 'compound');
  return {
    event,
    verdict,
    kinds: wordings.map(({ concept }) => concept),
    pointer: isSingular ? node.lemma : undefined,
    isDefinite: /^th/.test(childOf(node, 'det')?.lemma ?? ''),
  };
}

/** Every verb and every noun for an action, with who took part and whether it happened. */
export function findEvents(doc: Read): TextEvent[] {
  const names = new Names(doc);
  const mentions = readSentences(doc, (nodes) => {
    const statuses = new StatusReader();
    return nodes.flatMap((node) => readEvent(node, names, statuses) ?? []);
  });
  joinMentions(mentions, names);
  return mentions.map(({ event }) => event);
}
