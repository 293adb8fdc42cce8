import type { WordRange } from '../../document/types.js';
import { childOf, childrenOf, is, isClause, isNominal, type Node } from '../tree/tree.js';
import {
  cueWords,
  hasTense,
  isConjunction,
  isStatement,
  lastUnder,
  type Sentence,
} from './sentence.js';

/*
 * A scope runs along the words, so a list survives however the parser hung its items. The tree only
 * says where another statement begins.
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
    return /^(?:to|that|of|in|about|from)$/.test(mark ?? '') ? 'covers' : 'stops';
  }
  return 'covers';
}

/** "coughing up blood" in "denies fever, coughing up blood, or pain". */
function isListItem(sentence: Sentence, clause: Node): boolean {
  if (clause.tag !== 'VBG' || isStatement(clause) || childOf(clause, 'mark')) return false;
  const rest = sentence.nodes.slice(clause.position - sentence.from);
  return rest.find((node) => isConjunction(node) || hasTense(node))?.lemma === 'or';
}

/** In "no fever, cough persists", what follows the comma is no part of the subject. */
function secondStatement(covered: Node[]): number {
  const joint = covered.findLastIndex((node) => node.lemma === ',' || isConjunction(node));
  return covered[joint]?.lemma === ',' && joint < covered.length - 1 ? joint : -1;
}

/** Whether the words from here on are taken for granted, whatever stands before them. */
function isPresupposed(sentence: Sentence, node: Node, cue: WordRange): boolean {
  const [before, after] = [sentence.at(node.position - 1), sentence.at(node.position + 1)];
  // "did not say how much it paid"
  if (node.tag.startsWith('W') && node.lemma !== 'that') return true;
  if (node.upos === 'ADP' && before && before.position >= cue.to) {
    // "no change in the rash", "took nothing for her headache"
    if (cueWords().changing.has(before.lemma)) return true;
    if (/^(?:for|with|from)$/.test(node.lemma) && after?.tag === 'PRP$') return true;
  }
  // "no fever and a mild cough"
  const isJoint = node.lemma === ',' || node.lemma === 'and';
  const startsAfresh = /^(?:a|the|some|mild|moderate)$/.test(after?.lemma ?? '');
  return isJoint && startsAfresh && sentence.at(cue.from)?.lemma === 'no';
}

/** The words after a cue that it covers, and the position at which it stopped. */
export function reachAhead(sentence: Sentence, cue: WordRange): { covered: Node[]; stop: number } {
  const own = ownClause(sentence, cue);
  const opener = sentence.at(cue.to - 1);
  const embedded = new Set(own && opener && is(opener, 'mark') ? [own] : []);
  const covered: Node[] = [];
  let at = cue.to;
  if (sentence.at(at)?.lemma === ',') {
    // "did not, however, buy" goes on, and "No, we bought it" does not.
    const isInterrupted = sentence.at(at + 2)?.lemma === ',' && opener?.lemma === 'not';
    if (!isInterrupted && (!own || own.position < at || opener?.lemma === 'no'))
      return { covered, stop: at };
    at = isInterrupted ? at + 3 : own!.position;
  }
  const start = at;
  for (let brackets = 0; at < sentence.to && !sentence.ends.has(at); at++) {
    const node = sentence.at(at)!;
    if (node.tag === '-LRB-') brackets++;
    if (node.tag === '-RRB-' && --brackets < 0) break;
    const clause = sentence.clauseAt.get(at);
    const comma = node === own && opener?.lemma === 'no' ? secondStatement(covered) : -1;
    if (comma >= 0) return { covered: covered.slice(0, comma), stop: at };
    if (clause && clause !== own && !embedded.has(clause)) {
      // Whatever the tree says, the verb straight after a cue is its own.
      const isNext =
        at === start && opener?.upos !== 'DET' && !(own && at === cue.to && isStatement(clause));
      const verdict =
        isNext || isListItem(sentence, clause) ? 'covers' : meet(clause, cue, embedded);
      if (verdict === 'stops') break;
      if (verdict === 'skips') {
        at = lastUnder(clause);
        continue;
      }
      if (!is(clause, 'conj')) embedded.add(clause);
    }
    if (isPresupposed(sentence, node, cue)) break;
    // "The proposed takeover worries staff": a noun with an object is a verb that was mistagged.
    if (at > start && node === opener?.head && node.upos === 'NOUN' && childOf(node, 'obj')) break;
    covered.push(node);
  }
  return { covered, stop: at };
}

/** The words before a cue that it covers: its subject, which may be a list. */
export function reachBack(sentence: Sentence, cue: WordRange): Node[] {
  let at = cue.from - 1;
  if (sentence.at(cue.from)!.lemma === '-') return sentence.at(at) ? [sentence.at(at)!] : [];
  const isLink = (node: Node | undefined): boolean =>
    !!node &&
    (/^(?:AUX|ADV|PART)$/.test(node.upos) ||
      /^(?:[:-]|come|back|remain|seem|appear|prove|need|test|think|consider)$/.test(node.lemma));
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
