// Dates that are a part of another: "the end of 2020", "Tuesday of last week".
import {
  type Days,
  endingOn,
  isoDay,
  months,
  oneDay,
  partsOf,
  shifted,
  startingOn,
  weekdayOn,
  weekOf,
} from './calendar.js';
import { onDay, readAnchor, readCounted, readPlain } from './counted-dates.js';
import { readCount, readOrdinal } from './numbers.js';
import { readQuarter } from './quarters.js';
import { calendarUnitAt, readLoneDay, readRelative } from './relative-dates.js';
import type { Sentence } from './sentence.js';
import { weekdayOf } from './vocabulary.js';
import { type Calendar, onDays, type When } from './when.js';
import { readDay, readLastDay, readWrittenDate } from './written-dates.js';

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
export function readPartOfPeriod(s: Sentence, at: number, calendar: Calendar): When | undefined {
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

/** "the first nine months of 1986", "the last Friday in May". */
export function readNthOf(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const ordinal = /^(?:last|final)$/.test(s.form(at))
    ? { to: at + 1, value: -1 }
    : readOrdinal(s, at);
  if (!ordinal) return undefined;
  const nth = ordinal.value;
  const count = Math.abs(nth) === 1 ? readCount(s, ordinal.to) : undefined;
  const nounAt = count?.to ?? ordinal.to;
  const [unit, weekday] = [calendarUnitAt(s, nounAt), weekdayOf(s.form(nounAt))];
  const isHalf = s.form(nounAt) === 'half' && !count && nth <= 2;
  if (!unit && !weekday && !isHalf) return undefined;
  if (unit && !count && unit !== s.form(nounAt)) return undefined;
  if (
    !/^(?:of|in)$/.test(s.form(nounAt + 1)) ||
    (readQuarter(s, at, calendar) ?? readWrittenDate(s, at, calendar))
  )
    return undefined;
  const whole = readAnchor(s, nounAt + 2, calendar);
  if (!whole?.days) return whole?.value && !count ? { kind: 'Date', to: whole.to } : undefined;
  const [first, last] = whole.days;
  if (first === last || (unit && s.form(nounAt + 1) === 'in')) return undefined;
  if (weekday) return onDay(whole.to, nthWeekday(whole.days, weekday, nth));
  if (isHalf)
    return onDays(whole.to, last - first < 365 ? partOf(whole.days, nth === 1 ? 0 : 2) : undefined);
  // A week belongs to the month or year that has its Thursday.
  if (unit === 'week' && !count) return onDays(whole.to, weekOf(nthWeekday(whole.days, 4, nth)));
  const length = count?.value ?? 1;
  const days =
    nth < 0
      ? endingOn(last, length, unit!)
      : startingOn(shifted(first, nth - 1, unit!), length, unit!);
  return onDays(whole.to, days[0] <= last ? [days[0], Math.min(last, days[1])] : undefined);
}

/** "the 21st of this month", "4 to 23 next month", "next month on the 20th". */
export function readDaysOfMonth(s: Sentence, at: number, calendar: Calendar): When | undefined {
  if (calendar.today === undefined) return undefined;
  const leads = s.form(at + 1) === 'month';
  const dayAt = leads ? s.past(s.past(at + 2, 'on'), 'the') : at;
  const first = readDay(s, dayAt);
  if (!first || (leads && !readLoneDay(s, dayAt))) return undefined;
  const last = readLastDay(s, first);
  // "We sold 20 this month".
  if (last === first && !readOrdinal(s, dayAt) && s.form(at - 1) !== 'on') return undefined;
  const from = leads ? at : s.past(s.past(s.past(last.to, 'of'), 'in'), 'the');
  const month = s.form(from + 1) === 'month' ? readRelative(s, from, calendar) : undefined;
  if (!month?.days) return undefined;
  const [year, number] = partsOf(month.days[0]);
  const [start, end] = [first, last].map(({ value }) => oneDay(year, number, value));
  return onDays(Math.max(month.to, last.to), start && end && [start[0], end[1]], ([day]) =>
    isoDay(day),
  );
}

/** "Tuesday of last week", "next week on Monday", "Thursday two weeks from now". */
export function readDayOfWeek(s: Sentence, at: number, calendar: Calendar): When | undefined {
  if (calendar.today === undefined) return undefined;
  const leading = weekdayOf(s.form(at));
  const from = leading ? s.past(s.past(at + 1, 'of'), 'the') : at;
  const counted =
    leading && s.form(from + 1).startsWith('week') ? readCounted(s, from, calendar) : undefined;
  if (counted?.days) return onDay(counted.to, nthWeekday(weekOf(counted.days[0]), leading!, 1));
  const week = s.form(from + 1) === 'week' ? readRelative(s, from, calendar) : undefined;
  if (!week?.days) return undefined;
  const dayAt = leading ? at : s.past(week.to, 'on');
  const weekday = weekdayOf(s.form(dayAt));
  if (!weekday) return undefined;
  return onDay(Math.max(week.to, dayAt + 1), nthWeekday(week.days, weekday, 1));
}
