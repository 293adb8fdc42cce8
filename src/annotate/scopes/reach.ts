import type { Scope, WordRange } from '../../document/types.js';
import { childOf, childrenOf, is, isClause, isNominal, type Node } from '../tree/tree.js';
import { continuesList, itemAfter } from './lists.js';
import {
  cueWords,
  hasTense,
  isConjunction,
  isJoint,
  isStatement,
  lastUnder,
  type Sentence,
} from './sentence.js';

/*
 * A scope runs along the words, so a list survives however the parser hung its items. The tree says
 * where another statement begins and what is taken for granted, and lists.ts where a list ends.
 */

/** The clause that a cue speaks of: "buy" in "did not buy", "if they buy" and "no firm will buy". */
function ownClause(sentence: Sentence, { from, to }: WordRange): Node | undefined {
  const last = sentence.at(to - 1);
  const next = sentence.at(to);
  // "Initech, not Hooli, bought it."
  const isAside = last?.lemma === 'not' && sentence.at(from - 1)?.lemma === ',';
  if (!last || (isAside && next && (isNominal(next) || next.upos === 'DET'))) return undefined;
  let node = last;
  while (node.head && node.head.position >= from && node.head.position < to) node = node.head;
  const leans = is(node, 'det', 'advmod', 'aux', 'mark', 'cc', 'case', 'amod', 'discourse');
  if (leans && node.head!.position >= to) node = node.head!;
  if (is(node, 'nsubj') && !is(last, 'amod', 'case')) return node.head;
  return isClause(node) ? node : undefined;
}

type Verdict = 'covers' | 'skips' | 'stops';

/** What a scope does on meeting a clause. `embedded` holds the clauses that it covers whole. */
function meet(clause: Node, cue: WordRange, embedded: Set<Node>): Verdict {
  const { head } = clause;
  if (!head || head.position > clause.position) return 'stops';
  if (is(clause, 'acl:relcl')) {
    // "no firm that makes toys" claims no such firm; "not the firm that makes toys" does.
    const determiner = childOf(head, 'det');
    const isOpen = determiner?.position === cue.from || determiner?.lemma === 'any';
    return isOpen || childOf(clause, 'mark') ? 'covers' : 'skips';
  }
  if (is(clause, 'conj')) {
    const joiner = childOf(clause, 'cc')?.lemma;
    if (embedded.has(head) && (joiner || !childOf(clause, 'nsubj'))) return 'covers';
    if (childOf(clause, 'nsubj', 'expl')) return 'stops';
    if (joiner === 'or') return 'covers';
    // "denies pain and vomiting" and "may buy it and sell it" go on; "no pain, eating well" does not.
    const isAlike = clause.tag === head.tag || !childOf(clause, 'obj', 'obl', 'advmod', 'xcomp');
    return !isStatement(clause) && isAlike ? 'covers' : 'stops';
  }
  const mark = childOf(clause, 'mark')?.lemma;
  if (is(clause, 'ccomp') && cueWords().factive.has(head.lemma)) return 'stops';
  if (is(clause, 'advcl', 'parataxis')) {
    // A clause that hangs on the cue itself is what the cue is about: "unlikely that it rains".
    if (head.position >= cue.from && head.position < cue.to && mark) return 'covers';
    return cueWords().complementing.has(mark ?? '') ? 'covers' : 'stops';
  }
  return 'covers';
}

/** Only what is there can change: "no change in the rash", "did not help the headache". */
function isChanged(sentence: Sentence, node: Node, cue: WordRange): boolean {
  const before = sentence.at(node.position - 1)!;
  if (before.position < cue.to || !cueWords().changing.has(before.lemma)) return false;
  const isVerb = before.upos === 'VERB' && !is(before, 'amod');
  return node.upos === 'ADP' || (isVerb && !isJoint(node) && node.lemma !== 'any');
}

/**
 * A condition that follows its main clause runs on, however its long list was parsed, until the main
 * clause is taken up again: "call if it bleeds, and we will see you".
 */
function resumesMain(clause: Node, cue: WordRange): boolean {
  const isMain = !clause.head || clause.head.position < cue.from;
  return isMain && (clause.tag === 'VB' || childOf(clause, 'nsubj', 'aux') !== undefined);
}

/** The noun of a definite phrase that only places another noun: "no cause for the anaemia". */
function landmarkAfter(sentence: Sentence, preposition: Node, cue: WordRange): Node | undefined {
  if (!is(preposition, 'case') || preposition.position === cue.to) return undefined;
  const [before, next] = [
    sentence.at(preposition.position - 1)!,
    sentence.at(preposition.position + 1),
  ];
  if (!next || !isNominal(before) || cueWords().showing.has(before.lemma)) return undefined;
  const isDefinite = next.tag === 'PRP$' || cueWords().definite.has(next.lemma);
  return isDefinite && preposition.head!.position > preposition.position
    ? preposition.head
    : undefined;
}

