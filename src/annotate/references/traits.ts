// What a phrase says of its referent, and the part that it plays in its sentence.
import { isLegalForm } from '../../data/legal-forms.js';
import type { With } from '../../document/types.js';
import { kindOf } from '../../knowledge/base/classes.js';
import { childOf, is, lemmaClasses, type Node } from '../tree/tree.js';
import { hashOf } from '../words/linear-model.js';
import {
  DETERMINERS,
  FAMILY_BITS,
  FIELD,
  leanings,
  nounFields,
  pronouns,
  wordKinds,
} from './lexicon.js';
import type { Phrase } from './phrases.js';

export type Form =
  'pronoun' | 'name' | 'value' | 'pair' | 'possessed' | 'bare' | (typeof DETERMINERS)[number];

export interface Traits extends Phrase {
  renames?: Traits;
  /** Its family of pronouns, or else its form, as a hash. */
  sort: number;
  /** Its place in the order in which phrases are resolved. */
  index: number;
  form: Form;
  /** The lemma of its head, or the pronoun as it is written. */
  word: string;
  /** Its words without determiners, in lower case, as far as `MOST_WORDS`. */
  wording: string;
  /** Its nouns, adjectives and numbers, but for the head. */
  modifiers: string[];
  /** The words of its name, without a legal form such as "Inc". */
  nameWords: string[];
  /** Phrases with the same key are one name. An apposition to a name has that name's key. */
  key?: string;
  /** WordNet's broad field. A name has that of its kind. */
  field: number;
  isPlural: boolean;
  /** From -5 (female) to 5 (male). */
  gender: number;
  /** The bits of those of "he", "she" and "it" that could stand for it. */
  takes: number;
  /** Its dependency, or for a later member of a list that of the first, as a hash. */
  role: number;
  governor: Node | undefined;
  isSubject: boolean;
  /** It is the subject of a verb such as "say". */
  isSpeaker: boolean;
  /** How many words stand above it in the tree, as far as `DEEPEST`. */
  depth: number;
  /** The number of the quotation that it is in, from 1, or else 0. */
  quotation: number;
  paragraph: number;
}

const MOST_WORDS = 12;
const DEEPEST = 6;
const CONTENT = new Set(['NOUN', 'PROPN', 'ADJ', 'NUM']);

const FIELD_OF_KIND = {
  Person: FIELD.person,
  Organisation: FIELD.group,
  Company: FIELD.group,
  Place: FIELD.place,
  Product: FIELD.artifact,
  Event: FIELD.event,
  Other: FIELD.unknown,
};

type Doc = With<'syntax'>;

/** By position. A quotation that is never closed ends with its paragraph. */
function layoutOf({ text, words, syntax, sentences }: Doc) {
  const [quotations, paragraphs] = [new Int32Array(words.length), new Int32Array(words.length)];
  let [count, open, paragraph] = [0, 0, 0];
  for (const { from, to } of sentences) {
    if (from > 0 && /[\n\u2029]/.test(text.slice(words.end(from - 1), words.start(from)))) {
      paragraph++;
      open = 0;
    }
    paragraphs.fill(paragraph, from, to);
    for (let at = from; at < to; at++) {
      const { tag } = syntax[at]!;
      if (tag === '``' || tag === "''") open = words.isJoined(at + 1) && !open ? ++count : 0;
      quotations[at] = open;
    }
  }
  return { quotations, paragraphs };
}

function formOf({ node, family, name, value, isPair }: Phrase, { words }: Doc): Form {
  if (isPair) return 'pair';
  if (family) return 'pronoun';
  if (value) return 'value';
  if (name || node.upos === 'PROPN') return 'name';
  if (childOf(node, 'nmod:poss')) return 'possessed';
  const determiner = words.token(childOf(node, 'det')?.position ?? -1).toLowerCase();
  return DETERMINERS.find((kind) => wordKinds()[kind].has(determiner)) ?? 'bare';
}

/** A person's gender shows in a first name. */
function genderOf({ name, node }: Phrase, { words }: Doc): number {
  if (!name) return leanings(node.lemma).gender;
  return leanings(words.token(name.from).toLowerCase()).gender;
}

/** The families of singular pronouns that could stand for it. It rules out only what is sure. */
function pronounsFor({ name, family, node, value }: Phrase, field: number, { words }: Doc): number {
  const { he, she, it } = FAMILY_BITS;
  const plain = (at: number) => words.token(at).toLowerCase().replace('.', '');
  if (family) return FAMILY_BITS[family] & (he | she | it) || he | she | it;
  if (!name) {
    const isThing =
      node.upos === 'NOUN' && field > FIELD.animal && !nounFields(node.lemma).asPerson;
    return value || isThing ? it : he | she | it;
  }
  if (isLegalForm(plain(name.to - 1), 'certain')) return it;
  const titled = (['he', 'she'] as const).find((one) => wordKinds()[one].has(plain(name.from - 1)));
  if (titled) return FAMILY_BITS[titled];
  if (name.title && field === FIELD.person) return he | she;
  return name.title && (field === FIELD.group || field === FIELD.place) ? it : he | she | it;
}

