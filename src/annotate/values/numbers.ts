import { type Numeral, readDigitFraction, readDigits } from './digits.js';
import type { Sentence } from './sentence.js';
import { readUnit } from './units.js';
import { monthOf, numberWords } from './vocabulary.js';

/** "seven", "twenty-five". */
export function readBelowHundred(s: Sentence, at: number): Numeral | undefined {
  const { cardinal } = numberWords();
  const value = cardinal.get(s.form(at));
  if (value === undefined) return undefined;
  const next = s.past(at + 1, '-');
  const units = value >= 20 ? cardinal.get(s.form(next)) : undefined;
  return units && units < 10 ? { to: next + 1, value: value + units } : { to: at + 1, value };
}

/** How many, before a noun that may be "quarters". */
export function readCount(s: Sentence, at: number): Numeral | undefined {
  return s.form(at + 1) === 'quarters'
    ? (readBelowHundred(s, at) ?? readDigits(s, at))
    : readNumber(s, at);
}

/** "3rd", "third", "twenty-first", "two hundred and tenth", and the "fifth (5th)" of contracts. */
export function readOrdinal(s: Sentence, at: number): Numeral | undefined {
  const ordinal = readOneOrdinal(s, at);
  const again =
    ordinal && s.form(ordinal.to) === '(' ? readOneOrdinal(s, ordinal.to + 1) : undefined;
  return again && again.value === ordinal?.value && s.form(again.to) === ')'
    ? { ...again, to: again.to + 1 }
    : ordinal;
}

