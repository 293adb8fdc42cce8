import { convert } from '../../data/units.js';
import type { Numeral } from './digits.js';
import {
  type Amount,
  readPrefixedMoney,
  scaled,
  unlessGrouped,
  withCents,
  withScaledCode,
} from './money.js';
import { readAddedPart, readNumber, readOrdinal } from './numbers.js';
import type { Sentence } from './sentence.js';
import { readUnit } from './units.js';
import { isPluralNoun, numberWords } from './vocabulary.js';

function isMinus(s: Sentence, at: number): boolean {
  if (s.form(at) === 'minus') return !/^\d/.test(s.form(at - 1)) && s.form(at - 1) !== 'or';
  // Not in "tested negative three times", nor in "the biopsy was negative two years ago".
  if (s.form(at) === 'negative') {
    const { kind, to = 0 } = readUnsigned(s, at + 1) ?? {};
    return kind !== 'Duration' && s.form(to) !== 'times' && !/^test/.test(s.form(at - 1));
  }
  const standsFree = !s.joined(at) || /^[(=:[]$/.test(s.form(at - 1));
  // "5 -10 mg" is a range.
  const isLink = /^\d/.test(s.form(at - 1));
  return /^[-−–]$/.test(s.form(at)) && s.joined(at + 1) && standsFree && !isLink;
}

/** Whether "pounds" is a weight, by the words around the amount. */
function isWeight(s: Sentence, from: number, to: number): boolean {
  if (!/^pounds?$/.test(s.form(to - 1))) return false;
  if (s.form(to) === 'of') return true;
  if (numberWords().scale.has(s.form(to - 2))) return false;
  const ounces = readNumber(s, s.past(to, ','));
  return (
    s.form(to - 2) === '-' ||
    s.has('weighing', from - 4, from) ||
    s.is(to, 'weighing') ||
    /^weight$/.test(s.form(to + 1)) ||
    (ounces !== undefined && readUnit(s, ounces.to, 'after')?.unit === 'oz')
  );
}

/** "5k", "5m people", "22 M€": a letter that is a scale here, and not a unit. */
function withLetterScale(s: Sentence, numeral: Numeral): Numeral {
  const { to } = numeral;
  const scale = numberWords().moneyScale.get(s.form(to));
  if (!scale || numeral.scale) return numeral;
  const unit = readUnit(s, to + 1, 'after');
  const counts = unit !== undefined || isPluralNoun(s.form(to + 1));
  const isScale = s.joined(to)
    ? /^(?:[kK]|MM?|B|mil|cr)$/.test(s.token(to)) || (/^[mb]$/.test(s.form(to)) && counts)
    : unit?.kind === 'Money' && !/^\d/.test(s.form(unit.to));
  // A capital that stands apart may be millions, metres or moles.
  if (!isScale && s.token(to) === 'M' && !readUnit(s, to + 1, 'after'))
    return isPluralNoun(s.form(to + 1))
      ? scaled(numeral, scale)
      : { to: to + 1, value: Number.NaN };
  return isScale || /^(?:mil|k)$/.test(s.token(to)) ? scaled(numeral, scale) : numeral;
}

/** Whether what looks like a unit at `at` is something else. */
function isNoUnit(s: Sentence, at: number, to: number): boolean {
  // A lone letter is a unit only after digits.
  if (/^[a-z]$/.test(s.form(at)) && to === at + 1)
    if (!/^[\d.]/.test(s.form(at - 1)) || s.pastHyphen(to) > to) return true;
  if (/^[pvw]$/.test(s.token(at)) && !s.joined(at)) return true;
  if (!readUnit(s, at, 'before')) return false;
  // A sign may be the next number's, or head a column: "2019 £'000", "2019 £m".
  return /^\d/.test(s.form(to)) || (s.joined(to) && !s.joined(at) && /^['a-z]/.test(s.form(to)));
}

function withUnit(s: Sentence, from: number, numeral: Numeral): Amount | undefined {
  // Text that was cut into words before has "12 - cent".
  let at =
    s.form(numeral.to) === '-' && /^[a-z]{3}/.test(s.form(numeral.to + 1)) && !s.joined(numeral.to)
      ? numeral.to + 1
      : s.pastHyphen(numeral.to);
  if (/^[CF]$/.test(s.token(at)) && at === numeral.to && !isInName(s, from))
    if (s.joined(at) ? numeral.value < 500 : s.form(from).includes('.')) {
      const unit = s.token(at) === 'C' ? 'celsius' : 'fahrenheit';
      return { ...numeral, to: at + 1, kind: 'Temperature', unit };
    }
  if (
    numeral.scale &&
    s.is(at, 'coin') &&
    !isPluralNoun(s.form(at + 1)) &&
    s.form(at + 1) !== 'estate'
  )
    return { ...numeral, to: at + 1, kind: 'Money' };
  const hasFiller = s.is(at, 'filler') && !readUnit(s, at, 'after');
  while (hasFiller && s.is(at, 'filler')) at++;
  const found = readUnit(s, at, 'after');
  if (!found || isNoUnit(s, at, found.to) || (hasFiller && found.kind !== 'Duration'))
    return undefined;
  const { kind, unit, to } = found;
  if (kind === 'Cents') return { ...numeral, to, kind: 'Money', value: numeral.value / 100, unit };
  if (isWeight(s, from, to)) return { ...numeral, to, kind: 'Quantity', unit: 'lb' };
  const amount = { ...numeral, to, kind, unit };
  if (kind === 'Money') return withCents(s, unlessGrouped(s, amount, numeral.to - 1));
  const part = readAddedPart(s, to);
  if (part && !readUnit(s, s.past(part.to, 'a'), 'after') && s.form(part.to) !== 'of')
    return { ...amount, to: part.to, value: amount.value + part.value };
  while (kind === 'Quantity' && s.form(amount.to) === '/') {
    const per = readUnit(s, amount.to + 1, 'after');
    if (!per) break;
    Object.assign(amount, { to: per.to, unit: `${amount.unit}/${per.unit}` });
  }
  return amount;
}

/** "an hour", "all day"; not "a second try", nor the rate in "twice a day" or "$9 an hour". */
function readOne(s: Sentence, at: number): Amount | undefined {
  const isWhole = s.form(at) === 'all' && /^(?:day|week|month|year)$/.test(s.form(at + 1));
  if (!isWhole && !/^(?:an?|another)$/.test(s.form(at))) return undefined;
  if (/^(?:second|night|mo|yo)$/.test(s.form(at + 1))) return undefined;
  const amount = withUnit(s, at, { to: at + 1, value: 1 });
  // "It costs a dollar", and not "a dollar bond".
  const isSum =
    amount?.kind === 'Money' &&
    !/^pound/.test(s.form(at + 1)) &&
    !/^[\p{L}-]/u.test(s.form(amount.to));
  if (amount?.kind !== 'Duration' && !isSum) return undefined;
  const isRate = /^(?:once|twice|\d.*)$/.test(s.form(at - 1)) || isPluralNoun(s.form(at - 1));
  return !isRate || s.form(amount.to) === 'ago' ? amount : undefined;
}

const SHORT_UNITS: Record<string, string> = { d: 'day', w: 'week', y: 'year' };

/** `5'10"`, and "for 10d". */
function readShorthand(s: Sentence, at: number): Amount | undefined {
  const height = s.match(/([1-8])['’′] ?(1[01]|\d)(?:["”″]|''|(?![\d,.]?\d))/y, at);
  if (height) {
    const value = 12 * Number(height.parts[1]) + Number(height.parts[2]);
    return { to: height.to, kind: 'Quantity', value, unit: 'in' };
  }
  const time = s.form(at - 1) === 'for' ? s.match(/(\d{1,3})([dwy])/iy, at) : undefined;
  if (!time || /^[a-z]/.test(s.form(time.to))) return undefined;
  const unit = SHORT_UNITS[time.parts[2]!.toLowerCase()];
  return { to: time.to, kind: 'Duration', value: Number(time.parts[1]), unit };
}

/** Whether digits are part of a name such as "COVID-19". */
export function isInName(s: Sentence, at: number): boolean {
  return s.pastHyphen(at - 1) === at && /^\p{Lu}/u.test(s.token(at - 2));
}

function isPronoun(s: Sentence, at: number, to: number): boolean {
  if (s.form(at) !== 'one' || to !== at + 1) return false;
  return (
    /^(?:no|the|this|that|which|any|every|each|some|another)$/.test(s.form(at - 1)) ||
    (s.form(at - 1) === 'negative' && /^(?:a|the)$/.test(s.form(at - 2))) ||
    /^(?:another|'s|can|could|must|should|might|may|would)$/.test(s.form(to))
  );
}

/** Contracts write a number twice: "thirty (30) days". Two that disagree have no value. */
function pastRepeat(s: Sentence, at: number, numeral: Numeral): Numeral {
  const again = s.form(numeral.to) === '(' ? readNumber(s, numeral.to + 1) : undefined;
  if (!again || s.form(again.to) !== ')') return numeral;
  if (again.value === numeral.value) return { ...numeral, to: again.to + 1 };
  const isOneAmount = /^[a-z]/.test(s.form(at)) && readUnit(s, again.to + 1, 'after');
  return isOneAmount ? { to: again.to + 1, value: Number.NaN } : numeral;
}

/** Number words that go on past what was read, as in "two fifty", leave it without a value. */
function pastUnread(s: Sentence, at: number, numeral: Numeral): Numeral {
  const { cardinal, scale, denominator } = numberWords();
  let { to } = numeral;
  for (;;) {
    const next = s.pastHyphen(to);
    const form = s.form(next);
    const more = /^[a-z]/.test(s.form(at)) && cardinal.has(form) && next === to;
    const own = more ? readNumber(s, next) : undefined;
    // In "two five-year terms" the second number has a unit of its own.
    if (own && s.pastHyphen(own.to) === own.to) to = own.to;
    else if (scale.has(form) || (denominator.has(form) && /(?:ths|rds)$/.test(form))) to = next + 1;
    else return to > numeral.to ? { to, value: Number.NaN } : numeral;
  }
}

function readUnsigned(s: Sentence, at: number): Amount | undefined {
  const short = /^\d/.test(s.form(at)) ? readShorthand(s, at) : undefined;
  if (short) return short;
  const written = readNumber(s, at);
  if (!written) return readPrefixedMoney(s, at) ?? readOne(s, at);
  if ((readOrdinal(s, at)?.to ?? 0) > written.to) return undefined;
  const whole = pastRepeat(s, at, pastUnread(s, at, written));
  const numeral = s.is(at - 1, 'label') ? whole : withLetterScale(s, whole);
  const isAge = /^aged?$/.test(s.form(at - 1)) && /^years?$/.test(s.form(numeral.to));
  const amount = isAge ? undefined : (withScaledCode(s, numeral) ?? withUnit(s, at, numeral));
  if (amount || isPronoun(s, at, numeral.to) || isInName(s, at)) return amount;
  return { ...numeral, kind: 'Number' };
}

/** The inches of "5 ft 10 in" and "six foot two", where neither "in" nor nothing is a unit alone. */
function readInches(s: Sentence, at: number): Amount | undefined {
  const inches = readNumber(s, at);
  if (!inches || isPluralNoun(s.form(inches.to)) || readUnit(s, inches.to, 'after'))
    return undefined;
  const isUnit =
    /^in\.?$/.test(s.form(inches.to)) && !/^(?:the|an?|\d+)$/.test(s.form(inches.to + 1));
  return { ...inches, to: inches.to + Number(isUnit), kind: 'Quantity', unit: 'in' };
}

const SMALLER_UNIT: Record<string, string> = { ft: 'in', lb: 'oz', stone: 'lb' };
const MOST_IN_LARGER_UNIT = 3600;
const COUNTS_MONTHS = /^(?:month|year|decade|century)$/;

/** "2 hours and 30 minutes" and "7 lb 4 oz" are one amount, in their smallest unit. */
function withSmallerUnits(s: Sentence, from: number, amount: Amount): Amount {
  const { kind, unit = '' } = amount;
  if ((kind !== 'Duration' && !SMALLER_UNIT[unit]) || s.form(from - 1) === 'between') return amount;
  const at = s.past(s.past(s.pastHyphen(amount.to), ','), 'and');
  if (/^an?$/.test(s.form(at)) && s.form(at - 1) !== 'and') return amount;
  const inches = unit === 'ft' && at === s.pastHyphen(amount.to) ? readInches(s, at) : undefined;
  const next = inches ?? readUnsigned(s, at);
  if (!next?.unit || (kind !== 'Duration' && next.unit !== SMALLER_UNIT[unit])) return amount;
  const size = convert(1, unit, next.unit) ?? 0;
  // "3 years, 2 hours" is a list.
  if (size <= 1 || size > MOST_IN_LARGER_UNIT || !(next.value < size)) return amount;
  // Months differ in length, so they cannot be added to days.
  const isExact = COUNTS_MONTHS.test(unit) === COUNTS_MONTHS.test(next.unit);
  const value = isExact ? amount.value * size + next.value : Number.NaN;
  return withSmallerUnits(s, from, { ...next, value });
}

function readSigned(s: Sentence, at: number): Amount | undefined {
  const negated = isMinus(s, at) ? readUnsigned(s, at + 1) : undefined;
  if (negated) return { ...negated, value: 0 - negated.value };
  const amount = readUnsigned(s, at);
  return amount && withSmallerUnits(s, at, amount);
}

/** The readers of dates ask about one place several times in a row. */
const lastRead = new WeakMap<Sentence, { at: number; amount: Amount | undefined }>();

/** Reads a number, with its sign and its unit or currency if it has them. */
export function readAmount(s: Sentence, at: number): Amount | undefined {
  if (lastRead.get(s)?.at !== at) lastRead.set(s, { at, amount: readSigned(s, at) });
  return lastRead.get(s)!.amount;
}

/** Whether a number at `at` has a unit, a scale or a fraction, and so is no part of a date. */
export function isMeasured(s: Sentence, at: number, to = at + 1): boolean {
  const amount = readAmount(s, at);
  return amount !== undefined && amount.to > to && !Number.isNaN(amount.value);
}
