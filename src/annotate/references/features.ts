// The evidence that the scorer weighs. A feature is a hash of its place in its list and its values,
// so a change to any list needs the model to be trained again.
import type { With } from '../../document/types.js';
import { dot } from '../../knowledge/embeddings/embed.js';
import { childOf, is, type Node } from '../tree/tree.js';
import { hashOf } from '../words/linear-model.js';
import { isAcronym } from './candidates.js';
import type { Chain } from './chain.js';
import { FIELD, leanings, nounFields, vectorOf, verbField } from './lexicon.js';
import type { Traits } from './traits.js';

const OWN = 0;
const PAIR = 100;
const LONGEST_PATH = 4;
const LIKENESS_STEP = 0.1;

/** Exact up to 4, and then one step for each half of a doubling. */
const scaled = (count: number): number =>
  count <= 4 ? count : count > 255 ? 16 : 32 - Math.clz32(count * count);
const hashed = (text: string | undefined): number => (text ? hashOf(text) : 0);
/** Up to three values as one. Thirty bits stay a small integer in V8. */
const both = (a: number, b: number, c = 0): number =>
  (Math.imul(a, 0x2c1b3c6d) + Math.imul(b, 0x297a2d39) + c) & 0x3fffffff;

/** Makes each value a feature of its own, in place. */
export function numbered(first: number, values: number[]): number[] {
  for (let at = 0; at < values.length; at++) {
    const mixed = Math.imul(values[at]! ^ Math.imul(first + at, 0x85ebca6b), 0x9e3779b1);
    values[at] = (mixed ^ (mixed >>> 15)) & 0x3fffffff;
  }
  return values;
}

/** One bit for each label that a child of the word has. */
function childBits(holder: Node | undefined, labels: string[]): number {
  let bits = 0;
  for (const { relation } of holder?.children ?? []) {
    const at = labels.indexOf(relation);
    if (at >= 0) bits |= 1 << (labels.length - 1 - at);
  }
  return bits;
}

/** What sort of act or state a phrase takes part in. */
function governorField({ governor, family }: Traits): number {
  if (!governor) return -2;
  if (governor.upos === 'VERB') return verbField(governor.lemma);
  return family ? 100 + nounFields(governor.lemma).field : -1;
}

/** What is said of a subject. The "it" of "it is unclear when she starts" stands for nothing. */
function predicateShape({ isSubject, governor, node }: Traits): number {
  if (!isSubject || !governor) return 0;
  const hasClause = governor.children.some(
    (child) => child.position > governor.position && is(child, 'csubj', 'ccomp', 'advcl', 'xcomp'),
  );
  const kind = governor.upos !== 'VERB' ? 1 : node.dep === 'nsubj:pass' ? 2 : 3;
  return both(kind, Number(hasClause));
}

/** What a phrase is like, whether it is the one that refers or the one referred to. */
export function ownFeatures(
  phrase: Traits,
  { words, syntax, sentences }: With<'syntax'>,
): number[] {
  const { node, governor, name, family, from, to } = phrase;
  const { asPerson, asGroup } =
    family || name ? { asPerson: -1, asGroup: -1 } : nounFields(node.lemma);
  const { business, institution } = leanings(phrase.word);
  const sentence = sentences[phrase.sentence]!;
  const tagAt = (at: number) => hashed(syntax[at]?.tag);
  return numbered(OWN, [
    phrase.sort,
    name ? 0 : hashOf(phrase.word),
    both(hashOf(node.tag), Number(phrase.isPlural)),
    phrase.field,
    hashed(name?.types.at(-1) ?? phrase.value?.kind),
    name ? both(Number(!!name.title), Math.min(3, name.to - name.from)) : 0,
    both(asPerson, asGroup),
    name ? -1 : business,
    name ? -1 : institution,
    phrase.gender,
    phrase.role,
    both(hashOf(node.relation), phrase.depth),
    hashed(childOf(node, 'case')?.lemma),
    hashed(childOf(node, 'det')?.lemma),
    childBits(node, ['amod', 'compound', 'nummod']),
    childBits(node, ['nmod', 'acl', 'appos']),
    childBits(node, ['cop', 'conj']),
    scaled(to - from),
    hashed(governor?.lemma),
    both(hashed(governor?.upos), hashed(governor?.dep)),
    governorField(phrase),
    both(predicateShape(phrase), phrase.sort),
    phrase.isSubject ? childBits(governor, ['csubj', 'ccomp', 'xcomp', 'advcl', 'obj', 'cop']) : -1,
    both(Number(phrase.isSpeaker), Number(phrase.quotation > 0)),
    tagAt(from - 1),
    tagAt(to),
    family ? hashOf(words.lemma(from - 1)) : 0,
    family ? hashOf(words.lemma(to)) : 0,
    family ? both(tagAt(to), tagAt(to + 1)) : 0,
    scaled(from - sentence.from),
    both(Math.min(4, phrase.sentence), Number(syntax[sentence.to - 1]!.upos === 'PUNCT')),
  ]);
}

