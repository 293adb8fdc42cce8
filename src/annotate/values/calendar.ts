// Arithmetic on days, which are counted from 1 January 1970. Nothing here reads the clock.

/** A first and a last day. */
export type Days = [first: number, last: number];

const DAY_MS = 86_400_000;

export const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

/** A month or a day past its end runs on into the next. */
export function dayOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MS;
}

export function partsOf(day: number): [year: number, month: number, day: number] {
  const date = new Date(day * DAY_MS);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

export function isoDay(day: number): string {
  const [year, month, date] = partsOf(day);
  return `${pad(year, 4)}-${pad(month)}-${pad(date)}`;
}

export const fromIso = (iso: string): number => Date.parse(iso.slice(0, 10)) / DAY_MS;

/** Whether the days can be written with years of four digits. */
export const isWritable = ([first, last]: Days): boolean =>
  first >= dayOf(0, 1, 1) && first <= last && last <= dayOf(9999, 12, 31);

/** From 1, for Monday. */
export const weekdayOn = (day: number): number => ((((day + 3) % 7) + 7) % 7) + 1;

export function weekOf(day: number): Days {
  const monday = day - weekdayOn(day) + 1;
  return [monday, monday + 6];
}

export function months(year: number, first: number, count = 1): Days {
  return [dayOf(year, first, 1), dayOf(year, first + count, 0)];
}

/** The day, if the month has it. */
export function oneDay(year: number, month: number, date: number): Days | undefined {
  const day = dayOf(year, month, date);
  return partsOf(day)[2] === date ? [day, day] : undefined;
}

const IN_DAYS: Record<string, number> = { day: 1, week: 7, fortnight: 14 };
const IN_MONTHS: Record<string, number> = { month: 1, quarter: 3, year: 12, decade: 120 };

export const isCalendarUnit = (unit = ''): boolean =>
  Object.hasOwn(IN_DAYS, unit) || Object.hasOwn(IN_MONTHS, unit);

/** The day so many units on; NaN for a part of a day or month. A month on from 31 January is in February. */
export function shifted(day: number, count: number, unit: string): number {
  const steps = count * (IN_DAYS[unit] ?? IN_MONTHS[unit] ?? Number.NaN);
  if (!Number.isInteger(steps)) return Number.NaN;
  if (IN_DAYS[unit]) return day + steps;
  const [year, month, date] = partsOf(day);
  return Math.min(dayOf(year, month + steps, date), dayOf(year, month + steps + 1, 0));
}

export const startingOn = (day: number, count: number, unit: string): Days => [
  day,
  shifted(day, count, unit) - 1,
];

export const endingOn = (day: number, count: number, unit: string): Days => [
  shifted(day + 1, -count, unit),
  day,
];

/** The name of days that are one day, week, month, quarter, half year or year. */
export function nameOf([first, last]: Days): string | undefined {
  if (first === last) return isoDay(first);
  if (last - first === 6 && weekdayOn(first) === 1) {
    const [year] = partsOf(first + 3);
    return `${pad(year, 4)}-W${pad(Math.floor((first + 3 - dayOf(year, 1, 1)) / 7) + 1)}`;
  }
  const [year, month, date] = partsOf(first);
  const count = [1, 3, 6, 12].find((each) => months(year, month, each)[1] === last);
  if (date !== 1 || !count || (month - 1) % count !== 0) return undefined;
  return pad(year, 4) + partOfYear(month, count);
}

/** What follows the year in the name of so many months: `-03`, `-Q1`, `-H2`. */
export function partOfYear(first: number, count: number): string {
  if (count === 12) return '';
  return count === 1 ? `-${pad(first)}` : `-${count === 3 ? 'Q' : 'H'}${(first - 1) / count + 1}`;
}
