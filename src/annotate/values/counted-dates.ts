// Dates that are counted from another: "16 days from 1 May", "3 days ago".
import { readAmount } from './amounts.js';
import { isCalendarUnit, shifted } from './calendar.js';
import type { Amount } from './money.js';
import { readNumber } from './numbers.js';
import { readQuarter } from './quarters.js';
import { readHoliday, readLoneDay, readRelative, readWeekday } from './relative-dates.js';
import type { Sentence } from './sentence.js';
import { weekdayOf } from './vocabulary.js';
import { type Calendar, onDays, settled, tenseAt, type When } from './when.js';
import { readWrittenDate } from './written-dates.js';
import { readYears } from './years.js';

export function readPlain(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const isLone =
    calendar.today !== undefined &&
    s.form(at - 1) === 'the' &&
    (s.form(at - 2) === 'on' ||
      (/^\d/.test(s.form(at)) &&
        (s.is(at - 2, 'beforeDate') ||
          s.is(at - 2, 'rangeLink') ||
          /^(?:and|for|)$/.test(s.form(at - 2))) &&
        s.form(at - 2) !== 'in'));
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
export function readAnchor(s: Sentence, from: number, calendar: Calendar): When | undefined {
  const at = s.past(from, 'the');
  const { today } = calendar;
  if (s.form(at) === 'now' && today !== undefined) return onDays(at + 1, [today, today]);
  const isCounted = /^(?:tomorrow|yesterday|ago)$/.test(s.form(at + 2));
  const when = (isCounted ? readCounted(s, at, calendar) : undefined) ?? readPlain(s, at, calendar);
  return when && settled(s, at, when, calendar);
}

export const dayIn = ({ days }: When): number =>
  days && days[0] === days[1] ? days[0] : Number.NaN;
export const onDay = (to: number, day: number): When => onDays(to, [day, day]);

/** How many units a length of time is. Working days cannot be counted without a calendar of holidays. */
export function countOf(s: Sentence, { to, value }: Amount): number {
  return /^(?:business|working|trading)$/.test(s.form(to - 2)) ||
    /^(?:week|work)day/.test(s.form(to - 1))
    ? Number.NaN
    : value;
}

/** A sentence of so few words and no tense is a note or a request: "Remind me in two days". */
const SHORT_REQUEST = 10;

/** "3 days ago", "in two weeks", "16 days from 1 May", "the day after tomorrow". */
export function readCounted(s: Sentence, at: number, calendar: Calendar): When | undefined {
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
  const isCompared = /^(?:later|earlier)$/.test(link) && s.form(to + 1) === 'than';
  if (today !== undefined && /^(?:later|hence)$/.test(link) && !isCompared && tenseAt(s, at) > 0)
    return onDay(to + 1, shifted(today, count, unit));
  // "a week today", "a fortnight on Tuesday".
  const dayAt = s.past(s.past(to, 'on'), 'next');
  const isOn = /^(?:today|tomorrow)$/.test(link) || (dayAt > to && weekdayOf(s.form(dayAt)));
  if (
    isOn &&
    /^an? (?:week|fortnight)$/.test(`${s.form(at)} ${unit}`) &&
    !s.is(at - 1, 'beforeLength')
  ) {
    const start = readAnchor(s, s.past(to, 'on'), calendar);
    if (start?.days && tenseAt(s, at) > 0) return onDay(start.to, shifted(dayIn(start), 1, unit));
  }
  const isAfter = /^(?:after|from|following)$/.test(link) || (isCompared && link === 'later');
  const sign = isAfter ? 1 : /^(?:before|prior)$/.test(link) || isCompared ? -1 : 0;
  const anchor = sign ? readAnchor(s, s.past(s.past(to + 1, 'to'), 'than'), calendar) : undefined;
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
    (tenseAt(s, at) > 0 || (tenseAt(s, at) === 0 && s.length <= SHORT_REQUEST));
  const ahead = isAhead ? onDay(to, shifted(today, count, unit)) : undefined;
  return ahead?.days && ahead;
}
