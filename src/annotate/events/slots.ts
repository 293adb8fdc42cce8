// Where the words round a verb or a noun stand, before anything is known of their roles.
import { remember } from '../../data/remember.js';
import { agentOf, isPassive, objectOf, subjectOf } from '../tree/participants.js';
import { childOf, childrenOf, is, isNominal, type Node, prepositionOf } from '../tree/tree.js';
import { eventWords, frameOf, type Part, wordingsOf } from './lexicon.js';

export interface Slot {
  /** A preposition, one of `USUAL_ROLES`, or `bare` for a phrase such as "last year". */
  name: string;
  node: Node;
}

export function partOf(node: Node): Part | undefined {
  if (node.upos === 'VERB') return is(node, 'case', 'mark', 'fixed', 'flat') ? undefined : 'v';
  if (node.upos === 'AUX') return is(node, 'aux') ? undefined : 'v';
  return node.upos === 'NOUN' ? 'n' : undefined;
}

/** A verb's particle, even where the parser took it for an adverb. */
function particleOf(verb: Node): Node | undefined {
  return (
    childOf(verb, 'compound:prt') ??
    childrenOf(verb, 'advmod').find(
      ({ position, lemma }) =>
        position === verb.position + 1 &&
        (frameOf(`${verb.lemma} ${lemma}`, 'v') ||
          eventWords().denied.has(`${verb.lemma}_${lemma}`)),
    )
  );
}

/** A word as the tables list it: "take over". */
export function headwordOf(node: Node): string {
  const particle = node.upos === 'VERB' && particleOf(node);
  return particle ? `${node.lemma} ${particle.lemma}` : node.lemma;
}

export const isIn = (list: Set<string>, node: Node): boolean =>
  list.has(headwordOf(node).replace(' ', '_'));

export const markOf = (clause: Node): string | undefined =>
  childrenOf(clause, 'mark').at(-1)?.lemma;

export const isInfinitive = (node: Node): boolean =>
  childrenOf(node, 'mark').some(({ lemma }) => lemma === 'to');

/** As `subjectOf`, but an object does the infinitive only after some verbs: not in "beat Hooli to buy". */
export function understoodSubject(clause: Node): Node | undefined {
  const { head } = clause;
  if (
    head &&
    !childOf(clause, 'nsubj', 'csubj') &&
    head.upos === 'VERB' &&
    is(clause, 'xcomp', 'advcl') &&
    isInfinitive(clause)
  ) {
    const object = childOf(head, 'obj', 'iobj');
    if (!object || !eventWords().directing.has(head.lemma)) {
      const owner = object && childOf(object, 'nmod:poss');
      const proposer = childrenOf(head, 'obl').find(
        (each) =>
          each.position < clause.position && /^(?:by|from)$/.test(prepositionOf(each) ?? ''),
      );
      const isOwn = owner?.upos === 'PRON' && !isIn(eventWords().judging, head);
      if ((owner ?? proposer) && !isOwn && object && isIntention(object)) return owner ?? proposer;
      return understoodSubject(head);
    }
    if (object.position < clause.position && !isIntention(object)) return object;
  }

  const governor =
    isInfinitive(clause) && !childOf(clause, 'nsubj') ? governorOf(clause) : undefined;
  if (
    governor &&
    governor !== head &&
    is(clause, 'acl') &&
    governor.upos === 'VERB' &&
    eventWords().directing.has(governor.lemma) &&
    is(head!, 'obj')
  )
    return head;
  const subject =
    governor && governor !== head && is(clause, 'acl') ? undefined : subjectOf(clause);
  if (subject || !head) return subject;
  if (is(clause, 'acl', 'advcl', 'xcomp', 'ccomp') && isIntention(head)) return holderOf(head);

  if (!governor || governor === head) return undefined;
  return governor.upos === 'NOUN' ? holderOf(governor) : understoodSubject(governor);
}

/** The word that an infinitive belongs to, even where it hangs lower: "agreed in principle to buy". */
export function governorOf(infinitive: Node): Node | undefined {
  let node = infinitive.head;
  while (node && node.upos !== 'VERB' && !isIntention(node) && is(node, 'obj', 'obl', 'nmod'))
    node = node.head;
  return node;
}

/** A noun such as "plan" or "refusal", whose owner is the one to act. */
export function isIntention(noun: Node): boolean {
  const { planned, possible, denied } = eventWords();
  return (
    noun.upos === 'NOUN' &&
    !(eventWords().clausal.has(noun.lemma) && !childOf(noun, 'acl')) &&
    [planned, possible, denied].some((list) => list.has(noun.lemma))
  );
}