function readOneOrdinal(s: Sentence, at: number): Numeral | undefined {
  const { cardinal, ordinal, scale } = numberWords();
  // A raised ending comes apart in text that is taken from a PDF.
  if (
    s.token(at + 1).length === 2 &&
    /^(?:\d?\d th|\d?1 st|\d?2 nd|\d?3 rd)$/.test(`${s.form(at)} ${s.token(at + 1)}`)
  )
    return { to: at + 2, value: Number(s.form(at)) };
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

/** "half", "thirds", "twenty-fifths". */
export function readDenominator(s: Sentence, at: number): Numeral | undefined {
  const { denominator, ordinal, cardinal } = numberWords();
  const valueAt = (i: number): number => ordinal.get(s.form(i).replace(/s$/, '')) ?? 0;
  const simple = denominator.get(s.form(at)) ?? valueAt(at);
  if (simple)
    return simple > 2 || denominator.has(s.form(at)) ? { to: at + 1, value: simple } : undefined;
  const tens = cardinal.get(s.form(at)) ?? 0;
  if (tens < 20 || s.form(at + 1) !== '-' || !valueAt(at + 2) || valueAt(at + 2) > 9)
    return undefined;
  // "one thirty-second advert".
  const isPart = s.form(at + 3) === 'of' || /(?:th|rd|st)s$/.test(s.form(at + 2));
  return isPart ? { to: at + 3, value: tens + valueAt(at + 2) } : undefined;
}

/** "two thirds", "a quarter", "one-half", "half". */
function readWordedFraction(s: Sentence, at: number): Numeral | undefined {
  if (/^(?:half|quarter)$/.test(s.form(at)))
    return { to: at + 1, value: s.form(at) === 'half' ? 1 / 2 : 1 / 4 };
  const above = /^an?$/.test(s.form(at)) ? { to: at + 1, value: 1 } : readBelowHundred(s, at);
  if (!above) return undefined;
  const next = s.past(above.to, '-');
  const below = readDenominator(s, next);
  if (!below) return undefined;
  const isPlural = s.form(below.to - 1).endsWith('s');
  const agrees = above.value === 1 || isPlural || s.pastHyphen(above.to) > above.to;
  // "five quarters" and "two halves" are counts.
  const isFraction =
    above.value < below.value || (isPlural && !numberWords().denominator.has(s.form(next)));
  return agrees && isFraction ? { to: below.to, value: above.value / below.value } : undefined;
}

/** The index after the "odd" of "50-odd million", or the "or more" of "ten or more years". */
export function pastHedge(s: Sentence, at: number): number {
  if (s.form(at) === 'or') return /^(?:more|so|fewer|less)$/.test(s.form(at + 1)) ? at + 2 : at;
  const next = s.pastHyphen(at);
  return s.is(next, 'hedge') ? s.pastHyphen(next + 1) : next;
}

const isMeasure = (s: Sentence, at: number): boolean =>
  numberWords().scale.has(s.form(at)) || readUnit(s, at, 'after') !== undefined;

/** A fraction where it is a number: "two thirds", "a quarter of a" million, "half an" hour. */
function readFractionOf(s: Sentence, at: number): Numeral | undefined {
  const fraction = readWordedFraction(s, at);
  if (!fraction || readOrdinal(s, at - 1)) return undefined;
  const article = s.pastHyphen(s.past(s.pastHyphen(fraction.to), 'of'));
  const isOfOne = /^(?:an?|one|1)$/.test(s.form(article));
  if (isOfOne && isMeasure(s, s.pastHyphen(article + 1))) return { ...fraction, to: article + 1 };
  const below = s.form(fraction.to - 1);
  if (!numberWords().cardinal.has(s.form(at))) {
    // "a third year" is an ordinal.
    const measures = /^(?:half|quarter)$/.test(below) && isMeasure(s, s.pastHyphen(fraction.to));
    const isShare =
      /^an?$/.test(s.form(at)) &&
      s.form(fraction.to) === 'of' &&
      !/^(?:19|20)\d\d$/.test(s.form(article)) &&
      !monthOf(s.form(article));
    return measures || isShare ? fraction : undefined;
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
  if (s.form(from) === 'no' && /^100(?:ths)?$/.test(s.form(from + 2)))
    return { to: from + 3, value: 0 };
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
  const couple = s.past(at, 'a');
  if (s.form(couple) === 'couple') {
    const to = s.past(couple + 1, 'of');
    // In "the couple years later" they are two people.
    const isCount =
      couple > at || to > couple + 1 || /^(?:|for|in|next|last|past)$/.test(s.form(at - 1));
    return isCount && isMeasure(s, s.past(to, 'more')) ? { to, value: 2 } : undefined;
  }
  if (form === 'a')
    return numberWords().scale.has(s.form(at + 1)) ? { to: at + 1, value: 1 } : undefined;
  if (form === 'point') {
    const decimal = withDecimals(s, { to: at, value: 0 });
    const opens = /^(?:|of|is|by|about|minus)$/.test(s.form(at - 1)) && s.token(at) === form;
    return opens && decimal.to > at ? decimal : undefined;
  }
  const isBare = /^(?:hundred|thousand)$/.test(form)
    ? /^(?:|the|first|about|around|over|nearly|almost|than|for)$/.test(s.form(at - 1))
    : /^[mb]illion$/.test(form) && s.form(at - 1) === 'the' && s.form(at + 1) === '-';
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
  const at = s.pastHyphen(
    s.past(isWorded && scale > 100 ? s.past(to, ',') : s.pastHyphen(to), 'and'),
  );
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
    (s.form(to) === ',' && at === to + 1 && rest.value < 100) ||
    (!isWorded && scale > 1000 && (at > to || !rest.scale)) ||
    (s.form(from - 1) === 'between' && s.form(to) === 'and' && following > 0);
  return isApart ? undefined : { ...rest, scale: following ? scale : undefined };
}

/** A number under `limit`, built from scales that are too: "two hundred and five thousand". */
function readScaled(s: Sentence, at: number, limit: number): Numeral | undefined {
  let numeral = readSimple(s, at);
  while (numeral) {
    const next = pastHedge(s, numeral.to);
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
  const base = readScaled(s, at, Number.POSITIVE_INFINITY);
  if (!base || s.form(base.to + 2) !== 'power' || s.past(base.to, 'to', 'the') !== base.to + 2)
    return base;
  const exponent = readScaled(s, s.past(base.to + 3, 'of'), 0);
  return exponent ? { to: exponent.to, value: base.value ** exponent.value } : base;
}
