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
  if (is(child, 'nmod') && isExample(child)) return true;
  // "its rival Globex", where the parser missed the apposition.
  const isNameAfterNoun =
    head.upos === 'NOUN' && child.upos === 'PROPN' && child.position > head.position;
  return isNameAfterNoun && is(child, 'flat', 'compound', 'nmod:unmarked', 'dep');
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

/** "Globex" in "staff at Globex, which Initech bought", where the parser hung the clause on "staff". */
function nameBeforeAside(noun: Node, verb: Node): Node | undefined {
  let aside = verb;
  while (aside.head && aside.head !== noun) aside = aside.head;
  if (aside.head !== noun || !is(aside, 'acl', 'appos')) return undefined;
  if (childOf(verb, 'nsubj')?.lemma === 'who' || noun.tag === 'NNP') return undefined;
  const name = childrenOf(noun, 'nmod').findLast(
    ({ position }) => position > noun.position && position < aside.position,
  );
  if (name?.upos !== 'PROPN') return undefined;
  const isSetOff = [noun, name, aside]
    .flatMap(({ children }) => children)
    .some(
      ({ lemma, position }) =>
        lemma === ',' && position > name.position && position < aside.position,
    );
  return isSetOff ? name : undefined;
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
  const nearer = nameBeforeAside(same ?? participant, verb);
  if (nearer) found.add(nearer);
  if (participant.dep === 'nsubj') {
    // "Initech, the software giant, will…", where the parser saw two subjects.
    const twin = childrenOf(participant.head!, 'nsubj').find((other) => other.dep === 'nsubj');
    if (twin?.upos === 'PROPN') found.add(twin);
  }
  if (participant.head === verb && is(participant, 'obj')) {
    // "bought the robot maker iRobot", where the parser saw two objects.
    for (const twin of childrenOf(verb, 'obj')) {
      const isNameAfterNoun = twin.position > participant.position && twin.tag.startsWith('NNP');
      if (participant.upos === 'NOUN' && isNameAfterNoun) found.add(twin);
    }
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
