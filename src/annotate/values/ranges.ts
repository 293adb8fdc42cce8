// What neighbouring values give each other. The ends of a range stay two values, and each has the range.
import { countOf } from './amounts.js';
import {
  type Days,
  endingOn,
  isCalendarUnit,
  isoDay,
  isWritable,
  partsOf,
  startingOn,
} from './calendar.js';
import type { Amount } from './money.js';
import type { Found, Sentence } from './sentence.js';
import { monthOf } from './vocabulary.js';
import { type Calendar, placedOn, settled, type When } from './when.js';

/** A value of a sentence, with the index of its first word. */
export type Placed<T = Found> = T & { from: number };

const isDate = (value?: Placed): value is Placed<When> => value?.kind === 'Date';
const isAmount = (value?: Placed): value is Placed<Amount> => typeof value?.value === 'number';
const inIso = (days: Days): [string, string] => [isoDay(days[0]), isoDay(days[1])];

function isLinked(s: Sentence, low: Placed, highFrom: number): boolean {
  // "a 3-to-5 year plan".
  if (s.form(low.to + 1) === 'to' && s.form(low.to) === '-')
    return s.pastHyphen(low.to + 2) === highFrom;
  if (s.past(low.to + 1, 'the') !== highFrom) return false;
  const before = s.form(low.from - 1) === 'the' ? low.from - 2 : low.from - 1;
  return s.is(low.to, 'rangeLink') || (s.form(low.to) === 'and' && s.form(before) === 'between');
}

/** Lets two amounts share what is written once: "$5-10 million", "3 to 5%". */
function joinAmounts(s: Sentence, low: Placed<Amount>, high: Placed<Amount>): void {
  const isChoice = s.form(low.to) === 'or' && high.from === low.to + 1;
  if (!isChoice && !isLinked(s, low, high.from)) return;
  if (s.form(low.to) === 'to' && s.is(low.from - 1, 'change')) return;
  const [bare, other] = low.kind === 'Number' ? [low, high] : [high, low];
  if (bare.kind !== 'Number' && low.unit !== high.unit) return;
  if (high.scale && !low.scale && low.value < high.value / high.scale) low.value *= high.scale;
  if (!(low.value < high.value)) return;
  if (bare.kind === 'Number' && (bare === low || other.kind === 'Money'))
    Object.assign(bare, { kind: other.kind, unit: other.unit });
  const isChange = s.form(low.from - 1) === 'from' && s.is(low.from - 2, 'change');
  if (isChoice || isChange || low.unit !== high.unit) return;
  low.range = [low.value, high.value];
  high.range = low.range;
}

/** The links that only dates have: "up to and including", "and ending on", "2015/2016". */
const DATE_LINK =
  /^(?:, )?(?:(?:up |through )?(?:to|until|till|through)(?: and including)?|and (?:ending|ends?|expiring)(?: on)?)(?: the)?$/;
const LONGEST_LINK = 6;

function areDatesLinked(s: Sentence, low: Placed<When>, high: Placed<When>): boolean {
  if (high.from - low.to > LONGEST_LINK) return false;
  const link = Array.from({ length: high.from - low.to }, (_, i) => s.form(low.to + i)).join(' ');
  if (link === '/') return Number(high.value) === Number(low.value) + 1;
  // "on 6 February - this year".
  if (/^[-–—]+$/.test(link) && /^(?:this|next|last)$/.test(s.form(high.from))) return false;
  const isOpened = s.has('starting', low.from - 3, low.from);
  return (
    isLinked(s, low, high.from) || (DATE_LINK.test(link) && (isOpened || !/^(?:,|and)/.test(link)))
  );
}

/** Dates in a list share what the last one writes: "March and April 2016", "5 or 6 March". */
function shareEnd(s: Sentence, low: Placed<When>, high: Placed<When>, calendar: Calendar): void {
  const isListed = s.past(low.to, ',', 'and', 'or', 'the') === high.from && high.from > low.to;
  const isDayOnly =
    low.value === undefined && /^\d/.test(s.form(low.from)) && high.value?.length === 10;
  const isAlike =
    low.value?.length === high.value?.length &&
    [0, 1, 2, 3].some((i) => monthOf(s.form(high.from + i)));
  if (!low.around || !isListed || (!isDayOnly && !isAlike)) return;
  if (isDayOnly) place(high, settled(s, high.from, high, calendar));
  placeBefore(low, high);
}

function placeBefore(low: When, { days }: When): void {
  if (days)
    place(
      low,
      placedOn(
        low,
        low.around?.(days[0]).findLast(([first]) => first <= days[0]),
      ),
    );
}

