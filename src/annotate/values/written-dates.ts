// Days and months as a calendar names them: "5 March 2020", "03/05/20", "in March".
import { isFunctionWord } from '../words/lexicon.js';
import { isMeasured } from './amounts.js';
import { type Days, isoDay, months, oneDay, pad } from './calendar.js';
import { type Numeral, readDigitFraction } from './digits.js';
import { readBelowHundred, readOrdinal } from './numbers.js';
import type { Sentence } from './sentence.js';
import { readTime } from './times.js';
import { isPluralNoun, monthOf, weekdayOf } from './vocabulary.js';
import { type Calendar, isPhraseEnd, type When, yearly } from './when.js';
import { fullYear, readClosingYear } from './years.js';

const LEAP_YEAR = 2000;

/** An impossible date has no value. With `lastDay` it is a run of days, named by its first. */
function date(
  to: number,
  year: number | undefined,
  month: number,
  day?: number,
  lastDay = day,
): When {
  const inYear = (each: number): Days | undefined => {
    if (day === undefined) return months(each, month);
    const [first, last] = [oneDay(each, month, day), oneDay(each, month, lastDay!)];
    return first && last && [first[0], last[1]];
  };
  if (month < 1 || month > 12 || !inYear(LEAP_YEAR)) return { to, kind: 'Date' };
  const when = yearly(to, year, `XXXX-${pad(month)}${day ? `-${pad(day)}` : ''}`, inYear);
  if (lastDay === day) return when;
  const nameOf = ([first]: Days): string => isoDay(first);
  return { ...when, nameOf, value: when.days ? nameOf(when.days) : when.value };
}

const DAY_AND_MONTH = /^(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)$/;

/** Whether a word is a date in digits that can only be read day first: "25/12/2020". */
export function showsDayFirst(token: string): boolean {
  if (token.length < 6 || token[0]! > '9') return false;
  const [, first, , second] = DAY_AND_MONTH.exec(token) ?? [];
  return Number(first) > 12 && Number(second) <= 12;
}

function inEitherOrder(
  to: number,
  year: number | undefined,
  a: number,
  b: number,
  dayFirst: boolean,
): When {
  return a > 12 || (b <= 12 && dayFirst) ? date(to, year, b, a) : date(to, year, a, b);
}

/** "on 5/12" is a day, and "on 1/2 of it" is not. */
function readYearless(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const { dayFirst, today } = calendar;
  const [, a, b] = /^(\d\d?)\/(\d\d?)$/.exec(s.form(at)) ?? [];
  const before = s.form(s.form(at - 1) === ',' ? at - 2 : at - 1);
  const isCued =
    /^(?:on|since|until|till|dated|due|next|last)$/.test(before) ||
    weekdayOf(before) ||
    (before === 'of' && s.form(at - 2) === 'week');
  if (!a || isMeasured(s, at)) return undefined;
  const opensRange = s.is(at + 1, 'rangeLink') && DAY_AND_MONTH.test(s.form(at + 2));
  const closesRange =
    s.is(at - 1, 'rangeLink') &&
    !/^\d+\/\d+$/.test(s.form(at - 4)) &&
    /^\d+\/\d+$/.test(s.form(at - 2)) &&
    readYearless(s, at - 2, calendar);
  // What is no fraction, nor a score as in "strength is 5/5", can only be a day.
  const isNothingElse =
    today !== undefined &&
    Number.isNaN(readDigitFraction(s, at)?.value) &&
    (before === '' || (isFunctionWord(before) && before !== 'of' && before !== 'in')) &&
    s.form(at) !== '24/7';
  if (!isCued && !opensRange && !closesRange && !isNothingElse) return undefined;
  const next = s.form(at + 1);
  if (next === 'of' || (/^[a-z]/.test(next) && !isFunctionWord(next))) return undefined;
  const found = inEitherOrder(at + 1, undefined, Number(a), Number(b), dayFirst);
  return found.value ? found : undefined;
}

const YEAR_FIRST =
  /(\d{4})(?:([/.-])(\d\d?)\2(\d\d?)| ([01]\d) ([0-3]\d)(?![ ,.]?\d))(T[\d:.Z+-]{2,30}(?<![.:]))?/y;

