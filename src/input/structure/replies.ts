import type { Passage, TextRange } from '../../document/blocks.js';
import { type Line, linesIn } from './lines.js';
import { anyOf, titleCase } from './wording.js';

const WROTE = new RegExp(`\\s${anyOf('wrote')}(?: [^:]{0,100})? ?:$`, 'i');
const ORIGINAL = new RegExp(`^[-_\\s]*${anyOf('original')}[-_:\\s]*$`, 'i');
const HEADER = new RegExp(`^\\*?${anyOf('header')} ?:`, 'i');
const CLOSING = new RegExp(`^${anyOf('closing')}[\\s,.!-]*$`, 'i');
const DEVICE = new RegExp(`^${anyOf('device')} [^\\s,]+(?: [^\\s,]+){0,4}$`, 'i');
const DASHES = /^(?:--+|__+|—|-{1,2} ?\p{Lu}[\p{L} .]{1,30})$/u;
const RULE = /^[-_]{8,}$/;
/** A signature has no more lines than this, and none of them wider. */
const [MOST_LINES, WIDEST] = [12, 80];

/** How many lines "On Monday, Ann wrote:" takes here, since mail programs wrap it. */
function attributionAt(lines: Line[], at: number): number {
  const { text } = lines[at]!;
  if (text.length > 300 || text.startsWith('>')) return 0;
  if (WROTE.test(text) && /[\d@]/.test(text)) return 1;
  if (WROTE.test(text) && (lines[at + 1]?.text || lines[at + 2]?.text)?.startsWith('>')) return 1;
  // In any language: a date, an address and a colon, just before the quotation.
  const wrapped = text.endsWith(':') ? 1 : 2;
  const intro = lines
    .slice(at, at + wrapped)
    .map((line) => line.text)
    .join(' ');
  const isQuoting = (lines[at + wrapped]?.text || lines[at + wrapped + 1]?.text)?.startsWith('>');
  if (isQuoting && /\d:\d\d/.test(text) && /@.*:$/.test(intro.slice(-300))) return wrapped;
  if (!/^On .*\d/.test(text)) return 0;
  for (let count = 2; count <= 3 && lines[at + count - 1]?.text; count++) {
    const line = lines[at + count - 1]!.text;
    if (/^On /.test(line)) break;
    if (WROTE.test(` ${line}`)) return count;
  }
  return 0;
}

/** Whether an earlier message starts here, as Outlook sets it: without marks, to the end. */
function startsOriginal(lines: Line[], at: number): boolean {
  if (lines[at]!.text.length < WIDEST && ORIGINAL.test(lines[at]!.text)) return true;
  const ahead = lines.slice(at, at + 7).filter(({ text }) => text !== '');
  if (RULE.test(lines[at]!.text)) ahead.shift();
  else if (!HEADER.test(lines[at]!.text)) return false;
  const headers = ahead.filter(({ text }) => HEADER.test(text));
  return (
    headers.length >= 3 &&
    headers[0] === ahead[0] &&
    headers.some(({ text }) => /^\W?from/i.test(text))
  );
}

function quotedLines(lines: Line[], marked: TextRange[]): boolean[] {
  let [next, markedUpTo] = [0, 0];
  const quoted = lines.map(({ start, text }) => {
    for (; marked[next] && marked[next]!.start <= start; next++)
      markedUpTo = Math.max(markedUpTo, marked[next]!.end);
    return start < markedUpTo || text.startsWith('>');
  });
  let hasOwnText = false;
  for (let at = 0; at < lines.length; at++) {
    if (quoted[at] || lines[at]!.text === '') continue;
    const count = attributionAt(lines, at);
    let below = at + count;
    while (count > 0 && lines[below]?.text === '') below++;
    if (count > 0 && quoted[below]) quoted.fill(true, at, below);
    else if (
      count > 0 ||
      (startsOriginal(lines, at) && (hasOwnText || !HEADER.test(lines[at]!.text)))
    )
      return quoted.fill(true, at);
    else hasOwnText ||= !HEADER.test(lines[at]!.text);
  }
  return quoted;
}

/** The signature that ends a run of the writer's own lines. */
function signatureIn(own: Line[], isFirst: boolean): Passage[] {
  const tail = own.slice(Math.max(Number(isFirst), own.length - MOST_LINES));
  const isBrief = ({ text }: Line): boolean =>
    text.length <= WIDEST && !/\p{Ll} \p{Ll}+ \p{Ll}+ \p{Ll}+[.?!]$/u.test(text);
  const first =
    tail.find(({ text }, at) => {
      if (text === '--' || DEVICE.test(text)) return true;
      const rest = tail.slice(at + 1);
      const isSigned = rest.length > 0 && rest.every(isBrief);
      const isClosing = CLOSING.test(text) && !CLOSING.test(rest[0]?.text ?? '');
      return (isClosing && isSigned) || (DASHES.test(text) && rest.every(isBrief));
    }) ??
    // A name, and how to reach its bearer.
    tail.find(({ text }, at) => {
      const rest = tail.slice(at + 1);
      const hasContact = rest.some((line) =>
        /\S@\S|www\.|https?:|\d{3}[ .-]\d{3,4}/.test(line.text),
      );
      return (
        titleCase(text) === 'title' &&
        /^\S+(?: \S+){1,3}$/.test(text) &&
        !text.includes(':') &&
        hasContact &&
        rest.every(isBrief)
      );
    }) ??
    own.findLast(({ text }) => text === '--');
  return first ? [{ kind: 'signature', start: first.start, end: own.at(-1)!.end }] : [];
}

/** What a mail quotes of earlier ones, and its signature. `marked` is what its HTML quotes. */
export function findReplies(text: string, marked: TextRange[] = []): Passage[] {
  const lines = linesIn(text);
  const quoted = quotedLines(lines, marked);
  const runs: { isQuoted: boolean; lines: Line[] }[] = [];
  lines.forEach((line, at) => {
    if (line.text === '') return;
    if (runs.at(-1)?.isQuoted !== quoted[at]) runs.push({ isQuoted: quoted[at]!, lines: [] });
    runs.at(-1)!.lines.push(line);
  });
  const firstOwn = runs.find(({ isQuoted }) => !isQuoted);
  return runs.flatMap((run): Passage[] =>
    run.isQuoted
      ? [{ kind: 'quotedReply', start: run.lines[0]!.start, end: run.lines.at(-1)!.end }]
      : signatureIn(run.lines, run === firstOwn),
  );
}