/** "Australian" and "Australians" are linked to Australia, and do not stand for it. */
function keyOf({ name, node }: Phrase): string | undefined {
  if (!name || (node.upos === 'ADJ' && node.relation === 'amod')) return undefined;
  return node.tag === 'NNPS' && name.types.includes('Place') && name.to - name.from === 1
    ? `${name.label} people`
    : name.label;
}

function fieldOf({ name, value, family, node }: Phrase): number {
  if (name) return FIELD_OF_KIND[kindOf(name.types)];
  if (value) return value.kind === 'Date' ? FIELD.time : FIELD.unknown;
  if (family) return family === 'he' || family === 'she' ? FIELD.person : FIELD.unknown;
  return nounFields(node.lemma).field;
}

function wordsOf({ from, to, node, name }: Phrase, { words, syntax }: Doc) {
  const [wording, modifiers]: [string[], string[]] = [[], []];
  for (let at = Math.max(from, node.position - MOST_WORDS); at < to; at++) {
    if (at > node.position + MOST_WORDS) break;
    const { upos, tag } = syntax[at]!;
    if (upos === 'DET' || tag === 'POS') continue;
    wording.push(words.lemma(at));
    if ((at !== node.position || name) && CONTENT.has(upos)) modifiers.push(words.lemma(at));
  }
  return { wording: wording.join(' '), modifiers };
}

function nameWordsOf({ name }: Phrase, { words, syntax }: Doc): string[] {
  if (!name) return [];
  const all = words
    .tokens(name.from, Math.min(name.to, name.from + MOST_WORDS))
    .filter((_, at) => CONTENT.has(syntax[name.from + at]!.upos))
    .map((token) => token.toLowerCase().replaceAll('.', ''));
  return all.length > 1 && isLegalForm(all.at(-1)!) ? all.slice(0, -1) : all;
}

/** A pronoun waits for a later subject above it: "In its reply, Globex said". */
function turnOf({ family, quotation, node, head }: Traits): number {
  if (!family || quotation) return 2 * head;
  let above = node.head;
  for (let step = 0; above && step < DEEPEST; step++, above = above.head) {
    const subject = childOf(above, 'nsubj');
    if (subject && subject.position > head && subject.upos !== 'PRON' && subject !== node.head)
      return 2 * subject.position + 1;
  }
  return 2 * head;
}

/** The phrases with their traits, in the order in which they are resolved. */
export function readTraits(phrases: Phrase[], doc: Doc): Traits[] {
  const { quotations, paragraphs } = layoutOf(doc);
  const all = phrases.map((phrase): Traits => {
    const { from, to, node, head, sentence, isPair, family, name, value } = phrase;
    const acting = is(node, 'conj', 'appos') && node.head ? node.head : node;
    const isSubject = acting.relation === 'nsubj' && acting.head !== undefined;
    const token = doc.words.token(node.position).toLowerCase();
    let depth = 0;
    for (let above = acting.head; above && depth < DEEPEST; above = above.head) depth++;
    const field = fieldOf(phrase);
    const nameWords = nameWordsOf(phrase, doc);
    const { wording, modifiers } = wordsOf(phrase, doc);
    const form = formOf(phrase, doc);
    // Written out, since a spread would give objects that are slow to read.
    return {
      from,
      to,
      node,
      head,
      sentence,
      isPair,
      family,
      name,
      value,
      renames: undefined,
      wording,
      modifiers,
      sort: hashOf(family ?? form),
      nameWords,
      index: 0,
      form,
      word: family ? token : (nameWords.at(-1) ?? node.lemma),
      key: keyOf(phrase),
      field,
      takes: pronounsFor(phrase, field, doc),
      isPlural: isPair ?? (family ? pronouns().get(token)!.isPlural : /^NNP?S$/.test(node.tag)),
      gender: family ? 0 : genderOf(phrase, doc),
      role: hashOf(acting.dep),
      governor: acting.head,
      isSubject,
      isSpeaker: isSubject && lemmaClasses().reporting.has(acting.head!.lemma),
      depth,
      quotation: quotations[head]!,
      paragraph: paragraphs[head]!,
    };
  });
  const byHead = new Map(all.map((one) => [one.head, one]));
  for (const [at, one] of all.entries()) {
    one.renames = byHead.get(phrases[at]!.renames?.head ?? -1);
    if (one.renames) one.renames.key ??= one.key;
    one.index = turnOf(one);
  }
  const ordered = all.sort((a, b) => a.index - b.index);
  for (const [index, one] of ordered.entries()) one.index = index;
  return ordered;
}
