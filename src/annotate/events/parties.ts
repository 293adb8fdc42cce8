// The names and values in an event's roles, with what a reader would supply where the tree gives none.
import type { TextEvent } from '../../document/events.js';
import { isPassive } from '../tree/participants.js';
import { childOf, is, lemmaClasses, type Node } from '../tree/tree.js';
import type { Match } from './concepts.js';
import { eventWords } from './lexicon.js';
import type { Names } from './names.js';
import type { Filler } from './roles.js';
import { isIn } from './slots.js';
import { ownerBefore, phraseEndAfter, wordAfter } from './word-order.js';

type Party = TextEvent['parties'][number];

function partiesIn({ role, node }: Filler, event: Node, isMarked: boolean, names: Names): Party[] {
  if (node.upos === 'VERB' || is(node, 'ccomp')) return [];
  const isValue = role === 'amount' || role === 'time';
  const found = isValue ? [] : names.inRole(node, event, isMarked);
  const isMeasure = !isValue && (role === 'agent' || childOf(node, 'nmod'));
  const value = found.length === 0 && !isMeasure ? names.valueAt(node) : undefined;
  return (value ? [value] : found).map(({ from, to }) => ({ role, from, to }));
}

/** Each name once, and in one of the two main roles: "its toy division" does not make the seller a theme. */
function distinct(parties: Party[], names: Names): Party[] {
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

/** "it" and "the company", which must stand for somebody. */
function standsForName(node: Node): boolean {
  const isFirm = lemmaClasses().body.has(node.lemma) || eventWords().firm.has(node.lemma);
  return (
    node.lemma === 'it' ||
    (isFirm &&
      !eventWords().premises.has(node.lemma) &&
      node.tag === 'NN' &&
      childOf(node, 'det')?.lemma === 'the' &&
      !childOf(node, 'nmod', 'acl', 'appos'))
  );
}

/** In "its takeover of Globex", where nothing says who "it" is, the sentence's first named subject. */
function ownersInView(
  event: Node,
  fillers: Filler[],
  others: Party[],
  sentence: Node[],
  names: Names,
): Party[] {
  const agent = fillers.find(({ role }) => role === 'agent')?.node;
  const isIts = childOf(event, 'nmod:poss')?.lemma.startsWith('it') || agent?.lemma === 'its';
  if (!isIts && !(agent && standsForName(agent))) return [];
  const taken = others.map((other) => names.identityOf(other));
  const owner = sentence
    .filter((node) => is(node, 'nsubj') && node.position < event.position)
    .filter((node) => !names.isPlace(node) && !names.isPerson(node))
    .flatMap((node) => names.inRole(node, event))
    .find((name) => !taken.includes(names.identityOf(name)));
  return owner ? [{ role: 'agent', ...owner }] : [];
}

export function partiesOf(
  event: Node,
  fillers: Filler[],
  match: Match | undefined,
  sentence: Node[],
  names: Names,
): Party[] {
  // In "the court blocked its takeover", the nearest name is not who "its" is.
  const isJudged = match && is(event, 'obj') && isIn(eventWords().judging, event.head!);
  const written = fillers
    .filter(({ slot, node }) => !(isJudged && slot === 'owner' && node.upos === 'PRON'))
    .flatMap((filler) => partiesIn(filler, event, filler.node === match?.theme, names));
  const hasAgent = written.some(({ role }) => role === 'agent');
  const owners = match && !hasAgent ? ownersInView(event, fillers, written, sentence, names) : [];
  const inFull = (party: Party): Party =>
    match && /^(?:agent|theme)$/.test(party.role) ? { ...party, ...names.inFull(party) } : party;
  const parties = distinct([...owners, ...written].map(inFull), names);
  const agents = parties.filter(({ role }) => role === 'agent');
  if (!match || agents.length === 0 || parties.some(({ role }) => role === 'theme')) return parties;
  // Nobody buys or sues themselves, so the theme is the other one in view: also of a bare "$2bn bid".
  const theme = fillers.find(({ role }) => role === 'theme');
  const isLeftOut = theme
    ? standsForName(theme.node)
    : match.wording.isAttempt && fillers.some(({ role }) => role === 'amount');
  const other = isLeftOut ? names.organisationBefore(event.position, parties) : undefined;
  return other ? [...parties, { role: 'theme', ...other }] : parties;
}

/** The fillers, with a named theme or owner that only word order shows. */
export function withNeighbours(
  event: Node,
  fillers: Filler[],
  { wording, noun }: Match,
  sentence: Node[],
  names: Names,
): Filler[] {
  const isNamed = (role: string): boolean =>
    fillers.some((each) => each.role === role && names.inRole(each.node, event).length > 0);
  const isFree = (node: Node | undefined): node is Node =>
    node !== undefined &&
    names.isName(node) &&
    !fillers.some((each) => each.node === node && each.role !== 'theme' && each.slot !== 'bare');
  const next = wordAfter(event, sentence);
  const isMarker =
    next &&
    (wording.needsTheme
      ? wording.needs.includes(next.lemma)
      : event.upos === 'NOUN'
        ? next.lemma === 'of'
        : is(next, 'compound:prt'));
  const takesObject =
    event.upos === 'VERB' &&
    !noun &&
    !wording.needsTheme &&
    !isPassive(event) &&
    !is(event, 'amod');
  const start =
    event.upos === 'NOUN' || !takesObject
      ? isMarker && !is(next, 'compound:prt')
        ? next
        : undefined
      : isMarker
        ? next
        : event;
  const theme =
    start &&
    !fillers.some(({ slot, role }) => slot === 'of' && role === 'agent') &&
    !isNamed('theme')
      ? phraseEndAfter(start, sentence)
      : undefined;
  const found = isFree(theme)
    ? [
        ...fillers.filter(({ role }) => role !== 'theme'),
        { role: 'theme', node: theme, slot: 'stray' },
      ]
    : fillers;
  const lacksOwner =
    event.upos === 'NOUN' &&
    !fillers.some(({ role, slot }) => role === 'agent' || slot === 'owner') &&
    found.some(({ role }) => role === 'theme');
  const owner = lacksOwner ? ownerBefore(event, sentence) : undefined;
  return isFree(owner) ? [...found, { role: 'agent', node: owner, slot: 'stray' }] : found;
}
