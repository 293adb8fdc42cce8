import type { Name, NameKind, WordRange } from '../../document/types.js';
import type { KnowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { bestScore, isKnownProduct, lengthOf, type Mention, type Phrase } from './mention.js';
import { lookUpPhrases } from './phrases.js';
import { readPhrase } from './readings.js';
import { trimNames } from './trim-names.js';
import type { Wording } from './wording.js';

/** The score that a known name needs to overrule the name finder. */
const SURE = 1;
/** The score that a missed name needs for its context to be asked. */
const POSSIBLE = -1.5;
const FREE = -1;
const CALENDAR_WORD =
  /^(?:\w+day|Jan|Feb|March|Apr|May|June|July|Aug|Sep|Oct|Nov|Dec)(?:r?uary|il|ust|t|t?ember|ober)?\.?$/;

/** Mentions that do not overlap. */
class Layout {
  private readonly mentions: (Mention | undefined)[] = [];
  private readonly owners: Int32Array;

  constructor(length: number) {
    this.owners = new Int32Array(length).fill(FREE);
  }

  at(position: number): Mention | undefined {
    const owner = this.owners[position] ?? FREE;
    return owner === FREE ? undefined : this.mentions[owner];
  }

  overlapping({ from, to }: WordRange): Mention[] {
    const found: Mention[] = [];
    for (let position = from; position < to; position++) {
      const mention = this.at(position);
      if (mention && mention !== found.at(-1)) found.push(mention);
    }
    return found;
  }

  /** Drops whatever it overlaps. */
  put(mention: Mention): void {
    for (const { from } of this.overlapping(mention)) this.mentions[this.owners[from]!] = undefined;
    this.owners.fill(this.mentions.push(mention) - 1, mention.from, mention.to);
  }

  inOrder(): Mention[] {
    return this.mentions.filter((mention) => mention !== undefined).sort((a, b) => a.from - b.from);
  }
}

/** The name finder's names, mended and added to by what the knowledge base knows. */
export function findMentions(wording: Wording, base: KnowledgeBase): Mention[] {
  const names = trimNames(wording);
  const { named, capitalised, common } = lookUpPhrases(wording, names, base);
  const layout = new Layout(wording.doc.words.length);
  named.forEach((phrase, index) => {
    layout.put(mentionOf(wording, phrase, names[index]!.kind));
  });

  const known = capitalised.filter(({ candidates }) => candidates.length > 0);
  const longestFirst = known.toSorted((a, b) => lengthOf(b) - lengthOf(a));
  for (const phrase of longestFirst) if (lengthOf(phrase) > 1) widen(wording, layout, phrase);
  splitUnknown(wording, layout, longestFirst);

  const repeated = repeatedKeys(wording, names, layout);
  const missed = capitalised.filter(
    ({ key, candidates }) => candidates.length > 0 || repeated.has(key),
  );
  for (const phrase of missed.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    if (layout.overlapping(phrase).length > 0) continue;
    const isRepeat = repeated.has(phrase.key) && looksNamed(wording, phrase);
    const mention = mentionOf(wording, phrase, isRepeat ? repeated.get(phrase.key) : undefined);
    if ((isRepeat || bestScore(mention) > POSSIBLE) && standsAlone(wording, layout, phrase))
      layout.put(mention);
  }
  for (const mention of layout.inOrder()) lengthen(wording, layout, mention);
  for (const phrase of common.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    if (layout.overlapping(phrase).length === 0) layout.put(mentionOf(wording, phrase));
  }
  return layout.inOrder();
}

function mentionOf(wording: Wording, phrase: Phrase, kind?: NameKind): Mention {
  const { from, to, key } = phrase;
  return { from, to, key, kind, readings: readPhrase(wording, phrase, kind) };
}

/** Puts a known name of several words in the place of its pieces: "Bank" of "America". */
function widen(wording: Wording, layout: Layout, phrase: Phrase): void {
  const pieces = layout.overlapping(phrase);
  const [first] = pieces;
  if (!first || (first.from <= phrase.from && first.to >= phrase.to)) return;
  const isCut = (piece: Mention) => piece.from < phrase.from || piece.to > phrase.to;
  if (pieces.some((piece) => isCut(piece) && (bestScore(piece) > 0 || piece.kind === 'Person')))
    return;
  const isPossessive = wording.keyAt(phrase.to - 1).startsWith("'");
  const keepsKind = isPossessive && (lengthOf(first) > 1 || isSomebody(wording, first));
  const mention = mentionOf(wording, phrase, keepsKind ? first.kind : undefined);
  if (bestScore(mention) < SURE) return;
  const { record, kind } = mention.readings[0]!;
  // An alias such as "President Obama" or "the Netherlands" adds nothing.
  const isPadded = wording.isTitle(phrase.from) || wording.keyAt(phrase.from) === 'the';
  const isSame =
    pieces.length === 1 &&
    bestScore(first) > SURE &&
    first.readings[0]!.record.title === record.title;
  if (isSame && isPadded && !record.title.startsWith(wording.textOf(phrase))) return;
  layout.put(mentionOf(wording, phrase, kind));
}

/** In "McDonald's goal" the 's is no part of a name, but "Macy's cut jobs" has no Mr Macy in it. */
function isSomebody(wording: Wording, { from, to, key, kind }: Mention): boolean {
  if (kind !== 'Person') return false;
  const { names, syntax } = wording.doc;
  return (
    /^(?:NOUN|ADJ)$/.test(syntax[to + 1]?.upos ?? '') ||
    (from > 0 && wording.isTitle(from - 1)) ||
    names.some((name) => lengthOf(name) > 1 && wording.keyAt(name.to - 1) === key)
  );
}

/** A known product or place may only begin an unknown name: "iPhone 11 Pro", "Europa Clipper". */
function lengthen(wording: Wording, layout: Layout, mention: Mention): void {
  const [best] = mention.readings;
  if (!best || best.score <= 0 || (best.kind !== 'Product' && best.kind !== 'Place')) return;
  const { words, syntax, text } = wording.doc;
  const continues = (position: number): boolean => {
    const token = words.token(position);
    if (
      !token ||
      layout.at(position) ||
      text.slice(words.end(position - 1), words.start(position)) !== ' '
    )
      return false;
    // Not "iPhone 2 years ago".
    if (/^\d{1,3}[A-Za-z]?$/.test(token))
      return best.kind === 'Product' && syntax[position]!.head < position;
    const isNamed = syntax[position]!.upos === 'PROPN' && !wording.hasForcedCapital(position);
    return isNamed && wording.isCapitalised(position) && !CALENDAR_WORD.test(token);
  };
  let { to } = mention;
  for (; continues(to); to++) if (wording.isTitle(to)) return;
  // The words before a person's name say what the person does: "Ohio Treasurer Ann Lee".
  if (to === mention.to || layout.at(to)?.kind === 'Person') return;
  const range = { from: mention.from, to };
  const kind = best.kind === 'Product' ? 'Product' : 'Other';
  layout.put({ ...range, key: wording.keyOf(range), kind, readings: [] });
}

/** Cuts up an unknown name that is known names side by side. "Paris Bakery" stays whole. */
function splitUnknown(wording: Wording, layout: Layout, longestFirst: Phrase[]): void {
  const inside = new Map<Mention, Mention[]>();
  for (const phrase of longestFirst) {
    const whole = layout.at(phrase.from);
    if (!whole || whole.readings.length > 0 || phrase.to > whole.to) continue;
    const parts = inside.get(whole) ?? [];
    const part = mentionOf(wording, phrase);
    const overlaps = parts.some(({ from, to }) => from < part.to && part.from < to);
    if (overlaps || bestScore(part) < SURE || part.readings[0]!.types.length === 0) continue;
    inside.set(whole, [...parts, part]);
  }
  for (const [whole, parts] of inside) {
    if (
      !accountFor(
        wording,
        whole,
        parts.sort((a, b) => a.from - b.from),
      )
    )
      continue;
    for (const part of parts) layout.put(part);
  }
}

function accountFor(wording: Wording, whole: Mention, parts: Mention[]): boolean {
  const hasPerson = parts.some((part) => lengthOf(part) > 1 && part.readings[0]!.kind === 'Person');
  // "Chelsea Jordan" is somebody, not a club and a country.
  if (!hasPerson && whole.kind === 'Person') return false;
  if (!hasPerson && parts.some((part, index) => part.from === parts[index - 1]?.to)) return false;
  for (let position = whole.from; position < whole.to; position++) {
    if (parts.some(({ from, to }) => from <= position && position < to)) continue;
    const token = wording.doc.words.token(position);
    const isFiller = wording.isCapitalised(position)
      ? hasPerson && wording.isTitle(position)
      : !/\d/.test(token);
    if (!isFiller) return false;
  }
  return true;
}

/** What the document's names are found again by: each name, a surname, a product's model. */
function repeatedKeys(wording: Wording, names: Name[], layout: Layout): Map<string, NameKind> {
  const kinds = new Map<string, NameKind>();
  for (const mention of layout.inOrder())
    if (isKnownProduct(mention)) kinds.set(wording.keyAt(mention.to - 1), 'Product');
  for (const name of names)
    if (name.kind === 'Person') kinds.set(wording.keyAt(name.to - 1), 'Person');
  for (const name of names) if (name.kind !== 'Other') kinds.set(wording.keyOf(name), name.kind);
  return kinds;
}

function looksNamed(wording: Wording, { to }: Phrase): boolean {
  return wording.doc.syntax[to - 1]!.upos === 'PROPN';
}

/** One word of "Little Paris Bakery" is no mention of Paris. */
function standsAlone(wording: Wording, layout: Layout, phrase: Phrase): boolean {
  if (lengthOf(phrase) > 1) return true;
  const continues = (position: number) =>
    wording.isCapitalised(position) &&
    wording.doc.syntax[position]!.upos === 'PROPN' &&
    !wording.isTitle(position) &&
    !layout.at(position);
  return !continues(phrase.from - 1) && !continues(phrase.to);
}
