// Whether an event happened, from its own clause and from the chain of words above it.
import type { EventStatus } from '../../document/events.js';
import { isPassive } from '../tree/participants.js';
import { childOf, childrenOf, is, type Node, prepositionOf } from '../tree/tree.js';
import { eventWords } from './lexicon.js';
import { governorOf, headwordOf, isIn, isInfinitive, isIntention } from './slots.js';

/** `assumed`: nothing says either way, as of "Initech's purchase". `done`: it is said to have gone through. */
export type Verdict = EventStatus | 'assumed' | 'done';

const BY_DOUBT: Verdict[] = ['assumed', 'happened', 'done', 'planned', 'possible', 'denied'];

const weakest = (...verdicts: (Verdict | undefined)[]): Verdict =>
  BY_DOUBT[Math.max(0, ...verdicts.map((verdict) => BY_DOUBT.indexOf(verdict ?? 'assumed')))]!;

export const statusFrom = (verdict: Verdict): EventStatus =>
  verdict === 'assumed' || verdict === 'done' ? 'happened' : verdict;

const isReal = (verdict: Verdict): boolean => statusFrom(verdict) === 'happened';

const CUES = ['denied', 'done', 'planned', 'possible', 'shared'] as const;
type Cue = (typeof CUES)[number];

function cueOf(node: Node): Cue | undefined {
  const lists = eventWords();
  if (
    node.upos === 'PROPN' ||
    (node.upos === 'NOUN' && lists.clausal.has(node.lemma) && !childOf(node, 'acl'))
  )
    return undefined;
  const listed = headwordOf(node).replace(' ', '_');
  return CUES.find((cue) => lists[cue].has(listed));
}

const hasChild = (node: Node, list: Set<string>, ...labels: string[]): boolean =>
  node.children.some((child) => list.has(child.lemma) && is(child, ...labels));

function isDenied(node: Node): boolean {
  const { denying } = eventWords();
  const denies = (child: Node): boolean =>
    denying.has(child.lemma) &&
    (child.lemma !== 'almost' || node.upos === 'VERB') &&
    is(child, 'advmod', 'det', 'cc') &&
    !node.children.some(
      (next) => next.position === child.position + 1 && /^(?:only|just)$/.test(next.lemma),
    );
  return (
    node.children.some(denies) ||
    childrenOf(node, 'mark', 'case').some(({ lemma }) => lemma === 'without') ||
    childrenOf(node, 'advmod').some(
      (adverb) => adverb.lemma === 'longer' && hasChild(adverb, denying, 'advmod', 'det'),
    ) ||
    childrenOf(node, 'nsubj', 'obj').some(
      (party) => denying.has(party.lemma) || hasChild(party, denying, 'det', 'cc'),
    )
  );
}

const saysWhen = (node: Node, list: Set<string>): boolean =>
  childrenOf(node, 'advmod', 'obl', 'nmod').some(
    (time) =>
      list.has(time.lemma) || (!is(time, 'nmod:poss') && hasChild(time, list, 'amod', 'advmod')),
  );

/** Whether a clause is what somebody said: "would" there is a "will". */
function isReported(clause: Node): boolean {
  if (is(clause, 'conj', 'acl', 'nmod', 'obj', 'obl')) return isReported(clause.head!);
  return is(clause, 'ccomp') || childOf(clause, 'parataxis') !== undefined;
}

/** What a clause's own auxiliaries, conjunctions and adverbs say. */
function moodOf(clause: Node): Verdict | undefined {
  const { will, may, supposing, awaiting, hedging, later } = eventWords();
  const auxiliaries = childrenOf(clause, 'aux', 'cop');
  const lemmas = auxiliaries.map(({ lemma }) => lemma);
  const isPast = [clause, ...auxiliaries].some(({ tag }) => tag === 'VBD');
  if (hasChild(clause, supposing, 'mark') || hasChild(clause, hedging, 'advmod')) return 'possible';
  if (lemmas.some((lemma) => may.has(lemma))) return 'possible';
  if (lemmas.includes('would') || lemmas.includes("'d")) {
    if (lemmas.includes('have')) return 'denied';
    return isReported(clause) &&
      !childrenOf(clause, 'advcl').some((each) => hasChild(each, supposing, 'mark'))
      ? 'planned'
      : 'possible';
  }
  const isQuestion = clause.children.some(({ lemma }) => lemma === '?');
  if (isQuestion && !clause.children.some(({ tag }) => tag.startsWith('W'))) return 'possible';
  if (lemmas.some((lemma) => will.has(lemma))) return 'planned';
  if (
    !isPast &&
    hasChild(clause, awaiting, 'mark', 'advmod') &&
    is(clause, 'advcl') &&
    childOf(clause, 'nsubj')
  )
    return 'planned';
  if (!isPast && saysWhen(clause, later)) return 'planned';
  return undefined;
}