function holderOf(noun: Node): Node | undefined {
  const isBy = (node: Node): boolean => /^(?:by|from)$/.test(prepositionOf(node) ?? '');
  return (
    childOf(noun, 'nmod:poss') ??
    childrenOf(noun, 'nmod').find(isBy) ??
    supportOf(noun).find(({ name }) => name === 'doer')?.node
  );
}

function prepositionSlots(holder: Node, ...labels: string[]): Slot[] {
  return childrenOf(holder, ...labels)
    .filter((node) => !is(node, 'nmod:poss', 'nmod:desc'))
    .map((node) => ({ name: childOf(node, 'case')?.lemma ?? 'bare', node }));
}

function complementSlots(verb: Node, object: Node | undefined): Slot[] {
  const clause = childrenOf(verb, 'ccomp', 'xcomp').find((node) => !describesObject(node));
  const quoted = is(verb, 'parataxis') && !object ? verb.head : undefined;
  const nodes = [childOf(verb, 'iobj'), object, clause ?? quoted].filter(
    (node) => node !== undefined,
  );
  const names = nodes.length === 1 ? ['object'] : ['first', 'second'];
  const slots = nodes.slice(0, 2).map((node, at) => ({ name: names[at]!, node }));
  const described = childrenOf(verb, 'xcomp').filter(describesObject);
  return [...slots, ...described.map((node) => ({ name: 'as', node }))];
}

/** "chief executive" in "named her chief executive" and in "became chief executive". */
const describesObject = (node: Node): boolean => is(node, 'xcomp') && isNominal(node);

function verbSlots(verb: Node): Slot[] {
  if (is(verb, 'cop')) {
    const subject = understoodSubject(verb.head!);
    return subject ? [{ name: 'subject', node: subject }] : [];
  }
  if (is(verb, 'amod', 'compound'))
    return [{ name: verb.tag === 'VBG' ? 'alone' : 'object', node: verb.head! }];
  const subject = understoodSubject(verb);
  const isParticiple = verb.dep === 'acl' && verb.tag === 'VBD' && !childOf(verb, 'obj', 'nsubj');
  const passive = isPassive(verb) || isParticiple;
  const doer = passive ? agentOf(verb) : subject;
  const own = objectOf(verb);
  const slots: Slot[] =
    passive && subject && own && own !== subject
      ? [
          { name: 'first', node: subject },
          { name: 'second', node: own },
        ]
      : complementSlots(verb, passive ? subject : own);
  if (doer) slots.unshift({ name: passive || slots.length > 0 ? 'subject' : 'alone', node: doer });
  const gerunds = childrenOf(verb, 'advcl').flatMap((node) => {
    const name = markOf(node) ?? '';
    return name !== 'to' && !childOf(node, 'nsubj') && eventWords().preposition.has(name)
      ? [{ name, node }]
      : [];
  });
  const phrases = prepositionSlots(verb, 'obl').filter(({ node }) => node !== doer && node !== own);
  return [...slots, ...phrases, ...gerunds];
}

function nounSlots(noun: Node): Slot[] {
  const slots = [
    ...prepositionSlots(noun, 'nmod'),
    ...childrenOf(noun, 'acl').flatMap((node) =>
      markOf(node) && node.dep === 'acl' ? [{ name: 'clause', node }] : [],
    ),
    ...childrenOf(noun, 'nmod:poss').map((node) => ({ name: 'owner', node })),
    ...childrenOf(noun, 'compound')
      .reverse()
      .map((node) => ({ name: 'modifier', node })),
  ];
  return slots;
}

/** The prepositions that the tables give a word, but for those that most nouns can have too. */
const askedBy = remember(5000, (key: string): string[] => {
  const [part, word] = [key[0] as Part, key.slice(2)];
  const needs = wordingsOf(word.split(' ')[0]!, part).flatMap((wording) => wording.needs);
  return [
    ...(frameOf(word, part)?.roles.keys() ?? []),
    ...needs,
    ...(part === 'n' ? ['by'] : []),
  ].filter((name) => eventWords().preposition.has(name) && !/^(?:of|in|on|at)$/.test(name));
});

/**
 * Phrases that the parser hung on something after the event, though the event's own tables ask for
 * their preposition: "the sale of its plant in Ohio to Initech".
 */
