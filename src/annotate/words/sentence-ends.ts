import { abbreviations } from './abbreviations.js';
import { type Lexeme, NOTHING } from './lexeme.js';
import { lookUp } from './lexicon.js';
import { feature, linearModel } from './linear-model.js';

const score = linearModel('sentence-weights.bin');

/** A text cut into words. */
export interface Scanned {
  text: string;
  /** Each word's start and end in turn. */
  bounds: number[];
  lexemes: Lexeme[];
}

/** The white space before the word at `at`. */
export function gapBefore({ text, bounds }: Scanned, at: number): string {
  return text.slice(bounds[2 * at - 1], bounds[2 * at]);
}

const STOP = /^[.!?…。！？]+$/;
const CLOSER = /^(?:["')\]}»*_]|''|\*\*)$/;
const NEVER_FIRST = /^(?:[,;:.!?%)\]}»]|'s|n't)$/;

/** The position of the last word before `at` that is not a closing quote or bracket. */
function lastBefore(scanned: Scanned, from: number, at: number): number {
  const { lexemes } = scanned;
  let last = at - 1;
  while (last > from && at - last < 4 && CLOSER.test(lexemes[last]!.form)) {
    // A quote with space before it and none after it opens.
    if (
      gapBefore(scanned, last) &&
      !gapBefore(scanned, last + 1) &&
      !/[)\]}]/.test(lexemes[last]!.form)
    )
      break;
    last--;
  }
  return last;
}

const SPEAKING = /^(?:said|says|asked|asks|replied|shouted|wrote|added|testified|exclaimed)$/;

/** Whether a sentence goes on past the stop of a quotation: “Why?” he asked. “Why?” Ann said. */
function goesOnAfterQuote(lexemes: Lexeme[], from: number, at: number, stop: string): boolean {
  if (lexemes[at]!.shape === 'a') return stop !== '.' || lexemes[from]!.shape.startsWith('A');
  const ahead = lexemes.slice(at, at + 5);
  const verb = ahead.findIndex(({ shape }) => !shape.startsWith('A'));
  return (
    stop !== '.' &&
    SPEAKING.test(ahead[verb]?.form ?? '') &&
    (ahead[verb + 1]?.shape ?? '.') === '.'
  );
}

/** Of words that begin many a sentence, in lower case too. */
const OPENER_TAG = /^(?:DT|PRP\$?|EX|UH|RB|W.*)$/;

/**
 * Whether the stop before `at` is that of an unlisted abbreviation ("inv. 2291", "the pt. was") or
 * of a name ("joined Wham! in"): the word is rare, and what follows is unlikely to begin a sentence.
 */
function goesOnAfterShortWord(scanned: Scanned, from: number, at: number): boolean {
  const [word, stop, next] = scanned.lexemes.slice(at - 2, at + 1) as [Lexeme, Lexeme, Lexeme];
  if (next.shape !== 'a' && next.shape !== '9') return false;
  if (gapBefore(scanned, at - 1) || !/^[a-z]{2,8}$/.test(word.form)) return false;
  const mayOpen = OPENER_TAG.test(next.wordClass);
  const entry = lookUp(word.form);
  if (stop.form === '!')
    return word.shape === 'Aa' && at - 2 > from && next.shape === 'a' && !mayOpen && !entry?.tag;
  if (stop.form !== '.') return false;
  const hasNoVowel = !/[aeiouy]/.test(word.form);
  const isUnknown = !entry && word.readings.every(({ kind }) => /^(?:self|guess)$/.test(kind));
  const isRareAndShort = !entry?.tag && word.form.length <= 4 && word.shape === 'a';
  if (!isUnknown && !hasNoVowel && !isRareAndShort) return false;
  if (next.shape === 'a') return !mayOpen && (word.shape === 'a' || word.form.length <= 4);
  // The number may be that of an item in a list, or count what the next sentence is about.
  const [after, further] = scanned.lexemes.slice(at + 1, at + 3);
  const isItem = next.form.length <= 2 && /^[.)]$/.test(after?.form ?? '') && further !== undefined;
  const counts = after?.wordClass === 'NNS' && word.shape !== 'a';
  return !isItem && !counts && !/[\n\r]/.test(gapBefore(scanned, at));
}

