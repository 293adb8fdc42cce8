import { wordLists } from '../../data/rows.js';
import type { WordRange } from '../../document/types.js';
import { classNamed, withAncestors } from '../../knowledge/base/classes.js';
import type { Form } from '../../knowledge/base/record.js';
import { isTeam } from './mention.js';
import type { Sign } from './weights.js';
import type { Wording } from './wording.js';

const lists = wordLists<
  | 'locative'
  | 'beforeLanguage'
  | 'afterLanguage'
  | 'team'
  | 'region'
  | 'courtesy'
  | 'looseClass'
  | 'firm'
>('linking/words.txt');

/** The most telling thing that the words next to a name say of a candidate of these types. */
export function grammarSign(wording: Wording, range: WordRange, types: string[], form: Form): Sign {
  const { from, to } = range;
  const is = (type: string) => types.includes(type);
  if (is('Language') && !is('ProgrammingLanguage') && form !== 'title')
    return languageSign(wording, range);
  if (form === 'demonym' && !is('EthnicGroup') && isNoun(wording, range)) return 'demonym as noun';
  if (isQuoted(wording, range)) return is('Place') || is('Agent') ? 'quoted name' : 'quoted work';
  if (is('Settlement') && namesRegion(wording, range)) return 'town called a region';
  if (is('Settlement') && isDateline(wording, range)) return 'dateline';
  if (is('Place') && form !== 'demonym' && continuesName(wording, range)) return 'ends a name';
  const stated = statedClass(wording, range);
  // The text may well call an unknown Smith an actor.
  if (stated && is(stated) && !is('Person')) return 'class stated';
  if (isTeam(types) && actsAsTeam(wording, range)) return 'acts as a team';
  const before = from > 0 ? wording.keyAt(from - 1) : '';
  if (is('Company') && lists().firm.has(wording.doc.words.token(from - 1))) return 'called a firm';
  if (lists().locative.has(before) && wording.doc.syntax[to - 1]!.dep !== 'compound')
    return is('Place') ? 'in a place' : 'in no place';
  if (from === 0 || !wording.isTitle(from - 1) || !wording.isCapitalised(from - 1)) return false;
  if (!is('Person')) return types.length > 0 && 'title before a thing';
  if (before === 'president' && is('President')) return 'title of its office';
  return form === 'partial' && !lists().courtesy.has(before) && 'title before a surname';
}

/** Whether a name has an article, or is only a piece of a longer name. Empty if it stands free. */
export function settingOf(wording: Wording, { from, to }: WordRange): string {
  const { words, syntax } = wording.doc;
  const isNamed = (at: number) => wording.isCapitalised(at) && !wording.hasForcedCapital(at);
  const { head, dep } = syntax[to - 1]!;
  if (head >= to && (dep === 'compound' || dep === 'amod'))
    return isNamed(to) && !wording.isTitle(head) ? 'before a name' : 'before a noun';
  if (words.token(from - 1) === 'of' && isNamed(from - 2)) return 'after a name and "of"';
  const before = syntax[from - 1];
  return before?.dep === 'det' && before.head >= from && before.head < to ? 'after an article' : '';
}

/** "Mr Dell" is somebody, even beside Dell Technologies. */
export function isAddressed(wording: Wording, { from, to }: WordRange): boolean {
  const isCourtesy = from > 0 && lists().courtesy.has(wording.keyAt(from - 1));
  return isCourtesy && to - from === 1 && /^\p{Lu}\p{Ll}/u.test(wording.doc.words.token(from - 1));
}

function isNoun({ doc: { words, syntax } }: Wording, { to }: WordRange): boolean {
  const { dep } = syntax[to - 1]!;
  return /(?:an|i|k)s$/.test(words.token(to - 1)) || /^(?:nsubj|obj|obl|nmod)/.test(dep);
}

