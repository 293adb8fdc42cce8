// Gives each slot of an event its role.
import { childOf, childrenOf, is, lemmaClasses, type Node, prepositionOf } from '../tree/tree.js';
import { eventWords, frameOf, isPointer, type Part, USUAL_ROLES } from './lexicon.js';
import type { Names } from './names.js';
import { headwordOf, isIntention, type Slot, slotsOf, straySlots, supportOf } from './slots.js';

export interface Filler {
  role: string;
  node: Node;
  slot: string;
}

const CORE = ['agent', 'theme'];
/** The slots of a noun that take whichever of agent and theme is still free. */
const LOOSE = ['owner', 'doer', 'modifier', 'undergoer'];
const NOUN_ROLES: Record<string, string> = {
  of: 'theme',
  by: 'agent',
  clause: 'theme',
  doer: 'agent',
  undergoer: 'theme',
};
const AMOUNT_MARKS = /^(?:for|at|of|by|worth|bare|modifier|owner)$/;

function isAmount(node: Node, names: Names): boolean {
  const kind = names.valueAt(node)?.kind;
  return kind === 'Money' || kind === 'Quantity' || (node.tag === '$' && kind === undefined);
}

function isTime(node: Node, names: Names): boolean {
  const kind = names.valueAt(node)?.kind;
  return (
    kind === 'Date' ||
    kind === 'Time' ||
    (lemmaClasses().time.has(node.lemma) && !names.linkAt(node))
  );
}

/** What a slot is by the kind of thing in it, whatever the event. */
function circumstance({ name, node }: Slot, names: Names): string | undefined {
  if (name !== 'modifier' && name !== 'owner' && name in USUAL_ROLES) return undefined;
  if (
    isAmount(node, names) &&
    AMOUNT_MARKS.test(name) &&
    !childrenOf(node, 'nmod').some((each) => prepositionOf(each) === 'of')
  )
    return 'amount';
  if (isTime(node, names)) return 'time';
  return names.linkAt(node)?.types.includes('Place') && /^(?:in|at|near|across)$/.test(name)
    ? 'place'
    : undefined;
}

function otherRole({ name, node }: Slot, names: Names): string | undefined {
  if (name === 'from') return 'source';
  const isSomebody = names.linkAt(node)?.types.includes('Agent') || node.tag === 'PRP';
  if (name === 'to' && isSomebody) return 'recipient';
  return name in USUAL_ROLES || name === 'bare' || name === 'clause' ? undefined : name;
}

/** The noun whose phrases a noun before it shares: "talks" in "takeover talks with Globex". */
function shellOf(noun: Node): Node | undefined {
  const { head } = noun;
  return head && is(noun, 'compound') && (isIntention(head) || isPointer(head.lemma))
    ? head
    : undefined;
}

export function allSlots(node: Node, part: Part): Slot[] {
  const withStrays = (holder: Node, slots: Slot[]): Slot[] => [
    ...slots,
    ...straySlots(holder, part, slots),
  ];
  if (part === 'v') return withStrays(node, slotsOf(node, part));
  const holders = [node, shellOf(node)].filter((each) => each !== undefined);
  // "data" in "Globex suffered a data breach" is the theme only if nothing else is.
  const rank = ({ name, node: filler }: Slot): number =>
    name === 'modifier' && filler.upos === 'NOUN' ? LOOSE.length : LOOSE.indexOf(name);
  return holders
    .flatMap((holder) =>
      withStrays(holder, [
        ...slotsOf(holder, 'n'),
        ...(is(holder, 'compound') ? [] : supportOf(holder)),
      ]),
    )
    .filter(
      (slot, _, all) =>
        !(
          slot.name === 'owner' &&
          slot.node.upos === 'PRON' &&
          all.some(({ name }) => name === 'doer')
        ),
    )
    .filter((slot) => slot.node !== node && (slot.name !== 'clause' || holders.length === 1))
    .sort((a, b) => rank(a) - rank(b));
}

