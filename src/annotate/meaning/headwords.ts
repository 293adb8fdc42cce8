import type { With } from '../../document/types.js';
import { splitTerms } from '../../knowledge/embeddings/terms.js';
import { sensesOf, startsLemma } from '../../knowledge/wordnet/lexicon.js';
import { currentSensesOf } from '../../knowledge/wordnet/modern-senses.js';
import type { PartOfSpeech } from '../../knowledge/wordnet/synsets.js';

/** A WordNet entry that a word may stand for, alone or as the head of a phrase. */
export interface Headword {
  lemma: string;
  part: PartOfSpeech;
  /** How likely this entry is against the word's others. */
  share: number;
}

type Parsed = With<'syntax'>;

const PARTS = new Map<string, PartOfSpeech>([
  ['NOUN', 'n'],
  ['PROPN', 'n'],
  ['VERB', 'v'],
  ['ADJ', 'a'],
  ['ADV', 'r'],
]);
const LONGEST_PHRASE = 4;
/** WordNet has none longer. The limit keeps a hostile token from costing much. */
export const LONGEST_WORD = 40;

/** Regular endings and what replaces them, for when the tagger and the lemmatiser disagree. */
const ENDINGS: Record<PartOfSpeech, [RegExp, string][]> = {
  n: [
    [/s$/, ''],
    [/es$/, ''],
    [/ies$/, 'y'],
  ],
  v: [
    [/(s|es|ed|ing)$/, ''],
    [/(ed|ing)$/, 'e'],
    [/ie[sd]$/, 'y'],
    [/(.)\1(ed|ing)$/, '$1'],
  ],
  a: [
    [/(er|est)$/, ''],
    [/(er|est)$/, 'e'],
  ],
  r: [],
};

const spell = (word: string) =>
  word
    .slice(0, LONGEST_WORD)
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('’', "'")
    .replaceAll(' ', '_');

const isEntry = (lemma: string, part: PartOfSpeech) => currentSensesOf(lemma, part).length > 0;

/** The word's possible root forms, likeliest first. */
function rootForms({ words, syntax }: Parsed, at: number, part: PartOfSpeech): string[] {
  const token = spell(words.token(at));
  const lemma = spell(words.lemma(at));
  const { tag } = syntax[at]!;
  const stripped = ENDINGS[part]
    .filter(([ending]) => ending.test(token))
    .map(([ending, replacement]) => token.replace(ending, replacement));
  const forms = /^(NN|NNP|JJ)$/.test(tag) ? [token, lemma] : [lemma, token];
  return [...new Set([...forms, ...stripped, splitTerms(lemma).join('')])];
}

/** The longest listed compound that ends at this word: "credit card", "New York", "e-mail". */
function findCompound({ words, syntax }: Parsed, at: number, roots: string[], part: PartOfSpeech) {
  let found: string | undefined;
  let prefix = '';
  for (let from = at - 1; from >= 0 && from > at - LONGEST_PHRASE; from--) {
    const { head, upos } = syntax[from]!;
    const isName = upos === 'PROPN' && syntax[at]!.upos === 'PROPN';
    if (upos === 'DET' || (!isName && (head < at - LONGEST_PHRASE || head > at))) break;
    const touches = words.end(from) === words.start(from + 1);
    prefix = `${spell(words.token(from))}${touches ? '' : '_'}${prefix}`;
    for (const opening of new Set([prefix.replaceAll('-', '_'), prefix])) {
      if (!startsLemma(opening)) continue;
      found = roots.map((root) => opening + root).find((each) => isEntry(each, part)) ?? found;
    }
  }
  return found;
}

/** "took it over", "took place", "accounted for". */
function findVerbPhrase(doc: Parsed, at: number, verb: string, dependents: number[]): Headword[] {
  const entry = (lemma: string, share: number): Headword => ({ lemma, part: 'v', share });
  const withWord = (position: number) => `${verb}_${spell(doc.words.token(position))}`;
  for (const position of dependents) {
    const { dep, tag } = doc.syntax[position]!;
    const isParticle = dep === 'compound:prt' || tag === 'RP';
    if (position < at || !(isParticle || dep === 'advmod')) continue;
    const phrase = withWord(position);
    if (!isEntry(phrase, 'v')) continue;
    return isParticle ? [entry(phrase, 1)] : [entry(phrase, 0.85), entry(verb, 0.15)];
  }
  const next = doc.syntax[at + 1];
  if (!next || !isEntry(withWord(at + 1), 'v')) return [entry(verb, 1)];
  const phrase = withWord(at + 1);
  if (next.head === at && next.upos === 'NOUN') return [entry(phrase, 1)];
  if (next.upos !== 'ADP' && next.head !== at) return [entry(verb, 1)];
  // The parser may take a particle for a preposition, but "came in March" is no "come in".
  const uses = sensesOf(phrase, 'v').reduce((sum, { count }) => sum + count, 0);
  const isPlain = /_(to|in|on|at|by|with|from|of)$/.test(phrase) && next.head !== at;
  const share = isPlain || uses === 0 ? 0.25 : 0.85;
  return [entry(phrase, share), entry(verb, 1 - share)];
}

/** The entries to look a word up under; none for function words and unknown ones. */
export function findHeadwords(doc: Parsed, at: number, dependents: number[]): Headword[] {
  const { upos, dep } = doc.syntax[at]!;
  const part = dep === 'cop' ? 'v' : PARTS.get(upos);
  if (!part || doc.words.token(at).length > LONGEST_WORD) return [];
  const roots = rootForms(doc, at, part);
  const compound = part === 'v' ? undefined : findCompound(doc, at, roots, part);
  const lemma = compound ?? roots.find((root) => isEntry(root, part));
  if (lemma === undefined) return [];
  return upos === 'VERB' ? findVerbPhrase(doc, at, lemma, dependents) : [{ lemma, part, share: 1 }];
}
