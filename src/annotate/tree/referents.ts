import { subjectOf } from './participants.js';
import {
  childOf,
  childrenOf,
  is,
  isClause,
  isNominal,
  lemmaClasses,
  type Node,
  prepositionOf,
} from './tree.js';

/** "firms, including Globex", "firms such as Globex". */
function isExample(node: Node): boolean {
  return /^(?:include|including|such)$/.test(prepositionOf(node) ?? '');
}

/** The "(NYSE: BLI)" after a company's name. */
function isTicker(node: Node): boolean {
  const hasMark = (holder: Node, tag: string) => holder.children.some((child) => child.tag === tag);
  return hasMark(node, '-LRB-') && [node, ...node.children].some((part) => hasMark(part, ':'));
}

/** Whether a child names the same thing as its head, or one more thing in the same role. */
function sharesRole(child: Node, head: Node): boolean {
  if (isTicker(child)) return false;
  if (is(child, 'conj', 'appos')) return !isClause(child) && (isNominal(child) || !isNominal(head));
  return is(child, 'nmod') && isExample(child);
}

function agrees(pronoun: Node, noun: Node): boolean {
  const isPlural = noun.tag.endsWith('S') || childOf(noun, 'conj') !== undefined;
  const isBody = lemmaClasses().body.has(noun.lemma);
  if (pronoun.lemma === 'they') return isPlural;
  if (pronoun.lemma !== 'it') return /^s?he$/.test(pronoun.lemma) && !isPlural && !isBody;
  // The parts of a person's name are `flat`, or a title before it.
  const isPerson = noun.children.some(
    (part) =>
      is(part, 'flat') ||
      (is(part, 'nmod:desc') &&
        part.position < noun.position &&
        !lemmaClasses().body.has(part.lemma)),
  );
  return isBody || (noun.upos === 'PROPN' && !isPerson);
}

/** In "Initech said it would buy", who "it" is. */
function speakerBehind(pronoun: Node): Node | undefined {
  if (pronoun.tag !== 'PRP' || !is(pronoun, 'nsubj')) return undefined;
  let clause = pronoun.head!;
  while (is(clause, 'conj')) clause = clause.head!;
  const report = is(clause, 'ccomp') ? clause.head! : undefined;
  if (!report || !lemmaClasses().reporting.has(report.lemma) || report.position > clause.position)
    return undefined;
  const speaker = subjectOf(report);
  return speaker && speaker.upos !== 'PRON' && agrees(pronoun, speaker) ? speaker : undefined;
}

/** "Initech, a firm that bought…" and "Initech is the firm that bought…" both tell of Initech. */
function describedBy(noun: Node, verb: Node): Node | undefined {
  if (noun.position > verb.position) return undefined;
  if (is(noun, 'appos')) return noun.head;
  return childOf(noun, 'cop') && !childOf(noun, 'case') && noun.upos !== 'PROPN'
    ? subjectOf(noun)
    : undefined;
}

/** "Hooli" in "bought Globex in 2015 and Hooli in 2017", which hangs on the verb or the date. */
function furtherObjects(object: Node, verb: Node): Node[] {
  const isTime = ({ upos, lemma }: Node) => upos === 'NUM' || lemmaClasses().time.has(lemma);
  if (object.upos !== 'PROPN') return [];
  return [verb, ...childrenOf(verb, 'obl').filter(isTime)]
    .flatMap((holder) => childrenOf(holder, 'conj'))
    .filter((next) => next.upos === 'PROPN' && next.position > object.position)
    .filter((next) => !isTime(next) && !isClause(next) && !childOf(next, 'case', 'orphan'));
}

/** A participant and all that stand in its role: "Globex, a toy maker, and Hooli". */
export function allInRole(participant: Node, verb: Node): Node[] {
  const found = new Set([participant]);
  const same = speakerBehind(participant) ?? describedBy(participant, verb);
  if (same) found.add(same);
  if (participant.head === verb && is(participant, 'obj')) {
    for (const phrase of childrenOf(verb, 'obl')) {
      if (phrase.position > participant.position && isExample(phrase)) found.add(phrase);
    }
    for (const next of furtherObjects(participant, verb)) found.add(next);
  }
  for (const node of found) {
    for (const child of node.children) {
      const isOnSameSide = node.position > verb.position || child.position < verb.position;
      if (isOnSameSide && sharesRole(child, node)) found.add(child);
    }
  }
  return [...found];
}
