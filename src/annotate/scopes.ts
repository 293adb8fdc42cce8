import { countWhile } from '../document/blocks.js';
import { type Section, sectionsAround } from '../document/sections.js';
import type { Cue, Scope, Scopes, With, WordRange } from '../document/types.js';
import { builtInCues, type CueMatch, cuesIn, cueTree } from './scopes/cues.js';
import { isAboutSelf } from './scopes/persons.js';
import { type ListJudge, reachAhead, reachBack } from './scopes/reach.js';
import { cueWords, readSentence, type Sentence } from './scopes/sentence.js';
import { findTriggers, type Trigger } from './scopes/triggers.js';
import { isPassive } from './tree/participants.js';
import { childOf, is, type Node, readSentences } from './tree/tree.js';

type Effect = 'own' | 'open' | 'affirmed';

const BULLET = /^(?:[-*•·–—▪◦]|\d{1,2}[.)]?)$/;

/** Whether a cue bears on the truth of its words, and not on when or to whom they apply. */
function isStance({ scope }: Trigger): boolean {
  return scope !== 'historical' && scope !== 'someone_else';
}

/** The cue just before this one, with only such words as "be" and "entirely" between them. */
function governor(sentence: Sentence, trigger: Trigger, earlier?: Trigger): Trigger | undefined {
  if (earlier?.looks !== 'ahead' || earlier.cue.to > trigger.cue.from) return undefined;
  const between = sentence.nodes.slice(
    earlier.cue.to - sentence.from,
    trigger.cue.from - sentence.from,
  );
  const isDirect = between.every(
    ({ upos, lemma }) => /^(?:AUX|ADV|PART)$/.test(upos) || cueWords().hedging.has(lemma),
  );
  return isDirect ? earlier : undefined;
}

/**
 * What a cue makes of its words, given the cue that governs it. A denial that is itself denied says
 * yes ("has not resolved", "never without") or leaves the matter open ("cannot be excluded").
 */
function effectOf(sentence: Sentence, trigger: Trigger, earlier?: Trigger): Effect {
  const first = sentence.at(trigger.cue.from)!;
  const dismisses = cueWords().dismissing.has(first.lemma);
  // Even under "cannot", "rule out flu" is a question about flu.
  if (trigger.scope !== 'negated') return dismisses ? 'open' : 'own';
  if (!/^(?:VERB|ADJ|ADP|SCONJ)$/.test(first.upos)) return 'own';
  // "needs to be ruled out"
  if (trigger.looks === 'back' && childOf(first, 'mark')?.lemma === 'to') return 'open';
  const above = governor(sentence, trigger, earlier);
  if (!above) return 'own';
  return dismisses || above.scope !== 'negated' ? 'open' : 'affirmed';
}

/** "was not seen" and "may develop" are really about their subject. */
function speaksOfSubject(node: Node): boolean {
  const { found, occurring } = cueWords();
  if (childOf(node, 'obj', 'ccomp', 'xcomp')) return false;
  if (occurring.has(node.lemma)) return true;
  return found.has(node.lemma) && (node.upos === 'ADJ' || isPassive(node));
}

/** The words that a cue covers in its sentence. */
function coveredBy(sentence: Sentence, trigger: Trigger, judge?: ListJudge): Node[] {
  const { looks, origin, scope } = trigger;
  const between = (from: number, to: number): Node[] =>
    sentence.nodes.slice(from - sentence.from, to - sentence.from);
  if (looks === 'back') return reachBack(sentence, origin);
  if (looks !== 'ahead') return between(looks.from, looks.to);
  // "a previous stroke" dates one noun, where "previous history of" has a cue of its own.
  const last = sentence.at(origin.to - 1)!;
  if (scope === 'historical' && is(last, 'amod') && last.head!.position > last.position)
    return between(origin.to, last.head!.position + 1);

  const { covered, stop } = reachAhead(sentence, origin, scope, judge);
  // "did not close until May" says that it closed.
  const isPast = sentence.at(origin.from - 1)?.tag === 'VBD';
  if (scope === 'negated' && isPast && sentence.at(stop)?.lemma === 'until') return [];
  // "if any of the following occur: fever, rash"
  const announces = covered.some(({ lemma }) => cueWords().announcing.has(lemma));
  const colon = announces && between(origin.to, sentence.to).find(({ lemma }) => lemma === ':');
  if (colon) return between(origin.to, sentence.to);
  const verb = covered.find(({ upos }) => upos !== 'AUX' && upos !== 'ADV');
  return verb && speaksOfSubject(verb) ? [...reachBack(sentence, origin), ...covered] : covered;
}

