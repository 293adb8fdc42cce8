import { dayOf, endingOn, isCalendarUnit, startingOn, weekOf } from './calendar.js';
import { readComposed, readCountedWeekday } from './composed-dates.js';
import { dayIn, onDay, readAnchor, readCounted, readWhole } from './counted-dates.js';
import { readNthOf } from './parts-of-periods.js';
import { weekendNear } from './relative-dates.js';
import type { Sentence } from './sentence.js';
import { type Calendar, onDays, type When } from './when.js';
import { readClosingYear } from './years.js';

/** "the rest of the month". */
function readRest(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const { today } = calendar;
  const isRest = /^(?:rest|remainder)$/.test(s.form(at)) && s.form(at + 1) === 'of';
  if (today === undefined || !isRest) return undefined;
  const { to = 0, days } = readWhole(s, at + 2, calendar) ?? {};
  const isUnderWay = days && days[0] < days[1] && days[0] <= today && today <= days[1];
  return isUnderWay ? onDays(to, [today, days[1]]) : undefined;
}

/** "the week of 4 March", and the words before the date in "the year ended 31 March 2021". */
function readPeriodAt(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const short = s.form(at)[0] === 'w' ? s.match(/w\/([cbe])/iy, at) : undefined;
  const nounAt = /^(?:fiscal|financial)$/.test(s.form(at)) ? at + 1 : at;
  const [unit, linkAt] = [short ? 'week' : s.form(nounAt), short ? short.to - 1 : nounAt + 1];
  if (unit === 'day' || (!isCalendarUnit(unit) && unit !== 'weekend' && unit !== 'eve'))
    return undefined;
  const link = short ? '' : s.form(linkAt);
  const isTied =
    short ||
    link === 'of' ||
    (/^(?:before|after|to)$/.test(link) && s.form(at - 1) === 'the') ||
    s.is(linkAt, 'ending') ||
    (s.is(linkAt, 'starting') && link !== 'from');
  const anchor = isTied ? readAnchor(s, s.past(linkAt + 1, 'on'), calendar) : undefined;
  if (!anchor?.days) return undefined;
  const [[first, last], day] = [anchor.days, dayIn(anchor)];
  if (unit === 'eve')
    return link === 'of' && first === last ? onDay(anchor.to, day - 1) : undefined;
  // Words that only say where a period lies leave its date to be a value too.
  const to = short?.to ?? nounAt + 1;
  if (link === 'of' && first !== last) return undefined;
  if (unit === 'weekend') {
    const near =
      link === 'before' ? weekOf(first)[0] - 1 : link === 'after' ? weekOf(last + 2)[1] : day;
    return onDays(to, weekendNear(near));
  }
  if (link === 'of') return unit === 'week' ? onDays(to, weekOf(day)) : undefined;
  if (link === 'before') return onDays(to, endingOn(first - 1, 1, unit));
  if (link === 'after') return onDays(to, startingOn(last + 1, 1, unit));
  const isEnding =
    link === 'to' || s.is(linkAt, 'ending') || short?.parts[1]?.toLowerCase() === 'e';
  return onDays(to, isEnding ? endingOn(last, 1, unit) : startingOn(first, 1, unit));
}

/** "week 3 of 2027", as ISO 8601 counts weeks. */
function readNumberedWeek(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const iso = s.joined(at + 1) ? s.match(/(\d{4})-W(\d\d)(?!-)/y, at) : undefined;
  const nth = Number(iso?.parts[2] ?? (s.form(at) === 'week' ? s.form(at + 1) : 0));
  if (!Number.isInteger(nth) || nth < 1 || nth > 53) return undefined;
  const year = iso
    ? { to: iso.to, value: Number(iso.parts[1]) }
    : readClosingYear(s, at + 2, calendar);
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
    readCountedWeekday(s, at, calendar) ??
    readRest(s, at, calendar) ??
    readNthOf(s, at, calendar) ??
    readNumberedWeek(s, at, calendar) ??
    readComposed(s, at, calendar) ??
    readCounted(s, at, calendar) ??
    readPeriodAt(s, at, calendar) ??
    readSeason(s, at, calendar)
  );
}
