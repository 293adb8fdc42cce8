import type { WordRange } from '../../document/types.js';
import { childOf, childrenOf, is, type Node } from '../tree/tree.js';
import { cueWords, firstUnder, type Sentence } from './sentence.js';
import type { Trigger } from './triggers.js';

/** "had a stroke" and "is diabetic" are about their subject; "noticed a rash" and "is worried" are not. */
function befallsSubject(predicate: Node): boolean {
  const { undergoing, witnessing } = cueWords();
  if (childOf(predicate, 'ccomp')) return false;
  if ([predicate, ...childrenOf(predicate, 'obj')].some(({ lemma }) => witnessing.has(lemma)))
    return false;
  return predicate.upos !== 'VERB' || undergoing.has(predicate.lemma);
}

/** What a word such as "mother" makes somebody else's, going by its place in the tree. */
export function personTriggers(sentence: Sentence, cue: WordRange): Trigger[] {
  const person = sentence.at(cue.to - 1)!;
  const next = sentence.at(cue.to);
  const looking = (looks: Trigger['looks'], origin = cue): Trigger[] => [
    { scope: 'someone_else', cue, looks, origin },
  ];
  let first = person;
  while (is(first, 'conj', 'appos') && childOf(first, 'nsubj') === undefined) first = first.head!;
  const preposition = childOf(first, 'case');

  // "her father's cancer"
  if (is(person, 'nmod:poss')) return looking({ from: cue.to, to: person.head!.position + 1 });
  if (is(first, 'nsubj') && first.head!.position > person.position) {
    const { position } = first.head!;
    const verb = childOf(first.head!, 'cop')?.position ?? position;
    if (!befallsSubject(first.head!)) return [];
    return looking('ahead', { from: first.position, to: Math.max(cue.to, verb) });
  }
  // "a sister who has asthma"
  const relative = childOf(person, 'acl');
  if (relative && relative.position > person.position && befallsSubject(relative))
    return looking('ahead', { from: cue.from, to: relative.position + 1 });
  // "diabetes in her mother"
  if (preposition?.lemma === 'in' && preposition.position < person.position)
    return looking('back', { from: firstUnder(first), to: cue.to });
  // "Father with gout" and "Mother: asthma", but not "brought by his son with confusion".
  const isCompanion = /^(?:by|with|to|per|from)$/.test(preposition?.lemma ?? '');
  if (isCompanion || !/^(?:with|[:(–-])$/.test(next?.lemma ?? '')) return [];
  return looking('ahead', { from: cue.from, to: cue.to + 1 });
}

/** Under FAMILY HISTORY, "The patient has asthma" is still about the patient. */
export function isAboutSelf({ nodes }: Sentence): boolean {
  return nodes.some(
    (node) => cueWords().self.has(node.lemma) && is(node, 'nsubj') && befallsSubject(node.head!),
  );
}