/** Reads the events of one sentence, and keeps what it finds so that a chain is walked once. */
export class StatusReader {
  readonly #verdicts = new Map<Node, Verdict>();

  of(node: Node): Verdict {
    if (!this.#verdicts.has(node)) {
      // A noun and its relative clause each ask about the other.
      this.#verdicts.set(node, 'assumed');
      this.#verdicts.set(node, this.#read(node));
    }
    return this.#verdicts.get(node)!;
  }

  /** Whether a word above an offer says yes to it: "accepted a bid", but not "plans a bid". */
  isAccepted(offer: Node): boolean {
    const { accepting } = eventWords();
    const { head } = offer;
    if (offer.upos !== 'NOUN') return false;
    return (
      hasChild(offer, accepting, 'amod') ||
      (head !== undefined && accepting.has(head.lemma) && isReal(this.of(head)))
    );
  }

  #read(node: Node): Verdict {
    if (is(node, 'cop')) return this.of(node.head!);
    if (isDenied(node)) return 'denied';
    const isClause = node.upos === 'VERB' || childOf(node, 'cop', 'nsubj') !== undefined;
    return isClause ? weakest(moodOf(node), this.#ofClause(node)) : this.#ofNoun(node);
  }

  /** The status of what a word governs, given the word's own. */
  #under(governor: Node, cue = cueOf(governor)): Verdict | undefined {
    if (!cue) return undefined;
    const above = this.of(governor);
    if (cue === 'shared' || (cue === 'possible' && this.isAccepted(governor))) return above;
    if (cue === 'denied') return isReal(above) || above === 'planned' ? 'denied' : 'possible';
    if (cue === 'done')
      return isReal(above) ? 'done' : above === 'denied' && !isDenied(governor) ? above : 'planned';
    return above === 'done' ? above : weakest(cue, above);
  }

  #ofClause(clause: Node): Verdict {
    const head = isInfinitive(clause) && !is(clause, 'conj') ? governorOf(clause) : clause.head;
    const hasSubject = childOf(clause, 'nsubj', 'csubj', 'expl') !== undefined;
    const isTensed = [clause, ...childrenOf(clause, 'aux', 'cop')].some(({ tag }) =>
      /^(?:VB[DPZ]|MD)$/.test(tag),
    );
    if (isInfinitive(clause)) {
      // "Initech is to buy Globex", and the headline "Initech to buy Globex".
      if (!head || (isTensed && hasSubject) || (head.upos === 'PROPN' && !childOf(head, 'cop')))
        return 'planned';
      const object = childOf(head, 'obj');
      if (is(clause, 'conj')) return this.of(head);
      const byObject =
        object?.upos === 'NOUN' && object.position < clause.position
          ? this.#under(object)
          : undefined;
      if (head.upos === 'AUX' || head.lemma === 'be') return weakest('planned', this.of(head));
      const isPurpose = cueOf(head) === 'denied' && !eventWords().refusing.has(head.lemma);
      return (
        byObject ??
        (isPurpose ? undefined : this.#under(head)) ??
        (isDenied(head) ? 'denied' : 'possible')
      );
    }
    if (!head) return clause.tag === 'VB' && !hasSubject && !isTensed ? 'possible' : 'happened';
    if (is(clause, 'conj')) {
      const isContrast = childOf(clause, 'cc')?.lemma === 'but';
      if (!hasSubject && !isContrast && (!isTensed || clause.tag === 'VBP')) return this.of(head);
      return (
        (is(head, 'ccomp', 'advcl') && !hasSubject && !isContrast && this.of(head)) || 'happened'
      );
    }
    if (is(clause, 'ccomp', 'csubj') || (clause.dep === 'acl' && hasSubject)) {
      const cue = cueOf(head);
      if (cue === 'possible' || cue === 'denied') return this.#under(head)!;
      return this.of(head) === 'denied' && head.upos !== 'VERB' ? 'denied' : 'happened';
    }
    if (isTensed || hasSubject) return 'happened';
    const mark = childOf(clause, 'mark')?.lemma;
    if (is(clause, 'xcomp') || eventWords().linked.has(mark ?? ''))
      return this.#under(head) ?? (is(clause, 'xcomp') ? this.of(head) : 'happened');
    return is(clause, 'advcl') && mark !== 'after' && mark !== 'since'
      ? weakest('happened', this.of(head))
      : 'happened';
  }

  #ofNoun(noun: Node): Verdict {
    const described = childrenOf(noun, 'amod')
      .map((word) => cueOf(word))
      .filter((cue) => cue !== 'shared');
    if (described.includes('denied')) return 'denied';
    const relative = childOf(noun, 'acl');
    const outcome = relative && isOutcome(relative, noun) ? this.#under(relative) : undefined;
    const governed = this.#fromGovernor(noun);
    if (governed === 'done' || outcome === 'done') return 'done';
    const verdict = weakest(governed, outcome, ...described);
    return verdict === 'assumed' && saysWhen(noun, eventWords().earlier) ? 'happened' : verdict;
  }

  #fromGovernor(noun: Node): Verdict | undefined {
    const { head } = noun;
    if (!head) return undefined;
    if (is(noun, 'conj', 'appos')) return head.upos === 'NOUN' ? this.of(head) : undefined;
    if (is(noun, 'nsubj')) return this.#asSubject(noun, head);
    const isLinked =
      is(noun, 'obj', 'compound') ||
      (is(noun, 'obl', 'nmod') && eventWords().linked.has(prepositionOf(noun) ?? ''));
    if (!isLinked) return undefined;
    const cue = eventWords().clausal.has(head.lemma) ? undefined : cueOf(head);
    const isApart =
      /^(?:from|at|with|against)$/.test(prepositionOf(noun) ?? '') && cue !== 'denied';
    if (cue && cue !== 'shared' && !isApart) return this.#under(head);
    // "the purchase" is taken as known, whatever is said of it; "a purchase" is as real as its clause.
    const isKnown = childOf(noun, 'nmod:poss') || /^th/.test(childOf(noun, 'det')?.lemma ?? '');
    const above = (isKnown || !is(noun, 'obj')) && !cue ? 'assumed' : this.of(head);
    return isReal(above) ? undefined : above;
  }

  /** "The takeover fell through", "is expected to close", "would create a giant". */
  #asSubject(noun: Node, predicate: Node): Verdict | undefined {
    let last = predicate;
    for (
      let next = childOf(last, 'xcomp');
      next && !childOf(last, 'obj');
      next = childOf(last, 'xcomp')
    )
      last = next;
    if (isOutcome(last, noun)) return this.#under(last);
    if (predicate.lemma === 'subject') return 'planned';
    const mood = moodOf(predicate) ?? (last === predicate ? undefined : this.#under(predicate));
    // What a known deal will bring about says nothing of the deal, but "would" does.
    const isKnown = childOf(noun, 'nmod:poss') && childOf(predicate, 'obj');
    return isKnown && !childrenOf(predicate, 'aux').some(({ lemma }) => lemma === 'would')
      ? undefined
      : mood;
  }
}

/** Whether a word tells what became of its subject: "collapsed", "was approved", but not "blocks rivals". */
function isOutcome(predicate: Node, subject: Node): boolean {
  const cue = cueOf(predicate);
  const isActive =
    predicate.upos === 'VERB' && !isPassive(predicate) && predicate.dep !== 'acl:relcl';
  if (
    cue === 'denied' &&
    isActive &&
    !isIn(eventWords().failing, predicate) &&
    !isIntention(subject)
  )
    return false;
  const hasOwnObject =
    childOf(predicate, 'xcomp', 'ccomp') ||
    childrenOf(predicate, 'obj').some(({ tag }) => !tag.startsWith('W'));
  return (
    cue !== undefined &&
    cue !== 'shared' &&
    !hasOwnObject &&
    !eventWords().clausal.has(predicate.lemma)
  );
}
