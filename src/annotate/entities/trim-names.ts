import { isLegalForm } from '../../data/legal-forms.js';
import { readRows } from '../../data/rows.js';
import type { Name, NameKind } from '../../document/types.js';
import { isOrganisation } from './mention.js';
import type { Wording } from './wording.js';

const ENDINGS = new Map(readRows('linking/name-endings.tsv') as [string, NameKind][]);
const STRAY_MARK = /^['"‘’“”,;:.([\-–—]+$/;
const HOME = /^(?:based|born|headquartered)$/;
const ATTACHMENT = /.\.(?:pdf|docx?|xlsx?|pptx?|txt|csv|zip|jpe?g|png|gif)$/i;

/** The name finder's names without titles, articles and stray marks, and with their endings. */
export function trimNames(wording: Wording): Name[] {
  const trimmed: Name[] = [];
  for (const found of wording.doc.names) {
    const name = trim(wording, found);
    if (!name) continue;
    const last = trimmed.at(-1);
    if (last?.to === name.from && name.to === name.from + 1 && endingKind(wording, last)) continue;
    trimmed.push(name);
  }
  return trimmed.map((name, index) =>
    withEnding(wording, name, trimmed[index + 1]?.from ?? wording.doc.words.length),
  );
}

function trim(wording: Wording, { from, to, kind }: Name): Name | undefined {
  const { words, syntax } = wording.doc;
  const isStray = (position: number) => STRAY_MARK.test(words.token(position));
  while (from < to && (isStray(from) || wording.keyAt(from) === 'the')) from++;
  const hasBracket = words.tokens(from, to).includes('(');
  while (from < to && (isStray(to - 1) || (!hasBracket && words.token(to - 1) === ')'))) to--;
  if (from === to || ATTACHMENT.test(words.token(to - 1))) return undefined;
  // Small letters around capitals: "the journal Nature", "Qinghai province".
  const isPlainWord = (position: number) =>
    !wording.isCapitalised(position) && /^(?:NOUN|ADJ)$/.test(syntax[position]!.upos);
  if (words.tokens(from, to).some((_, index) => wording.isCapitalised(from + index))) {
    while (isPlainWord(from) && words.token(from + 1) !== '-') from++;
    while (kind === 'Place' && isPlainWord(to - 1) && isEnding(wording.keyAt(to - 1))) to--;
  } else if (isPlainWord(to - 1) && wording.capitalisesNames) return undefined;
  // "Cambridge-based" and "Boston-born" are of the towns, not of their universities or teams.
  const isHome = words.token(to) === '-' && HOME.test(words.token(to + 1));
  if (kind === 'Organisation' && isHome) return { from, to, kind: 'Place' };
  if (kind !== 'Person') return { from, to, kind };
  if (to - from > 1 && wording.keyAt(to - 1) === "'s") to--;
  return { from: afterTitles(wording, from, to), to, kind };
}

/** Skips "Mr." and "Acme CEO", but not the "King" of "Martin Luther King Jr.". */
function afterTitles(wording: Wording, from: number, to: number): number {
  let start = from;
  for (let position = from; position < to - 1; position++) {
    const opens = position === start;
    const isMark = opens && start > from && wording.keyAt(position) === '';
    if (isMark || (wording.isTitle(position) && (opens || position < to - 2))) start = position + 1;
  }
  return start;
}

/** The kind of name that the next word makes of this one, if it is an ending such as "County". */
function endingKind(wording: Wording, { to, kind }: Name): NameKind | undefined {
  // "Park" and "Church" are surnames too.
  if (kind === 'Person' || !wording.isCapitalised(to) || wording.hasForcedCapital(to))
    return undefined;
  return ENDINGS.get(wording.keyAt(to));
}

function withEnding(wording: Wording, name: Name, limit: number): Name {
  for (
    let kind = endingKind(wording, name);
    kind && name.to < limit;
    kind = endingKind(wording, name)
  ) {
    name = { from: name.from, to: name.to + 1, kind };
  }
  const { from, to, kind } = name;
  if (kind === 'Person') return name;
  const next = wording.doc.words.token(to) === ',' ? to + 1 : to;
  if (next < limit && isLegalForm(wording.keyAt(next), 'certain')) {
    return { from, to: next + 1, kind: 'Company' };
  }
  const last = wording.keyAt(to - 1);
  const isCompany = isOrganisation(kind) && to - from > 1 && last !== 'group' && isLegalForm(last);
  return isCompany ? { from, to, kind: 'Company' } : name;
}

/** Whether a word is one such as "University", which alone names nothing. */
export function isEnding(key: string): boolean {
  return ENDINGS.has(key);
}
