import type { WordRange } from '../../document/types.js';
import { opensAfterCompany } from './company-stop.js';
import { type LineBreak, lineBreaks } from './layout.js';
import type { Lexeme } from './lexeme.js';
import { isFunctionWord } from './lexicon.js';
import { endKind, endOdds, gapBefore, type Scanned } from './sentence-ends.js';

/** Parsing is quadratic in a sentence's length, so a longer one is cut. */
const LONGEST_SENTENCE = 150;
const SHORTEST_CUT = 40;

/** A wrong cut costs a rule its match, so with no stop the model must be surer than even. */
const SURE = 1.5;
const VERY_SURE = 3.5;

const DANGLING_TAG = /^(?:DT|IN|TO|CC|PRP\$|MD|HYPH|-LRB-|\$)$/;

const isCapitalised = ({ shape }: Lexeme) => shape.startsWith('A');

/** Capitalised for some other reason than that it opens a sentence. */
function isNameLike(word: Lexeme): boolean {
  return isCapitalised(word) && (/^(?:NNP|p?-)/.test(word.wordClass) || word.form === 'i');
}

/** A word like "The" or "She" in running text, which has a capital only to open a sentence. */
function isPlainOpener({ lexemes }: Scanned, at: number): boolean {
  const { form, shape } = lexemes[at]!;
  return (
    shape === 'Aa' && form.length > 1 && isFunctionWord(form) && lexemes[at + 1]?.shape === 'a'
  );
}

/** Whether a line that has no stop ends its sentence, as a heading or an item of a list does. */
function lineEndsSentence(scanned: Scanned, from: number, at: number, line: LineBreak): boolean {
  const [first, last, next] = [from, at - 1, at].map((i) => scanned.lexemes[i]!) as [
    Lexeme,
    Lexeme,
    Lexeme,
  ];
  const odds = endOdds(scanned, from, at, 'line');
  const isDangling =
    DANGLING_TAG.test(last.wordClass) &&
    (last.shape !== 'Aa' || last.form.length > 1) &&
    at - from > 1;
  if (isDangling || last.form === ',') return odds > (line === 'wrapped' ? VERY_SURE : 0);
  if (isPlainOpener(scanned, at)) return true;
  // A name's capital says nothing, and it may be the object of the line's last verb.
  if (last.shape === 'a' && /^VBD?$/.test(last.wordClass) && isNameLike(next)) return odds > SURE;
  const mayBeOneName = isCapitalised(last) && isCapitalised(next);
  if (line === 'wrapped') {
    const isCommonWord = isCapitalised(next) && !isNameLike(next) && !mayBeOneName;
    return odds > (isCommonWord ? -SURE : VERY_SURE);
  }
  if (next.shape === 'a' && isCapitalised(first)) return odds > SURE;
  if (line === 'ended') return next.shape !== 'a' || odds > -VERY_SURE;
  return isCapitalised(next) ? !(mayBeOneName && isNameLike(next)) : odds > 0;
}

function beginsSentence(scanned: Scanned, from: number, at: number, line?: LineBreak): boolean {
  if (line === 'block') return true;
  const last = scanned.lexemes[at - 1]!;
  const next = scanned.lexemes[at]!;
  if (!line && next.shape === 'a' && last.shape !== '.' && !last.form.endsWith('.')) return false;
  const kind = endKind(scanned, from, at);
  if (kind === 'never') return false;
  if (kind === 'abbreviation' && isPlainOpener(scanned, at)) return true;
  if (kind === 'abbreviation' && opensAfterCompany(scanned.lexemes, from, at)) return true;
  if (kind !== 'open')
    return endOdds(scanned, from, at, kind) > (line === 'ended' ? -VERY_SURE : 0);
  if (line) return lineEndsSentence(scanned, from, at, line);
  const mayBeOneName = isCapitalised(last) && isCapitalised(next) && !isFunctionWord(next.form);
  return next.shape !== 'a' && !mayBeOneName && endOdds(scanned, from, at, 'open') > SURE;
}

const PAUSES = new Map([
  [';', 8],
  [':', 5],
  ['--', 4],
  ['—', 4],
  [',', 3],
]);

/** The best place to cut the overlong sentence that begins at `from`. */
function bestCut(scanned: Scanned, from: number, breaks: Map<number, LineBreak>): number {
  let best = { at: from + LONGEST_SENTENCE, odds: -Infinity };
  for (let at = from + SHORTEST_CUT; at <= from + LONGEST_SENTENCE; at++) {
    if (!gapBefore(scanned, at)) continue;
    const pause =
      (PAUSES.get(scanned.lexemes[at - 1]!.form) ?? 0) + (breaks.get(at) === 'ended' ? 6 : 0);
    const odds = endOdds(scanned, from, at, 'line') + pause;
    if (odds >= best.odds) best = { at, odds };
  }
  return best.at;
}

/** Groups words into sentences, by punctuation, wording and layout. */
export function findSentences(scanned: Scanned): WordRange[] {
  const count = scanned.lexemes.length;
  if (count < 2) return count ? [{ from: 0, to: 1 }] : [];
  const breaks = lineBreaks(scanned);
  const sentences: WordRange[] = [];
  let from = 0;
  for (let at = 1; at < count; at++) {
    let to = from;
    if (beginsSentence(scanned, from, at, breaks.get(at))) to = at;
    else if (at - from === LONGEST_SENTENCE) to = bestCut(scanned, from, breaks);
    if (to > from) sentences.push({ from, to });
    from = to;
  }
  sentences.push({ from, to: count });
  return sentences;
}
