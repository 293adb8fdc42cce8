import type { Name, WordRange } from '../../document/types.js';
import type { KnowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { commonKey, isLegalForm } from '../../knowledge/base/names.js';
import type { Phrase } from './mention.js';
import type { Wording } from './wording.js';

const LONGEST_PHRASE = 8;
const LONGEST_COMMON_NOUN = 2;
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
  const common = commonNouns(wording).map((range) =>
    phrase(range, commonKey(wording.keyOf(range))),
  );

  const all = [...named, ...bare, ...capitalised, ...common];
  const places = new Map<string, number>();
  for (const { key } of all) if (!places.has(key)) places.set(key, places.size);
  const found = base.candidates([...places.keys()]);
  for (const each of all) each.candidates = found[places.get(each.key)!]!;

  // "Apple Corp." is the company whatever its legal form, but "Smith & Co." is not Will Smith.
  named.forEach((whole, index) => {
    if (whole.candidates.length > 0) return;
    whole.candidates = bare[index]!.candidates.filter(
      ({ form }) => form !== 'surname' && form !== 'demonym',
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
  const { words, syntax, sentences } = wording.doc;
  const isPart = (position: number) =>
    wording.isCapitalised(position) || /^\d/.test(words[position]!.token);
  const phrases: Phrase[] = [];
  for (const sentence of sentences) {
    for (let from = sentence.from; from < sentence.to; from++) {
      if (
        !wording.isCapitalised(from) &&
        !(syntax[from]!.upos === 'NUM' && wording.isCapitalised(from + 1))
      )
        continue;
      let key = '';
      for (let last = from; last < Math.min(sentence.to, from + LONGEST_PHRASE); last++) {
        const { token, start } = words[last]!;
        // A word may follow a hyphen in lower case: "Ban Ki-moon".
        const isAttached =
          last > from + 1 && words[last - 1]!.token === '-' && words[last - 2]!.end + 1 === start;
        const canEnd = isPart(last) || isAttached || /^(?:['’]s?|\+)$/.test(token);
        if (!canEnd && !JOINER.test(token)) break;
        key += wording.keyAt(last);
        if (canEnd && (last > from || wording.isCapitalised(from)))
          phrases.push({ from, to: last + 1, key, candidates: [] });
      }
    }
  }
  return phrases;
}

/** Nouns alone and with the word that qualifies them, the longer first. */
function commonNouns({ doc }: Wording): WordRange[] {
  const ranges: WordRange[] = [];
  doc.syntax.forEach(({ upos }, position) => {
    if (upos !== 'NOUN') return;
    const to = position + 1;
    const before = doc.syntax[position - 1]?.upos;
    if (before === 'NOUN' || before === 'ADJ') ranges.push({ from: to - LONGEST_COMMON_NOUN, to });
    ranges.push({ from: position, to });
  });
  return ranges;
}