/** "5 / 3 / 2020", "2020. 3. 5". */
const APART = /((?:19|20)\d\d|[0-3]?\d) ?([/.\\-]) ?([0-3]?\d) ?\2 ?((?:19|20)\d\d|[0-3]?\d)/y;

function readDigitDate(s: Sentence, at: number, calendar: Calendar): When | undefined {
  if (!/^\d/.test(s.form(at)) || s.is(at - 1, 'label')) return undefined;
  const iso = s.match(YEAR_FIRST, at);
  if (iso) {
    const [, year, mark, month = iso.parts[5], day = iso.parts[6], , , time] = iso.parts;
    const found = date(iso.to, Number(year), Number(month), Number(day));
    if (!mark && !found.value) return undefined;
    return found.value && time ? { ...found, value: found.value + time } : found;
  }
  const month = s.match(/(0?[1-9]|1[0-2])[-/]((?:19|20)\d\d)(?![-/]\d)/y, at);
  if (month) return date(month.to, Number(month.parts[2]), Number(month.parts[1]));
  const apart =
    s.joined(at + 1) && s.joined(at + 2) && s.form(at + 1) !== '\\'
      ? undefined
      : s.match(APART, at);
  if (apart) {
    const [, a = 0, , b = 0, c = 0] = apart.parts.map(Number);
    const dayFirst = calendar.dayFirst || apart.parts[2] === '.';
    if (a > 99 !== c > 99)
      return a > 99 ? date(apart.to, a, b, c) : inEitherOrder(apart.to, c, a, b, dayFirst);
  }
  const packed = s.is(at - 1, 'beforeDate')
    ? /^((?:19|20)\d\d)([01]\d)([0-3]\d)$/.exec(s.form(at))
    : null;
  if (packed && !isMeasured(s, at))
    return date(at + 1, Number(packed[1]), Number(packed[2]), Number(packed[3]));
  const [, first, mark, second, last] = DAY_AND_MONTH.exec(s.token(at)) ?? [];
  if (!last) return readYearless(s, at, calendar);
  if (mark === '.' && last.length === 2 && s.token(at).length < 8) return undefined;
  // "06-12-34-56-78" is some other number.
  const goesOn = (step: number): boolean =>
    s.form(at + step) === mark &&
    s.joined(at + Math.max(0, step)) &&
    /^\d+$/.test(s.form(at + 2 * step));
  if (last.length === 2 && (goesOn(1) || goesOn(-1))) return undefined;
  const dayFirst = calendar.dayFirst || mark === '.';
  const found = inEitherOrder(at + 1, fullYear(last), Number(first), Number(second), dayFirst);
  return found.value || last.length === 4 ? found : undefined;
}

const NUMBER = String.raw`(\d{4}|\d\d?)(?:st|nd|rd|th)?`;
const JOINED = new RegExp(
  `(?:${NUMBER}[-/.]?(?:${NUMBER}[-/])?)?([a-z]{3,9})(?:([-/.'’]?)${NUMBER}(?:[-/.]${NUMBER})?)?`,
  'iy',
);

