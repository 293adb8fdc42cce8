// Dates that are built on another: "16 days from 1 May", "the end of 2020", "Tuesday of last week".
import { readAmount } from './amounts.js';
import {
  type Days,
  dayOf,
  endingOn,
  isCalendarUnit,
  months,
  oneDay,
  partsOf,
  shifted,
  startingOn,
  weekdayOn,
  weekOf,
} from './calendar.js';
import type { Amount } from './money.js';
import { readCount, readNumber, readOrdinal } from './numbers.js';
import { readQuarter } from './quarters.js';
import {
  calendarUnitAt,
  readHoliday,
  readLoneDay,
  readRelative,
  readWeekday,
} from './relative-dates.js';
import type { Sentence } from './sentence.js';
import { weekdayOf } from './vocabulary.js';
import { type Calendar, onDays, settled, tenseAt, type When } from './when.js';
import { readWrittenDate } from './written-dates.js';
import { readClosingYear, readYears } from './years.js';

function readPlain(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const isLone =
    calendar.today !== undefined &&
    s.form(at - 1) === 'the' &&
    /^(?:on|of|by|until|from|before|after)$/.test(s.form(at - 2)) &&
    /^\d/.test(s.form(at));
  return (
    readHoliday(s, at, calendar) ??
    readWeekday(s, at, calendar) ??
    readQuarter(s, at, calendar) ??
    readRelative(s, at, calendar) ??
    readWrittenDate(s, at, calendar) ??
    readYears(s, at) ??
    (isLone ? readLoneDay(s, at) : undefined)
  );
}

/** The date that another is built on, placed by the reference date. */
function readAnchor(s: Sentence, from: number, calendar: Calendar): When | undefined {
  const at = s.past(from, 'the');
  const { today } = calendar;
  if (s.form(at) === 'now' && today !== undefined) return onDays(at + 1, [today, today]);
  const isCounted = /^(?:tomorrow|yesterday|ago)$/.test(s.form(at + 2));
  const when = (isCounted ? readCounted(s, at, calendar) : undefined) ?? readPlain(s, at, calendar);
  return when && settled(s, at, when, calendar);
}

const dayIn = ({ days }: When): number => (days && days[0] === days[1] ? days[0] : Number.NaN);
const onDay = (to: number, day: number): When => onDays(to, [day, day]);

/** How many units a length of time is. Working days cannot be counted without a calendar of holidays. */
export function countOf(s: Sentence, { to, value }: Amount): number {
  return /^(?:business|working|trading)$/.test(s.form(to - 2)) ? Number.NaN : value;
}

/** "3 days ago", "in two weeks", "16 days from 1 May", "the day after tomorrow". */
function readCounted(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const length: Amount | undefined =
    s.form(at) === 'day'
      ? { kind: 'Duration', to: at + 1, value: 1, unit: 'day' }
      : readAmount(s, at);
  if (length?.kind !== 'Duration' || !isCalendarUnit(length.unit)) return undefined;
  const { to, unit = '' } = length;
  const [count, link, { today }] = [countOf(s, length), s.form(to), calendar];
  // Only a part of "two or three days ago" would be read.
  if (/^(?:or|to|-|–)$/.test(s.form(at - 1)) && readNumber(s, at - 2)) return undefined;
  if (link === 'ago' && today !== undefined) return onDay(to + 1, shifted(today, -count, unit));
  const sign = /^(?:after|from|following)$/.test(link)
    ? 1
    : /^(?:before|prior)$/.test(link)
      ? -1
      : 0;
  const anchor = sign ? readAnchor(s, s.past(to + 1, 'to'), calendar) : undefined;
  if (anchor && !s.is(at - 1, 'beforeLength')) {
    const isDay = anchor.days ? !Number.isNaN(dayIn(anchor)) : anchor.value?.length !== 7;
    // Without a day to count from, the length is all that is known.
    const isKnown = !Number.isNaN(count) && (anchor.days || anchor.value);
    if (isDay && isKnown) return onDay(anchor.to, shifted(dayIn(anchor), sign * count, unit));
  }
  const isAhead =
    today !== undefined &&
    !sign &&
    s.form(at - 1) === 'in' &&
    s.form(at) !== 'day' &&
    !/^(?:of|-)$/.test(link) &&
    !s.has('record', at - 6, at) &&
    tenseAt(s, at) > 0;
  return isAhead ? onDay(to, shifted(today, count, unit)) : undefined;
}

