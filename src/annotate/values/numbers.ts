import { type Numeral, readDigitFraction, readDigits } from './digits.js';
import type { Sentence } from './sentence.js';
import { readUnit } from './units.js';
import { monthOf, numberWords } from './vocabulary.js';

/** "seven", "twenty-five". */
export function readBelowHundred(s: Sentence, at: number): Numeral | undefined {
  const { cardinal } = numberWords();
  const value = cardinal.get(s.form(at));
  if (value === undefined) return undefined;
  const next = s.pastHyphen(at + 1);
  const units = value >= 20 ? cardinal.get(s.form(next)) : undefined;
  return units && units < 10 ? { to: next + 1, value: value + units } : { to: at + 1, value };
}

/** How many, before a noun that may be "quarters". */
export function readCount(s: Sentence, at: number): Numeral | undefined {
  return s.form(at + 1) === 'quarters'
    ? (readBelowHundred(s, at) ?? readDigits(s, at))
    : readNumber(s, at);
}

/** "3rd", "third", "twenty-first", "two hundred and tenth". */
export function readOrdinal(s: Sentence, at: number): Numeral | undefined {
  const { cardinal, ordinal, scale } = numberWords();
  const digits = /^(\d{1,3}(?:,?\d{3}){0,4})(?:st|nd|rd|th)$/.exec(s.form(at));
  const value = digits ? Number(digits[1]!.replaceAll(',', '')) : ordinal.get(s.form(at));
  if (value) return { to: at + 1, value };
  if (!cardinal.has(s.form(at)) && !(s.form(at) === 'a' && scale.has(s.form(at + 1))))
    return undefined;
  let last = at + 1;
  const isPart = (form: string): boolean => cardinal.has(form) || scale.has(form);
  while (isPart(s.form(last)) || /^(?:-|and)$/.test(s.form(last))) last++;
  const closing = ordinal.get(s.form(last));
  if (!closing) return undefined;
  // It is read as the cardinal that it is made from.
  const [word] = [...cardinal, ...scale].find(([, each]) => each === closing)!;
  const whole = readNumber(s.withForm(last, word), at);
  return whole?.to === last + 1 ? { to: whole.to, value: whole.value } : undefined;
}

/** "two thirds", "a quarter", "one-half", "half". */
function readWordedFraction(s: Sentence, at: number): Numeral | undefined {
  const { denominator } = numberWords();
  if (/^(?:half|quarter)$/.test(s.form(at)))
    return { to: at + 1, value: 1 / denominator.get(s.form(at))! };
  const above = /^an?$/.test(s.form(at)) ? { to: at + 1, value: 1 } : readBelowHundred(s, at);
  if (!above) return undefined;
  const next = s.pastHyphen(above.to);
  const below = denominator.get(s.form(next)) ?? 0;
  const agrees = above.value === 1 || s.form(next).endsWith('s') || next > above.to;
  return above.value < below && agrees ? { to: next + 1, value: above.value / below } : undefined;
}

const isMeasure = (s: Sentence, at: number): boolean =>
  numberWords().scale.has(s.form(at)) || readUnit(s, at, 'after') !== undefined;

/** A fraction where it is a number: "two thirds", "a quarter of a" million, "half an" hour. */
function readFractionOf(s: Sentence, at: number): Numeral | undefined {
  const fraction = readWordedFraction(s, at);
  if (!fraction || readOrdinal(s, at - 1)) return undefined;
  const article = s.pastHyphen(s.past(s.pastHyphen(fraction.to), 'of'));
  const isOfOne = /^(?:an?|one)$/.test(s.form(article));
  if (isOfOne && isMeasure(s, s.pastHyphen(article + 1))) return { ...fraction, to: article + 1 };
  const below = s.form(fraction.to - 1);
  if (!numberWords().cardinal.has(s.form(at))) {
    // "a third year" is an ordinal.
    const measures = /^(?:half|quarter)$/.test(below) && isMeasure(s, s.pastHyphen(fraction.to));
    return measures ? fraction : undefined;
  }
  // "three quarters of it" is a fraction, and "three quarters in a row" a count.
  const isCount =
    below.startsWith('quarter') && fraction.to === at + 2 && s.form(fraction.to) !== 'of';
  return isCount && !isMeasure(s, fraction.to) ? undefined : fraction;
}

/** What "and a half", "and three quarters" or "and 50/100" adds. */
export function readAddedPart(s: Sentence, at: number): Numeral | undefined {
  const and = s.pastHyphen(at);
  if (s.form(and) !== 'and') return undefined;
  const from = s.pastHyphen(and + 1);
  if (s.form(from) === 'no' && s.form(from + 2) === '100') return { to: from + 3, value: 0 };
  const isHyphenated = s.form(from) === 'a' && s.form(from + 1) === '-';
  const part = readWordedFraction(s, isHyphenated ? from + 2 : from) ?? readDigitFraction(s, from);
  if (!part || Number.isNaN(part.value)) return undefined;
  // "two and a third man", "ten and half of the rest".
  const isOwn =
    !isHyphenated &&
    /^(?:a|half)$/.test(s.form(from)) &&
    !/^(?:half|quarter)$/.test(s.form(from + 1));
  return isOwn && /^[a-z]/.test(s.form(part.to)) && !isMeasure(s, part.to) ? undefined : part;
}

