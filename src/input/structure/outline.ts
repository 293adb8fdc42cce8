import type { Heading } from '../../document/blocks.js';
import { endsSentence, markerOf, markerShape } from './lines.js';
import { isPiece, type Piece } from './pieces.js';
import { type KnownHeadings, type Title, titleOf } from './titles.js';
import { anyOf } from './wording.js';

const NUMBERED = ['division', 'number', 'letter'];
const ANNEX = new RegExp(`^${anyOf('annex')}`, 'i');
/** A line that comes so often is printed on each page. */
const RUNNING_HEADS = 3;

function isProse(piece: Piece): boolean {
  if (piece.title?.isAlone) return false;
  return piece.end - piece.start > 60 || endsSentence(piece.lines.at(-1)!.text);
}

/** Whether the neighbours of a doubtful title show it to be a heading. */
function isBorneOut(parts: (Piece | Heading)[], at: number, hasMarked: boolean): boolean {
  const { title, lines, isWhole } = parts[at] as Piece & { title: Title };
  const [before, next] = [parts[at - 1], parts[at + 1]].map((part) =>
    part && isPiece(part) ? part : undefined,
  );
  const { text } = lines[0]!;
  if (isNumbered(title)) {
    const kindOf = (piece?: Piece): string | undefined => markerShape(piece?.lines[0]?.text);
    const kind = kindOf(parts[at] as Piece);
    // One of a list of short items.
    if (kind && kindOf(next) === kind) return false;
    if (kind && kindOf(before) === kind && before!.end - before!.start < 60) return false;
    return next ? isProse(next) || next.title !== undefined || !!kindOf(next) : title.depth > 1;
  }
  if (!next) return false;
  if (title.style !== 'line')
    return isProse(next) || !!markerOf(next.lines[0]!.text) || title.style === 'note';
  if (hasMarked || /\d{4}|[@_]{2}|\/s\//.test(text)) return false;
  if (!/\p{Ll}/u.test(text)) return isProse(next) || next.title !== undefined || isWhole;
  const standsApart = isWhole || !before || endsSentence(before.lines.at(-1)!.text);
  return standsApart && (isProse(next) || (isWhole && !!markerOf(next.lines[0]!.text)));
}

interface Open {
  title?: Pick<Title, 'style' | 'depth'>;
  level: number;
  isMarked: boolean;
  /** Numbers below it count the items of its own list. */
  holdsNumbers: boolean;
}

/** Whether a new heading stands under an open one. */
function standsUnder({ style, depth }: Title, open: Open): boolean {
  const above = open.title;
  if (!above) return true;
  if (style === above.style) return depth > above.depth;
  if (style === 'part') return true;
  if (above.style === 'part') return open.isMarked || (open.holdsNumbers && isNumbered({ style }));
  if (style === 'letter') return true;
  if (style === 'number')
    return (
      above.style === 'division' || open.holdsNumbers || (depth > 1 && above.style !== 'letter')
    );
  if (style === 'division') return false;
  return (above.style === 'division' && style !== 'note') || depth > above.depth;
}

function isNumbered(title: Pick<Title, 'style'> | undefined): boolean {
  return title !== undefined && NUMBERED.includes(title.style);
}

/** Takes the title from each piece that is no heading. */
function settleTitles(parts: (Piece | Heading)[]): void {
  const pieces = parts.filter(isPiece);
  const hasMarked = parts.length - pieces.length > 1;
  const counts = new Map<string, number>();
  for (const { title, lines } of pieces)
    if (title?.style === 'line') counts.set(lines[0]!.text, (counts.get(lines[0]!.text) ?? 0) + 1);
  const doubted = parts.filter((part, at): part is Piece => {
    if (!isPiece(part) || !part.title?.isDoubtful) return false;
    const isRunningHead = counts.get(part.lines[0]!.text)! >= RUNNING_HEADS;
    return isRunningHead || !isBorneOut(parts, at, hasMarked);
  });
  for (const piece of doubted) piece.title = undefined;
}

/** Whether a title is the second line of the one above, as the name of "ARTICLE IV" is. */
function goesOnFrom(above: Piece | Heading | undefined, { title, isWhole }: Piece): boolean {
  if (!above || !isPiece(above) || !above.title?.isAlone || !title?.isAlone || isNumbered(title))
    return false;
  if (above.title.style === 'division') return /^\S+\s+[\w.]{1,5}$/.test(above.lines[0]!.text);
  return above.title.style === 'line' && title.style === 'line' && title.isDoubtful && !isWhole;
}

/**
 * The headings among a document's pieces, each with its level. Those that the file marks keep
 * theirs, and the others fit in below them. A piece that is no heading loses its title.
 */
export function findHeadings(
  text: string,
  parts: (Piece | Heading)[],
  known: KnownHeadings,
): Heading[] {
  settleTitles(parts);
  const headings: Heading[] = [];
  const open: Open[] = [];
  parts.forEach((part, at) => {
    if (!isPiece(part)) {
      while ((open.at(-1)?.level ?? 0) >= part.level) open.pop();
      const title = titleOf(text.slice(part.start, part.end), known);
      const told = title?.style === 'line' ? undefined : title;
      open.push({
        title: told,
        level: part.level,
        isMarked: true,
        holdsNumbers: !isNumbered(title),
      });
      headings.push(part);
      return;
    }
    const { title, start, lines } = part;
    if (!title) return;
    if (goesOnFrom(parts[at - 1], part)) {
      headings.at(-1)!.end = start + title.end;
      return;
    }
    let closed: Open | undefined;
    while (open.length > 0 && !standsUnder(title, open.at(-1)!)) closed = open.pop();
    const below = (open.at(-1)?.level ?? 0) + 1;
    const isSibling = closed?.title?.style === title.style && closed.title.depth === title.depth;
    const level = isSibling ? closed!.level : Math.max(below, title.depth);
    const next = parts[at + 1];
    const leadsList =
      title.isAlone && next !== undefined && /^1\b/.test(text.substr(next.start, 2));
    const holdsNumbers =
      title.style === 'note' || (!isNumbered(title) && title.style !== 'line' && leadsList);
    // "Exhibit 10.1" at the top names the whole document, and is no part of its outline.
    const isName = at < 3 && ANNEX.test(lines[0]!.text);
    open.push({
      title: isName ? { style: 'line', depth: 1 } : title,
      level,
      isMarked: false,
      holdsNumbers,
    });
    headings.push({ kind: 'heading', start: start + title.start, end: start + title.end, level });
  });
  return headings;
}
