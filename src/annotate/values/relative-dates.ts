// Dates that depend on when they were written. Without a reference date they have no value.
import { lazily } from '../../data/remember.js';
import { readRows } from '../../data/rows.js';
import { isFunctionWord } from '../words/lexicon.js';
import {
  type Days,
  dayOf,
  isCalendarUnit,
  months,
  oneDay,
  partsOf,
  shifted,
  weekdayOn,
  weekOf,
} from './calendar.js';
import { readNumber, readOrdinal } from './numbers.js';
import type { Sentence } from './sentence.js';
import { readTime } from './times.js';
import { numberWords, weekdayOf } from './vocabulary.js';
import { type Calendar, onDays, placedOn, tenseAt, type When, yearly } from './when.js';
import { readDay, readWrittenDate } from './written-dates.js';
import { readClosingYear, stepAt } from './years.js';

const DAYS_AWAY = new Map(
  Object.entries({ yesterday: -1, today: 0, tonight: 0, tomorrow: 1, tmrw: 1, tmr: 1 }),
);
const PERIOD = /^(?:week|weekend|month|quarter|year)$/;
const STEP_WORDS = ['last', 'this', 'next'];

const single = (day: number): Days => [day, day];

/** "weeks" and "week" are both `week`. */
export function calendarUnitAt(s: Sentence, at: number): string | undefined {
  const unit = s.form(at).replace(/s$/, '');
  return isCalendarUnit(unit) ? unit : undefined;
}

/** Holidays by their first word: the words of a name, and a month and day or the library's name. */
export const holidays = lazily(() => {
  const byFirst = new Map<string, { words: string[]; meaning: string }[]>();
  for (const [meaning, names] of readRows('values/holidays.tsv')) {
    for (const words of names!.split(',').map((name) => name.split(' '))) {
      const all = [...(byFirst.get(words[0]!) ?? []), { words, meaning: meaning! }];
      byFirst.set(
        words[0]!,
        all.sort((a, b) => b.words.length - a.words.length),
      );
    }
  }
  return byFirst;
});

export function readHoliday(s: Sentence, at: number, calendar: Calendar): When | undefined {
  if (calendar.today === undefined) return undefined;
  const { words, meaning = '' } =
    holidays()
      .get(s.form(at))
      ?.find((name) => name.words.every((word, i) => s.form(at + i) === word)) ?? {};
  if (!words) return undefined;
  const end = at + words.length;
  const year = readClosingYear(s, end, calendar);
  // "Easter Island" and "Christmas presents" are no days.
  if (!year && /^\p{L}/u.test(s.form(end)) && !isFunctionWord(s.form(end))) return undefined;
  // Nor is "the new year".
  if (!year && s.form(at - 1) === 'the' && s.form(end - 1) === 'year') return undefined;
  const [, phrase, later = 0] = /^(.*?)(?: ([+-]\d+))?$/.exec(meaning)!;
  return yearly(year?.to ?? end, year?.value, undefined, (each) => {
    const [month, day] = phrase!.split('-').map(Number);
    if (month) return oneDay(each, month, day!);
    const [first] = calendar.daysOf(`${phrase} ${each}`, dayOf(each, 1, 1)) ?? [];
    return first === undefined ? undefined : single(first + Number(later));
  });
}

/** "the 21st", which comes round each month, on the given weekday if there is one. */
export function monthly(to: number, day: number, weekday?: number): When {
  const around = (near: number): Days[] => {
    const [year, month] = partsOf(near);
    return [-2, -1, 0, 1, 2]
      .map((step) => oneDay(year, month + step, day))
      .filter((days): days is Days => !!days && (!weekday || weekdayOn(days[0]) === weekday));
  };
  return { kind: 'Date', to, around };
}

/** An ordinal that is a day because nothing follows it: "on the 21st". */
export function readLoneDay(s: Sentence, at: number, weekday?: number): When | undefined {
  const day = weekday || readOrdinal(s, at) ? readDay(s, at) : undefined;
  const next = day ? s.form(day.to) : '';
  const isAlone = !/^[\p{L}\d-]/u.test(next) || (isFunctionWord(next) && next !== 'of');
  return day && isAlone ? monthly(day.to, day.value, weekday) : undefined;
}

/** "Monday", "Monday, 5 March", "Monday the 5th". */
export function readWeekday(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const weekday = weekdayOf(s.form(at));
  if (!weekday) return undefined;
  const next = s.past(s.past(s.past(at + 1, ')'), ','), 'the');
  const written = readWrittenDate(s, next, calendar);
  if (written && /-\d\d-\d\d|^$/.test(written.value ?? '')) return written;
  const isKnown = calendar.today !== undefined;
  const lone =
    isKnown && (s.form(at + 1) !== ',' || readOrdinal(s, next)) && !readTime(s, next)
      ? readLoneDay(s, next, weekday)
      : undefined;
  if (lone) return lone;
  const isCued =
    isKnown &&
    s.isCapitalised(at) &&
    (s.is(at - 1, 'beforeDate') ||
      s.is(at - 1, 'rangeLink') ||
      s.is(at + 1, 'rangeLink') ||
      /^(?:or|and)$/.test(s.form(at - 1)) ||
      !/^(?:sat|sun|wed|mon)/.test(s.form(at)));
  if (!s.form(at).endsWith('day') && !isCued) return undefined;
  // "every Monday" and "Black Monday" are not the nearest one.
  const isOther =
    /^(?:every|each|a|any|that|following|first|second|third)$/.test(s.form(at - 1)) ||
    s.form(at + 1) === 'of' ||
    /^(?:Black|Bloody|Good|Super|Cyber|Palm|Ash)$/.test(s.token(at - 1));
  const around = (day: number): Days[] =>
    [-7, 0, 7].map((step) => single(weekOf(day)[0] + weekday - 1 + step));
  return { kind: 'Date', to: at + 1, around: isOther ? undefined : around };
}

