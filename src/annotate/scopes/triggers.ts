import type { Cue, Scope, WordRange } from '../../document/types.js';
import { childOf, childrenOf, is, isNominal, lemmaClasses, type Node } from '../tree/tree.js';
import type { CueMatch } from './cues.js';
import { personTriggers } from './persons.js';
import { cueWords, hasTense, isConjunction, type Sentence } from './sentence.js';

/** A cue as it works in its sentence. */
export interface Trigger {
  scope: Scope;
  /** The words to show as the cue. */
  cue: WordRange;
  /** Which way it looks from `origin`; or the very words that it covers. */
  looks: 'ahead' | 'back' | WordRange;
  origin: WordRange;
}

/** Cues compete for words only within a group: "family history" tells both whose and when. */
const GROUPS = [
  /^(?:negates|supposes|conditional|uncertain)_/,
  /^historical_/,
  /^(?:someone_else_|other_person)/,
];
const YEAR = /^(?:19|20)\d\d$/;

function scopeOf(kind: Cue['kind']): Scope {
  const name = kind.slice(0, kind.lastIndexOf('_'));
  return name === 'negates' ? 'negated' : name === 'supposes' ? 'hypothetical' : (name as Scope);
}

const wordAt = (from: number): WordRange => ({ from, to: from + 1 });

/** Whether something follows for the phrase to be about: "ruled out asthma", "unlikely to rain". */
function hasObject(sentence: Sentence, { from, to }: CueMatch): boolean {
  const next = sentence.at(to);
  // "denied on Monday that it had"
  const soon = sentence.nodes.slice(to - sentence.from, to - sentence.from + 6);
  if (soon.some(({ lemma, upos }) => lemma === 'that' && upos === 'SCONJ')) return true;
  if (childrenOf(sentence.at(from)!, 'ccomp', 'obj').some(({ position }) => position >= to))
    return true;
  if (!next || lemmaClasses().time.has(next.lemma)) return false;
  if (/^(?:to|that|of|:)$/.test(next.lemma)) return true;
  if (is(sentence.at(to - 1)!, 'nsubj')) return true;
  if (sentence.at(from)!.tag === 'VBN' && childOf(sentence.at(from)!, 'aux:pass')) return false;
  return isNominal(next) || /^(?:ADJ|DET|VERB)$/.test(next.upos);
}

/** "May 5", "No 10", "not-for-profit", "nearly ten" and "Bob Hope" only look like cues. */
function isLookalike(sentence: Sentence, { from, to }: CueMatch): boolean {
  const { words } = sentence;
  const [first, next] = [sentence.at(from)!, sentence.at(to)];
  if (next?.lemma === '-' && words.isJoined(to)) return words.isJoined(to + 1);
  if (cueWords().verbal.has(first.lemma)) return next?.upos !== 'VERB';
  if (to - from > 1) return false;
  if (first.lemma === 'may') return first.tag !== 'MD' || next?.upos === 'NUM';
  if (first.lemma === 'no') return next?.upos === 'NUM' && next.lemma !== 'one';
  const isCapitalised = /^\p{Lu}\p{Ll}/u.test(words.token(from));
  return first.upos === 'PROPN' && isCapitalised && from > sentence.from;
}

function kindOf(sentence: Sentence, match: CueMatch, group: RegExp): Cue['kind'] | undefined {
  const neutral = match.kinds.find((kind) => kind === 'no_cue' || kind === 'ends_scope');
  if (neutral) return neutral;
  const kinds = match.kinds.filter((kind) => group.test(kind) && !kind.endsWith('_heading'));
  if (kinds.length === 0 || kinds.includes('other_person')) return kinds[0] && 'other_person';
  const back = kinds.find((kind) => kind.endsWith('_previous'));
  const ahead = kinds.find((kind) => kind !== back);
  if (sentence.at(match.from)!.lemma === '-') return back ?? ahead;
  if (isLookalike(sentence, match)) return undefined;
  if (!back || match.from === sentence.from) return ahead;
  // "in the past" has no other side to look to.
  const isAdverbial = !ahead && scopeOf(back) !== 'negated';
  return isAdverbial || !hasObject(sentence, match) ? back : ahead;
}

/** The listed cues of a group, left to right. Notes in the sentence where scopes end. */
function listedTriggers(sentence: Sentence, matches: CueMatch[], group: RegExp): Trigger[] {
  const triggers: Trigger[] = [];
  let free = sentence.from;
  for (const match of matches) {
    if (match.from < free) continue;
    const cue = { from: match.from, to: match.gap?.from ?? match.to };
    const kind = kindOf(sentence, match, group);
    if (!kind) continue;
    // The other words of an end may still open a cue: ", with no fever".
    free = kind === 'ends_scope' ? cue.from + 1 : cue.to;
    if (kind === 'ends_scope') {
      if (group === GROUPS[0]) sentence.ends.add(cue.from);
    } else if (kind === 'other_person') triggers.push(...personTriggers(sentence, cue));
    else if (kind !== 'no_cue') {
      const looks = match.gap ?? (kind.endsWith('_next') ? 'ahead' : 'back');
      triggers.push({ scope: scopeOf(kind), cue, looks, origin: cue });
    }
  }
  return triggers;
}