/** Quotes make a name the name of a work, a ship or a nickname. */
function isQuoted({ doc: { words } }: Wording, { from, to }: WordRange): boolean {
  return (
    /^["“]$/.test(words.token(from - 1)) &&
    /^["”]$/.test(words.token(to)) &&
    words.end(to - 1) === words.start(to)
  );
}

/** "Blue Moon" and "Little Italy" are other things than their last words. */
function continuesName(wording: Wording, { from, to }: WordRange): boolean {
  const before = from - 1;
  if (!wording.isCapitalised(before) || wording.hasForcedCapital(before)) return false;
  const { head, dep } = wording.doc.syntax[before]!;
  return head >= from && head < to && /^(?:compound|amod)$/.test(dep) && !wording.isTitle(before);
}

/** "Jhelum district" and "the province of Frosinone" are not the towns. */
function namesRegion({ doc: { words } }: Wording, { from, to }: WordRange): boolean {
  const isRegion = (position: number) => lists().region.has(words.token(position));
  return (
    isRegion(to) ||
    isRegion(from - 1) ||
    (words.token(from - 1) === 'of' && isRegion(from - 2) && words.token(from - 3) === 'the')
  );
}

/** "WASHINGTON (Reuters) -" */
function isDateline(wording: Wording, range: WordRange): boolean {
  const text = wording.textOf(range);
  return (
    text === text.toUpperCase() &&
    wording.hasForcedCapital(range.from) &&
    /^[(,:–—-]+$/.test(wording.doc.words.token(range.to))
  );
}

/** "speaks French" and "in French", against "French wine" and "the French". */
function languageSign({ doc: { words, syntax } }: Wording, { from, to }: WordRange): Sign {
  const before = words.lemma(from - 1);
  if (lists().afterLanguage.has(words.lemma(to))) return 'language:said';
  if (before === 'the' || /^(?:NOUN|PROPN|ADJ)$/.test(syntax[to]?.upos ?? ''))
    return 'language:modifier';
  if (lists().beforeLanguage.has(before)) return 'language:said';
  return syntax[from]!.upos === 'PROPN' ? 'language:noun' : 'language:adjective';
}

/** "the planet Mercury", "Java is an island", "the State of New York". */
function statedClass({ doc: { words, syntax } }: Wording, { from, to }: WordRange) {
  const { head, dep } = syntax[to - 1]!;
  const isPredicated = (dep === 'nsubj' || dep === 'appos') && syntax[head]?.upos === 'NOUN';
  const isAfterOf = !isPredicated && words.token(from - 1) === 'of';
  const noun = isPredicated ? head : from - (isAfterOf ? 2 : 1);
  if (!isAfterOf && syntax[noun]?.upos !== 'NOUN') return undefined;
  const found = classNamed(words.lemma(noun));
  // "The bank of America" need be no bank, but the island of Java is an island.
  if (!found || (isAfterOf && !withAncestors([found]).includes('Place'))) return undefined;
  return lists().looseClass.has(found) ? undefined : found;
}

/** Whether a name beats, plays, is lost to or has a coach. */
export function actsAsTeam({ doc: { words, syntax } }: Wording, { from, to }: WordRange): boolean {
  if (syntax[to - 1]!.upos !== 'PROPN') return false;
  const before = words.lemma(from - 1);
  if (/^(?:against|versus|vs?\.?)$/.test(before)) return true;
  // In "Spain and Italy won", the first name speaks for both.
  const own = syntax[to - 1]!;
  const { head, dep } = own.dep === 'conj' && own.head >= 0 ? syntax[own.head]! : own;
  const isOpponent = dep.startsWith('obl') && /^(?:to|with|by)$/.test(before);
  const isPlayer = isOpponent || /^(?:nsubj|obj|compound|nmod:poss)/.test(dep);
  // Reports are terse, and the parser may take "Wales beat Italy 2-1" for one long noun phrase.
  const isBesideResult = [words.token(from - 1), words.token(to)].includes('beat');
  return isBesideResult || (isPlayer && lists().team.has(words.lemma(head)));
}