/** So many units back from the reference date, or on from it. Quarters are whole ones. */
function stretch(today: number, count: number, unit: string): Days {
  if (unit !== 'quarter')
    return count < 0
      ? [shifted(today, count, unit), today]
      : [today + 1, shifted(today, count, unit)];
  const [year, month] = partsOf(today);
  const current = month - ((month - 1) % 3);
  return months(year, current + 3 * (count < 0 ? count : 1), 3 * Math.abs(count));
}

/** "the past three months", "the last year". Not "the last three months of his life". */
function readStretch(s: Sentence, at: number, step: number, today: number): When | undefined {
  const isCouple = s.form(at + 1) === 'couple';
  const count = isCouple ? { to: s.past(at + 2, 'of'), value: 2 } : readNumber(s, at + 1);
  const unitAt = count?.to ?? at + 1;
  const unit = calendarUnitAt(s, unitAt);
  if (!unit || !step || /^(?:of|before|after|following)$/.test(s.form(unitAt + 1)))
    return undefined;
  if (!count && (s.form(unitAt) !== unit || unit === 'day')) return undefined;
  // "the previous two years" and "the next two days" of a story are counted from the story's time.
  if (s.form(at) === 'previous' && s.form(at - 1) === 'the' && tenseAt(s, at) < 0) return undefined;
  return onDays(unitAt + 1, stretch(today, step * (count?.value ?? 1), unit));
}

/** "last March", "next Christmas": the nearest such on that side of the reference date. */
function stepped(when: When, step: number, today: number): When {
  const times = when.around?.(today) ?? [];
  const inThisYear = times.find(([first]) => partsOf(first)[0] === partsOf(today)[0]);
  if (step === 0) return placedOn(when, inThisYear);
  return placedOn(
    when,
    step < 0 ? times.findLast(([, last]) => last < today) : times.find(([first]) => first > today),
  );
}

function readStepped(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const { today } = calendar;
  // In a story, "the following week" and "the next day" are counted from the story's own time.
  const isFromNow = (): boolean => today !== undefined && tenseAt(s, at) > 0;
  const step = stepAt(s, at) ?? (s.form(at) === 'following' && isFromNow() ? 1 : undefined);
  if (step === undefined) return undefined;
  const nounAt = s.past(at + 1, 'calendar');
  const noun = s.form(nounAt);
  const weekday = weekdayOf(noun);
  if (weekday && readWeekday(s, nounAt, calendar)?.to !== nounAt + 1) return undefined;
  const isPlain = STEP_WORDS.includes(s.form(at)) && s.form(at - 1) !== 'the';
  const isNamed = PERIOD.test(noun) || weekday !== undefined;
  const unknown: When = { kind: 'Date', to: nounAt + 1 };
  if (today === undefined) return isPlain && (isNamed || noun === 'night') ? unknown : undefined;
  if (isPlain && /^(?:night|morning|afternoon|evening)$/.test(noun) && step < 1)
    return onDays(nounAt + 1, single(today + step));
  if (noun === 'day' && step === 1 && isFromNow()) return onDays(nounAt + 1, single(today + 1));
  if (/^work(?:ing)?$/.test(noun) && s.form(nounAt + 1) === 'week')
    return onDays(nounAt + 2, [weekOf(today)[0] + 7 * step, weekOf(today)[0] + 7 * step + 4]);
  if (/^(?:fiscal|financial)$/.test(noun) && PERIOD.test(s.form(nounAt + 1)))
    return { kind: 'Date', to: nounAt + 2 };
  // "the past year" ends today, and "last year" on 31 December.
  const isRolling =
    s.form(at) === 'past' || (s.form(at - 1) === 'the' && /^(?:last|next)$/.test(s.form(at)));
  if (isNamed && (!isRolling || !/^(?:week|month|year)$/.test(noun))) {
    if (!isPlain && s.form(nounAt + 1) === 'of') return undefined;
    const name = weekday ? [...numberWords().weekday].find(([, n]) => n === weekday)![0] : noun;
    return onDays(nounAt + 1, calendar.daysOf(`${STEP_WORDS[step + 1]} ${name}`, today));
  }
  const named = readHoliday(s, at + 1, calendar) ?? readWrittenDate(s, at + 1, calendar);
  return named?.around ? stepped(named, step, today) : readStretch(s, at, step, today);
}

/** "yesterday", "next week", "last Friday", "the past three months", "year to date". */
export function readRelative(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const { today } = calendar;
  const away = DAYS_AWAY.get(s.form(at));
  if (away !== undefined) {
    // "USA Today" is a name.
    const isName = s.isCapitalised(at) && at > 1 && s.isCapitalised(at - 1);
    return onDays(at + 1, today === undefined || isName ? undefined : single(today + away));
  }
  if (
    today !== undefined &&
    s.form(at) === 'weekend' &&
    s.form(at - 1) === 'the' &&
    s.form(at + 1) !== 'of'
  ) {
    const around = (day: number): Days[] =>
      [-7, 0, 7].map((step) => [weekOf(day)[1] + step - 1, weekOf(day)[1] + step]);
    return { kind: 'Date', to: at + 1, around };
  }
  const toDate =
    today === undefined ? undefined : s.match(/(?:(month)|year)[ -]to[ -]date|ytd/iy, at);
  if (!toDate) return readStepped(s, at, calendar);
  const [year, month] = partsOf(today!);
  return onDays(toDate.to, [dayOf(year, toDate.parts[1] ? month : 1, 1), today!]);
}
