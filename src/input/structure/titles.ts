// The ways in which a heading is written where nothing but its words shows it.
import { markerOf } from './lines.js';
import { anyOf, phraseKey, phrases, titleCase } from './wording.js';

/** Authors' own headings, by `phraseKey`, with their levels. Level 0 is for what is no heading. */
export type KnownHeadings = ReadonlyMap<string, number>;

export interface Title {
  /**
   * `division` is "ARTICLE IV", `number` "7.2", `letter` "(a)", `note` a heading of clinical notes
   * or an author's, `part` a lesser one, `label` any other before a colon, and `line` the rest.
   */
  style: 'division' | 'number' | 'letter' | 'note' | 'part' | 'label' | 'line';
  /** Its level, where nothing stands above it. */
  depth: number;
  /** Its range in the text that was given. */
  start: number;
  end: number;
  /** Nothing follows it on its line. */
  isAlone: boolean;
  /** It is a heading only if text of its own follows. */
  isDoubtful: boolean;
}

const NOTE = new Set(phrases('note'));
const PART = new Set(phrases('part'));
const DOCUMENT = new Set(phrases('document'));
const GREETING = new RegExp(`^(?:${anyOf('greeting')}\\b|${anyOf('closing')}\\W*$)`, 'i');
const NAMED = new RegExp(
  `^(?:(${anyOf('division', 'annex')})\\s+(?:[\\d.]*\\d|[IVXL]+|[A-Z])|${anyOf('clause')}\\s*([\\d.]*\\d[A-Z]?))\\b\\.?\\s*[-–—:]?\\s*`,
  'i',
);
/** Up to the stop, colon or dash that ends a run-in heading. */
const RUN_IN = /^([*_]*)(.{2,120}?)[*_]*(?: ?[.:][*_]*(?=\s|$)| [-–—] |\t| {3}|$)/;
/** "PURPOSE Formalise the…", where the line break after the heading has been lost. */
const CAPITALS_RUN =
  /^()(\p{Lu}[\p{Lu},;&/ -]{2,100}\p{Lu})(?= +(?:\(?\p{Ll}[.)] |\p{Lu}\p{Ll}+ \p{Ll}))/u;
export const LABEL =
  /^([*_]{0,2})(\p{L}[\p{L}\d '’/&#().,-]{0,58}?)[*_]{0,2} ?:[*_]{0,2}(?=[\s,]|$|\p{Lu})/u;

function numbering(
  line: string,
): (Pick<Title, 'style' | 'depth'> & { length: number }) | undefined {
  const named = /^[A-Z§]/.test(line) && NAMED.exec(line);
  if (named) {
    const depth = named[2]?.split('.').length ?? 1;
    return { style: named[1] ? 'division' : 'number', depth, length: named[0].length };
  }
  const { marker, length } = markerOf(line) ?? { marker: /^\d\d? +(?=\p{Lu})/u.exec(line)?.[0] };
  if (!marker || !/^\(?\w/.test(marker)) return undefined;
  const isNumber = /^[\d. ]+$/.test(marker);
  const style = isNumber ? 'number' : /^[IVX]+\.$/.test(marker) ? 'division' : 'letter';
  const depth = isNumber ? marker.replace(/\.0\b/, '').match(/\d+/g)!.length : 1;
  return { style, depth, length: length ?? marker.length };
}

function numberedTitle(line: string, known: KnownHeadings): Title | undefined {
  const found = numbering(line);
  if (!found) return undefined;
  const { style, depth, length } = found;
  const isNamed = NAMED.test(line);
  if (length === line.length) {
    const end = line.replace(/[\s.:–—-]+$/, '').length;
    return { style, depth, start: 0, end, isAlone: true, isDoubtful: false };
  }
  const rest = line.slice(length);
  const runIn = RUN_IN.exec(rest);
  const isTitle = runIn && titleCase(runIn[2]!) && !/ \p{Ll}$/u.test(runIn[2]!);
  const capitals = isTitle || style === 'letter' ? null : CAPITALS_RUN.exec(rest);
  const [whole, opening = '', words = ''] = capitals ?? runIn ?? [];
  if (!whole) return undefined;
  const own = known.get(phraseKey(words));
  const written = own ? 'title' : titleCase(words);
  const isAlone = length + whole.length === line.length;
  const hasStop = whole.length > opening.length + words.length;
  const isBare = /^\d+ /.test(line) || /^[A-Z]\. /.test(line);
  if (own === 0 || !written || /^\d|\(?["“]|, (?:Inc|Ltd|Corp)$/.test(words)) return undefined;
  // "12 Main Street", "J. Smith" and a line of a table of contents.
  if (/^\d+ /.test(line) && (!isAlone || hasStop || /[\d,]/.test(words))) return undefined;
  if (written === 'sentence' && (style === 'letter' || (isAlone && hasStop && depth < 2)))
    return undefined;
  if (written === 'sentence' && hasStop && words.split(' ').length > 4) return undefined;
  const isDoubtful = !own && isAlone && (isBare || !isNamed);
  return {
    style,
    depth,
    start: 0,
    end: length + opening.length + words.length,
    isAlone,
    isDoubtful,
  };
}

/** The heading that starts a line, if one may. */
export function titleOf(line: string, known: KnownHeadings): Title | undefined {
  if (GREETING.test(line)) return undefined;
  const numbered = numberedTitle(line, known);
  if (numbered) return numbered;
  const label = LABEL.exec(line);
  const bare = label ? undefined : /^([*_]{0,2})(.{2,120}?)[*_]{0,2}$/.exec(line);
  const [whole, opening = '', words = ''] = label ?? bare ?? [];
  if (!whole) return undefined;
  const isAlone = whole.length === line.length;
  const place = { start: opening.length, end: opening.length + words.length, isAlone };
  const as = (style: Title['style'], isDoubtful = false, depth = 1): Title => ({
    ...place,
    style,
    depth,
    isDoubtful,
  });
  const key = phraseKey(words);
  const own = known.get(key);
  if (own !== undefined) return own > 0 ? as('note', false, own) : undefined;
  if (!label && /[.!?]$/.test(words)) return undefined;
  const written = titleCase(words);
  // "Cc:" is not the chief complaint.
  const isNote = NOTE.has(key) && (key.length > 2 || written === 'capitals');
  if (isNote && (label || written)) return as('note', !label && written !== 'capitals');
  if (!written || markerOf(line) || /^\d/.test(words)) return undefined;
  if (PART.has(key)) return isAlone || written === 'capitals' ? as('part', !label) : undefined;
  if (DOCUMENT.has(key) && isAlone) return as('line');
  if (!label) return as('line', true);
  if (isAlone) return as(written === 'capitals' ? 'label' : 'part', written !== 'capitals');
  // "TENANT: Jane Doe" is only a field. What a heading leads is prose.
  const isProse = /\p{Ll}\.(?:\s|$)|\s\p{Ll}+\s\p{Ll}+\s/u.test(line.slice(whole.length));
  return written === 'capitals' && isProse ? as('label') : undefined;
}
