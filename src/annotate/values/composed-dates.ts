// A date that comes round, placed by another: "Tuesday of last week", "the Friday before Easter".
import { type Days, shifted, weekOf } from './calendar.js';
import { dayIn, readAnchor, readCounted, readPlain, readWhole } from './counted-dates.js';
import { readNumber, readOrdinal } from './numbers.js';
import { readPartOfPeriod } from './parts-of-periods.js';
import { monthly, readLoneDay, weekly } from './relative-dates.js';
import type { Sentence } from './sentence.js';
import { monthOf, weekdayOf } from './vocabulary.js';
import { type Calendar, isPhraseEnd, onDays, placedOn, stepped, type When } from './when.js';
import { readDay, readLastDay } from './written-dates.js';

/** "the 21st", "4 to 23": days that need a month. "We sold 20 this month" has none. */
function readDays(s: Sentence, at: number): When | undefined {
  const first = readDay(s, at);
  if (!first) return undefined;
  const last = readLastDay(s, first);
  // Nor has "his third this month".
  const isNamed =
    s.form(first.to) === 'of' ||
    s.form(at - 2) === 'on' ||
    (/^\d/.test(s.form(at)) && /^(?:|the)$/.test(s.form(at - 1)));
  const isDay = last !== first || s.form(at - 1) === 'on' || (isNamed && readOrdinal(s, at));
  return isDay ? monthly(last.to, first.value, undefined, last.value) : undefined;
}

/** The one time that a part comes round within the days. */
function within(part: When, [first, last]: Days): Days | undefined {
  const times = (part.around?.(Math.floor((first + last) / 2)) ?? []).filter(
    ([start, end]) => start >= first && end <= last && end - start < last - first,
  );
  return times.length === 1 ? times[0] : undefined;
}

/** "Friday, next week", "5 March in 2020", "the 21st of this month", "Monday two weeks from now". */
function withWholeAfter(s: Sentence, at: number, part: When, calendar: Calendar): When | undefined {
  const from = /^(?:of|in|,)$/.test(s.form(part.to)) ? part.to + 1 : part.to;
  const counted =
    weekdayOf(s.form(at)) && s.form(from + 1).startsWith('week')
      ? readCounted(s, from, calendar)
      : undefined;
  const whole = counted?.days
    ? onDays(counted.to, weekOf(counted.days[0]))
    : s.form(from - 1) === 'of' || /^(?:next|last)$/.test(s.form(from + 1))
      ? readWhole(s, from, calendar)
      : readPlain(s, from, calendar);
  // "On Monday, next week's talks were put off."
  if (!whole?.days || whole.around || (s.form(part.to) === ',' && !isPhraseEnd(s, whole.to)))
    return undefined;
  const days = within(part, whole.days);
  return days && placedOn({ ...part, to: whole.to }, days);
}

