import { isPluralNoun, readAmount } from './amounts.js';
import { numberWords, readOrdinal } from './numbers.js';
import type { Found, Sentence } from './sentence.js';

interface Part {
  to: number;
  value: number;
}

const pad = (value: number, width = 2) => String(value).padStart(width, '0');

/** ISO 8601 text, with X for a year that is not given. An impossible date has no value. */
function date(to: number, year: number | undefined, month?: number, day?: number): Found {
  // Leap years repeat every 400 years, and 2000 was one.
  const days = new Date(Date.UTC(2000 + ((year ?? 0) % 400), month ?? 1, 0)).getUTCDate();
  if (month === 0 || day === 0 || (month ?? 1) > 12 || (day ?? 1) > days)
    return { to, kind: 'Date' };
  const parts = [year === undefined ? 'XXXX' : pad(year, 4), month && pad(month), day && pad(day)];
  return { to, kind: 'Date', value: parts.filter(Boolean).join('-') };
}

/** Two digits are read as POSIX reads them: 69 is 1969, and 68 is 2068. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

const DAY_AND_MONTH = /^(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)$/;

/** Whether a word is a date in digits that can only be read day first: "25/12/2020". */
export function showsDayFirst(token: string): boolean {
  const [, first, , second] = DAY_AND_MONTH.exec(token) ?? [];
  return Number(first) > 12 && Number(second) <= 12;
}

function readDigitDate(s: Sentence, at: number, dayFirst: boolean): Found | undefined {
  const to = at + 1;
  const [, year, , month, day, time] =
    /^(\d{4})([/.-])(\d\d?)\2(\d\d?)(T.+)?$/.exec(s.token(at)) ?? [];
  if (year) {
    const found = date(to, Number(year), Number(month), Number(day));
    return found.value && time ? { ...found, value: found.value + time } : found;
  }
  const [, first, mark, second, last] = DAY_AND_MONTH.exec(s.token(at)) ?? [];
  if (!last || (mark === '.' && last.length === 2 && s.token(at).length < 8)) return undefined;
  const [a, b] = [Number(first), Number(second)];
  const swap = a > 12 || (b <= 12 && (dayFirst || mark === '.'));
  const found = date(to, fullYear(last), swap ? b : a, swap ? a : b);
  return found.value || last.length === 4 ? found : undefined;
}

/** Whether digits at `at` begin an amount with a unit or a scale, and so are no part of a date. */
function isMeasured(s: Sentence, at: number): boolean {
  return (readAmount(s, at)?.to ?? 0) > at + 1;
}

function readDay(s: Sentence, at: number): Part | undefined {
  const digits = /^\d\d?$/.test(s.form(at)) && !isMeasured(s, at);
  const day = digits ? { to: at + 1, value: Number(s.form(at)) } : readOrdinal(s, at);
  return day && day.value >= 1 && day.value <= 31 ? day : undefined;
}

function readMonth(s: Sentence, at: number): Part | undefined {
  const value = numberWords().month.get(s.form(at).replace(/\.$/, ''));
  return value ? { to: at + 1, value } : undefined;
}

/** The year that closes a date, after any comma, hyphen or "of". */
function readClosingYear(s: Sentence, from: number): Part | undefined {
  const at = /^(?:,|of)$/.test(s.form(from)) ? from + 1 : s.pastHyphen(from);
  const isCount =
    s.form(from) === ',' && !/^(?:19|20)/.test(s.form(at)) && isPluralNoun(s.form(at + 1));
  if (/^[12]\d{3}$/.test(s.form(at)) && !isCount && !isMeasured(s, at))
    return { to: at + 1, value: Number(s.form(at)) };
  return /^'\d\d$/.test(s.form(at))
    ? { to: at + 1, value: fullYear(s.form(at).slice(1)) }
    : undefined;
}

const isCapitalised = (s: Sentence, at: number) => s.token(at)[0] !== s.form(at)[0];
const ALSO_A_WORD = /^(?:may|march|mar|august)$/;
const DATE_CUE =
  /^(?:in|on|since|until|till|from|by|before|after|during|through|of|between|early|late|mid|last|next|this|every|circa|c\.|around|year|dated|due)$/;
const RANGE_MARK = /^(?:-|–|to|and|&)$/;

/** The end of a range of days ("5-7 March", "March 5-7, 2020"), whose first day is the value. */
function pastLastDay(s: Sentence, day: Part): number {
  const last = RANGE_MARK.test(s.form(day.to)) ? readDay(s, day.to + 1) : undefined;
  return last && last.value > day.value ? last.to : day.to;
}

/** "5 March 2020", "the 5th day of March", "05-Mar-20". */
function readDayFirst(s: Sentence, at: number): Found | undefined {
  const day = readDay(s, at);
  if (!day) return undefined;
  const isFormal = s.form(day.to) === 'day' && s.form(day.to + 1) === 'of';
  const dayEnd = isFormal ? day.to + 1 : pastLastDay(s, day);
  const hasOf = s.form(dayEnd) === 'of';
  const month = readMonth(s, hasOf ? dayEnd + 1 : s.pastHyphen(dayEnd));
  if (!month) return undefined;
  const isHyphenated =
    s.pastHyphen(month.to) > month.to &&
    s.form(dayEnd) === '-' &&
    /^\d\d$/.test(s.form(month.to + 1));
  const year = isHyphenated
    ? { to: month.to + 2, value: fullYear(s.form(month.to + 1)) }
    : readClosingYear(s, month.to);
  const isDoubtful = ALSO_A_WORD.test(s.form(month.to - 1)) && !isCapitalised(s, month.to - 1);
  if (!year && !hasOf && (isDoubtful || !/^\d/.test(s.form(at)))) return undefined;
  return date(year?.to ?? month.to, year?.value, month.value, day.value);
}

