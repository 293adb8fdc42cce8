import type { NameKind } from '../../document/types.js';
import { isCommon, kindOf, withAncestors } from '../../knowledge/base/classes.js';
import { type Candidate, type Form, MAX_PROMINENCE } from '../../knowledge/base/record.js';
import { grammarFit } from './grammar-fit.js';
import {
  bestFirst,
  isOrganisation,
  isTeam,
  lengthOf,
  type Phrase,
  type Reading,
} from './mention.js';
import { isEnding } from './trim-names.js';
import type { Wording } from './wording.js';

// Every weight in linking adds to a natural logarithm of odds.
const BIAS = -2.1;
const PER_PROMINENCE = 0.6;
const SEVERAL_WORDS = 1.8;
/** Wikipedia gives the plain name to the person who is mostly meant, and not to the "Jr.". */
const PRIMARY_PERSON = 1.5;
/** One word that is in no dictionary has few other bearers. */
const DISTINCTIVE = 0.9;
/** "Merkel" alone is nearly always one person, and "Johnson" is not. */
const SOLE_BEARER = 2.2;
/** "Trump" is the president, though it is also a word and his family's name. */
const HOUSEHOLD_NAME = 3;
const QUALIFIED = 4;
const FAMOUS = 7;
const BY_FORM: Record<Form, number> = {
  title: 0.2,
  short: 0,
  alias: 0,
  partial: -3.6,
  demonym: 0,
  common: 1,
};
/** Readings below this cannot be saved by their context. */
const HOPELESS = -5;

/** Weighs a phrase's candidates by what its own words and their neighbours say. Best first. */
export function readPhrase(wording: Wording, phrase: Phrase, found?: NameKind): Reading[] {
  if (phrase.candidates.length === 0) return [];
  const text = wording.textOf(phrase);
  const readings = phrase.candidates.map((candidate): Reading => {
    const { record, form, name } = candidate;
    const types = withAncestors(record.classes);
    const kind = kindOf(types);
    const isLong = form !== 'partial' && lengthOf(phrase) > 1 && /[ –-]/.test(name);
    const score =
      BIAS +
      PER_PROMINENCE * record.prominence +
      BY_FORM[form] +
      (form === 'partial' ? bearerFit(phrase, candidate) : 0) +
      (isLong ? SEVERAL_WORDS : 0) +
      (isLong && form === 'title' && kind === 'Person' ? PRIMARY_PERSON : 0) +
      (form === 'common' ? 0 : kindFit(found, types, form) * (isLong ? 0.7 : 1)) +
      spellingFit(text, candidate) +
      tailFit(text, name, kind) +
      qualifierFit(wording, phrase, record.title) +
      wordFit(wording, phrase, candidate, types, found) +
      grammarFit(wording, phrase, types, form);
    const isGeneric =
      kind === 'Organisation' && form !== 'title' && isGenericName(wording, phrase, candidate);
    return { record, types, kind, form, score, isGeneric };
  });
  return readings.filter(({ score }) => score > HOPELESS).sort(bestFirst);
}

function bearerFit({ candidates }: Phrase, { record, familiarity }: Candidate): number {
  const rivals = candidates.filter((other) => other.record !== record && other.form === 'partial');
  const rival = Math.max(0, ...rivals.map((other) => other.record.prominence));
  if (record.prominence === MAX_PROMINENCE && rival <= FAMOUS) return HOUSEHOLD_NAME;
  return record.prominence >= FAMOUS && familiarity !== 'ordinary' && rival <= 4 ? SOLE_BEARER : 0;
}

/** "Senate", "Supreme Court" and "Ministry of Defence": every country has one. */
function isGenericName(wording: Wording, phrase: Phrase, { familiarity }: Candidate): boolean {
  if (lengthOf(phrase) === 1)
    return familiarity === 'ordinary' && !isAllCapitals(wording.textOf(phrase));
  // "US Senate" says whose it is.
  if (isAllCapitals(wording.doc.words.token(phrase.from))) return false;
  return (
    isEnding(wording.keyAt(phrase.from)) ||
    (lengthOf(phrase) === 2 && isEnding(wording.keyAt(phrase.to - 1)))
  );
}