export function straySlots(event: Node, part: Part, slots: Slot[]): Slot[] {
  const holders = slots
    .filter(
      ({ name, node }) =>
        node.position > event.position &&
        name !== 'clause' &&
        node.upos !== 'VERB' &&
        !eventWords().apart.has(name),
    )
    .map(({ node }) => node);
  if (holders.length === 0) return [];
  const asked = new Set(askedBy(`${part} ${headwordOf(event)}`));
  for (const { name } of slots) asked.delete(name);
  const found: Slot[] = [];
  const isTaken = (holder: Node, name: string): boolean =>
    (name === 'by' && namesAction(holder)) ||
    (frameOf(holder.lemma, 'n')?.roles.has(name) ?? false);
  for (const holder of asked.size > 0 ? holders : []) {
    for (const node of childrenOf(holder, 'nmod', 'obl', 'appos', 'conj', 'acl')) {
      if (node.position < holder.position || childOf(node, 'mark') || is(node, 'acl:relcl'))
        continue;
      if (eventWords().apart.has(prepositionOf(node) ?? '')) continue;
      const name = prepositionOf(node) ?? '';
      const isFree =
        node.upos !== 'NUM' && !isTaken(holder, name) && !(name === 'by' && holder.upos === 'VERB');
      if (
        isFree &&
        (name === 'for' || holder.upos !== 'VERB' || node.upos === 'PROPN') &&
        asked.delete(name)
      )
        found.push({ name, node });
      else holders.push(node);
    }
  }
  return found;
}

export const slotsOf = (node: Node, part: Part): Slot[] =>
  part === 'v' ? verbSlots(node) : nounSlots(node);

/**
 * What a noun gets from the words above it: the `doer` in "Initech made a bid", the `undergoer` in
 * "Globex faces a bid", and the phrases that the parser hung on such a verb.
 */
export function supportOf(noun: Node): Slot[] {
  const { striking, supporting, undergoing, judging, planned, possible, denied, done, linked } =
    eventWords();
  const slot = (name: string, node: Node | undefined): Slot[] => (node ? [{ name, node }] : []);
  if (childOf(noun, 'cop')) {
    const name = undergoing.has(noun.lemma) ? 'undergoer' : prepositionOf(noun) && 'doer';
    return name ? slot(name, subjectOf(noun)) : [];
  }
  const relative = childOf(noun, 'acl:relcl');
  const above =
    relative && objectOf(relative) === noun && isIn(supporting, relative) ? relative : noun.head;
  if (!above) return [];
  if (is(noun, 'conj') && above.upos === 'NOUN') return supportOf(above);
  // "An attack hit Globex", "Globex was targeted in an attack".
  if (striking.has(above.lemma) && above.upos === 'VERB' && !is(noun, 'obj', 'nsubj:pass'))
    return slot(
      'undergoer',
      isPassive(above) ? subjectOf(above) : is(noun, 'nsubj') ? objectOf(above) : undefined,
    );
  if (is(noun, 'obl') && isMeans(noun)) return slot('doer', understoodSubject(above));
  const isLinked = is(noun, 'obl', 'nmod') && linked.has(prepositionOf(noun) ?? '');
  if (above !== relative && !is(noun, 'obj', 'nsubj:pass') && !isLinked && !is(noun, 'obl:agent'))
    return [];
  const lists =
    is(noun, 'obl') && above.upos === 'VERB'
      ? [planned, possible, denied, done]
      : [supporting, planned, possible, denied, done];
  const name = isIn(undergoing, above)
    ? 'undergoer'
    : !isIn(judging, above) && lists.some((list) => isIn(list, above)) && 'doer';
  if (!name) return [];
  if (above.upos === 'PROPN') return [];
  if (above.upos === 'NOUN')
    return slot(
      name,
      childOf(above, 'cop') || is(above, 'xcomp') ? subjectOf(above) : holderOf(above),
    );
  const subject = is(noun, 'nsubj:pass') ? agentOf(above) : understoodSubject(above);
  const phrases = prepositionSlots(above, 'obl').filter(
    ({ node }) => node !== subject && node.position > noun.position,
  );
  return [...slot(name, subject === noun ? undefined : subject), ...phrases];
}

/** "With" also brings in company, so it counts only before a listed wording: "grew with the purchase". */
function isMeans(noun: Node): boolean {
  const name = prepositionOf(noun) ?? '';
  if (name !== 'with') return /^(?:through|via)$/.test(name);
  return (
    wordingsOf(noun.lemma, 'n').length > 0 &&
    !childOf(noun, 'nmod:poss') &&
    !frameOf(noun.head!.lemma, 'v')?.roles.has(name) &&
    !isPassive(noun.head!)
  );
}

/** Whether the tables know a noun as the name of an action. */
export const namesAction = (noun: Node): boolean =>
  frameOf(noun.lemma, 'n') !== undefined || wordingsOf(noun.lemma, 'n').length > 0;