/** The first, middle or last third of a year or more, or such a half of anything shorter. */
function partOf([first, last]: Days, place: number): Days {
  const length = last - first + 1;
  if (length < 365) {
    const cut = (share: number): number => first + Math.floor(length * share);
    if (place === 1) return [cut(1 / 3), cut(2 / 3)];
    return place === 0 ? [first, cut(1 / 2) - 1] : [cut(1 / 2), last];
  }
  const [year, month] = partsOf(first);
  const third = Math.round(length / 365.25) * 4;
  return months(year, month + place * third, third);
}

const PLACES = ['early', 'middle', 'late'] as const;

/** "early March", "the end of 2020", "mid-1989". Its value is that of the whole period. */
function readPartOfPeriod(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const isJoined = s.form(at).startsWith('mid-');
  const place = isJoined ? 1 : PLACES.findIndex((cue) => s.is(at, cue));
  if (place < 0) return undefined;
  const needsOf = /^(?:beginning|start|middle)$/.test(s.form(at));
  if (needsOf ? s.form(at + 1) !== 'of' : s.form(at) === 'end' && s.form(at + 1) === 'in')
    return undefined;
  const from = s.past(s.past(s.past(s.pastHyphen(at + 1), 'of'), 'in'), 'the');
  const isCurrent = s.form(from - 1) === 'the' && /^(?:week|month|year)$/.test(s.form(from));
  const { today } = calendar;
  let whole: When | undefined;
  if (isJoined)
    whole =
      readPlain(s, at, calendar) ?? readPlain(s.withForm(at, s.form(at).slice(4)), at, calendar);
  else if (isCurrent && today !== undefined && s.form(at + 1) === 'of')
    whole = onDays(from + 1, calendar.daysOf(`this ${s.form(from)}`, today));
  else whole = readPlain(s, from, calendar);
  const sample = whole?.days ?? whole?.around?.(0)[0];
  if (!whole || !sample || sample[1] - sample[0] < 6 || whole.nameOf) return undefined;
  // "earlier this year" is before today, wherever in the year that is.
  const isByToday = /^(?:earlier|later)$/.test(s.form(at)) && today !== undefined;
  const cut = (days: Days): Days => {
    if (!isByToday || today < days[0] || today > days[1]) return partOf(days, place);
    return place === 0 ? [days[0], today] : [today, days[1]];
  };
  const { days, around } = whole;
  if (days) return { ...whole, days: cut(days) };
  const wholeOf = ([first]: Days): Days | undefined =>
    around!(first).find(([, last]) => last >= first);
  return {
    ...whole,
    around: (day) => around!(day).map(cut),
    nameOf: (part) => onDays(0, wholeOf(part)).value,
  };
}

function nthWeekday([first, last]: Days, weekday: number, nth: number): number {
  if (nth < 0) return last - ((weekdayOn(last) - weekday + 7) % 7);
  const day = first + ((weekday - weekdayOn(first) + 7) % 7) + 7 * (nth - 1);
  return day <= last ? day : Number.NaN;
}