function ancestry(node: Node): Node[] {
  const line = [node];
  while (line.length <= LONGEST_PATH && line.at(-1)!.head) line.push(line.at(-1)!.head!);
  return line;
}

/** The way through the tree between two phrases: in outline, and with the labels at its top. */
function pathBetween(phrase: Traits, other: Traits): [outline: number, labels: number] {
  if (phrase.sentence !== other.sentence) return [-2, -2];
  const [own, others] = [ancestry(phrase.node), ancestry(other.node)];
  const up = own.findIndex((node) => others.includes(node));
  if (up < 0) return [-1, -1];
  const down = others.indexOf(own[up]!);
  return [
    both(up, down, Number(other.head > phrase.head)),
    both(hashed(own[up - 1]?.relation), hashed(others[down - 1]?.relation), Math.min(down, 2)),
  ];
}

/** The subjects of the clauses around a phrase, innermost first. That of a relative clause is its noun. */
function subjectsAbove({ node }: Traits): Node[] {
  const subjects: Node[] = [];
  for (let step = 0, below = node; below.head && step < 2 * LONGEST_PATH; step++) {
    const subject = below.relation === 'acl' ? below.head : childOf(below.head, 'nsubj');
    if (subject && subject !== node) subjects.push(subject);
    below = below.head;
  }
  return subjects;
}

/** Which of the subjects above a phrase the chain is, and whether the two depend on one word. */
function bindingOf(phrase: Traits, { members }: Chain, above: Node[]) {
  let ruling = -1;
  let isFellow = false;
  for (let at = Math.max(0, members.length - LONGEST_PATH); at < members.length; at++) {
    const { node, governor, renames } = members[at]!;
    const level = above.indexOf(node);
    if (level >= 0 && (ruling < 0 || level < ruling)) ruling = level;
    isFellow ||= governor === phrase.governor && !renames;
  }
  return { ruling, isFellow };
}

/** Whether none, some or all of a phrase's modifiers were said of the chain before. */
function sharedModifiers({ modifiers }: Traits, chain: Chain): number {
  if (modifiers.length === 0) return chain.modifiers.length === 0 ? 0 : 1;
  let shared = 0;
  for (const word of modifiers)
    if (chain.modifiers.includes(word) || chain.nouns.includes(word)) shared++;
  return both(
    Math.min(3, shared),
    Math.min(3, modifiers.length - shared),
    Number(chain.modifiers.length > 0),
  );
}

