import { convert } from '../../data/units.js';
import { isFunctionWord } from '../words/lexicon.js';
import type { Numeral } from './digits.js';
import {
  type Amount,
  readJoinedMoney,
  readPrefixedMoney,
  scaled,
  unlessGrouped,
  withCents,
  withScaledCode,
} from './money.js';
import { pastHedge, readAddedPart, readDenominator, readNumber, readOrdinal } from './numbers.js';
import type { Sentence } from './sentence.js';
import { readCoin, readUnit } from './units.js';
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
  // "five grand", and not "five grand pianos".
  const isLast = !/^[\p{L}-]/u.test(s.form(to + 1)) || isFunctionWord(s.form(to + 1));
  if (isScale || /^(?:[mb]il|k)$/.test(s.token(to)) || (s.token(to) === 'grand' && isLast))
    return scaled(numeral, scale);
  // A capital that stands apart may be millions, metres or moles, and "1.2b" a section.
  const isDoubtful =
    /^[MK]$/.test(s.token(to)) ||
    (/^(?:b|mill)$/.test(s.form(to)) && !Number.isInteger(numeral.value));
  if (!isDoubtful || unit) return numeral;
  return counts ? scaled(numeral, scale) : { to: to + 1, value: Number.NaN };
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
      : pastHedge(s, numeral.to);
  if (/^[CF]$/.test(s.token(at)) && at === numeral.to && !isInName(s, from))
    if (s.joined(at) ? numeral.value < 500 : s.form(from).includes('.')) {
      const unit = s.token(at) === 'C' ? 'celsius' : 'fahrenheit';
      return { ...numeral, to: at + 1, kind: 'Temperature', unit };
    }
  if (
    (numeral.scale || s.form(from).includes(',')) &&
    s.is(at, 'coin') &&
    !isPluralNoun(s.form(at + 1)) &&
    s.form(at + 1) !== 'estate'
  )
    return { ...numeral, to: at + 1, kind: 'Money' };
  // "5 million of dollars", "$5 million in dollars".
  if (
    numeral.scale &&
    s.form(at) === 'of' &&
    readUnit(s, at + 1, 'after')?.kind === 'Money' &&
    isPluralNoun(s.form(at + 1))
  )
    at++;
  const fillerAt = at;
  // "the 2019 school year" is no length.
  const isYear = /^(?:19|20)\d\d$/.test(s.form(s.joined(from) ? from - 2 : from));
  while (!isYear && s.is(at, 'filler') && !readUnit(s, at, 'after')) at++;
  const found =
    readUnit(s, at, 'after') ??
    (at === fillerAt && !/^an?$/.test(s.form(from)) ? readCoin(s, at) : undefined);
  const mayBeFilled = found?.kind === 'Duration' || /^(?:more|extra)$/.test(s.form(fillerAt));
  if (!found || isNoUnit(s, at, found.to) || (at > fillerAt && !mayBeFilled)) return undefined;
  const { kind, unit, to } = found;
  if (kind === 'Cents') return { ...numeral, to, kind: 'Money', value: numeral.value / 100, unit };
  if (isWeight(s, from, to)) return { ...numeral, to, kind: 'Quantity', unit: 'lb' };
  const amount = { ...numeral, to, kind, unit };
  const part = readAddedPart(s, to);
  if (part && !readUnit(s, s.past(part.to, 'a'), 'after') && s.form(part.to) !== 'of')
    return { ...amount, to: part.to, value: amount.value + part.value };
  if (kind === 'Money') return withCents(s, unlessGrouped(s, amount, numeral.to - 1));
  while (kind === 'Quantity' && s.form(amount.to) === '/') {
    const per = readUnit(s, amount.to + 1, 'after');
    if (!per) break;
    Object.assign(amount, { to: per.to, unit: `${amount.unit}/${per.unit}` });
  }
  return amount;
}

/** "an hour", "all day"; not "a second try", nor the rate in "twice a day" or "$9 an hour". */
function readOne(s: Sentence, at: number): Amount | undefined {
  const isWhole =
    /^(?:all|whole|entire)$/.test(s.form(at)) &&
    /^(?:day|week|month|year)$/.test(s.form(at + 1)) &&
    s.form(at + 2) !== 'of';
  // "the week-long strike", "the next hour and a half".
  const isUnit = s.match(/(?:hour|day|week|month|year)(?:-long| and a half)/iy, at) !== undefined;
  if (!isWhole && !isUnit && !/^(?:an?|another)$/.test(s.form(at))) return undefined;
  if (/^(?:second|night|mo|yo)$/.test(s.form(at + 1))) return undefined;
  // "a long day" and "a school year" say what kind, and not how long.
  if (
    s.is(at + 1, 'filler') &&
    !/^(?:full|whole|entire|further|additional|extra|calendar)$/.test(s.form(at + 1)) &&
    !readUnit(s, at + 1, 'after')
  )
    return undefined;
  const amount = withUnit(s, at, { to: at + Number(!isUnit), value: 1 });
  // "It costs a dollar", and not "a dollar bond".
  const isSum =
    amount?.kind === 'Money' &&
    !/^pound/.test(s.form(at + 1)) &&
    !/^[\p{L}-]/u.test(s.form(amount.to));
  if (!amount || (amount.kind !== 'Duration' && !isSum && !s.is(at + 1, 'single')))
    return undefined;
  const isRate = /^(?:once|twice|\d.*)$/.test(s.form(at - 1)) || isPluralNoun(s.form(at - 1));
  return !isRate || s.form(amount.to) === 'ago' ? amount : undefined;
}

