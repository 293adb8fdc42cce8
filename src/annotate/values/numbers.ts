import { lazily } from '../../data/remember.js';
import { wordLists } from '../../data/rows.js';
import type { Sentence } from './sentence.js';

type Kind = 'cardinal' | 'ordinal' | 'scale' | 'moneyScale' | 'denominator' | 'month' | 'weekday';

const lists = wordLists<Kind>('values/numbers.txt');

/** For each kind of number word, the value of each word. */
export const numberWords = lazily(() => {
  const valuesOf = (pairs: Set<string>) =>
    new Map([...pairs].map((pair) => [pair.split('=')[0]!, Number(pair.split('=')[1])]));
  const kinds = Object.entries(lists()).map(([kind, pairs]) => [kind, valuesOf(pairs)]);
  return Object.fromEntries(kinds) as Record<Kind, Map<string, number>>;
});

export interface Numeral {
  to: number;
  value: number;
  /** The closing scale word's value, already multiplied in: a million in "5 million". */
  scale?: number;
}

const DIGITS = /^(?:\d+|\d{1,3}(?:,\d{2,3})*,\d{3})?(?:\.\d+)?$/;

function readFraction(s: Sentence, at: number): number | undefined {
  const form = s.form(at);
  const [, above, below] =
    /^(\d\d?)[/⁄](\d\d?)$/.exec(form.length === 1 && form > '~' ? form.normalize('NFKD') : form) ??
    [];
  return Number(above) < Number(below) ? Number(above) / Number(below) : undefined;
}

function readDigits(s: Sentence, at: number): Numeral | undefined {
  const hasDecimalComma = /\d,\d\d?$/.test(s.form(at));
  const form = hasDecimalComma ? s.form(at).replaceAll('.', '').replace(',', '.') : s.form(at);
  const fraction = readFraction(s, at);
  if (fraction !== undefined) return { to: at + 1, value: fraction };
  if (!form || form.length > 40 || !DIGITS.test(form)) return undefined;
  const value = Number(form.replaceAll(',', ''));
  const part = Number.isInteger(value) ? readFraction(s, at + 1) : undefined;
  return part ? { to: at + 2, value: value + part } : { to: at + 1, value };
}

/** "seven", "twenty-five". */
export function readBelowHundred(s: Sentence, at: number): Numeral | undefined {
  const { cardinal } = numberWords();
  const value = cardinal.get(s.form(at));
  if (value === undefined) return undefined;
  const next = s.pastHyphen(at + 1);
  const units = value >= 20 ? cardinal.get(s.form(next)) : undefined;
  return units && units < 10 ? { to: next + 1, value: value + units } : { to: at + 1, value };
}

/** "3rd", "third", "twenty-first". */
export function readOrdinal(s: Sentence, at: number): Numeral | undefined {
  const { cardinal, ordinal } = numberWords();
  const digits = /^(\d{1,3})(?:st|nd|rd|th)$/.exec(s.form(at));
  const value = digits ? Number(digits[1]) : ordinal.get(s.form(at));
  if (value) return { to: at + 1, value };
  const next = s.pastHyphen(at + 1);
  const [tens = 0, units = 10] = [cardinal.get(s.form(at)), ordinal.get(s.form(next))];
  return tens >= 20 && units < 10 ? { to: next + 1, value: tens + units } : undefined;
}

/** What may follow a whole number in words: "point five", "thirds". */
function withWordedPart(s: Sentence, whole: Numeral): Numeral {
  const { cardinal, denominator } = numberWords();
  if (s.form(whole.to) === 'point') {
    let [to, digits] = [whole.to + 1, ''];
    while ((cardinal.get(s.form(to)) ?? 10) < 10) digits += cardinal.get(s.form(to++));
    if (digits) return { to, value: Number(`${whole.value}.${digits}`) };
  }
  const next = s.pastHyphen(whole.to);
  const below = denominator.get(s.form(next)) ?? 0;
  // "three quarters of it" is a fraction, and "three quarters in a row" a count.
  const isCount =
    s.form(next).startsWith('quarter') && next === whole.to && s.form(next + 1) !== 'of';
  return whole.value < below && !isCount ? { to: next + 1, value: whole.value / below } : whole;
}

export function withHalf(s: Sentence, numeral: Numeral): Numeral {
  let to = numeral.to;
  for (const word of ['and', 'a', 'half']) {
    to = s.pastHyphen(to);
    if (s.form(to++) !== word) return numeral;
  }
  return { to, value: numeral.value + 0.5 };
}

/** A number with no scale word. */
function readSimple(s: Sentence, at: number): Numeral | undefined {
  const { scale } = numberWords();
  const form = s.form(at);
  if (form === 'a' && scale.has(s.form(at + 1))) return { to: at + 1, value: 1 };
  if (form === 'half' && s.form(at + 1) === 'a' && scale.has(s.form(at + 2)))
    return { to: at + 2, value: 0.5 };
  const worded = readBelowHundred(s, at);
  const numeral = worded ? withWordedPart(s, worded) : readDigits(s, at);
  return numeral && withHalf(s, numeral);
}

/** A number under `limit`, built from scales that are too: "two hundred and five thousand". */
function readScaled(s: Sentence, at: number, limit: number): Numeral | undefined {
  let numeral = readSimple(s, at);
  while (numeral) {
    const next = s.pastHyphen(numeral.to);
    const scale = numberWords().scale.get(s.form(next));
    if (!scale || scale >= limit || scale <= (numeral.scale ?? 0)) break;
    numeral = { to: next + 1, value: numeral.value * scale, scale };
    const restAt = s.form(numeral.to) === 'and' ? numeral.to + 1 : numeral.to;
    const isWorded = /^[a-z]/.test(s.form(at)) && numberWords().cardinal.has(s.form(restAt));
    const rest = isWorded && scale >= 100 ? readScaled(s, restAt, scale) : undefined;
    if (!rest) continue;
    // In "one million and two million" the second number is one of its own.
    const following = numberWords().scale.get(s.form(rest.to)) ?? 0;
    if (rest.value >= scale || (following && (following === scale || scale > 100))) break;
    numeral = {
      to: rest.to,
      value: numeral.value + rest.value,
      scale: following ? scale : undefined,
    };
  }
  return numeral;
}

/** Reads a number in digits or words: "1,200", "twenty-five", "1.2 billion", "two and a half". */
export function readNumber(s: Sentence, at: number): Numeral | undefined {
  return readScaled(s, at, Number.POSITIVE_INFINITY);
}
