import { abbreviations } from './abbreviations.js';
import type { Scanned } from './sentence-ends.js';

/**
 * What a line break says: a `block` ends (a blank line, a bullet, a heading), the line was
 * `wrapped` because it was full, it was `ended` on purpose, or there is too little text to tell.
 */
export type LineBreak = 'block' | 'wrapped' | 'ended' | 'unclear';

const BREAK = /\r\n|[\n\r\v\f\u0085\u2028]|(\u2029)/g;
const BULLET = /[*+][ \t]|[•◦▪▫●○■□‣·►✓|]|#{1,6} |[-=_*]{3}/y;
const NUMBER_OR_DASH =
  /(?:[-–]|\(?(?:\d\d?(?:\.\d\d?){0,4}|[a-z]|[ivx]{2,4})[.)]|\[\d{1,3}\])[ \t]/y;
const CAPITAL = /["“]?\p{Lu}/uy;
const FIELD = /[A-Z][A-Za-z-]{1,15}:[ \t]/y;
const HEADING_OR_RULE = /#{1,6} |[-=_*]{3,200}[\r\n]|\|/y;

/** Text is wrapped at a width between these. */
const NARROWEST = 28;
const WIDEST = 135;
/** Lines wrapped in a proportional font are only about equal in characters. */
const FULL_SHARE = 0.88;
/** In lines. */
const LONGEST_PARAGRAPH = 10;

interface Line {
  /** The position of its first word. */
  from: number;
  start: number;
  width: number;
  afterBlank: boolean;
}

function linesOf({ text, bounds }: Scanned): Line[] {
  const lines: Line[] = [{ from: 0, start: bounds[0]!, width: 0, afterBlank: true }];
  let at = 0;
  for (const match of text.matchAll(BREAK)) {
    while (2 * at < bounds.length && bounds[2 * at]! < match.index) at++;
    if (2 * at === bounds.length) break;
    const line = lines.at(-1)!;
    if (line.from === at) line.afterBlank = true;
    else lines.push({ from: at, start: bounds[2 * at]!, width: 0, afterBlank: !!match[1] });
  }
  lines.forEach((line, i) => {
    line.width = bounds[2 * (lines[i + 1]?.from ?? bounds.length / 2) - 1]! - line.start;
  });
  return lines;
}

function indentOf(text: string, { start }: Line): number {
  let indent = 0;
  while (text[start - indent - 1] === ' ' || text[start - indent - 1] === '\t') indent++;
  return indent;
}

/** The stop of a title or an initial does not count. */
function endsWithStop(line: string): boolean {
  const word = /(\p{L}{2,})\.$/u.exec(line.slice(-20))?.[1]?.toLowerCase();
  return word !== undefined && !abbreviations().title.has(word) && !abbreviations().named.has(word);
}

/**
 * Where paragraphs are marked by an indent, a line without one goes on from the line above. That
 * holds even if the first line is short, as it is once a dateline has been cut from it.
 */
function continuesParagraph(text: string, lines: Line[], i: number): boolean {
  if (!lines[i - 1]!.afterBlank || indentOf(text, lines[i]!) > 0 || lines[i]!.width < NARROWEST)
    return false;
  const rest = lines.slice(i, i + LONGEST_PARAGRAPH);
  const next = rest.findIndex((line) => line.afterBlank || indentOf(text, line) > 0);
  if (next < 1 || rest[next]!.afterBlank) return false;
  const { start, width } = rest[next - 1]!;
  return endsWithStop(text.slice(start, start + width));
}

function breakBefore(text: string, lines: Line[], i: number): LineBreak {
  const [above, line] = [lines[i - 1]!, lines[i]!];
  const opens = ({ start }: Line, pattern: RegExp) => {
    pattern.lastIndex = start;
    return pattern.test(text);
  };
  if (line.afterBlank || opens(line, BULLET) || opens(above, HEADING_OR_RULE)) return 'block';
  const nextWord = text.slice(line.start, line.start + 40).search(/\s|$/);
  const widest = Math.max(...lines.slice(Math.max(0, i - 3), i + 2).map(({ width }) => width));
  const wouldFit = above.width + 1 + nextWord <= widest * FULL_SHARE;
  const full = !wouldFit && above.width >= NARROWEST && above.width <= WIDEST;
  // In wrapped prose, a line may start with a dash, "12." or "Note:" by chance.
  const leadsIn = ':.;'.includes(text[above.start + above.width - 1]!);
  for (const marker of [NUMBER_OR_DASH, FIELD]) {
    if (opens(line, marker) && (!full || leadsIn || opens(above, marker))) return 'block';
  }
  const opensParagraph = indentOf(text, line) > indentOf(text, above) && opens(line, CAPITAL);
  if (opensParagraph && endsWithStop(text.slice(above.start, above.start + above.width)))
    return 'block';
  if (full || continuesParagraph(text, lines, i)) return 'wrapped';
  const isOnlyBreak = above.afterBlank && (lines[i + 1]?.afterBlank ?? true);
  return isOnlyBreak && widest < 1.5 * NARROWEST ? 'unclear' : 'ended';
}

/** The line breaks of a text, by the position of the word after each. */
export function lineBreaks(scanned: Scanned): Map<number, LineBreak> {
  const lines = linesOf(scanned);
  return new Map(
    lines.slice(1).map(({ from }, i) => [from, breakBefore(scanned.text, lines, i + 1)]),
  );
}