/** How well the name finder's guess fits a candidate. It confuses some kinds more than others. */
function kindFit(found: NameKind | undefined, types: string[], form: Form): number {
  if (form === 'demonym') return found === 'Person' ? -1.5 : 0.5;
  const kind = kindOf(types);
  if (!found) return types.includes('Language') ? 0.5 : -0.4;
  if (types.length === 0) return 0;
  if (found === kind || (isOrganisation(found) && isOrganisation(kind))) return 1;
  // "Hurricane Katrina" and "Storm Desmond" look like people.
  if (found === 'Person' && kind === 'Event') return 0;
  if (found === 'Person') return types.includes('Agent') && kind === 'Other' ? 0.5 : -2.2;
  if (kind === 'Person') return -1.8;
  if (found === 'Place' && isTeam(types)) return -2;
  if (found === 'Place') return types.includes('Agent') ? -0.8 : -1.2;
  if (kind === 'Place') return isOrganisation(found) ? -1 : -1.2;
  return 0;
}

const isAllCapitals = (text: string) => text === text.toUpperCase();

/** "WHO" is not "Who", though "Nato" is "NATO" and a dateline's "LONDON" is "London". */
function spellingFit(text: string, { name, form, familiarity }: Candidate): number {
  const ordinary = familiarity === 'ordinary';
  if (text === name || form === 'common') return 0;
  if (text === text.toLowerCase()) return ordinary || isAllCapitals(name) ? -7 : -1;
  const isShort = name.length <= 3;
  if (name.length <= 2 && text.replaceAll('.', '') !== name.replaceAll('.', '')) return -5;
  if (isAllCapitals(name) && !isAllCapitals(text)) return isShort || ordinary ? -5 : -0.7;
  if (isAllCapitals(text) && !isAllCapitals(name)) return isShort ? -4 : -0.3;
  // "Jack Son" is not "Jackson".
  return /^\S+$/.test(name) !== /^\S+$/.test(text) && !/[-.&]/.test(name + text) ? -1.5 : 0;
}

/** A last word in lower case is seldom part of a name: "Tuesday morning", "a Subway restaurant". */
function tailFit(text: string, name: string, kind: NameKind): number {
  if (kind === 'Place' || !/^\p{Lu}.* \p{Ll}+$/u.test(text)) return 0;
  if (name.endsWith(')')) return -10;
  return kind === 'Company' && / \p{Lu}\S*$/u.test(name) ? -3 : 0;
}

/** The next word is the one that sets the title apart: "the Galileo spacecraft". */
function qualifierFit({ doc: { words } }: Wording, { to }: Phrase, title: string): number {
  return title.endsWith(')') && title.endsWith(` (${words.lemma(to)})`) ? QUALIFIED : 0;
}

/** "Visa and Mastercard": what is listed with a name is a name. */
function isListedWithName(wording: Wording, { to }: Phrase): boolean {
  const { words, syntax } = wording.doc;
  const isJoined = /^(?:and|or)$/.test(words.token(to)) || syntax[to + 1]?.dep === 'conj';
  return isJoined && syntax[to + 1]?.upos === 'PROPN' && !wording.hasForcedCapital(to + 1);
}

/** A capitalised ordinary word is often only that: "Reading helps", "the Government". */
function wordFit(
  wording: Wording,
  phrase: Phrase,
  candidate: Candidate,
  types: string[],
  found?: NameKind,
): number {
  const { name, form, familiarity } = candidate;
  if (form === 'common' || form === 'demonym') return 0;
  if (!found && (name.length < 2 || (name.length === 2 && form !== 'alias'))) return -6;
  const isDistinctive =
    familiarity === 'unlisted' && form !== 'partial' && name.length > 4 && lengthOf(phrase) === 1;
  if (familiarity !== 'ordinary') return isDistinctive ? DISTINCTIVE : 0;
  if (types.length === 0 || isCommon(types)) return -3;
  const { from } = phrase;
  if (isAllCapitals(name) && !wording.hasForcedCapital(from)) return 0;
  if (found) return -0.8;
  if (isListedWithName(wording, phrase)) return 0;
  if (wording.doc.syntax[from]!.upos !== 'PROPN') return wording.hasForcedCapital(from) ? -6 : -1.8;
  return wording.hasForcedCapital(from) ? -2 : -1.2;
}