/** "dropped its bid to buy", "talks to buy it collapsed", "blocked the merger" */
function droppedPlan(plan: Node): Trigger | undefined {
  const isEvent = cueWords().droppable.has(plan.lemma);
  if (!isEvent && !lemmaClasses().intention.has(plan.lemma)) return undefined;
  const verb = plan.head;
  const origin = wordAt(plan.position);
  // "the failed takeover"
  const failed =
    isEvent && childrenOf(plan, 'amod').find(({ lemma }) => cueWords().dropping.has(lemma));
  if (failed) return { scope: 'negated', cue: wordAt(failed.position), looks: origin, origin };
  if (!verb || !is(plan, 'obj', 'obl', 'nsubj')) return undefined;
  if (verb.upos !== 'VERB' || !cueWords().dropping.has(verb.lemma)) return undefined;
  const needsParticle = cueWords().particled.has(verb.lemma);
  const hasParticle = verb.children.some(({ lemma }) => cueWords().particle.has(lemma));
  const isParted = childOf(plan, 'case')?.lemma === 'out';
  if (needsParticle && !hasParticle && !isParted) return undefined;
  const between = { from: plan.position + 1, to: verb.position };
  const looks = isEvent ? origin : verb.position < plan.position ? 'ahead' : between;
  return { scope: 'negated', cue: wordAt(verb.position), looks, origin };
}

/** "stopped them from buying" */
function prevented(sentence: Sentence, from: Node): Trigger | undefined {
  if (from.lemma !== 'from' || sentence.at(from.position + 1)?.tag !== 'VBG') return undefined;
  const verb = sentence.nodes.findLast(
    ({ position, upos }) => position < from.position && upos === 'VERB',
  );
  if (!verb || !cueWords().preventing.has(verb.lemma)) return undefined;
  const origin = wordAt(from.position);
  return { scope: 'negated', cue: wordAt(verb.position), looks: 'ahead', origin };
}

/** A condition without "if" puts its auxiliary before its subject: "should it rain", "had we known". */
function isInverted(sentence: Sentence, node: Node): boolean {
  const [before, next] = [sentence.at(node.position - 1), sentence.at(node.position + 1)];
  if (!next || sentence.nodes.at(-1)!.lemma === '?') return false;
  if (!isNominal(next) && !/^(?:DET|ADJ)$/.test(next.upos)) return false;
  if (node.lemma === 'should') return before?.upos !== 'PRON' || !is(before, 'nsubj');
  if (node.tag !== 'VBD' || !/^(?:be|have)$/.test(node.lemma)) return false;
  if (before && before.lemma !== ',') return false;
  const isUnreal = sentence.nodes.some(({ lemma }) => /^(?:would|could|might)$/.test(lemma));
  return isUnreal || (is(node, 'aux') && is(node.head!, 'advcl'));
}

/** "had it rained", and "would" where it has a condition, unlike in "said it would buy". */
function conditional(sentence: Sentence, node: Node): Trigger | undefined {
  if (!hasTense(node)) return undefined;
  const isCondition = (clause: Node): boolean =>
    is(clause, 'advcl') && /^(?:if|unless)$/.test(childOf(clause, 'mark')?.lemma ?? '');
  const isOutcome = node.lemma === 'would' && node.head?.children.some(isCondition);
  if (!isOutcome && !isInverted(sentence, node)) return undefined;
  const cue = wordAt(node.position);
  return { scope: 'conditional', cue, looks: 'ahead', origin: cue };
}

/** "a stroke in 1998", where nothing points to the future. */
function dated(sentence: Sentence, node: Node): Trigger | undefined {
  if (node.lemma !== 'in' || !YEAR.test(sentence.at(node.position + 1)?.lemma ?? ''))
    return undefined;
  const tensed = sentence.nodes.findLast((word) => word.position < node.position && hasTense(word));
  if (tensed && tensed.tag !== 'VBD') return undefined;
  const cue = { from: node.position, to: node.position + 2 };
  return { scope: 'historical', cue, looks: 'back', origin: cue };
}

/** The part of a sentence that asks: "is it flu" in "I have a fever, is it flu?" */
function question(sentence: Sentence): Trigger | undefined {
  const mark = sentence.nodes.slice(-3).find(({ lemma }) => /^[?!]*\?[?!]*$/.test(lemma));
  if (!mark) return undefined;
  const opener =
    sentence.nodes.findLast((node) => {
      const [before, after] = [sentence.at(node.position - 1), sentence.at(node.position + 1)];
      const isAfterPause = /^[,;:–—-]$/.test(before?.lemma ?? '') || isConjunction(before);
      const asks = node.upos === 'AUX' ? after?.upos === 'PRON' : /^W(?:RB|P)$/.test(node.tag);
      return isAfterPause && asks && !is(node.head ?? node, 'acl', 'advcl');
    }) ?? sentence.nodes[0]!;
  // "Why was I charged?" and "When did it close?" take the event for granted.
  const isPast = sentence.at(opener.position + 1)?.tag === 'VBD';
  if (opener.lemma === 'why' || (opener.tag === 'WRB' && isPast)) return undefined;
  const cue = wordAt(mark.position);
  const looks = { from: opener.position, to: mark.position };
  return { scope: 'uncertain', cue, looks, origin: cue };
}

/** Every cue of a sentence, those with the widest scopes first. */
export function findTriggers(sentence: Sentence, matches: CueMatch[]): Trigger[] {
  const triggers = GROUPS.flatMap((group) => listedTriggers(sentence, matches, group));
  for (const node of sentence.nodes) {
    const trigger =
      droppedPlan(node) ??
      prevented(sentence, node) ??
      conditional(sentence, node) ??
      dated(sentence, node);
    if (trigger) triggers.push(trigger);
  }
  triggers.sort((a, b) => a.cue.from - b.cue.from);
  const asked = question(sentence);
  return asked ? [asked, ...triggers] : triggers;
}
