import type { NameKind } from '../../document/types.js';
import { isAddressed } from './grammar-signs.js';
import {
  bestScore,
  isKnownProduct,
  isOrganisation,
  isTeam,
  lengthOf,
  type Mention,
} from './mention.js';
import { withoutLegalForm } from './phrases.js';
import { isEnding } from './trim-names.js';
import type { Wording } from './wording.js';

const LONGEST_NAME = 10;
/** The score at which a short name's own reading stands against an earlier, fuller name. */
const WELL_KNOWN = 2;
const OFFICE = /^(?:president|minister|chancellor)$/;
const PLACE_PREPOSITION = /^(?:in|at|to|from|near|of|across|outside|into|visit)$/;

interface FullNames {
  people: Map<string, Mention>;
  /** The best-known bearer of each surname. */
  eminent: Map<string, Mention>;
  /** Organisations and the rest by their acronyms, and by their names without "Inc.". */
  exact: Map<string, Mention>;
  /** Organisations by their first words. */
  loose: Map<string, Mention>;
}

/** Ties "Rooney" to "Wayne Rooney", "WHO" to "World Health Organization", "Acme" to "Acme Corp.". */
export function findAntecedents(wording: Wording, mentions: Mention[]): void {
  const full: FullNames = {
    people: new Map(),
    eminent: new Map(),
    exact: new Map(),
    loose: new Map(),
  };
  // A headline may use the short form first, so every name starts out known. After that the
  // latest one wins.
  for (const mention of mentions.toReversed()) register(wording, mention, full);
  for (const mention of mentions) {
    if (mention.kind && isAddressed(wording, mention)) {
      mention.kind = 'Person';
      mention.readings = mention.readings.filter(({ kind }) => kind === 'Person');
    }
    const antecedent = choose(wording, mention, full);
    const isAlike =
      antecedent &&
      (wording.isCapitalised(mention.to - 1) || !wording.isCapitalised(antecedent.from));
    if (isAlike && isFuller(antecedent, mention)) mention.antecedent = antecedent;
    else register(wording, mention, full);
  }
}

/** A known name of several words needs no help from an unknown longer one. */
function isFuller(antecedent: Mention, mention: Mention): boolean {
  const isSettled =
    lengthOf(mention) > 1 && bestScore(mention) > WELL_KNOWN && bestScore(antecedent) < 0;
  return lengthOf(antecedent) > lengthOf(mention) && !isSettled;
}

function likelyKind({ readings: [best], kind }: Mention): NameKind | undefined {
  return best && best.score > 0 && best.types.length > 0 ? best.kind : kind;
}

const prominenceOf = (mention?: Mention) =>
  mention && bestScore(mention) > 0 ? mention.readings[0]!.record.prominence : 0;

function register(wording: Wording, mention: Mention, full: FullNames): void {
  const { from, to } = mention;
  if (lengthOf(mention) < 2 || lengthOf(mention) > LONGEST_NAME) return;
  const kind = likelyKind(mention);
  if (kind === 'Person') {
    const end = /^(?:jr|sr|ii|iii)$/.test(wording.keyAt(to - 1)) ? to - 1 : to;
    const firstName = wording.keyAt(from);
    // Somebody's surname goes before somebody else's first name.
    const isFree = full.people.get(firstName)?.key.startsWith(firstName) ?? true;
    if (isFree && !wording.isTitle(from)) full.people.set(firstName, mention);
    full.people.set(firstName + wording.keyAt(end - 1), mention);
    const surname = wording.keyAt(end - 1);
    if (prominenceOf(mention) > prominenceOf(full.eminent.get(surname)))
      full.eminent.set(surname, mention);
    for (let start = from + 1; start < end; start++)
      full.people.set(wording.keyOf({ from: start, to: end }), mention);
    return;
  }
  if (!kind) return;
  const bare = withoutLegalForm(wording, mention);
  if (kind !== 'Place')
    full.exact
      .set(acronym(wording, from, to), mention)
      .set(acronym(wording, from, bare.to), mention);
  const { words } = wording.doc;
  if (
    words.token(to) === '(' &&
    words.token(to + 2) === ')' &&
    wording.keyAt(to + 1)[0] === mention.key[0]
  ) {
    full.exact.set(words.token(to + 1).replaceAll('.', ''), mention);
  }
  if (isOrganisation(kind) && bare.to < to) full.exact.set(wording.keyOf(bare), mention);
  // "United" for Manchester United, "the Chronicle" for the San Francisco Chronicle,
  // "the Golf" for the Volkswagen Golf.
  const types = bestScore(mention) > 0 ? mention.readings[0]!.types : [];
  if (isTeam(types) || types.includes('Newspaper') || isKnownProduct(mention))
    full.exact.set(wording.keyAt(to - 1), mention);
  if (!isOrganisation(kind) || isEnding(wording.keyAt(from))) return;
  for (let end = from + 1; end < bare.to; end++) {
    if (wording.isCapitalised(end - 1)) full.loose.set(wording.keyOf({ from, to: end }), mention);
  }
}

/** In capitals, which keeps acronyms apart from keys. */
function acronym(wording: Wording, from: number, to: number): string {
  let letters = '';
  for (let position = from; position < to; position++) {
    if (wording.isCapitalised(position)) letters += wording.doc.words.token(position)[0];
  }
  return letters.length > 1 ? letters : '';
}

function choose(wording: Wording, mention: Mention, full: FullNames): Mention | undefined {
  const { key, kind, from } = mention;
  if (key === '') return undefined;
  const [own] = mention.readings;
  const isWellKnown = own !== undefined && own.score > WELL_KNOWN && own.kind !== 'Person';
  // "The Hilton" is not Paris Hilton, though "the Obama plan" is Obama's.
  const isThing =
    wording.doc.syntax[from - 1]?.dep === 'det' && wording.doc.syntax[from - 1]!.head === from;
  // "President Biden" is Joe, even just after Hunter Biden.
  const inOffice = from > 0 && OFFICE.test(wording.keyAt(from - 1)) && full.eminent.get(key);
  const person = isThing ? undefined : inOffice || full.people.get(key);
  if (kind === 'Person' && (person || isAddressed(wording, mention))) return person;

  const spelledOut =
    lengthOf(mention) === 1
      ? full.exact.get(wording.textOf(mention).replaceAll('.', ''))
      : undefined;
  // "US" is the country even beside "Ulster Society", unless it follows that in brackets.
  if (spelledOut && (!isWellKnown || spelledOut.to + 1 === from)) return spelledOut;
  const isPlace = isWellKnown && own.kind === 'Place';
  const company = full.exact.get(key);
  if (company && !(isPlace && !isOrganisation(kind))) return company;
  if (person && (!isWellKnown || (isPlace && actsAsPerson(wording, mention)))) return person;
  const isKnown = own !== undefined && own.score > 1 && own.kind !== 'Person';
  return isKnown || kind === 'Place' || !kind ? undefined : full.loose.get(key);
}

/** "Jordan scored" after "Michael Jordan", but not "in Jordan". */
function actsAsPerson({ doc }: Wording, { from, to }: Mention): boolean {
  const isAfterPreposition = PLACE_PREPOSITION.test(doc.words.lemma(from - 1));
  return !isAfterPreposition && /^(?:nsubj|nmod:poss)/.test(doc.syntax[to - 1]!.dep);
}
