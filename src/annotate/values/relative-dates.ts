// Dates that depend on when they were written. Without a reference date they have no value.
import { lazily } from '../../data/remember.js';
import { readRows } from '../../data/rows.js';
import { isFunctionWord } from '../words/lexicon.js';
import { countOf, readAmount } from './amounts.js';
import {
  type Days,
  dayOf,
  isCalendarUnit,
  isoDay,
  months,
  oneDay,
  partsOf,
  shifted,
  weekdayOn,
  weekOf,
} from './calendar.js';
import { readCount, readNumber, readOrdinal } from './numbers.js';
import type { Sentence } from './sentence.js';
import { readTime } from './times.js';
import { numberWords, weekdayOf } from './vocabulary.js';
import { type Calendar, isPhraseEnd, onDays, stepped, tenseAt, type When, yearly } from './when.js';
import { readDay, readWrittenDate } from './written-dates.js';
import { readClosingYear, stepAt } from './years.js';

const DAYS_AWAY = new Map(Object.entries({ yesterday: -1, today: 0, tonight: 0, tomorrow: 1 }));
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
  const year = readClosingYear(s, end, calendar) ?? readClosingYear(s, s.past(end, 'in'), calendar);
  const spanAt = year?.to ?? end;
  const span = /^week(?:end)?$/.test(s.form(spanAt)) ? s.form(spanAt) : undefined;
  const isPartOfDay = /^(?:morning|afternoon|evening|night)$/.test(s.form(end));
  // "Easter Island" and "Christmas presents" are no days.
  if (!year && !span && !isPartOfDay && /^\p{L}/u.test(s.form(end)) && !isFunctionWord(s.form(end)))
    return undefined;
  // Nor is "the new year".
  if (!year && s.form(at - 1) === 'the' && s.form(end - 1) === 'year') return undefined;
  const [, phrase, later = 0] = /^(.*?)(?: ([+-]\d+))?$/.exec(meaning)!;
  return yearly(spanAt + (span ? 1 : 0), year?.value, undefined, (each) => {
    const [month, date] = phrase!.split('-').map(Number);
    const [first] =
      (month
        ? oneDay(each, month, date!)
        : calendar.daysOf(`${phrase} ${each}`, dayOf(each, 1, 1))) ?? [];
    if (first === undefined) return undefined;
    const day = first + Number(later);
    if (span !== 'weekend') return span ? weekOf(day) : single(day);
    const [saturday, sunday] = weekendNear(day);
    return [Math.min(day, saturday), Math.max(day, sunday)];
  });
}

export function weekendNear(day: number): Days {
  const [, sunday] = weekOf(day - 2);
  return [sunday - 1, sunday];
}

/** A weekday, or a run of them, which comes round each week. */
export function weekly(to: number, first: number, last = first): When {
  const around = (day: number): Days[] =>
    [-8, -1, 6].map((step) => [weekOf(day)[0] + step + first, weekOf(day)[0] + step + last]);
  return { kind: 'Date', to, around };
}

/** "the 21st" or "4 to 23", which comes round each month, on the given weekday if there is one. */
export function monthly(to: number, day: number, weekday?: number, lastDay = day): When {
  const around = (near: number): Days[] => {
    const [year, month] = partsOf(near);
    return [-2, -1, 0, 1, 2].flatMap((step): Days[] => {
      const [first, last] = [day, lastDay].map((each) => oneDay(year, month + step, each)?.[0]);
      const fits =
        first !== undefined && last !== undefined && (!weekday || weekdayOn(first) === weekday);
      return fits ? [[first, last]] : [];
    });
  };
  return { kind: 'Date', to, around, nameOf: ([first]) => isoDay(first) };
}

/** An ordinal that is a day because nothing follows it: "on the 21st". */
export function readLoneDay(s: Sentence, at: number, weekday?: number): When | undefined {
  const day = weekday || readOrdinal(s, at) ? readDay(s, at) : undefined;
  const isAlone =
    day && (isPhraseEnd(s, day.to) || (s.is(day.to, 'rangeLink') && readDay(s, day.to + 1)));
  return isAlone ? monthly(day.to, day.value, weekday) : undefined;
}