/**
 * What stands before the word at `at`, in a sentence that began at `from`: a `stop`, an
 * `abbreviation` whose stop may do double duty, nothing (`open`), or what rules an end out.
 */
export function endKind(
  scanned: Scanned,
  from: number,
  at: number,
): 'stop' | 'abbreviation' | 'open' | 'never' {
  const { text, bounds, lexemes } = scanned;
  const next = lexemes[at]!;
  const joined = bounds[2 * at - 1] === bounds[2 * at];
  if (next.shape === '.') {
    if (NEVER_FIRST.test(next.form) || (joined && !'(['.includes(next.form))) return 'never';
    if (/^(?:”|’|'')/.test(text.slice(bounds[2 * at], bounds[2 * at + 1]))) return 'never';
  }
  const last = lastBefore(scanned, from, at);
  const { form, shape } = lexemes[last]!;
  if (shape === '.' && STOP.test(form)) {
    const isListNumber =
      last === from + 1 && /^(?:\d{1,2}(?:\.\d+)*|[a-z]|[ivx]{1,4})$/.test(lexemes[from]!.form);
    const isInsideWord = joined && form === '.' && next.shape !== 'Aa' && next.shape !== '.';
    const isQuoted = last < at - 1 && goesOnAfterQuote(lexemes, from, at, form);
    const isShort = last === at - 1 && last > from && goesOnAfterShortWord(scanned, from, at);
    return isListNumber || isInsideWord || isQuoted || isShort || last === from ? 'never' : 'stop';
  }
  if (joined) return 'never';
  if (form.endsWith('!'))
    return next.shape === 'Aa' && OPENER_TAG.test(next.wordClass) ? 'stop' : 'never';
  if (!form.endsWith('.')) return 'open';
  const word = form.slice(0, -1);
  const { title, named } = abbreviations();
  return word.length === 1 || title.has(word) || named.has(word) ? 'never' : 'abbreviation';
}

/** The evidence for and against a sentence beginning at `at`. */
export function endFeatures(scanned: Scanned, from: number, at: number): number[] {
  const { bounds, lexemes } = scanned;
  const last = lastBefore(scanned, from, at);
  const mark = lexemes[last]!.hashes;
  const before = last > from ? lexemes[last - 1]!.hashes : NOTHING;
  const first = lexemes[from]!.hashes;
  const next = lexemes[at]!.hashes;
  const after = lexemes[at + 1]?.hashes ?? NOTHING;
  const length = Math.min(5, Math.floor(Math.log2(at - from)));
  const closer = last < at - 1 ? lexemes[at - 1]!.hashes.form : 0;
  const sign = lexemes[last]!.shape === '.' ? mark.form : mark.shape;
  return [
    feature(1),
    feature(2, mark.form),
    feature(3, mark.shape, mark.wordClass),
    feature(4, sign, closer, next.shape),
    feature(5, Number(bounds[2 * at - 1] === bounds[2 * at]), next.shape),
    feature(6, next.shape, next.form),
    feature(7, next.shape, next.wordClass),
    feature(8, mark.wordClass, next.shape, next.wordClass),
    feature(9, closer, next.shape, next.wordClass),
    feature(10, next.shape, next.wordClass, after.shape),
    feature(11, next.wordClass, after.wordClass),
    feature(12, after.form),
    feature(13, before.form, sign),
    feature(14, before.wordClass, mark.wordClass),
    feature(15, before.shape, sign, next.shape, after.shape),
    feature(16, length, sign),
    feature(17, first.shape, next.shape, sign),
    feature(18, first.form, length),
  ];
}

/** The log odds that a sentence begins at `at`, by the model for that kind of place. */
export function endOdds(scanned: Scanned, from: number, at: number, model: string): number {
  return score(model, endFeatures(scanned, from, at));
}