/** "next week on Monday", "last year in March", "next year's first quarter". */
function withPartAfter(s: Sentence, at: number, whole: When, calendar: Calendar): When | undefined {
  // "It hit its highest since 2008 on 5 March."
  if (/^(?:since|than|from|with|to|of|until)$/.test(s.form(at - 1)) && s.form(whole.to) !== "'s")
    return undefined;
  const from = s.past(/^(?:on|in|'s|,)$/.test(s.form(whole.to)) ? whole.to + 1 : whole.to, 'the');
  const part = readPlain(s, from, calendar) ?? readLoneDay(s, from);
  const days = part && within(part, whole.days!);
  if (!days || (s.form(whole.to) === ',' && days[0] !== days[1] && /^\p{L}/u.test(s.form(part.to))))
    return undefined;
  // "This year May said so."
  return from > whole.to || isPhraseEnd(s, part.to) ? placedOn(part, days) : undefined;
}

/** "9 July (Tuesday)", "tomorrow, Friday": a weekday that says the day again. */
function withWeekday(s: Sentence, when: When): When | undefined {
  const at = /^(?:[,(]|on)$/.test(s.form(when.to)) ? when.to + 1 : when.to;
  const weekday = weekdayOf(s.form(at));
  const next = s.form(s.past(at + 1, ',', 'the'));
  if (!weekday || /^\d/.test(next) || monthOf(next) || !isPhraseEnd(s, at + 1)) return undefined;
  const agrees = (days: Days): boolean =>
    days[0] === days[1] && weekOf(days[0])[0] + weekday - 1 === days[0];
  const isDay = when.days
    ? agrees(when.days)
    : /-\d\d-\d\d$/.test(when.value ?? '') && s.form(when.to) !== 'on';
  return isDay
    ? { ...when, to: s.form(when.to) === '(' ? s.past(at + 1, ')') : at + 1 }
    : undefined;
}

/** "Friday last", "the Friday after next", "Tuesday week". */
function withStepAfter(s: Sentence, at: number, part: When, today: number): When | undefined {
  const isTwice = /^(?:after next|before last)$/.test(`${s.form(part.to)} ${s.form(part.to + 1)}`);
  const stepAt = part.to + Number(isTwice);
  const isWeekOn = s.form(stepAt) === 'week' && weekdayOf(s.form(at)) !== undefined;
  if ((!isWeekOn && !/^(?:last|next)$/.test(s.form(stepAt))) || !isPhraseEnd(s, stepAt + 1))
    return undefined;
  if (s.form(stepAt + 1) === 'to') return undefined;
  const step = s.form(stepAt) === 'last' ? -1 : 1;
  // "the Friday after next" follows that of next week.
  const from = isTwice && weekdayOf(s.form(at)) ? weekOf(today)[step < 0 ? 0 : 1] : today;
  return stepped({ ...part, to: stepAt + 1 }, isTwice || isWeekOn ? 2 * step : step, from);
}

/** "the Friday before Easter", "the second Monday after 4 July", "two Fridays ago". */
export function readCountedWeekday(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const nth =
    readOrdinal(s, at) ?? (s.form(at + 1).endsWith('days') ? readNumber(s, at) : undefined);
  const dayAt = nth?.to ?? at;
  const weekday = weekdayOf(s.form(dayAt).replace(/days$/, 'day'));
  // Not "said on Tuesday after Monday's vote".
  if (!weekday || (!nth && s.form(at - 1) !== 'the')) return undefined;
  const link = s.form(dayAt + 1);
  const step =
    /^(?:after|following|from)$/.test(link) && (nth || link !== 'from')
      ? 1
      : /^(?:before|preceding|prior|ago)$/.test(link)
        ? -1
        : 0;
  if (!step || (/^(?:next|last)$/.test(s.form(dayAt + 2)) && isPhraseEnd(s, dayAt + 3)))
    return undefined;
  const { today } = calendar;
  const anchor =
    link === 'ago' && today !== undefined
      ? onDays(dayAt + 2, [today, today])
      : readAnchor(s, s.past(dayAt + 2, 'to'), calendar);
  if (!anchor?.days) return nth ? undefined : { kind: 'Date', to: dayAt + 1 };
  const [first] = stepped(weekly(0, weekday), step, anchor.days[step > 0 ? 1 : 0]).days ?? [];
  const day = shifted(first ?? Number.NaN, step * ((nth?.value ?? 1) - 1), 'week');
  return onDays(anchor.to, [day, day]);
}

/** "this day last year", "the same time next week". */
function readSameDay(s: Sentence, at: number, { today }: Calendar): When | undefined {
  const same = /^(?:this|same)$/.test(s.form(at))
    ? s.match(/\w+ (?:day|date|time) (last|next) (week|month|year)/iy, at)
    : undefined;
  if (!same || today === undefined) return undefined;
  const day = shifted(today, s.form(at + 2) === 'last' ? -1 : 1, s.form(at + 3));
  return onDays(same.to, [day, day]);
}

/** A date, with the neighbours that place it. */
export function readComposed(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const { today } = calendar;
  const when =
    readSameDay(s, at, calendar) ?? readPartOfPeriod(s, at, calendar) ?? readPlain(s, at, calendar);
  if (!when?.days && !when?.value && today !== undefined) {
    const days = readDays(s, at);
    const placed = days && withWholeAfter(s, at, days, calendar);
    if (placed) return placed;
  }
  if (!when) return undefined;
  if (when.days)
    return (
      (Number.isNaN(dayIn(when)) ? withPartAfter(s, at, when, calendar) : withWeekday(s, when)) ??
      when
    );
  if (!when.around) return when;
  const isKnown = today !== undefined;
  return (
    (isKnown || when.value ? withWholeAfter(s, at, when, calendar) : undefined) ??
    (isKnown ? withStepAfter(s, at, when, today) : undefined) ??
    withWeekday(s, when) ??
    when
  );
}
