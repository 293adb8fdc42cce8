// Dates that are a part of another: "the end of 2020", "Tuesday of last week".
import {
  type Days,
  endingOn,
  months,
  partsOf,
  shifted,
  startingOn,
  weekdayOn,
  weekOf,
} from './calendar.js';
import { onDay, readPlain, readWhole } from './counted-dates.js';
import { readCount, readOrdinal } from './numbers.js';
import { readQuarter } from './quarters.js';
import { calendarUnitAt, weekendNear } from './relative-dates.js';
import type { Sentence } from './sentence.js';
import { monthOf, weekdayOf } from './vocabulary.js';
import { type Calendar, isPhraseEnd, onDays, tenseAt, type When } from './when.js';
import { readWrittenDate } from './written-dates.js';
import { readYears } from './years.js';

/** The first, middle or last third of a year or more, or such a half of anything shorter. */
function partOf([first, last]: Days, place: number): Days {
  const length = last - first + 1;
  if (length < 365) {
    const cut = (share: number): number => first + Math.floor(length * share);
    if (place === 1) return [cut(1 / 3) - 1, cut(2 / 3) - 1];
    return place === 0 ? [first, cut(1 / 2) - 1] : [cut(1 / 2), last];
  }
  const [year, month] = partsOf(first);
  const third = Math.round(length / 365.25) * 4;
  return months(year, month + place * third, third);
}

/** The nth of so many equal parts of a period. */
function shareOf([first, last]: Days, nth: number, parts: number): Days | undefined {
  if (last - first < 364) return parts === 2 ? partOf([first, last], nth === 1 ? 0 : 2) : undefined;
  const [year, month] = partsOf(first);
  const size = (Math.round((last - first) / 365.25) * 12) / parts;
  return months(year, month + (nth - 1) * size, size);
}

const PLACES = ['early', 'middle', 'late'] as const;

/** "early March", "the end of 2020", "mid-1989". Its value is that of the whole period. */
export function readPartOfPeriod(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const isJoined = s.form(at).startsWith('mid-');
  // "year-end", "March-end".
  const endAt = s.pastHyphen(at + 1);
  const endsAfter =
    s.form(endAt) === 'end' &&
    (/^(?:month|quarter|year)$/.test(s.form(at)) || (endAt > at + 1 && monthOf(s.form(at))));
  const place = isJoined ? 1 : endsAfter ? 2 : PLACES.findIndex((cue) => s.is(at, cue));
  if (place < 0) return undefined;
  const linkAt = s.past(s.pastHyphen(at + 1), 'part');
  const needsOf = /^(?:beginning|start|middle|close|latter)$/.test(s.form(at));
  if (needsOf ? s.form(linkAt) !== 'of' : s.form(at) === 'end' && s.form(at + 1) === 'in')
    return undefined;
  const from = s.past(linkAt, 'of', 'in', 'the');
  const { today } = calendar;
  let whole: When | undefined;
  if (isJoined) {
    const bare = s.withForm(at, s.form(at).slice(4));
    whole = readPlain(s, at, calendar) ?? readWhole(bare, at, calendar);
  } else if (endsAfter) {
    if (s.is(at - 1, 'filler') || s.is(endAt + 1, 'accounts')) return undefined;
    const year = s.form(at) === 'year' ? readYears(s, endAt + 1) : undefined;
    const named = isPhraseEnd(s, endAt + 1)
      ? (monthOf(s.form(at)) ? readPlain : readWhole)(s.withForm(at + 1, ''), at, calendar)
      : undefined;
    whole = year ?? (named && { ...named, to: endAt + 1 });
  } else {
    // "later in the year" of a story is not this year.
    const mayBeCurrent =
      s.form(linkAt) === 'of' || (s.form(linkAt) === 'in' && tenseAt(s, at) >= 0);
    whole =
      readPlain(s, from, calendar) ?? (mayBeCurrent ? readWhole(s, from, calendar) : undefined);
  }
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
  const ordinal = /^(?:last|final|latter)$/.test(s.form(at))
    ? { to: at + 1, value: -1 }
    : readOrdinal(s, at);
  if (!ordinal) return undefined;
  const nth = ordinal.value;
  const count = Math.abs(nth) === 1 ? readCount(s, ordinal.to) : undefined;
  const nounAt = count?.to ?? ordinal.to;
  const [unit, weekday] = [calendarUnitAt(s, nounAt), weekdayOf(s.form(nounAt))];
  const noun = count ? '' : s.form(nounAt);
  if (!unit && !weekday && noun !== 'weekend' && (noun !== 'half' || nth > 2)) return undefined;
  if (unit && !count && unit !== s.form(nounAt)) return undefined;
  if (!/^(?:of|in)$/.test(s.form(nounAt + 1)) || readWrittenDate(s, at, calendar)) return undefined;
  if ((readQuarter(s, at, calendar)?.to ?? 0) > nounAt + 1) return undefined;
  const whole = readWhole(s, nounAt + 2, calendar);
  if (!whole?.days)
    return whole?.value && !count && !readQuarter(s, at, calendar)
      ? { kind: 'Date', to: whole.to }
      : undefined;
  const [first, last] = whole.days;
  // "the first week in May", and not "his first year in 2010".
  const isOfMonth = s.form(at - 1) === 'the' && last - first <= 31;
  if (first === last || (!weekday && s.form(nounAt + 1) === 'in' && !isOfMonth)) return undefined;
  if (weekday) return onDay(whole.to, nthWeekday(whole.days, weekday, nth));
  if (noun === 'weekend') return onDays(whole.to, weekendNear(nthWeekday(whole.days, 6, nth)));
  const parts = noun === 'half' ? 2 : noun === 'quarter' && nth <= 4 ? 4 : 0;
  if (parts) return onDays(whole.to, shareOf(whole.days, nth < 0 ? parts : nth, parts));
  // A week belongs to the month or year that has its Thursday.
  if (unit === 'week' && !count) return onDays(whole.to, weekOf(nthWeekday(whole.days, 4, nth)));
  const length = count?.value ?? 1;
  const days =
    nth < 0
      ? endingOn(last, length, unit!)
      : startingOn(shifted(first, nth - 1, unit!), length, unit!);
  return onDays(whole.to, days[0] <= last ? [days[0], Math.min(last, days[1])] : undefined);
}
