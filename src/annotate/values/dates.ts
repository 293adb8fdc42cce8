import { dayOf, endingOn, isCalendarUnit, startingOn, weekOf } from './calendar.js';
import { dayIn, readAnchor, readCounted, readPlain } from './counted-dates.js';
import { readDayOfWeek, readDaysOfMonth, readNthOf, readPartOfPeriod } from './parts-of-periods.js';
import type { Sentence } from './sentence.js';
import { type Calendar, onDays, type When } from './when.js';
import { readClosingYear } from './years.js';

/** "the week after next", "the year before last", "the rest of the month". */
function readBeyond(s: Sentence, at: number, { today, daysOf }: Calendar): When | undefined {
  if (today === undefined) return undefined;
  const isPeriod = (i: number): boolean => /^(?:week|weekend|month|quarter|year)$/.test(s.form(i));
  if (/^(?:rest|remainder)$/.test(s.form(at)) && s.form(at + 1) === 'of') {
    const nounAt = s.past(s.past(s.past(at + 2, 'the'), 'this'), 'current');
    const whole = isPeriod(nounAt) ? daysOf(`this ${s.form(nounAt)}`, today) : undefined;
    return whole && onDays(nounAt + 1, [today, whole[1]]);
  }
  const way = isPeriod(at) ? `${s.form(at + 1)} ${s.form(at + 2)}` : '';
  if (!/^(?:after next|before last)$/.test(way) || /^[a-z]/.test(s.form(at + 3))) return undefined;
  const phrase = `${s.form(at + 2)} ${s.form(at)}`;
  const once = daysOf(phrase, today);
  return onDays(at + 3, once && daysOf(phrase, once[0]));
}

/** "the week of 4 March", and the words before the date in "the year ended 31 March 2021". */
function readPeriodAt(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const nounAt = /^(?:fiscal|financial)$/.test(s.form(at)) ? at + 1 : at;
  const unit = s.form(nounAt);
  if (unit === 'weekend' && s.form(at + 1) === 'of') {
    const anchor = readAnchor(s, at + 2, calendar);
    const sunday = anchor && weekOf(dayIn(anchor) - 2)[1];
    return sunday ? onDays(at + 1, [sunday - 1, sunday]) : undefined;
  }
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
    readDaysOfMonth(s, at, calendar) ??
    readBeyond(s, at, calendar) ??
    readNthOf(s, at, calendar) ??
    readPartOfPeriod(s, at, calendar) ??
    readPlain(s, at, calendar) ??
    readCounted(s, at, calendar) ??
    readNumberedWeek(s, at, calendar) ??
    readPeriodAt(s, at, calendar) ??
    readSeason(s, at, calendar)
  );
}
