import type { Cue, Scopes, WordRange } from '../../document/types.js';
import { childOf, childrenOf, is, isNominal, lemmaClasses, type Node } from '../tree/tree.js';
import { type CueMatch, type CueTree, cuesAt } from './cues.js';
import { cueWords, isConjunction, type Sentence } from './sentence.js';

/** A cue as it works in its sentence. */
export interface Trigger {
  scope: keyof Scopes;
  /** The words to show as the cue. */
  cue: WordRange;
  /** Which way it looks from `origin`; or the very words that it covers. */
  looks: 'ahead' | 'back' | WordRange;
  origin: WordRange;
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
  if (/^(?:to|that|:)$/.test(next.lemma)) return true;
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

function kindOf(sentence: Sentence, match: CueMatch): Cue['kind'] | undefined {
  const back = match.kinds.find((kind) => kind.endsWith('_previous'));
  const other = match.kinds.find((kind) => kind !== back);
  if (other === 'no_cue' || other === 'ends_scope') return other;
  if (sentence.at(match.from)!.lemma === '-') return back ?? other;
  if (isLookalike(sentence, match)) return undefined;
  return back && match.from > sentence.from && !hasObject(sentence, match) ? back : other;
}

/** The cues that are listed, left to right. Notes in the sentence where scopes end. */
function listedTriggers(sentence: Sentence, trees: CueTree[]): Trigger[] {
  const triggers: Trigger[] = [];
  for (let from = sentence.from; from < sentence.to; from++) {
    for (const match of cuesAt(trees, sentence.words, from, sentence.to)) {
      const kind = kindOf(sentence, match);
      if (!kind) continue;
      const cue = { from, to: match.gap?.from ?? match.to };
      if (kind === 'ends_scope') {
        // Its words may still open a cue: ", with no fever".
        sentence.ends.add(from);
        break;
      }
      if (kind !== 'no_cue') {
        const scope = kind.startsWith('negates') ? 'negated' : 'hypothetical';
        const looks = match.gap ?? (kind.endsWith('_next') ? 'ahead' : 'back');
        triggers.push({ scope, cue, looks, origin: cue });
      }
      from = cue.to - 1;
      break;
    }
  }
  return triggers;
}

/** "dropped its bid to buy", "talks to buy it collapsed", "blocked the merger" */
function droppedPlan(plan: Node): Trigger | undefined {
  const verb = plan.head;
  const origin = wordAt(plan.position);
  const isEvent = cueWords().droppable.has(plan.lemma);
  // "the failed takeover"
  const failed =
    isEvent && childrenOf(plan, 'amod').find(({ lemma }) => cueWords().dropping.has(lemma));
  if (failed) return { scope: 'negated', cue: wordAt(failed.position), looks: origin, origin };
  if (!verb || !is(plan, 'obj', 'obl', 'nsubj')) return undefined;
  if (!isEvent && !lemmaClasses().intention.has(plan.lemma)) return undefined;
  if (verb.upos !== 'VERB' || !cueWords().dropping.has(verb.lemma)) return undefined;
  // These drop nothing alone: "called off", but "called for talks".
  const needsParticle = /^(?:call|walk|pull|back|break|fall)$/.test(verb.lemma);
  const hasParticle = verb.children.some(({ lemma }) =>
    /^(?:off|away|out|down|through|apart)$/.test(lemma),
  );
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

/** "had it rained", and "would" where it has a condition, unlike in "said it would buy". */
function conditional(sentence: Sentence, node: Node): Trigger | undefined {
  const isCondition = (clause: Node): boolean =>
    is(clause, 'advcl') && /^(?:if|unless)$/.test(childOf(clause, 'mark')?.lemma ?? '');
  const isInverted =
    node.position === sentence.from &&
    node.tag === 'VBD' &&
    is(node, 'aux') &&
    (is(node.head!, 'advcl') || sentence.nodes.some(({ lemma }) => lemma === 'would'));
  if (!isInverted && !(node.lemma === 'would' && node.head?.children.some(isCondition)))
    return undefined;
  const cue = wordAt(node.position);
  return { scope: 'hypothetical', cue, looks: 'ahead', origin: cue };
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
  return { scope: 'hypothetical', cue, looks, origin: cue };
}

/** Every cue of a sentence, those with the widest scopes first. */
export function findTriggers(sentence: Sentence, trees: CueTree[]): Trigger[] {
  const fromTree = sentence.nodes.flatMap(
    (node) => droppedPlan(node) ?? prevented(sentence, node) ?? conditional(sentence, node) ?? [],
  );
  const inOrder = [...listedTriggers(sentence, trees), ...fromTree].sort(
    (a, b) => a.cue.from - b.cue.from,
  );
  const asked = question(sentence);
  return asked ? [asked, ...inOrder] : inOrder;
}