/** `fixed` holds the slots whose role a wording settles, and `used` the words that are part of it. */
export function fillRoles(
  node: Node,
  part: Part,
  slots: Slot[],
  fixed: Map<Node, string>,
  names: Names,
): Filler[] {
  const shell = part === 'n' ? shellOf(node) : undefined;
  const frames = [
    frameOf(headwordOf(node), part) ?? frameOf(node.lemma, part),
    shell && frameOf(shell.lemma, 'n'),
  ];
  const fillers: Filler[] = [];
  const isFree = (role: string): boolean =>
    !fillers.some((each) => each.role === role) && ![...fixed.values()].includes(role);
  const coreRole = (slot: Slot): string | undefined => {
    const listed = frames
      .map(
        (frame) =>
          frame?.roles.get(slot.name) ??
          (slot.name === 'alone' ? frame?.roles.get('subject') : undefined),
      )
      .find(Boolean);
    const role =
      listed ?? (part === 'n' ? NOUN_ROLES[slot.name] : undefined) ?? USUAL_ROLES[slot.name];
    if (role === 'as' || (role === 'recipient' && slot.name !== 'for')) return role;
    if (!role || !CORE.includes(role)) return undefined;
    if (
      slot.name === 'modifier' &&
      !names.linkAt(slot.node) &&
      (slot.node.upos !== 'NOUN' || !isFree(role) || isIntention(node))
    )
      return undefined;
    if (slot.name === 'modifier' && names.isPlace(slot.node)) return undefined;
    if (isFree(role)) return role;
    // "Globex agreed to a takeover by Initech", but "Initech closed its takeover" has one party.
    const canMove =
      slot.name === 'doer'
        ? !slots.some(({ name }) => name === 'owner') && !childOf(node, 'nmod:poss')
        : slot.name === 'undergoer'
          ? false
          : LOOSE.includes(slot.name);
    return canMove ? CORE.find(isFree) : undefined;
  };
  for (const slot of slots) {
    const role =
      fixed.get(slot.node) ??
      circumstance(slot, names) ??
      coreRole(slot) ??
      (LOOSE.includes(slot.name) ? undefined : otherRole(slot, names));
    if (role) fillers.push({ role, node: slot.node, slot: slot.name });
    // "paid $5m" has it as its theme too; "rose 5%" only as its amount.
    if (
      /^(?:object|second)$/.test(slot.name) &&
      role !== 'amount' &&
      isAmount(slot.node, names) &&
      !childOf(slot.node, 'nmod')
    )
      fillers.push({ role: 'amount', node: slot.node, slot: slot.name });
  }
  return [...fillers, ...strayFillers(node, fillers, names)];
}

/** A price, a date or a source that the parser hung on the theme, or that stands in "a $2bn deal". */
function strayFillers(event: Node, fillers: Filler[], names: Names): Filler[] {
  const found: Filler[] = [];
  const add = (role: string, node: Node): void => {
    if (![...fillers, ...found].some((each) => each.role === role))
      found.push({ role, node, slot: 'stray' });
  };
  const search = (holder: Node, mayLead: boolean): void => {
    for (const node of childrenOf(
      holder,
      'nmod',
      'appos',
      'obl',
      'compound',
      'nummod',
      'amod',
      'acl',
      'obj',
      'conj',
    )) {
      if (node === event || (is(node, 'acl', 'conj') && childOf(node, 'nsubj', 'mark'))) continue;
      const mark = prepositionOf(node);
      const isMoney = names.valueAt(node)?.kind === 'Money';
      if (isMoney && (mayLead || mark === 'for')) add('amount', node);
      else if (mark === 'from' && names.linkAt(node)?.types.includes('Agent')) add('source', node);
      else if (
        /^(?:in|on)$/.test(mark ?? '') &&
        names.valueAt(node)?.kind === 'Date' &&
        !is(holder, 'acl')
      )
        add('time', node);
      if (!isMoney && !is(node, 'acl:relcl'))
        search(
          node,
          isPointer(node.lemma) || (mayLead && node.upos !== 'NOUN' && node.upos !== 'PROPN'),
        );
    }
  };
  for (const { node, slot } of fillers) {
    if (node.position > event.position && node.upos !== 'VERB' && slot !== 'subject')
      search(node, isPointer(node.lemma));
  }
  const { head } = event;
  for (const { name, node } of event.upos === 'NOUN'
    ? []
    : head && is(event, 'acl', 'xcomp', 'advcl')
      ? slotsOf(head, head.upos === 'NOUN' ? 'n' : 'v')
      : []) {
    const isPaid =
      name !== 'subject' &&
      (isIntention(head!) || eventWords().shared.has(head!.lemma) || head!.lemma === 'offer');
    if (isPaid && names.valueAt(node)?.kind === 'Money') add('amount', node);
  }
  if (event.upos === 'NOUN') {
    for (const word of childrenOf(event, 'nummod', 'amod', 'acl')) {
      if (names.valueAt(word)?.kind === 'Money') add('amount', word);
      else if (word.dep !== 'acl:relcl' && !childOf(word, 'mark')) search(word, true);
    }
  }
  return found;
}