/** A sentence's scopes: for each, the cue of each word that lies in it. */
interface Marked {
  /** It speaks of the patient, whatever its heading. */
  isSelf: boolean;
  cues: Partial<Record<Scope, Map<number, WordRange>>>;
  /** The cues that reach on into a list of bullets: "Call us if you have:". */
  introducing: Trigger[];
}

function markSentence(
  sentence: Sentence,
  triggers: Trigger[],
  introducing: Trigger[],
  judge?: ListJudge,
): Marked {
  const cues: Marked['cues'] = {};
  const mark = (scope: Scope, nodes: Node[], cue: WordRange): void => {
    cues[scope] ??= new Map();
    for (const { position } of nodes) cues[scope].set(position, cue);
  };
  const bullet = { from: sentence.from, to: sentence.from + 1 };
  for (const { scope, cue } of introducing)
    mark(scope, reachAhead(sentence, bullet, scope).covered, cue);

  const opened: Trigger[] = [];
  let earlier: Trigger | undefined;
  for (const trigger of triggers) {
    const covered = coveredBy(sentence, trigger, judge);
    const effect = isStance(trigger) ? effectOf(sentence, trigger, earlier) : 'own';
    if (isStance(trigger)) earlier = trigger;
    if (effect !== 'own') for (const { position } of covered) cues.negated?.delete(position);
    if (effect === 'affirmed') continue;
    mark(effect === 'open' ? 'uncertain' : trigger.scope, covered, trigger.cue);
    if (covered.at(-1) === sentence.nodes.at(-1) && covered.at(-1)?.lemma === ':')
      opened.push(trigger);
  }
  return {
    isSelf: isAboutSelf(sentence),
    cues,
    introducing: opened.length > 0 ? opened : introducing,
  };
}

/**
 * Tells by which cue a word lies in a scope. A program's cues win over ours. A sentence is read when
 * it is first asked about, and `sections` is called only for a scope that a heading can give.
 */
export function findScopes(
  doc: With<'syntax'>,
  extraCues: Cue[],
  sections: () => Section[],
  judge?: ListJudge,
): Scopes {
  const { words, sentences } = doc;
  const matchesIn = cuesIn([cueTree(extraCues), builtInCues()], words);
  const marked = new Map<number, Marked>();
  const headings = new Map<Section, CueMatch[]>();
  const isBullet = (number: number): boolean => BULLET.test(words.token(sentences[number]!.from));

  const markedAt = (position: number): Marked => {
    const wanted = countWhile(sentences.length, (at) => sentences[at]!.to <= position);
    let number = wanted;
    while (number > 0 && !marked.has(number) && isBullet(number)) number--;
    for (; number <= wanted; number++) {
      if (marked.has(number)) continue;
      const range = sentences[number]!;
      const [sentence] = readSentences({ ...doc, sentences: [range] }, (nodes) => [
        readSentence(nodes, words),
      ]);
      const introducing = (isBullet(number) && marked.get(number - 1)?.introducing) || [];
      const triggers = findTriggers(sentence!, matchesIn(range));
      marked.set(number, markSentence(sentence!, triggers, introducing, judge));
    }
    return marked.get(wanted)!;
  };

  const headingCue = (scope: Scope, position: number): WordRange | undefined => {
    for (const section of sectionsAround(sections(), position)) {
      if (!headings.has(section)) headings.set(section, matchesIn(section.heading));
      const first = headings
        .get(section)!
        .find(({ kinds }) =>
          kinds.some((kind) => kind === `${scope}_heading` || kind === 'no_cue'),
        );
      if (first && !first.kinds.includes('no_cue')) return { from: first.from, to: first.to };
    }
    return undefined;
  };

  const cueOf: Scopes = (scope, position) => {
    const { cues, isSelf } = markedAt(position);
    const own = cues[scope]?.get(position);
    if (own || scope === 'negated') return own;
    if (scope === 'hypothetical')
      return cueOf('conditional', position) ?? cueOf('uncertain', position);
    return scope === 'someone_else' && isSelf ? undefined : headingCue(scope, position);
  };
  return cueOf;
}
