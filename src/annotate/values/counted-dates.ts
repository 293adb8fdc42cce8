// Dates that are counted from another: "16 days from 1 May", "3 days ago".
import { countOf, readAmount } from './amounts.js';
import { isCalendarUnit, shifted } from './calendar.js';
import type { Amount } from './money.js';
import { readNumber, readOrdinal } from './numbers.js';
import { readQuarter } from './quarters.js';
import { monthly, readHoliday, readLoneDay, readRelative, readWeekday } from './relative-dates.js';
import type { Sentence } from './sentence.js';
import { monthOf, weekdayOf } from './vocabulary.js';
import { type Calendar, isPhraseEnd, onDays, settled, tenseAt, type When } from './when.js';
import { readDay, readWrittenDate } from './written-dates.js';
import { readYears } from './years.js';

/** The first day of "the 27th to the 3rd of April" or "5 or 6 March", which takes the month of the second. */
function readDayBeforeDate(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const day = readDay(s, at);
  if (!day || s.is(at - 1, 'label') || monthOf(s.form(at - 1))) return undefined;
  const isLinked = s.form(day.to) === 'or' || (s.is(day.to, 'rangeLink') && readOrdinal(s, at));
  const nextAt = s.past(day.to + 1, 'the');
  const isDay = isLinked && readDay(s, nextAt) && readWrittenDate(s, nextAt, calendar)?.value;
  return isDay ? monthly(day.to, day.value) : undefined;
}

export function readPlain(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const hasArticle = s.form(at - 1) === 'the';
  const cueAt = at - (hasArticle ? 2 : 1);
  const isLone =
    calendar.today !== undefined &&
    (/^\d/.test(s.form(at))
      ? /^(?:on|by|until|till|since|dated)$/.test(s.form(cueAt)) ||
        (hasArticle &&
          s.form(cueAt) !== 'in' &&
          (s.is(cueAt, 'beforeDate') ||
            s.is(cueAt, 'rangeLink') ||
            /^(?:|and|for)$/.test(s.form(cueAt))))
      : hasArticle && s.form(cueAt) === 'on');
  return (
    readHoliday(s, at, calendar) ??
    readWeekday(s, at, calendar) ??
    readQuarter(s, at, calendar) ??
    readRelative(s, at, calendar) ??
    readWrittenDate(s, at, calendar) ??
    readYears(s, at) ??
    readDayBeforeDate(s, at, calendar) ??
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

/** A period that something is a part of. Here "the month" is this one, unless the sentence picks another. */
export function readWhole(s: Sentence, from: number, calendar: Calendar): When | undefined {
  const at = s.past(from, 'the');
  const { today } = calendar;
  if (!/^(?:week|month|quarter|year)$/.test(s.form(at))) {
    // "the next week" of "Friday in the next week" is a week of the calendar.
    const isStep = at > from && /^(?:next|last)$/.test(s.form(at)) && s.form(at + 1) === 'week';
    return readAnchor(isStep ? s.withForm(from, 'of') : s, at, calendar);
  }
  if (s.form(at + 1) === 'of' && s.form(at) !== 'week') return readAnchor(s, at + 2, calendar);
  if (/^\d{4}$/.test(s.form(at + 1))) return readAnchor(s, at + 1, calendar);
  if (/^(?:after|before)$/.test(s.form(at + 1))) return readRelative(s, at, calendar);
  const isPicked =
    /^(?:of|in|that|which|following|preceding|prior|immediately|during|next)$/.test(
      s.form(at + 1),
    ) ||
    s.form(at + 2) === 'which' ||
    s.pastHyphen(at + 1) > at + 1 ||
    s.is(at + 1, 'ending');
  return today === undefined || isPicked || s.has('recurring')
    ? undefined
    : onDays(at + 1, calendar.daysOf(`this ${s.form(at)}`, today));
}

export const dayIn = ({ days }: When): number =>
  days && days[0] === days[1] ? days[0] : Number.NaN;
export const onDay = (to: number, day: number): When => onDays(to, [day, day]);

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
  // "3 days back", and not "3 days back at work".
  const isBack =
    link === 'back' && !/^\p{L}/u.test(s.form(to + 1)) && !s.is(at - 1, 'beforeLength');
  if ((link === 'ago' || isBack) && today !== undefined) {
    // "a week ago yesterday".
    const start =
      /^(?:today|yesterday|tomorrow)$/.test(s.form(to + 1)) && isPhraseEnd(s, to + 2)
        ? readAnchor(s, to + 1, calendar)
        : undefined;
    return onDay(start?.to ?? to + 1, shifted(start ? dayIn(start) : today, -count, unit));
  }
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
  const sign = isAfter ? 1 : /^(?:before|prior|ahead)$/.test(link) || isCompared ? -1 : 0;
  const anchor = sign
    ? readAnchor(s, s.past(to + 1, link === 'ahead' ? 'of' : 'to', 'than'), calendar)
    : undefined;
  if (anchor && !s.is(at - 1, 'beforeLength')) {
    const isDay = anchor.days ? !Number.isNaN(dayIn(anchor)) : anchor.value?.length !== 7;
    // Without a day to count from, the length is all that is known.
    const isKnown = !Number.isNaN(count) && (anchor.days || anchor.value);
    if (isDay && isKnown) return onDay(anchor.to, shifted(dayIn(anchor), sign * count, unit));
  }
  const isAhead =
    today !== undefined &&
    !sign &&
    s.form(/^(?:about|around|exactly)$/.test(s.form(at - 1)) ? at - 2 : at - 1) === 'in' &&
    s.form(at) !== 'day' &&
    !/^(?:of|-)$/.test(link) &&
    !s.has('record', at - 6, at) &&
    (tenseAt(s, at) > 0 || (tenseAt(s, at) === 0 && s.length <= SHORT_REQUEST));
  const ahead = isAhead ? onDay(to, shifted(today, count, unit)) : undefined;
  return ahead?.days && ahead;
}
