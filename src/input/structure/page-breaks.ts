import { blocksOf, type Page, type Structured, type TextRange } from '../../document/blocks.js';
import { endsSentence, type Line, linesIn, markerOf } from './lines.js';

const NUMBER = '(?:[A-Z]-)?\\d{1,3}';
const PAGE_NUMBER = `(?:[-–—[(] ?${NUMBER} ?[-–—\\])]|(?:[Pp]age |PAGE )?${NUMBER}(?: ?(?:of|OF|/) ?\\d{1,4})?)`;
const ONLY_NUMBER = new RegExp(`^(?:${PAGE_NUMBER}|\\d{4}|-? ?[ivx]{1,5} ?-?)$`);
const NUMBER_LINE = new RegExp(`\\n[ \\t]{0,200}(${PAGE_NUMBER})[ \\t]{0,200}(?=\\r?\\n)`, 'g');
/** Running heads and feet are looked for in so many lines at each end of a page. */
const EDGE_LINES = 3;
/** No page of running text is shorter. */
const SHORTEST_PAGE = 500;
const SHORTEST_LINE = 12;
/** How far from a page number the lines before and after it are looked for. */
const NEAR = 400;

/** With no-break spaces as spaces, and lone carriage returns as line feeds. */
export function plainlySpaced(text: string): string {
  return text.replaceAll('\u00a0', ' ').replace(/\r(?!\n)/g, '\n');
}

export function isPageNumber(line: string): boolean {
  return ONLY_NUMBER.test(line);
}

/** Equal for the running heads of different pages. */
export function runningKey(line: string): string {
  return line.replace(/\d+/g, '0').replace(/\s+/g, '');
}

/** Whether a sentence runs from the end of one page or column into the next. */
export function runsOn(before: string, after: string): boolean {
  if (endsSentence(before)) return /^\p{Ll}{2}/u.test(after) && !markerOf(after);
  if (markerOf(after)) return !/(?:[;,] (?:and|or)|[^\p{Ll},])$/u.test(before) && /^\(/.test(after);
  if (/^\p{Ll}/u.test(after)) return true;
  const isLabelled = /^[^:.,]{1,40}:(?:\s|$)/.test(after);
  if (/(?:(?:^| )\p{Ll}+|,)$/u.test(before.slice(-30))) return !isLabelled;
  return !isLabelled && before.length > 60 && (after.length > 40 || endsSentence(after));
}

/** A file's own pages, or else what form feeds part. A text without either has none. */
export function pagesOf({ text, blocks }: Structured): Page[] {
  if (blocks) return blocksOf(blocks, 'page');
  if (!text.includes('\f')) return [];
  let end = -1;
  return text.split('\f').map(({ length }, index) => {
    const start = end + 1;
    end = start + length;
    return { kind: 'page', number: index + 1, start, end };
  });
}

/** What lies between the last words of one page and the first of the next. */
function gapsAtFormFeeds(text: string): TextRange[] {
  const pages = pagesOf({ text })
    .filter(({ start, end }) => end > start)
    .map((page) => linesIn(text, page).filter((line) => line.text !== ''))
    .filter((lines) => lines.length > 0);
  const counts = new Map<string, number>();
  for (const lines of pages) {
    const edges = [...lines.slice(0, EDGE_LINES), ...lines.slice(-EDGE_LINES)];
    for (const key of new Set(edges.map((line) => runningKey(line.text))))
      counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const isRunning = ({ text: line }: Line): boolean =>
    isPageNumber(line) ||
    (!endsSentence(line) && counts.get(runningKey(line))! >= Math.max(2, pages.length / 2));
  const bodies = pages.flatMap((lines) => {
    const [first, last] = [
      lines.slice(0, EDGE_LINES + 1),
      lines.slice(-EDGE_LINES - 1).reverse(),
    ].map((edge) => edge.find((line) => !isRunning(line)));
    return first && last ? [{ first, last }] : [];
  });
  return bodies.slice(1).flatMap(({ first }, index) => {
    const { last } = bodies[index]!;
    const gap = { start: last.end, end: first.start };
    const isShort = gap.end - gap.start < SHORTEST_PAGE;
    return isShort && runsOn(last.text, first.text) ? [gap] : [];
  });
}

/** Without a form feed, a number is a page's if it says so, is set apart, or is one of a series. */
function gapsAtNumbers(text: string): TextRange[] {
  const found = [...text.matchAll(NUMBER_LINE)];
  const valueAt = (index: number): number => Number(/\d+/.exec(found[index]?.[1] ?? '')?.[0]);
  return found.flatMap(({ index: at, 0: line, 1: number }, index) => {
    const head = text.slice(Math.max(0, at - NEAR), at);
    const tail = text.slice(at + line.length, at + line.length + NEAR);
    const [above, below] = [head.trimEnd(), tail.trimStart()];
    const before = above.slice(above.lastIndexOf('\n') + 1).trimStart();
    if (before.length < SHORTEST_LINE) return [];
    const isInSeries = [-1, 1].some(
      (step) =>
        valueAt(index + step) === valueAt(index) + step &&
        Math.abs(found[index + step]!.index - at) > SHORTEST_PAGE,
    );
    const isApart = head.includes('\n', above.length) && /^\s*\n\s*\n/.test(tail);
    const isPages = /^(?:page|[-–—].*[-–—]$)/i.test(number!) || isInSeries || isApart;
    if (!isPages || !runsOn(before, /.*/.exec(below)![0].trimEnd())) return [];
    const end = at + line.length + tail.length - below.length;
    return [{ start: at - head.length + above.length, end }];
  });
}

/**
 * The text as it is read, at the same offsets: a page break inside a sentence is blanked out with
 * its page number and running heads, and a paragraph separator follows each of a file's blocks.
 */
export function runningText({ text, blocks }: Structured): string {
  const pieces: string[] = [];
  let done = 0;
  const replace = (start: number, filler: string): void => {
    if (start < done) return;
    pieces.push(text.slice(done, start), filler);
    done = start + filler.length;
  };
  if (blocks) {
    const ends = blocks.filter(({ kind }) => kind !== 'page').map(({ end }) => end);
    for (const end of ends.sort((a, b) => a - b))
      if (/[ \t\n\r]/.test(text[end] ?? '')) replace(end, '\u2029');
  } else {
    const gaps = text.includes('\f') ? gapsAtFormFeeds(text) : gapsAtNumbers(plainlySpaced(text));
    for (const { start, end } of gaps) replace(start, ' '.repeat(end - start));
  }
  return done === 0 ? text : pieces.join('') + text.slice(done);
}