/** "the first nine months of 1986", "the last Friday in May", "the 21st of this month". */
function readNthOf(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const ordinal = /^(?:last|final)$/.test(s.form(at))
    ? { to: at + 1, value: -1 }
    : readOrdinal(s, at);
  if (!ordinal) return undefined;
  const nth = ordinal.value;
  const count = Math.abs(nth) === 1 ? readCount(s, ordinal.to) : undefined;
  const nounAt = count?.to ?? ordinal.to;
  const [unit, weekday] = [calendarUnitAt(s, nounAt), weekdayOf(s.form(nounAt))];
  if (!unit && !weekday) {
    const from = s.past(ordinal.to, 'of');
    const month = s.form(from + 1) === 'month' ? readRelative(s, from, calendar) : undefined;
    if (!month?.days) return undefined;
    const [year, number] = partsOf(month.days[0]);
    return onDays(month.to, oneDay(year, number, nth));
  }
  if (unit && !count && unit !== s.form(nounAt)) return undefined;
  if (!/^(?:of|in)$/.test(s.form(nounAt + 1)) || readPlain(s, at, calendar)?.value)
    return undefined;
  const whole = readAnchor(s, nounAt + 2, calendar);
  if (!whole?.days) return whole?.value && !count ? { kind: 'Date', to: whole.to } : undefined;
  const [first, last] = whole.days;
  if (first === last || (unit && s.form(nounAt + 1) === 'in')) return undefined;
  if (weekday) return onDay(whole.to, nthWeekday(whole.days, weekday, nth));
  const length = count?.value ?? 1;
  const days =
    nth < 0
      ? endingOn(last, length, unit!)
      : startingOn(shifted(first, nth - 1, unit!), length, unit!);
  return onDays(whole.to, days[0] <= last ? [days[0], Math.min(last, days[1])] : undefined);
}

/** "Tuesday of last week", "next week on Monday". */
function readDayOfWeek(s: Sentence, at: number, calendar: Calendar): When | undefined {
  if (calendar.today === undefined) return undefined;
  const leading = weekdayOf(s.form(at));
  const from = leading ? s.past(s.past(at + 1, 'of'), 'the') : at;
  const week = s.form(from + 1) === 'week' ? readRelative(s, from, calendar) : undefined;
  if (!week?.days) return undefined;
  const dayAt = leading ? at : s.past(week.to, 'on');
  const weekday = weekdayOf(s.form(dayAt));
  if (!weekday) return undefined;
  return onDay(Math.max(week.to, dayAt + 1), nthWeekday(week.days, weekday, 1));
}

/** "the week of 4 March", and the words before the date in "the year ended 31 March 2021". */
function readPeriodAt(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const nounAt = /^(?:fiscal|financial)$/.test(s.form(at)) ? at + 1 : at;
  const unit = s.form(nounAt);
  if (!isCalendarUnit(unit) || unit === 'day') return undefined;
  const isEnding = s.is(nounAt + 1, 'ending');
  const isWeekOf = unit === 'week' && s.form(nounAt + 1) === 'of';
  if (!isEnding && !isWeekOf && (!s.is(nounAt + 1, 'starting') || s.form(nounAt + 1) === 'from'))
    return undefined;
  const anchor = readAnchor(s, s.past(nounAt + 2, 'on'), calendar);
  const day = anchor ? dayIn(anchor) : Number.NaN;
  if (Number.isNaN(day)) return undefined;
  return onDays(
    nounAt + 1,
    isWeekOf ? weekOf(day) : (isEnding ? endingOn : startingOn)(day, 1, unit),
  );
}

/** "week 3 of 2027", as ISO 8601 counts weeks. */
function readNumberedWeek(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const nth = s.form(at) === 'week' && /^\d\d?$/.test(s.form(at + 1)) ? Number(s.form(at + 1)) : 0;
  const year = nth >= 1 && nth <= 53 ? readClosingYear(s, at + 2, calendar) : undefined;
  return year && onDays(year.to, weekOf(dayOf(year.value, 1, 4) + 7 * (nth - 1)));
}

/** When a summer is depends on the hemisphere, so only its year is known. */
function readSeason(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const isSeason = s.is(at, 'season') && s.form(at + 1) !== ',';
  const year = isSeason ? readClosingYear(s, at + 1, calendar) : undefined;
  return year && { kind: 'Date', to: year.to, value: String(year.value) };
}

export function readDate(s: Sentence, at: number, calendar: Calendar): When | undefined {
  return (
    readDayOfWeek(s, at, calendar) ??
    readNthOf(s, at, calendar) ??
    readPartOfPeriod(s, at, calendar) ??
    readPlain(s, at, calendar) ??
    readCounted(s, at, calendar) ??
    readNumberedWeek(s, at, calendar) ??
    readPeriodAt(s, at, calendar) ??
    readSeason(s, at, calendar)
  );
}
