// What neighbouring values give each other. The ends of a range stay two values, and each has the range.
import {
  type Days,
  endingOn,
  isCalendarUnit,
  isoDay,
  isWritable,
  partsOf,
  startingOn,
} from './calendar.js';
import { countOf } from './counted-dates.js';
import type { Amount } from './money.js';
import type { Found, Sentence } from './sentence.js';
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

const place = (date: When, as: When): void => void Object.assign(date, { around: undefined }, as);

/** An end that leaves out its year takes it from the other: "28 May to 3 June 2021". */
function joinDates(
  s: Sentence,
  low: Placed<When>,
  high: Placed<When>,
  calendar: Calendar,
): Days | undefined {
  if (!isLinked(s, low, high.from) || s.has('moved', low.from - 6, low.from)) return undefined;
  const end = high.days;
  if (end)
    place(
      low,
      placedOn(
        low,
        low.around?.(end[0]).findLast(([first]) => first <= end[0]),
      ),
    );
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

/** "two years from 1 May 2020", "the three months ended 30 June 2021". */
function tieLength(s: Sentence, length: Placed<Amount>, { from, days }: Placed<When>): void {
  const link = s.past(length.to, 'period');
  const isTied = s.past(s.past(s.past(link + 1, 'on'), 'from'), 'the') === from;
  if (!isTied || !days || days[0] !== days[1] || !isCalendarUnit(length.unit)) return;
  if (!s.is(link, 'starting') && !s.is(link, 'ending')) return;
  const whole = (s.is(link, 'ending') ? endingOn : startingOn)(
    days[0],
    countOf(s, length),
    length.unit!,
  );
  if (isWritable(whole)) length.range = inIso(whole);
}

/** Completes the values of a sentence from each other and from the reference date. In place. */
export function joinValues(s: Sentence, values: Placed[], calendar: Calendar): void {
  const { today } = calendar;
  const isElsewhen = today !== undefined && namesOtherYear(values, today);
  const here = isElsewhen ? { ...calendar, today: undefined } : calendar;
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
    (value as Placed).range ??= inIso([days[0], until]);
    if (isAmount(last)) tieLength(s, last, value);
  }
}