/** "three point one four", "two point twenty-five". */
function withDecimals(s: Sentence, whole: Numeral): Numeral {
  if (s.form(whole.to) !== 'point') return whole;
  let [to, digits] = [whole.to + 1, ''];
  for (;;) {
    const next = s.form(to) === 'oh' ? { to: to + 1, value: 0 } : readBelowHundred(s, to);
    if (!next) return digits ? { to, value: Number(`${whole.value}.${digits}`) } : whole;
    [to, digits] = [next.to, digits + next.value];
  }
}

/** The 1 or 2 that is understood in "a million", "the first hundred" and "a couple of days". */
function readUnderstood(s: Sentence, at: number): Numeral | undefined {
  const form = s.form(at);
  if (form === 'a' && s.form(at + 1) === 'couple') {
    const to = s.past(at + 2, 'of');
    return isMeasure(s, to) ? { to, value: 2 } : undefined;
  }
  if (form === 'a')
    return numberWords().scale.has(s.form(at + 1)) ? { to: at + 1, value: 1 } : undefined;
  const isBare = /^(?:hundred|thousand)$/.test(form) && /^(?:|the|first)$/.test(s.form(at - 1));
  return isBare ? { to: at, value: 1 } : undefined;
}

/** A number with no scale word. */
function readSimple(s: Sentence, at: number): Numeral | undefined {
  const other = readFractionOf(s, at) ?? readUnderstood(s, at);
  if (other) return other;
  const worded = readBelowHundred(s, at);
  const numeral = worded ? withDecimals(s, worded) : readDigits(s, at);
  const isWhole = numeral && Number.isInteger(numeral.value) && s.form(at - 1) !== 'between';
  const part = isWhole ? readAddedPart(s, numeral.to) : undefined;
  return part ? { to: part.to, value: numeral!.value + part.value } : numeral;
}

/** What may follow a scale word as part of the same number. */
function readRest(s: Sentence, from: number, { to, scale = 0 }: Numeral): Numeral | undefined {
  if (scale < 100) return undefined;
  const isWorded = /^[a-z]/.test(s.form(from));
  const at = s.pastHyphen(s.past(isWorded && scale > 100 ? s.past(to, ',') : to, 'and'));
  const inWords = numberWords().cardinal.has(s.form(at));
  if (
    inWords ? !isWorded : (isWorded && s.form(to) !== 'and') || !/^[1-9]\d{0,2}$/.test(s.form(at))
  )
    return undefined;
  const rest = readScaled(s, at, scale);
  if (!rest || rest.value >= scale || monthOf(s.form(rest.to))) return undefined;
  // In "one million and two million" the second number is one of its own.
  const following = numberWords().scale.get(s.form(rest.to)) ?? 0;
  if (following && (following === scale || scale > 100)) return undefined;
  // So is a small one after a comma, after a large one in digits, or after "between".
  const isApart =
    (s.form(to) === ',' && rest.value < 100) ||
    (!isWorded && scale > 1000 && (at > to || !rest.scale)) ||
    (s.form(from - 1) === 'between' && s.form(to) === 'and' && following > 0);
  return isApart ? undefined : { ...rest, scale: following ? scale : undefined };
}

/** A number under `limit`, built from scales that are too: "two hundred and five thousand". */
function readScaled(s: Sentence, at: number, limit: number): Numeral | undefined {
  let numeral = readSimple(s, at);
  while (numeral) {
    const next = s.pastHyphen(numeral.to);
    const scale = numberWords().scale.get(s.form(next));
    if (!scale || scale >= limit || scale <= (numeral.scale ?? 0)) break;
    numeral = { to: next + 1, value: numeral.value * scale, scale };
    const part = readAddedPart(s, numeral.to);
    if (part) {
      // "a million and a half", but "a hundred and three quarters" and "a thousand and 50/100".
      const own = numberWords().scale.get(s.form(part.to));
      const unit =
        own ?? ((scale > 1000 || scale < 100) && !/^\d/.test(s.form(part.to - 1)) ? scale : 1);
      return { to: part.to + Number(own !== undefined), value: numeral.value + part.value * unit };
    }
    const rest = readRest(s, at, numeral);
    if (rest) numeral = { ...rest, value: numeral.value + rest.value };
    else if (s.form(numeral.to) === 'point') numeral = withDecimals(s, numeral);
  }
  return numeral;
}

/** Reads a number in digits or words: "1,200", "twenty-five", "1.2 billion", "two and a half". */
export function readNumber(s: Sentence, at: number): Numeral | undefined {
  return readScaled(s, at, Number.POSITIVE_INFINITY);
}
