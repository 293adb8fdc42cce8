import type { Cue, Scopes, With, WordRange } from '../document/types.js';
import { builtInCues, cueTree } from './scopes/cues.js';
import { reachAhead, reachBack } from './scopes/reach.js';
import { cueWords, readSentence, type Sentence } from './scopes/sentence.js';
import { findTriggers, type Trigger } from './scopes/triggers.js';
import { isPassive } from './tree/participants.js';
import { childOf, type Node, readSentences } from './tree/tree.js';

type Effect = 'own' | 'open' | 'affirmed';

const BULLET = /^(?:[-*•·–—▪◦]|\d{1,2}[.)]?)$/;

/** The cue just before this one, with only such words as "be" and "entirely" between them. */
function governor(sentence: Sentence, trigger: Trigger, earlier?: Trigger): Trigger | undefined {
  if (earlier?.looks !== 'ahead' || earlier.cue.to > trigger.cue.from) return undefined;
  const between = sentence.nodes.slice(
    earlier.cue.to - sentence.from,
    trigger.cue.from - sentence.from,
  );
  const isDirect = between.every(
    ({ upos, lemma }) => /^(?:AUX|ADV|PART)$/.test(upos) || /^(?:confirm|or|able)$/.test(lemma),
  );
  return isDirect ? earlier : undefined;
}

/**
 * What a cue makes of its words, given the cue that governs it. A denial that is itself denied says
 * yes ("has not resolved") or leaves the matter open ("cannot be excluded").
 */
function effectOf(sentence: Sentence, trigger: Trigger, earlier?: Trigger): Effect {
  const first = sentence.at(trigger.cue.from)!;
  const dismisses = cueWords().dismissing.has(first.lemma);
  // Even under "cannot", "rule out flu" is a question about flu.
  if (trigger.scope === 'hypothetical') return dismisses ? 'open' : 'own';
  if (!/^(?:VERB|ADJ)$/.test(first.upos)) return 'own';
  // "needs to be ruled out"
  if (trigger.looks === 'back' && childOf(first, 'mark')?.lemma === 'to') return 'open';
  const above = governor(sentence, trigger, earlier);
  if (!above) return 'own';
  return dismisses || above.scope === 'hypothetical' ? 'open' : 'affirmed';
}

/** "was not seen" and "may develop" are really about their subject. */
function speaksOfSubject(node: Node): boolean {
  const { found, occurring } = cueWords();
  if (childOf(node, 'obj', 'ccomp', 'xcomp')) return false;
  if (occurring.has(node.lemma)) return true;
  return found.has(node.lemma) && (node.upos === 'ADJ' || isPassive(node));
}

/** The words that a cue covers in its sentence. */
function coveredBy(sentence: Sentence, { looks, origin, scope }: Trigger): Node[] {
  if (looks === 'back') return reachBack(sentence, origin);
  if (looks !== 'ahead')
    return sentence.nodes.slice(looks.from - sentence.from, looks.to - sentence.from);
  const { covered, stop } = reachAhead(sentence, origin);
  // "did not close until May" says that it closed.
  const isPast = sentence.at(origin.from - 1)?.tag === 'VBD';
  if (scope === 'negated' && isPast && sentence.at(stop)?.lemma === 'until') return [];
  const verb = covered.find(({ upos }) => upos !== 'AUX' && upos !== 'ADV');
  return verb && speaksOfSubject(verb) ? [...reachBack(sentence, origin), ...covered] : covered;
}

/** Which words are denied or only supposed, and by which cue. A program's cues win over ours. */
export function findScopes(doc: With<'syntax'>, extraCues: Cue[]): Scopes {
  const trees = [cueTree(extraCues), builtInCues()];
  const scopes: Scopes = {
    negated: doc.words.map(() => null),
    hypothetical: doc.words.map(() => null),
  };
  const mark = (scope: keyof Scopes, nodes: Node[], cue: WordRange | null): void => {
    for (const { position } of nodes) scopes[scope][position] = cue;
  };
  /** The cues that reach the colon before a list: "Call us if you have:". */
  let heading: Trigger[] = [];

  for (const sentence of readSentences(doc, (nodes) => [readSentence(nodes, doc.words)])) {
    const triggers = findTriggers(sentence, trees);
    if (!BULLET.test(doc.words.token(sentence.from))) heading = [];
    for (const { scope, cue } of heading) {
      const bullet = { from: sentence.from, to: sentence.from + 1 };
      mark(scope, reachAhead(sentence, bullet).covered, cue);
    }
    const opened: Trigger[] = [];
    for (const [index, trigger] of triggers.entries()) {
      const covered = coveredBy(sentence, trigger);
      const effect = effectOf(sentence, trigger, triggers[index - 1]);
      if (effect !== 'own') mark('negated', covered, null);
      if (effect === 'affirmed') continue;
      mark(effect === 'open' ? 'hypothetical' : trigger.scope, covered, trigger.cue);
      if (covered.at(-1) === sentence.nodes.at(-1) && covered.at(-1)?.lemma === ':')
        opened.push(trigger);
    }
    if (opened.length > 0) heading = opened;
  }
  return scopes;
}
