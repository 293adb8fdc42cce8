import { isLegalForm } from '../../data/legal-forms.js';
import type { NameKind } from '../../document/types.js';
import { isCommon, kindOf, withAncestors } from '../../knowledge/base/classes.js';
import { type Candidate, MAX_PROMINENCE } from '../../knowledge/base/record.js';
import { grammarSign } from './grammar-signs.js';
import {
  bestFirst,
  isOrganisation,
  isTeam,
  lengthOf,
  type Phrase,
  type Reading,
} from './mention.js';
import { isEnding } from './trim-names.js';
import { linkWeights, type Sign, weighSigns } from './weights.js';
import type { Wording } from './wording.js';

const FAMOUS = 7;
const MINOR = 4;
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
    const signs = [
      `form:${form}`,
      form === 'partial' && bearerSign(phrase, candidate),
      isLong && (form === 'title' && kind === 'Person' ? 'full name of a person' : 'several words'),
      form !== 'common' && kindSign(found, kind, form === 'demonym' ? ['Demonym'] : types),
      form !== 'common' && text !== name && spellingSign(text, candidate),
      isLong && isOrganisation(kind) && lengthOf(phrase) > 2 && 'long name of a body',
      tailSign(text, name, kind),
      isOrganisation(kind) &&
        !isTeam(types) &&
        isLegalForm(wording.keyAt(phrase.to - 1)) &&
        'legal form',
      record.title.endsWith(` (${wording.doc.words.lemma(phrase.to)})`) && 'qualifier follows',
      form !== 'common' && form !== 'demonym' && wordSign(wording, phrase, candidate, types, found),
      grammarSign(wording, phrase, types, form),
    ];
    const score = weighSigns(signs) + linkWeights().get('prominence')! * record.prominence;
    const isGeneric =
      kind === 'Organisation' && form !== 'title' && isGenericName(wording, phrase, candidate);
    return { record, types, kind, form, signs, score, isGeneric };
  });
  return readings.filter(({ score }) => score > HOPELESS).sort(bestFirst);
}

function bearerSign({ candidates }: Phrase, { record, familiarity }: Candidate): Sign {
  const rivals = candidates.filter((other) => other.record !== record && other.form === 'partial');
  const rival = Math.max(0, ...rivals.map((other) => other.record.prominence));
  if (record.prominence === MAX_PROMINENCE && rival <= FAMOUS) return 'household name';
  return (
    record.prominence >= FAMOUS && familiarity !== 'ordinary' && rival <= MINOR && 'sole bearer'
  );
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

/** Sorts that the name finder confuses more, or less, than the rest of their kind. */
const SORTS = ['Demonym', 'Language', 'Person', 'Place', 'Organisation', 'Agent', 'Event'];

function kindSign(found: NameKind | undefined, kind: NameKind, types: string[]): Sign {
  const isSame = found === kind || (isOrganisation(found) && isOrganisation(kind));
  if (found && types.length === 0) return undefined;
  if (isSame && types[0] !== 'Demonym') return 'kinds agree';
  const sort = isTeam(types) ? 'Team' : (SORTS.find((type) => types.includes(type)) ?? 'Other');
  return `${sort} found as ${isOrganisation(found) ? 'Organisation' : (found ?? 'no name')}`;
}

const isAllCapitals = (text: string) => text === text.toUpperCase();

/** "WHO" is not "Who", though "Nato" is "NATO" and a dateline's "LONDON" is "London". */
function spellingSign(text: string, { name, familiarity }: Candidate): Sign {
  const isWord = familiarity === 'ordinary';
  if (text === text.toLowerCase())
    return isWord || isAllCapitals(name) ? 'word in lower case' : 'name in lower case';
  const isShort = name.length <= 3;
  if (name.length <= 2 && text.replaceAll('.', '') !== name.replaceAll('.', ''))
    return 'acronym as a word';
  if (isAllCapitals(name) && !isAllCapitals(text))
    return isShort || isWord ? 'acronym as a word' : 'long acronym as a word';
  if (isAllCapitals(text) && !isAllCapitals(name))
    return isShort ? 'short name in capitals' : 'name in capitals';
  return /^\S+$/.test(name) !== /^\S+$/.test(text) && !/[-.&]/.test(name + text) && 'other spaces';
}

/** A last word in lower case is seldom part of a name: "Tuesday morning", "a Subway restaurant". */
function tailSign(text: string, name: string, kind: NameKind): Sign {
  if (kind === 'Place' || !/^\p{Lu}.* \p{Ll}+$/u.test(text)) return undefined;
  if (name.endsWith(')')) return 'ends in its qualifier';
  return kind === 'Company' && / \p{Lu}\S*$/u.test(name) && 'firm ends in lower case';
}

/** "Visa and Mastercard": what is listed with a name is a name. */
function isListedWithName(wording: Wording, { to }: Phrase): boolean {
  const { words, syntax } = wording.doc;
  const isJoined = /^(?:and|or)$/.test(words.token(to)) || syntax[to + 1]?.dep === 'conj';
  return isJoined && syntax[to + 1]?.upos === 'PROPN' && !wording.hasForcedCapital(to + 1);
}

/** A capitalised ordinary word is often only that: "Reading helps", "the Government". */
function wordSign(
  wording: Wording,
  phrase: Phrase,
  { name, form, familiarity }: Candidate,
  types: string[],
  found?: NameKind,
): Sign {
  if (!found && (name.length < 2 || (name.length === 2 && form !== 'alias'))) return 'letters';
  const isWhole = form !== 'partial' && name.length > 4 && lengthOf(phrase) === 1;
  if (familiarity !== 'ordinary') return familiarity === 'unlisted' && isWhole && 'distinctive';
  if (types.length === 0 || isCommon(types)) return 'word:concept';
  const isForced = wording.hasForcedCapital(phrase.from);
  if (isAllCapitals(name) && !isForced) return undefined;
  if (found) return 'word:found';
  if (isListedWithName(wording, phrase)) return undefined;
  const tag = wording.doc.syntax[phrase.from]!.upos === 'PROPN' ? 'proper' : 'plain';
  return isForced ? `word:${tag}, forced capital` : `word:${tag}`;
}
