import type { Tokenised, WordRange } from '../../document/types.js';

/** The words between two quotation marks. */
export interface Quoted extends WordRange {
  /** The quotation before it was left open, so that one speaker goes on. */
  runsOn: boolean;
}

const DOUBLE = /^(?:["“”„«»]|``|'')$/;
const SINGLE = /^['‘’`]$/;
const OPENING = /^(?:[“„«‘`]|``)$/;
const CLOSING = /^(?:[”»’]|'')$/;
const BEFORE_OPENING = /^[([—–:-]+$/;
/** In words. A mark that is still open after so many was no quotation mark. */
const LONGEST = 500;

/** The white space before a word. */
export const gapBefore = ({ text, words }: Tokenised, at: number): string =>
  at > 0 && at < words.length ? text.slice(words.end(at - 1), words.start(at)) : '\n\n';

/** Which way a mark faces, going by its shape and then by its neighbours. */
function facing({ words }: Tokenised, at: number): 'opens' | 'closes' | undefined {
  const token = words.token(at);
  if (OPENING.test(token)) return 'opens';
  if (CLOSING.test(token)) return 'closes';
  const [left, right] = [words.isJoined(at), words.isJoined(at + 1)];
  if (
    right &&
    /^[\p{L}\p{N}]/u.test(words.token(at + 1)) &&
    (!left || BEFORE_OPENING.test(words.token(at - 1)))
  )
    return 'opens';
  if (left === right) return undefined;
  return left ? 'closes' : 'opens';
}

/** The outermost quotations, in order. One that runs over several paragraphs has a part in each. */
export function findQuoted(doc: Tokenised): Quoted[] {
  const { words } = doc;
  const found: Quoted[] = [];
  let open: { from: number; marks: RegExp; runsOn: boolean } | undefined;
  const close = (to: number): void => {
    if (open && to > open.from) found.push({ from: open.from, to, runsOn: open.runsOn });
    open = undefined;
  };
  for (let at = 0; at < words.length; at++) {
    const marks = [DOUBLE, SINGLE].find((each) => each.test(words.token(at)));
    const faces = marks && facing(doc, at);
    if (open) {
      const gap = gapBefore(doc, at);
      if (
        marks === open.marks &&
        faces !== 'closes' &&
        gap.includes('\n') &&
        /[.?!:]$/.test(words.token(at - 1))
      ) {
        close(at);
        open = { from: at + 1, marks, runsOn: true };
        continue;
      }
      if (/\n\s*\n/.test(gap) || at - open.from > LONGEST) open = undefined;
    }
    if (!marks) continue;
    if (open?.marks === marks && faces !== 'opens') {
      // The apostrophe of "the players' union" ends nothing.
      const isPossessive =
        marks === SINGLE &&
        /s$/.test(words.token(at - 1)) &&
        /^\p{L}/u.test(words.token(at + 1)) &&
        closesLater(doc, at);
      if (!isPossessive) close(at);
    } else if (
      faces === 'opens'
        ? !open || open.marks === marks || (marks === DOUBLE && open.from === at)
        : !open && !faces && marks === DOUBLE
    ) {
      open = { from: at + 1, marks, runsOn: false };
    }
  }
  return found;
}

/** Whether the next single mark in the paragraph is a closing one. */
function closesLater(doc: Tokenised, start: number): boolean {
  for (let at = start + 1; at < start + LONGEST && !gapBefore(doc, at).includes('\n'); at++)
    if (SINGLE.test(doc.words.token(at))) return facing(doc, at) === 'closes';
  return false;
}