const SHORT_UNITS: Record<string, string> = {
  y: 'year',
  w: 'week',
  d: 'day',
  h: 'hour',
  m: 'minute',
  s: 'second',
};
const SHORT_LENGTH = /(\d{1,3})(y|w|d|hr?s?|m(?:ins?)?|s(?:ecs?)?)/g;
const SHORT_LENGTHS = new RegExp(`(?:${SHORT_LENGTH.source} ?){1,3}${SHORT_LENGTH.source}`, 'y');

/** "1h30m", "2d 4h": letters that are units of time since they descend in turn. */
function readShortLengths(s: Sentence, at: number): Amount | undefined {
  const found = s.match(SHORT_LENGTHS, at);
  if (!found) return undefined;
  let [value, unit] = [0, ''];
  for (const [, count, letters] of found.parts[0]!.matchAll(SHORT_LENGTH)) {
    const next = SHORT_UNITS[letters![0]!]!;
    const size = unit ? convert(1, unit, next)! : 0;
    if (unit && (size <= Number(count) || !Number.isInteger(size))) return undefined;
    [value, unit] = [value * size + Number(count), next];
  }
  return { to: found.to, kind: 'Duration', value, unit };
}

/** `5'10"`, and "for 10d". */
function readShorthand(s: Sentence, at: number): Amount | undefined {
  const height = s.match(/([1-8])['’′] ?(1[01]|\d)(?:["”″]|''|(?![\d,.]?\d))/y, at);
  if (height) {
    const value = 12 * Number(height.parts[1]) + Number(height.parts[2]);
    return { to: height.to, kind: 'Quantity', value, unit: 'in' };
  }
  const time = s.form(at - 1) === 'for' ? s.match(/(\d{1,3})([dwys])/iy, at) : undefined;
  if (!time || /^[a-z]/.test(s.form(time.to))) return readShortLengths(s, at);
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
  const opens =
    s.form(numeral.to) === '(' || (s.form(numeral.to) === '[' && /^[a-z]/.test(s.form(at)));
  const again = opens ? readNumber(s, numeral.to + 1) : undefined;
  if (!again || !/^[)\]]$/.test(s.form(again.to))) return numeral;
  if (again.value === numeral.value) return { ...numeral, to: again.to + 1 };
  const isOneAmount = /^[a-z]/.test(s.form(at)) && readUnit(s, again.to + 1, 'after');
  return isOneAmount ? { to: again.to + 1, value: Number.NaN } : numeral;
}

/** Number words that go on past what was read, as in "two fifty", leave it without a value. */
function pastUnread(s: Sentence, at: number, numeral: Numeral): Numeral {
  const { cardinal, scale } = numberWords();
  let { to } = numeral;
  for (;;) {
    const next = s.pastHyphen(to);
    const form = s.form(next);
    const more = /^[a-z]/.test(s.form(at)) && cardinal.has(form) && next === to;
    const own = more ? readNumber(s, next) : undefined;
    // In "two five-year terms" the second number has a unit of its own.
    if (own && s.pastHyphen(own.to) === own.to) to = own.to;
    else if (
      scale.has(form) ||
      (form === 'something' && next > to) ||
      (/(?:ths|rds)$/.test(form) && readDenominator(s, next))
    )
      to = next + 1;
    else return to > numeral.to ? { to, value: Number.NaN } : numeral;
  }
}

function readUnsigned(s: Sentence, at: number): Amount | undefined {
  const short = /^\d/.test(s.form(at)) ? readShorthand(s, at) : undefined;
  if (short) return short;
  const written = readNumber(s, at);
  if (!written) return readPrefixedMoney(s, at) ?? readJoinedMoney(s, at) ?? readOne(s, at);
  if ((readOrdinal(s, at)?.to ?? 0) > written.to) return undefined;
  const whole = pastRepeat(s, at, pastUnread(s, at, written));
  const numeral = s.is(at - 1, 'label') ? whole : withLetterScale(s, whole);
  const isAge = /^aged?$/.test(s.form(at - 1)) && /^years?$/.test(s.form(numeral.to));
  const amount = isAge ? undefined : (withScaledCode(s, numeral) ?? withUnit(s, at, numeral));
  // "Five Thousand ($5,000) Dollars".
  const sum =
    !amount && s.form(numeral.to) === '(' ? readPrefixedMoney(s, numeral.to + 1) : undefined;
  const name = sum && s.form(sum.to) === ')' ? readUnit(s, sum.to + 1, 'after') : undefined;
  if (name?.kind === 'Money')
    return {
      ...sum!,
      to: name.to,
      value: sum!.value === numeral.value ? numeral.value : Number.NaN,
    };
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

const SMALLER_UNIT: Record<string, string> = { ft: 'in', m: 'cm', kg: 'g', lb: 'oz', stone: 'lb' };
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
  if (amount && s.form(amount.to) === 'below' && s.form(amount.to + 1) === 'zero')
    return { ...amount, to: amount.to + 2, value: 0 - amount.value };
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

/** How many units a length of time is. Working days cannot be counted without a calendar of holidays. */
export function countOf(s: Sentence, { to, value }: Amount): number {
  return s.is(to - 2, 'workday') || /^(?:week|work)day/.test(s.form(to - 1)) ? Number.NaN : value;
}