/** Where a scope starts: "did not, however, buy" goes on after the aside, and "No, we did" has none. */
function startOf(sentence: Sentence, cue: WordRange, own: Node | undefined): number | undefined {
  if (sentence.at(cue.to)?.lemma !== ',') return cue.to;
  const opener = sentence.at(cue.to - 1)?.lemma;
  if (opener === 'not' && sentence.at(cue.to + 2)?.lemma === ',') return cue.to + 3;
  return own && own.position >= cue.to && opener !== 'no' ? own.position : undefined;
}

/** Decides whether a denial goes on past a comma or "and". Training puts its own in this place. */
export type ListJudge = typeof continuesList;

/** The words after a cue that it covers, and the position at which it stopped. */
export function reachAhead(
  sentence: Sentence,
  cue: WordRange,
  scope: Scope,
  judge: ListJudge = continuesList,
): { covered: Node[]; stop: number } {
  const own = ownClause(sentence, cue);
  const opener = sentence.at(cue.to - 1);
  const opensClause = opener && (is(opener, 'mark') || scope === 'conditional');
  const embedded = new Set(own && opensClause ? [own] : []);
  const covered: Node[] = [];
  const start = startOf(sentence, cue, own);
  if (start === undefined) return { covered, stop: cue.to };
  const before = sentence.at(cue.from - 1);
  const isTrailing =
    scope === 'conditional' &&
    before !== undefined &&
    !isConjunction(before) &&
    (own?.head?.position ?? sentence.from) < cue.from;
  const isPause = (at: number): boolean =>
    sentence.at(at)!.lemma === ',' || sentence.ends.has(at) || sentence.clauseAt.has(at);
  /** The end of the item of a list that the scope is in. Its words are no clauses. */
  let itemEnd = start;
  let at = start;
  for (let brackets = 0; at < sentence.to; at++) {
    const node = sentence.at(at)!;
    // The cue's own predicate ends nothing: "no culture was positive for it".
    if (sentence.ends.has(at) && node !== own) break;
    if (node.tag === '-LRB-') brackets++;
    if (node.tag === '-RRB-' && --brackets < 0) break;
    const item = at >= itemEnd && isJoint(node) ? itemAfter(sentence, node, own) : undefined;
    if (item) {
      const isOpen = scope === 'negated' && embedded.size === 0 && brackets === 0;
      if (isOpen && !judge(sentence, cue, item)) break;
      itemEnd = item.to;
    }
    const clause = at < itemEnd ? undefined : sentence.clauseAt.get(at);
    if (clause && clause !== own && !embedded.has(clause)) {
      // Whatever the tree says, the verb straight after a cue is its own.
      const isNext =
        at === start && opener?.upos !== 'DET' && !(own && at === cue.to && isStatement(clause));
      const runsOn = isTrailing
        ? !(resumesMain(clause, cue) && (isJoint(node) || covered.some(isJoint)))
        : scope === 'historical' && !isStatement(clause);
      const verdict = isNext || runsOn ? 'covers' : meet(clause, cue, embedded);
      if (verdict === 'stops') break;
      if (verdict === 'skips') {
        at = lastUnder(clause);
        continue;
      }
      if (!is(clause, 'conj')) embedded.add(clause);
    }
    // "did not say how much it paid"
    if (node.tag.startsWith('W') && node.lemma !== 'that' && !isTrailing) break;
    if (scope === 'negated' && isChanged(sentence, node, cue)) {
      while (at + 1 < sentence.to && !isPause(at + 1)) at++;
      continue;
    }
    const landmark = scope === 'negated' && landmarkAfter(sentence, node, cue);
    if (landmark) at = landmark.position;
    else covered.push(node);
  }
  return { covered, stop: at };
}

/** The words before a cue that it covers: its subject, which may be a list. */
export function reachBack(sentence: Sentence, cue: WordRange): Node[] {
  let at = cue.from - 1;
  if (sentence.at(cue.from)!.lemma === '-') return sentence.at(at) ? [sentence.at(at)!] : [];
  const isLink = (node: Node | undefined): boolean =>
    !!node && (/^(?:AUX|ADV|PART)$/.test(node.upos) || cueWords().linking.has(node.lemma));
  while (isLink(sentence.at(at)) && !sentence.ends.has(at)) at--;

  const covered: Node[] = [];
  let lastItem: number | undefined;
  for (; at >= sentence.from && !sentence.ends.has(at); at--) {
    const node = sentence.at(at)!;
    if (node.lemma === ':' || node.tag === '-LRB-' || node.upos === 'SCONJ') break;
    if (node.lemma === ',' && lastItem === undefined) break;
    // In "she has a cough and flu was ruled out", the list is not one.
    if (hasTense(node) || (node.upos === 'ADJ' && !is(node, 'amod', 'compound'))) {
      covered.length = lastItem ?? covered.length;
      break;
    }
    if (isConjunction(node)) lastItem ??= covered.length;
    covered.push(node);
  }
  const clause = ownClause(sentence, cue);
  // The subject may stand further off: "Flu, which we had feared, was ruled out."
  return covered.length === 0 && clause ? subjectsOf(clause) : covered;
}

/** A relative clause with no subject is a main clause that the parser hung on its own subject. */
function subjectsOf(clause: Node): Node[] {
  const subjects = childrenOf(clause, 'nsubj');
  return subjects.length === 0 && is(clause, 'acl:relcl') ? [clause.head!] : subjects;
}