/** How a phrase compares with each chain that it might join. They come latest first. */
export function pairFeatures(phrase: Traits, chains: Chain[]): number[][] {
  const weights = chains.map((chain) => chain.weightAt(phrase));
  const above = subjectsAbove(phrase);
  const word = hashOf(phrase.name ? '' : phrase.word);
  const since = (other?: Traits) => (other ? scaled(phrase.sentence - other.sentence) : -1);
  const vector = phrase.family ? undefined : vectorOf(phrase.word);
  const shape = predicateShape(phrase);
  const { business } = leanings(phrase.word);
  const asGroup = phrase.name || phrase.family ? -1 : nounFields(phrase.word).asGroup;
  const fits: number[] = [];
  return chains.map((chain, rank) => {
    const { latest, described, latestSubject, latestSpeaker, first } = chain;
    const sameNoun = !phrase.family && chain.nouns.includes(phrase.word);
    // Its rivals are the nearer chains that are as good a fit.
    const like = both(chain.field, Number(sameNoun), Number(described.isPlural));
    let rivals = 0;
    for (const other of fits) if (other === like) rivals++;
    fits.push(like);
    let heavier = 0;
    let heavierAlike = 0;
    for (let at = 0; at < chains.length; at++) {
      if (weights[at]! <= weights[rank]!) continue;
      heavier++;
      if (chains[at]!.field === chain.field) heavierAlike++;
    }
    const [outline, labels] = pathBetween(phrase, latest);
    const { ruling, isFellow } = bindingOf(phrase, chain, above);
    const values = [
      Math.min(2, ruling),
      both(
        Math.sign(asGroup),
        Math.min(2, since(latestSubject)),
        Number(chain.field === FIELD.group),
      ),
      both(shape, chain.field, Number(phrase.quotation > 0)),
      both(phrase.name ? -1 : business, chain.field, Number(chain.named !== undefined)),
      both(Math.min(2, ruling), phrase.role, Number(isFellow)),
      both(Math.min(2, ruling), chain.field, Math.min(2, above.length)),
      both(chain.takes, phrase.takes),
      both(Math.trunc(chain.gender / 2), chain.field, Number(chain.named !== undefined)),
      since(latest),
      scaled(Math.abs(phrase.head - latest.head)),
      scaled(rank),
      Math.min(4, rivals),
      Math.min(3, phrase.paragraph - latest.paragraph),
      outline,
      labels,
      latestSubject && latestSubject !== latest ? pathBetween(phrase, latestSubject)[1] : -3,
      both(
        Number(phrase.head >= latest.from && phrase.head < latest.to),
        Number(latest.head >= phrase.from && latest.head < phrase.to),
      ),
      both(phrase.role, latest.role),
      Number(phrase.governor !== undefined && phrase.governor.lemma === latest.governor?.lemma),
      both(
        Number(phrase.quotation > 0),
        Number(latest.quotation > 0),
        Number(phrase.quotation === latest.quotation),
      ),
      both(since(latestSubject), Math.min(3, latestSubject?.depth ?? 0)),
      both(
        Math.min(5, since(latestSpeaker)),
        Number(phrase.isSpeaker),
        Number(phrase.quotation > 0),
      ),
      scaled(chain.members.length),
      scaled(chain.subjects),
      scaled(Math.round(2 * weights[rank]!)),
      Math.min(5, heavier),
      Math.min(3, heavierAlike),
      both(scaled(first.index >> 1), Number(first.isSubject)),
      both(chain.field, Number(chain.named !== undefined)),
      hashed(chain.named?.name?.types.at(-1)),
      both(chain.field, phrase.field),
      chain.families,
      chain.gender,
      both(Number(phrase.isPlural), Number(described.isPlural), Number(latest.isPlural)),
      both(described.sort, first.sort),
      both(Number(latest.isSpeaker), Number(latest.isSubject), Math.min(3, since(latest))),
      both(chain.field, described.sort, word),
      both(latest.role, Math.min(2, since(latest)), Math.min(2, rivals)),
      both(chain.field, Math.min(2, heavierAlike), phrase.role),
    ];
    if (vector) values.push(...likeness(phrase, vector, chain, sameNoun));
    return numbered(PAIR, values);
  });
}

/** How alike in wording and meaning a noun is to what the chain was called. */
function likeness(phrase: Traits, vector: Float32Array, chain: Chain, sameNoun: boolean): number[] {
  const { described } = chain;
  const alike = dot(vector, vectorOf(described.word));
  const type = chain.named?.name?.types.at(-1);
  return [
    both(
      Number(sameNoun),
      Number(described.word === phrase.word),
      Number(chain.modifiers.includes(phrase.word)),
    ),
    Number(chain.wordings.includes(phrase.wording)),
    both(Number(sameNoun), sharedModifiers(phrase, chain)),
    Math.round(alike / LIKENESS_STEP),
    type ? Math.round(dot(vector, vectorOf(type)) / LIKENESS_STEP) : -9,
    Number(isAcronym(phrase, described)),
    both(
      Number(!!phrase.name?.title),
      Number(!!chain.named?.name?.title),
      Number(!!phrase.key && !!chain.named),
    ),
    both(Math.sign(phrase.gender), Math.sign(chain.gender)),
  ];
}