/** "March 5, 2020", "March the 5th", "March 2020", "in March". */
function readMonthFirst(s: Sentence, at: number): Found | undefined {
  const month = readMonth(s, at);
  if (!month) return undefined;
  const day = readDay(s, s.form(month.to) === 'the' ? month.to + 1 : month.to);
  const dayEnd = day ? pastLastDay(s, day) : month.to;
  const year = readClosingYear(s, !day || readMonth(s, dayEnd) ? month.to : dayEnd);
  if (year) return date(year.to, year.value, month.value, day?.value);
  const hasCue = DATE_CUE.test(s.form(at - 1));
  const isWord = ALSO_A_WORD.test(s.form(at));
  if (isWord && !isCapitalised(s, at) && !(hasCue && (day || s.form(at - 1) === 'in')))
    return undefined;
  if (day) return date(dayEnd, undefined, month.value, day.value);
  // "April Jones" and "Theresa May" are people.
  const isInName = [at - 1, at + 1].some((i) => i > 0 && /^\p{Lu}\p{Ll}/u.test(s.token(i)));
  const mayBeName = /^(?:jan|april|may|june|august|march|mar|dec|sep)$/.test(s.form(at));
  const isMonth =
    !mayBeName ||
    (hasCue
      ? !/^\p{Lu}\p{Ll}/u.test(s.token(at + 1)) || s.form(at - 1) === 'in'
      : at > 0 && !isInName && s.form(at).length > 3);
  return isMonth ? date(month.to, undefined, month.value) : undefined;
}

/** "1999", "AD 800", "44 BC", "the 1990s", "the 19th century". */
function readYears(s: Sentence, at: number): Found | undefined {
  const form = s.form(at);
  const decade = /^(?:mid-)?([12]\d\d)0'?s$/.exec(form);
  if (decade) return { to: at + 1, kind: 'Date', value: `${decade[1]}X` };
  const ordinal = readOrdinal(s, at);
  if (ordinal && ordinal.value < 30 && s.form(s.pastHyphen(ordinal.to)) === 'century') {
    const to = s.pastHyphen(ordinal.to) + 1;
    return /^b\.?c/.test(s.form(to))
      ? { to: to + 1, kind: 'Date' }
      : { to, kind: 'Date', value: `${pad(ordinal.value - 1)}XX` };
  }
  if (/^A\.?D\.?$/.test(s.token(at)) && /^\d{1,4}$/.test(s.form(at + 1)))
    return date(at + 2, Number(s.form(at + 1)));
  if (!/^\d{1,4}$/.test(form)) return undefined;
  const year = Number(form);
  const era = s.token(at + 1).replaceAll('.', '');
  if (/^(?:AD|CE)$/.test(era)) return date(at + 2, year);
  // ISO 8601 counts 1 BC as the year 0.
  if (/^BCE?$/.test(era) && year > 0)
    return { to: at + 2, kind: 'Date', value: `${year > 1 ? '-' : ''}${pad(year - 1, 4)}` };
  if (year < 1000 || year > 2100 || isMeasured(s, at)) return undefined;
  const before = s.form(at - 1);
  if (/^(?:#|no\.|number|room|suite|box|ext\.?|flight|page|order|invoice)$/.test(before))
    return undefined;
  const counts = isPluralNoun(s.form(at + 1));
  const isYear = counts
    ? /^(?:in|since|the|its|during)$/.test(before)
    : year > 1500 || DATE_CUE.test(before) || /^[(–-]$/.test(before);
  return isYear ? date(at + 1, year) : undefined;
}

const RELATIVE_DAY = /^(?:today|tonight|tomorrow|yesterday)$/;
const PERIOD = /^(?:week|weekend|month|quarter|year|night)$/;

/** Reads a date. One that depends on when the text was written ("next week") has no value. */
export function readDate(s: Sentence, at: number, dayFirst: boolean): Found | undefined {
  const readCalendarDate = (from: number) =>
    readDigitDate(s, from, dayFirst) ?? readDayFirst(s, from) ?? readMonthFirst(s, from);
  const form = s.form(at);
  if (numberWords().weekday.has(form.replace(/\.$/, ''))) {
    const next = s.form(at + 1) === ',' ? at + 2 : at + 1;
    const found = readCalendarDate(s.form(next) === 'the' ? next + 1 : next);
    return found ?? (form.endsWith('day') ? { to: at + 1, kind: 'Date' } : undefined);
  }
  if (RELATIVE_DAY.test(form)) return { to: at + 1, kind: 'Date' };
  if (/^(?:last|next|this)$/.test(form) && s.form(at - 1) !== 'the') {
    const next = s.form(at + 1);
    const isDay =
      next.endsWith('day') && numberWords().weekday.has(next) && !readCalendarDate(at + 3);
    if (isDay || PERIOD.test(next)) return { to: at + 2, kind: 'Date' };
  }
  return readCalendarDate(at) ?? readYears(s, at);
}