const place = (date: When, as: When): void => void Object.assign(date, { around: undefined }, as);

/** An end that leaves out its year takes it from the other: "28 May to 3 June 2021". */
function joinDates(
  s: Sentence,
  low: Placed<When>,
  high: Placed<When>,
  calendar: Calendar,
): Days | undefined {
  if (!areDatesLinked(s, low, high) || s.has('moved', low.from - 6, low.from)) return undefined;
  // The end that says more is placed first: "the 27th to the 3rd of April".
  if (high.value && !low.value && /^(?!\w+day$)/.test(s.form(low.from)) && low.around)
    place(high, settled(s, high.from, high, calendar));
  placeBefore(low, high);
  place(low, settled(s, low.from, low, calendar));
  const start = low.days;
  if (!start) return undefined;
  place(
    high,
    placedOn(
      high,
      high.around?.(start[0]).find(([first]) => first >= start[0]),
    ),
  );
  return high.days && start[0] <= high.days[0] ? [start[0], high.days[1]] : undefined;
}

/** Beside a year of its own, the reference date does not place a date: "in 1999, on 5 March". */
function namesOtherYear(values: Placed[], today: number): boolean {
  const [year] = partsOf(today);
  return values.some(
    (value) => isDate(value) && value.days && Math.abs(partsOf(value.days[1])[0] - year) > 1,
  );
}

function setRange(
  s: Sentence,
  length: Placed<Amount>,
  [first, last]: Days,
  isEnding: boolean,
): void {
  if (length.kind !== 'Duration' || !isCalendarUnit(length.unit)) return;
  const count = countOf(s, length);
  const whole = isEnding
    ? endingOn(last, count, length.unit!)
    : startingOn(first, count, length.unit!);
  if (isWritable(whole)) length.range = inIso(whole);
}

/** "two years from 1 May 2020", "the three months ended 30 June 2021", "the 12 months to March". */
function tieLength(s: Sentence, length: Placed<Amount>, { from, days }: Placed<When>): void {
  const link = s.past(length.to, 'period', ',');
  if (!days || s.past(link + 1, 'on', 'from', 'in', 'the') !== from) return;
  const isEnding =
    s.is(link, 'ending') || (s.form(link) === 'to' && s.form(length.from - 1) === 'the');
  if (isEnding || s.is(link, 'starting')) setRange(s, length, days, isEnding);
}

/** Completes the values of a sentence from each other and from the reference date. In place. */
export function joinValues(s: Sentence, values: Placed[], calendar: Calendar): void {
  const { today } = calendar;
  const isElsewhen = today !== undefined && namesOtherYear(values, today);
  const here = isElsewhen ? { ...calendar, today: undefined } : calendar;
  for (let i = values.length - 1; i > 0; i--) {
    const [low, high] = [values[i - 1], values[i]];
    if (isDate(low) && isDate(high)) shareEnd(s, low, high, here);
  }
  for (const [i, value] of values.entries()) {
    const [last, next] = [values[i - 1], values[i + 1]];
    if (isAmount(value) && isAmount(next)) joinAmounts(s, value, next);
    if (!isDate(value)) continue;
    const joined = isDate(next) ? joinDates(s, value, next, here) : undefined;
    if (joined) for (const end of [value as Placed, next!]) end.range = inIso(joined);
    place(value, settled(s, value.from, value, here));
    const { days } = value;
    if (!days) continue;
    const isToDate = /^(?:date|now|present)$/.test(s.form(s.past(value.to + 1, 'the')));
    const isOpen = isToDate && isLinked(s, value, s.past(value.to + 1, 'the'));
    const until = isOpen && today !== undefined && days[0] <= today ? today : days[1];
    const linkAt = value.from - (s.form(value.from - 1) === 'the' ? 2 : 1);
    const isFromNow =
      s.form(linkAt - 1) === 'now' &&
      /^(?:from|between)$/.test(s.form(linkAt - 2)) &&
      (s.is(linkAt, 'rangeLink') || s.form(linkAt) === 'and');
    (value as Placed).range ??= inIso([
      isFromNow ? Math.min(today ?? days[0], days[0]) : days[0],
      until,
    ]);
    // "from 1 May for two weeks".
    if (
      isAmount(next) &&
      s.past(value.to, ',', 'for') === next.from &&
      s.form(next.from - 1) === 'for' &&
      s.has('starting', value.from - 2, value.from)
    )
      setRange(s, next, days, false);
    if (isAmount(last)) tieLength(s, last, value);
  }
}
