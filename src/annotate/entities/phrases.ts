import { isLegalForm } from '../../data/legal-forms.js';
import type { Name, WordRange } from '../../document/types.js';
import { kindOf, withAncestors } from '../../knowledge/base/classes.js';
import type { KnowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { commonKey, nameKey } from '../../knowledge/base/names.js';
import { isOrganisation, type Phrase } from './mention.js';
import type { Wording } from './wording.js';

const LONGEST_PHRASE = 8;
/** Of the lower-case words that end a title such as "Syrian civil war". */
const LONGEST_TAIL = 3;
/** What may stand between the capitalised words of one name. */
const JOINER =
  /^(?:of|the|and|for|on|in|at|to|a|de|da|di|del|la|le|van|von|der|bin|al|el|upon|['’]s?|[-–&./:!+])$/;

export interface Phrases {
  /** For each name, the name as a whole. */
  named: Phrase[];
  /** Every stretch that is written as a name might be, in order of position. */
  capitalised: Phrase[];
  /** The lower-case nouns that the knowledge base knows. */
  common: Phrase[];
}

/** Looks up all that could be an entity, in one go. */
export function lookUpPhrases(wording: Wording, names: Name[], base: KnowledgeBase): Phrases {
  const phrase = (range: WordRange, key: string): Phrase => ({
    from: range.from,
    to: range.to,
    key,
    candidates: [],
  });
  const named = names.map((name) => phrase(name, wording.keyOf(name)));
  const bare = names.map((name) => phrase(name, wording.keyOf(withoutLegalForm(wording, name))));
  const capitalised = capitalisedPhrases(wording);
  const common = commonNouns(wording);

  const all = [...named, ...bare, ...capitalised, ...common];
  const places = new Map<string, number>();
  for (const { key } of all) if (!places.has(key)) places.set(key, places.size);
  const found = base.candidates([...places.keys()]);
  for (const each of all) each.candidates = found[places.get(each.key)!]!;

  // "Apple Corp." is the company whatever its legal form, but "Smith & Co." is not Will Smith.
  named.forEach((whole, index) => {
    if (whole.candidates.length > 0) return;
    whole.candidates = bare[index]!.candidates.filter(
      ({ record }) =>
        record.classes.length === 0 || isOrganisation(kindOf(withAncestors(record.classes))),
    );
  });
  return { named, capitalised, common: common.filter(({ candidates }) => candidates.length > 0) };
}

export function withoutLegalForm(wording: Wording, { from, to }: WordRange): WordRange {
  const isEnding = (key: string) => key === '' || key === 'and' || isLegalForm(key);
  while (to - from > 1 && isEnding(wording.keyAt(to - 1))) to--;
  return { from, to };
}

function capitalisedPhrases(wording: Wording): Phrase[] {
  const { syntax, sentences } = wording.doc;
  const phrases: Phrase[] = [];
  for (const { from: first, to: end } of sentences) {
    for (let from = first; from < end; from++) {
      if (wording.isCapitalised(from) || syntax[from]!.upos === 'NUM') {
        phrases.push(...phrasesFrom(wording, from, Math.min(end, from + LONGEST_PHRASE)));
      }
    }
  }
  return phrases;
}

function phrasesFrom(wording: Wording, from: number, end: number): Phrase[] {
  const { words, syntax } = wording.doc;
  const phrases: Phrase[] = [];
  let key = '';
  let tail = 0;
  for (let last = from; last < end; last++) {
    const [token, start] = [words.token(last), words.start(last)];
    const { upos } = syntax[last]!;
    // A word may follow a hyphen in lower case: "Ban Ki-moon".
    const isAttached =
      last > from + 1 && words.token(last - 1) === '-' && words.end(last - 2) + 1 === start;
    const isPart = wording.isCapitalised(last) || isAttached || /^(?:\d|['’]s?$|\+$)/.test(token);
    const isTail = !isPart && syntax[from]!.upos !== 'DET' && (upos === 'NOUN' || upos === 'ADJ');
    // A comma ends a name, except in "Washington, D.C.".
    const joins =
      JOINER.test(token) || (token === ',' && last + 1 < end && wording.keyAt(last + 1) === 'dc');
    if (isTail ? ++tail > LONGEST_TAIL : tail > 0 || !(isPart || joins)) break;
    key += wording.keyAt(last);
    const canEnd = isTail
      ? upos === 'NOUN'
      : isPart && (last > from || wording.isCapitalised(from));
    if (canEnd) phrases.push({ from, to: last + 1, key, candidates: [] });
  }
  return phrases;
}

/** Nouns as written and in the singular, each first with the word that qualifies it. */
function commonNouns(wording: Wording): Phrase[] {
  const { words, syntax } = wording.doc;
  const phrases: Phrase[] = [];
  const add = (from: number, to: number, key: string) =>
    phrases.push({ from, to, key: commonKey(key), candidates: [] });
  syntax.forEach(({ upos, tag }, position) => {
    if (upos !== 'NOUN') return;
    const before = syntax[position - 1]?.upos;
    const key = wording.keyAt(position);
    if (before === 'NOUN' || before === 'ADJ')
      add(position - 1, position + 1, wording.keyAt(position - 1) + key);
    add(position, position + 1, key);
    if (tag === 'NNS') add(position, position + 1, nameKey(words.lemma(position)));
  });
  return phrases;
}