/** "Monday", "Monday, 5 March", "Monday the 5th". */
export function readWeekday(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const weekday = weekdayOf(s.form(at));
  if (!weekday) return undefined;
  const next = s.past(at + 1, ')', ',', 'the');
  const written = readWrittenDate(s, s.joined(next) ? next : s.past(next, '-'), calendar);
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
  // "on fri" and "next week mon", but not "he last sat".
  const isPlaced =
    s.form(at + 2) === 'week' ||
    (/^(?:on|by|until|week|this|next|last)$/.test(s.form(at - 1)) && isPhraseEnd(s, at + 1));
  const isWord = /^(?:sat|sun|wed)$/.test(s.token(at)) && !/^(?:on|next)$/.test(s.form(at - 1));
  if (!s.form(at).endsWith('day') && !isCued && !(isKnown && isPlaced && !isWord)) return undefined;
  // "every Monday" and "Black Monday" are not the nearest one.
  const isOther =
    /^(?:every|each|a|any|that|following)$/.test(s.form(at - 1)) ||
    (readOrdinal(s, at - 1) !== undefined && s.form(at - 2) !== 'on') ||
    /^(?:Black|Bloody|Good|Super|Cyber|Palm|Ash)$/.test(s.token(at - 1));
  return isOther ? { kind: 'Date', to: at + 1 } : weekly(at + 1, weekday);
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
  const length = readAmount(s, at + 1);
  const quarters = readCount(s, at + 1);
  const count = length?.kind === 'Duration' ? length : undefined;
  const unitAt = count ? count.to - 1 : (quarters?.to ?? at + 1);
  const unit = count?.unit ?? calendarUnitAt(s, unitAt);
  if (
    !unit ||
    !isCalendarUnit(unit) ||
    !step ||
    /^(?:of|before|after|following)$/.test(s.form(unitAt + 1))
  )
    return undefined;
  if (unitAt === at + 1 && (s.form(unitAt) !== unit || (unit === 'day' && s.form(at) !== 'past')))
    return undefined;
  // "the last two full years" end before today, and working days are a length only.
  if (count && (s.is(unitAt - 1, 'filler') || Number.isNaN(countOf(s, count)))) return undefined;
  // "the previous two years" and "the next two days" of a story are counted from the story's time.
  if (s.form(at) === 'previous' && s.form(at - 1) === 'the' && tenseAt(s, at) < 0) return undefined;
  return onDays(unitAt + 1, stretch(today, step * ((count ?? quarters)?.value ?? 1), unit));
}

/** "the 3 next weeks". */
function readCountFirst(s: Sentence, at: number, today: number): When | undefined {
  const count = s.form(at - 1) === 'the' ? readNumber(s, at) : undefined;
  const [step, unit] = count ? [stepAt(s, count.to), calendarUnitAt(s, count.to + 1)] : [];
  if (!count || !step || !unit || s.form(count.to + 2) === 'of' || s.form(count.to) === 'previous')
    return undefined;
  return onDays(count.to + 2, stretch(today, step * count.value, unit));
}

function readStepped(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const { today } = calendar;
  // In a story, "the following week" and "the next day" are counted from the story's own time.
  const isFromNow = (): boolean => today !== undefined && tenseAt(s, at) > 0;
  const step = stepAt(s, at) ?? (s.form(at) === 'following' && isFromNow() ? 1 : undefined);
  if (step === undefined) return today === undefined ? undefined : readCountFirst(s, at, today);
  // "this coming Friday" is told by its second word.
  if (s.form(at) === 'this' && /^(?:past|coming|upcoming)$/.test(s.form(at + 1)))
    return readStepped(s, at + 1, calendar);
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
  // "the coming Friday" is the nearest, where "next Friday" is that of next week.
  const recurring = weekday
    ? weekly(nounAt + 1, weekday)
    : noun === 'weekend'
      ? weekly(nounAt + 1, 6, 7)
      : undefined;
  if (recurring && /^(?:past|coming|upcoming)$/.test(s.form(at)))
    return stepped(recurring, step, today);
  if (weekday && step === 0)
    return tenseAt(s, at) > 0
      ? stepped(recurring!, 1, today - 1)
      : onDays(nounAt + 1, recurring!.around!(today)[1]);
  if (/^(?:decade|century)$/.test(noun) && isPlain && s.form(at) !== 'next') {
    const size = noun === 'decade' ? 10 : 100;
    return onDays(
      nounAt + 1,
      months(size * (Math.floor(partsOf(today)[0] / size) + step), 1, 12 * size),
    );
  }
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

/** "the week after next", "the year before last". */
function readBeyond(
  s: Sentence,
  at: number,
  today: number,
  { daysOf }: Calendar,
): When | undefined {
  const way = PERIOD.test(s.form(at)) ? `${s.form(at + 1)} ${s.form(at + 2)}` : '';
  if (!/^(?:after next|before last)$/.test(way) || !isPhraseEnd(s, at + 3)) return undefined;
  const phrase = `${s.form(at + 2)} ${s.form(at)}`;
  const once = daysOf(phrase, today);
  return onDays(at + 3, once && daysOf(phrase, once[0]));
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
  if (today === undefined) return readStepped(s, at, calendar);
  if (
    s.form(at) === 'weekend' &&
    s.form(at - 1) === 'the' &&
    !/^(?:of|before|after)$/.test(s.form(at + 1))
  )
    return weekly(at + 1, 6, 7);
  const toDate = s.match(
    /(month|quarter|year)[ -]to[ -]date|([mqy])td|so far this (week|month|quarter|year)/iy,
    at,
  );
  if (!toDate) return readBeyond(s, at, today, calendar) ?? readStepped(s, at, calendar);
  const letter = toDate.parts.slice(1).join('')[0]!.toLowerCase();
  const unit = ['week', 'month', 'quarter', 'year'].find((each) => each[0] === letter);
  const whole = calendar.daysOf(`this ${unit}`, today);
  return onDays(toDate.to, whole && [whole[0], today]);
}