/** A month's name with no space around it, and its numbers in any order: "2016/Nov/08", "05-Mar-20", "5Sep". */
function readJoined(s: Sentence, at: number): When | undefined {
  if (!s.joined(at + 1) && !/\d[a-z]{3}|[a-z]\d/.test(s.form(at))) return undefined;
  const found = s.match(JOINED, at);
  const [, a, b, name = '', mark, c, d] = found?.parts ?? [];
  const month = monthOf(name.toLowerCase());
  const numbers = [a, b, c, d].filter((digits) => digits !== undefined);
  if (!found || !month || numbers.length === 0 || numbers.length > 2) return undefined;
  const year =
    numbers.find((digits) => digits.length === 4) ?? (/['’]/.test(mark ?? '') ? c : numbers[1]);
  if (year) numbers.splice(numbers.lastIndexOf(year), 1);
  const [day] = numbers;
  // "Sep-23" is a day or a year, "5-Sep 2020" goes on, and "MARCH5" is a gene.
  const isDoubtful = year
    ? year.length === 1 || day?.length === 4
    : c
      ? Number(c) > (mark === '-' ? 9 : 31) ||
        mark === '.' ||
        (/^(?:[A-Z]+|may|march)$/.test(name) && mark !== '/')
      : /^\w+-/.test(found.parts[0]!);
  return isDoubtful
    ? undefined
    : date(found.to, year ? fullYear(year) : undefined, month, day ? Number(day) : undefined);
}

export function readDay(s: Sentence, at: number): Numeral | undefined {
  const plain = /^\d\d?$/.test(s.form(at))
    ? { to: at + 1, value: Number(s.form(at)) }
    : readBelowHundred(s, at);
  const day = readOrdinal(s, at) ?? (plain && !isMeasured(s, at, plain.to) ? plain : undefined);
  return day && day.value >= 1 && day.value <= 31 ? day : undefined;
}

/** The end of a run of days: "5-7 March", "March 5th to the 7th". */
export function readLastDay(s: Sentence, day: Numeral): Numeral {
  const isLinked = s.is(day.to, 'rangeLink') || /^(?:and|&)$/.test(s.form(day.to));
  const last = isLinked ? readDay(s, s.past(day.to + 1, 'the')) : undefined;
  return last && last.value > day.value ? last : day;
}

/** The "98" of "14 Feb 98", where it counts nothing and is no hour. */
function readShortYear(s: Sentence, from: number): Numeral | undefined {
  const at = /^\.?$/.test(s.form(from + 2)) ? s.past(s.past(from, ','), 'of') : s.past(from, 'of');
  // In "May 5, 19" the second number may be a day too.
  if (s.form(from) === ',' && Number(s.form(at)) <= 31) return undefined;
  if (!/^\d\d$/.test(s.form(at)) || isMeasured(s, at) || readTime(s, at)) return undefined;
  const next = s.form(at + 1);
  const standsAlone = /^[a-z]/.test(next)
    ? isFunctionWord(next) && next !== 'of'
    : !/^[\d-]/.test(next) && !monthOf(next);
  return standsAlone ? { to: at + 1, value: fullYear(s.form(at)) } : undefined;
}

const ALSO_A_WORD = /^(?:may|march|mar|august)$/;
const MAY_BE_NAME = /^(?:jan|april|may|june|august|march|mar|dec|sep)$/;

/** "5 March 2020", "the 5th day of March". */
function readDayFirst(s: Sentence, at: number, calendar: Calendar): When | undefined {
  if (![2, 3, 1, 4, 5, 6, 7, 8].some((ahead) => monthOf(s.form(at + ahead)))) return undefined;
  const day = readDay(s, at);
  // Not the "two" of "three-for-two".
  if (!day || (s.pastHyphen(at - 1) === at && /^[a-z]+$/.test(s.form(at)))) return undefined;
  const last = readLastDay(s, day);
  // "the 5th day of March", "5 - Mar - 2020".
  const dayEnd =
    s.form(last.to + 1) === 'of'
      ? s.past(last.to, 'day')
      : s.form(last.to + 2) === '-' && /^\d{4}$/.test(s.form(last.to + 3))
        ? s.past(last.to, '-')
        : last.to;
  const isOrdinal = readOrdinal(s, at) !== undefined;
  const hasOf = s.form(dayEnd) === 'of';
  const monthAt = hasOf
    ? dayEnd + 1
    : isOrdinal
      ? s.past(s.pastHyphen(dayEnd), ',')
      : s.pastHyphen(dayEnd);
  const month = monthOf(s.form(monthAt));
  if (!month) return undefined;
  const isDoubtful = ALSO_A_WORD.test(s.form(monthAt)) && !s.isCapitalised(monthAt);
  const year = readClosingYear(s, monthAt + 1, calendar) ?? readShortYear(s, monthAt + 1);
  const isPlain = /^\d/.test(s.form(at))
    ? hasOf ||
      !isDoubtful ||
      isOrdinal ||
      (s.is(at - 1, 'beforeDate') && !/^\p{L}/u.test(s.form(monthAt + 1)))
    : isOrdinal && (hasOf || (day.value > 3 && isPhraseEnd(s, monthAt + 1)));
  if (!year && (!isPlain || s.form(dayEnd) === ',')) return undefined;
  // In "$12 December 27" the day is the later number.
  const after = year?.to === monthAt + 2 ? undefined : readDay(s, monthAt + 1);
  if (after && !isOrdinal && !hasOf && readClosingYear(s, after.to, calendar)) return undefined;
  return date(year?.to ?? monthAt + 1, year?.value, month, day.value, last.value);
}

function readDayAfterMonth(s: Sentence, monthAt: number): Numeral | undefined {
  // "March, 5 2020".
  const at = s.past(
    monthAt + 1,
    /^(?:19|20)\d\d$/.test(s.form(s.past(monthAt + 3, ','))) ? ',' : 'the',
    'the',
  );
  const day = readDay(s, at);
  if (!day || /^\d/.test(s.form(at))) return day;
  // "In April two men left", "the March second quarter".
  const next = s.form(day.to);
  const counts = isPluralNoun(next) || /^(?:quarter|half|-|time)$/.test(next);
  return counts || s.form(monthAt - 1) === 'in' ? undefined : day;
}

/** "March 5, 2020", "March the 5th", "March 2020", "in March". */
function readMonthFirst(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const month = monthOf(s.form(at).replace(/^mid-/, ''));
  if (!month) return undefined;
  const own = readClosingYear(s, at + 1, calendar);
  if (own) return date(own.to, own.value, month);
  const day = readDayAfterMonth(s, at);
  let last = day && readLastDay(s, day);
  // In "May 28 to 30 June" the second number has its own month.
  if (last && monthOf(s.form(s.past(last.to, 'of')))) last = day;
  const year = last && (readClosingYear(s, last.to, calendar) ?? readShortYear(s, last.to));
  if (year) return date(year.to, year.value, month, day!.value, last!.value);
  const hasCue = s.is(at - 1, 'beforeDate') || s.form(at).startsWith('mid-');
  const isWord = ALSO_A_WORD.test(s.form(at)) && !s.isCapitalised(at);
  const isDigits = day && /^\d/.test(s.form(day.to - 1));
  const isTold = hasCue
    ? day || s.form(at - 1) === 'in' || s.form(at - 2) === 'month'
    : day && readOrdinal(s, at + 1);
  const isClosed = isDigits
    ? isPhraseEnd(s, last!.to)
    : /^(?:next|last)$/.test(s.form(at - 1)) && !/^\p{L}/u.test(s.form(at + 1));
  if (isWord && !isTold && !isClosed) return undefined;
  if (day && (isDigits || at > 0 || s.form(at) !== 'may'))
    return date(last!.to, undefined, month, day.value, last!.value);
  // "April Jones" and "Theresa May" are people.
  const isName = (i: number): boolean => i > 0 && /^\p{Lu}\p{Ll}/u.test(s.token(i));
  const isLinked = [at - 1, at + 1].some(
    (i) => s.is(i, 'rangeLink') || /^(?:and|or)$/.test(s.form(i)),
  );
  const isMonth =
    !MAY_BE_NAME.test(s.form(at)) ||
    (isLinked && [-2, 2].some((i) => monthOf(s.form(at + i)))) ||
    (hasCue
      ? !isName(at + 1) || s.form(at - 1) === 'in'
      : at > 0 && !isName(at - 1) && !isName(at + 1) && s.form(at).length > 3);
  return isMonth ? date(at + 1, undefined, month) : undefined;
}

/** "2020 January 5". */
function readYearFirst(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const month = /^(?:19|20)\d\d$/.test(s.form(at)) ? monthOf(s.form(at + 1)) : undefined;
  if (!month || (ALSO_A_WORD.test(s.form(at + 1)) && !s.isCapitalised(at + 1))) return undefined;
  const day = readDay(s, at + 2);
  const to = day?.to ?? at + 2;
  // Not "the 2019 May elections".
  const goesOn = !day && /^\p{L}/u.test(s.form(to)) && !isFunctionWord(s.form(to));
  if (goesOn || readClosingYear(s, to, calendar)) return undefined;
  return date(to, Number(s.form(at)), month, day?.value);
}

export function readWrittenDate(s: Sentence, at: number, calendar: Calendar): When | undefined {
  return (
    readDigitDate(s, at, calendar) ??
    readJoined(s, at) ??
    readYearFirst(s, at, calendar) ??
    readDayFirst(s, at, calendar) ??
    readMonthFirst(s, at, calendar)
  );
}
