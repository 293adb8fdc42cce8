import type { NameKind } from '../../document/types.js';
import { isCommon, kindOf, withAncestors } from '../../knowledge/base/classes.js';
import type { Candidate, Form } from '../../knowledge/base/record.js';
import { isOrganisation, lengthOf, type Phrase, type Reading } from './mention.js';
import type { Wording } from './wording.js';

// Every weight in linking adds to a natural logarithm of odds.
const BIAS = -1.8;
const PER_PROMINENCE = 0.6;
const SEVERAL_WORDS = 1.8;
const BY_FORM: Record<Form, number> = {
  title: 0.2,
  short: 0,
  alias: 0,
  surname: -3.6,
  demonym: 0,
  common: 1,
};
/** Readings below this cannot be saved by their context. */
const HOPELESS = -5;

const LOCATIVES = new Set(['in', 'near', 'across', 'throughout', 'outside']);

/** Weighs a phrase's candidates by what its own words and their neighbours say. Best first. */
export function readPhrase(wording: Wording, phrase: Phrase, found?: NameKind): Reading[] {
  if (phrase.candidates.length === 0) return [];
  const text = wording.textOf(phrase);
  const readings = phrase.candidates.map((candidate): Reading => {
    const { record, form, name } = candidate;
    const types = withAncestors(record.classes);
    const kind = kindOf(types);
    const isLong = form !== 'surname' && lengthOf(phrase) > 1 && /[ –-]/.test(name);
    const score =
      BIAS +
      PER_PROMINENCE * record.prominence +
      BY_FORM[form] +
      (isLong ? SEVERAL_WORDS : 0) +
      (form === 'common' ? 0 : kindFit(found, types, form) * (isLong ? 0.7 : 1)) +
      spellingFit(text, candidate) +
      wordFit(wording, phrase, candidate, types, found) +
      grammarFit(wording, phrase, types, form);
    return { record, types, kind, score };
  });
  return readings.filter(({ score }) => score > HOPELESS).sort((a, b) => b.score - a.score);
}

/** How well the name finder's guess fits a candidate. It confuses some kinds more than others. */
function kindFit(found: NameKind | undefined, types: string[], form: Form): number {
  if (form === 'demonym') return found === 'Person' ? -1.5 : 0.5;
  const kind = kindOf(types);
  if (!found) return types.includes('Language') ? 0.5 : -1;
  if (types.length === 0) return 0;
  if (found === kind || (isOrganisation(found) && isOrganisation(kind))) return 1;
  if (found === 'Person') return types.includes('Agent') && kind === 'Other' ? 0.5 : -2.2;
  if (kind === 'Person') return -1.8;
  if (found === 'Place') return types.includes('Agent') ? -0.8 : -1.2;
  if (kind === 'Place') return isOrganisation(found) ? -1 : -1.2;
  return 0;
}

const isAllCapitals = (text: string) => text === text.toUpperCase();

/** "WHO" is not "Who", though "Nato" is "NATO" and a dateline's "LONDON" is "London". */
function spellingFit(text: string, { name, form, ordinary }: Candidate): number {
  if (text === name || form === 'common') return 0;
  if (text === text.toLowerCase()) return ordinary || isAllCapitals(name) ? -7 : -1;
  const isShort = name.length <= 3;
  if (isAllCapitals(name) && !isAllCapitals(text)) return isShort || ordinary ? -5 : -0.7;
  if (isAllCapitals(text) && !isAllCapitals(name)) return isShort ? -4 : -0.3;
  // "Jack Son" is not "Jackson".
  return /^\S+$/.test(name) !== /^\S+$/.test(text) && !/[-.&]/.test(name + text) ? -1.5 : 0;
}

/** A capitalised ordinary word is often only that: "Reading helps", "the Government". */
function wordFit(
  wording: Wording,
  phrase: Phrase,
  candidate: Candidate,
  types: string[],
  found?: NameKind,
): number {
  if (!candidate.ordinary || candidate.form === 'common' || candidate.form === 'demonym') return 0;
  if (types.length === 0 || isCommon(types)) return -3;
  const { from } = phrase;
  if (isAllCapitals(candidate.name) && !wording.hasForcedCapital(from)) return 0;
  if (found) return -0.8;
  if (wording.doc.syntax[from]!.upos !== 'PROPN') return wording.hasForcedCapital(from) ? -6 : -3;
  return wording.hasForcedCapital(from) ? -2 : -1.2;
}

function grammarFit(wording: Wording, { from, to }: Phrase, types: string[], form: Form): number {
  const { syntax, words } = wording.doc;
  const before = from > 0 ? wording.keyAt(from - 1) : '';
  if (types.includes('Language') && form !== 'title') {
    // "speaks French" and "in French" against "French wine" and "the French".
    const after = words[to]?.lemma ?? '';
    if (/^(?:language|speak|speaking|speaker|translation|word)$/.test(after)) return 3;
    const qualifies = /^(?:NOUN|PROPN|ADJ)$/.test(syntax[to]?.upos ?? '');
    const isSpoken = /^(?:in|into|from|speak|learn|teach|study|fluent)$/.test(
      words[from - 1]?.lemma ?? '',
    );
    if (qualifies || before === 'the') return -3;
    return isSpoken ? 3 : syntax[from]!.upos === 'PROPN' ? 1 : -1;
  }
  if (LOCATIVES.has(before) && syntax[to - 1]!.dep !== 'compound')
    return types.includes('Place') ? 0.7 : -0.3;
  // "Mr. Jordan" is no country, but "President Xi" is more likely than "Xi" alone to be a known person.
  if (from > 0 && wording.isTitle(from - 1) && wording.isCapitalised(from - 1)) {
    if (!types.includes('Person')) return types.length === 0 ? 0 : -3;
    if (form === 'surname') return /^(?:mr|mrs|ms|miss|dr)$/.test(before) ? -0.5 : 1;
  }
  return 0;
}
