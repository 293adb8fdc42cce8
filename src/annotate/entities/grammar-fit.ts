import type { WordRange } from '../../document/types.js';
import { classNamed } from '../../knowledge/base/classes.js';
import type { Form } from '../../knowledge/base/record.js';
import { isTeam } from './mention.js';
import type { Wording } from './wording.js';

const LOCATIVE = /^(?:in|near|across|throughout|outside)$/;
const BEFORE_LANGUAGE = /^(?:in|into|from|speak|learn|teach|study|fluent)$/;
const AFTER_LANGUAGE = /^(?:language|speak|speaking|speaker|translation|word)$/;
/** What a team does or has, as the head of its name. */
const TEAM_WORD =
  /^(?:beat|defeat|thrash|play|face|draw|lose|win|score|qualify|coach|manager|captain|squad|side|striker|midfielder|defender|goalkeeper|bowler|batsman|innings)$/;
/** The text says what the name is: "the planet Mercury", "Java is an island". */
const STATED_CLASS = 8;

/** What the words next to a name say for or against a candidate of these types. */
export function grammarFit(
  wording: Wording,
  range: WordRange,
  types: string[],
  form: Form,
): number {
  const { syntax } = wording.doc;
  const { from, to } = range;
  if (types.includes('Language') && !types.includes('ProgrammingLanguage') && form !== 'title')
    return languageFit(wording, range);
  // "The Greeks" are no country.
  if (form === 'demonym' && !types.includes('EthnicGroup') && isNoun(wording, range)) return -10;
  if (isQuoted(wording, range)) return types.includes('Place') || types.includes('Agent') ? -3 : 1;
  if (types.includes('Settlement') && namesRegion(wording, range)) return -12;
  if (types.includes('Settlement') && isDateline(wording, range)) return 2.5;
  if (types.includes('Place') && form !== 'demonym' && continuesName(wording, range)) return -4;
  const stated = statedClass(wording, range);
  // The text may well call an unknown Smith an actor.
  if (stated && types.includes(stated) && !types.includes('Person')) return STATED_CLASS;
  if (isTeam(types) && actsAsTeam(wording, range)) return 3;
  const before = from > 0 ? wording.keyAt(from - 1) : '';
  if (LOCATIVE.test(before) && syntax[to - 1]!.dep !== 'compound')
    return types.includes('Place') ? 1.1 : -0.6;
  // "Mr. Jordan" is no country, and "President Xi" is more likely than "Xi" to be a known person.
  if (from > 0 && wording.isTitle(from - 1) && wording.isCapitalised(from - 1)) {
    if (!types.includes('Person')) return types.length === 0 ? 0 : -3;
    if (before === 'president' && types.includes('President')) return 2.5;
    if (form === 'partial') return /^(?:mr|mrs|ms|miss|dr)$/.test(before) ? 0 : 1;
  }
  return 0;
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
  const isRegion = (position: number) =>
    /^(?:province|district|county|prefecture|municipality)$/.test(words.token(position));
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
function languageFit({ doc: { words, syntax } }: Wording, { from, to }: WordRange): number {
  const before = words.lemma(from - 1);
  if (AFTER_LANGUAGE.test(words.lemma(to))) return 8;
  if (before === 'the' || /^(?:NOUN|PROPN|ADJ)$/.test(syntax[to]?.upos ?? '')) return -3;
  if (BEFORE_LANGUAGE.test(before)) return 9;
  return syntax[from]!.upos === 'PROPN' ? 1 : -1;
}

function statedClass(
  { doc: { words, syntax } }: Wording,
  { from, to }: WordRange,
): string | undefined {
  const { head, dep } = syntax[to - 1]!;
  const isPredicated = dep === 'nsubj' || dep === 'appos';
  const noun = isPredicated && syntax[head]?.upos === 'NOUN' ? head : from - 1;
  if (syntax[noun]?.upos !== 'NOUN') return undefined;
  const found = classNamed(words.lemma(noun));
  // These are used too loosely to tell bearers of one name apart.
  return /^(?:City|Town|Village|Company|Organisation|Group|Place)$/.test(found ?? '')
    ? undefined
    : found;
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
  return isBesideResult || (isPlayer && TEAM_WORD.test(words.lemma(head)));
}
