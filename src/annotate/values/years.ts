import { isInName, isMeasured } from './amounts.js';
import { months, pad, partsOf } from './calendar.js';
import type { Numeral } from './digits.js';
import { readBelowHundred, readNumber, readOrdinal } from './numbers.js';
import type { Sentence } from './sentence.js';
import { isPluralNoun, monthOf, numberWords } from './vocabulary.js';
import { type Calendar, onDays, type When } from './when.js';

/** Two digits are read as POSIX reads them: 69 is 1969, and 68 is 2068. */
export function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

/** -1 for "last", 0 for "this" and 1 for "next". */
export function stepAt(s: Sentence, at: number): number | undefined {
  if (s.is(at, 'previous')) return -1;
  if (s.is(at, 'coming')) return 1;
  return s.is(at, 'current') ? 0 : undefined;
}

/** "nineteen ninety-six", "nineteen oh five", "two thousand and fifteen". */
function readWordedYear(s: Sentence, at: number): Numeral | undefined {
  const century = readBelowHundred(s, at);
  if (!century) return undefined;
  const isOh = s.form(century.to) === 'oh';
  const rest = readBelowHundred(s, century.to + Number(isOh));
  const year =
    rest && isOh === rest.value < 10
      ? { to: rest.to, value: 100 * century.value + rest.value }
      : readNumber(s, at);
  const isYear = year && Number.isInteger(year.value) && year.value >= 1100 && year.value <= 2100;
  return isYear && !isMeasured(s, at, year.to) && !isPluralNoun(s.form(year.to)) ? year : undefined;
}

/** The year that closes a date, after any comma, hyphen, "of" or "in the year". */
export function readClosingYear(
  s: Sentence,
  from: number,
  { today }: Calendar,
): Numeral | undefined {
  // "5 - Mar - 2020", but not "5 May - 2000 people came".
  const isParted =
    /^(?:19|20)\d\d$/.test(s.form(from + 1)) &&
    !monthOf(s.form(from + 2)) &&
    !isPluralNoun(s.form(from + 2));
  let at = s.past(isParted ? s.past(from, '-') : s.pastHyphen(from), ',', 'of', 'a.d.');
  const the = s.past(at, 'in');
  if (s.form(the) === 'the' && s.form(the + 1) === 'year') at = the + 2;
  const form = s.form(at);
  if (/^[12]\d{3}$/.test(form)) {
    const isCount =
      s.form(from) === ',' && !/^(?:19|20)/.test(form) && isPluralNoun(s.form(at + 1));
    return isCount || isMeasured(s, at) ? undefined : { to: at + 1, value: Number(form) };
  }
  if (/^'\d\d$/.test(form)) return { to: at + 1, value: fullYear(form.slice(1)) };
  const step = s.form(at + 1) === 'year' && s.form(from) !== ',' ? stepAt(s, at) : undefined;
  if (step === undefined || today === undefined) return readWordedYear(s, at);
  return { to: at + 2, value: partsOf(today)[0] + step };
}

const wholeYears = (to: number, first: number, count: number, value: string): When => ({
  ...onDays(to, months(first, 1, 12 * count)),
  value,
});

/** "the 1990s", "the 19th century", "AD 800", "44 BC". */
function readEra(s: Sentence, at: number): When | undefined {
  const form = s.form(at);
  const decade = /^(?:mid-)?([12]\d\d)0'?s$/.exec(form)?.[1];
  // "the 1800s" is a decade or a century.
  if (decade && /^1\d0$/.test(decade))
    return wholeYears(at + 1, 10 * Number(decade), 100, `${decade.slice(0, 2)}XX`);
  if (decade) return wholeYears(at + 1, 10 * Number(decade), 10, `${decade}X`);
  // "in the '90s", and not "in her 90s".
  const tens =
    /^'?([3-9])0'?s$/.exec(form)?.[1] ??
    (numberWords().cardinal.get(form.replace(/ies$/, 'y')) ?? 0) / 10;
  const cue =
    s.is(at - 1, 'early') || s.is(at - 1, 'late') || s.is(at - 1, 'middle') ? at - 2 : at - 1;
  if (
    form.endsWith('s') &&
    Number(tens) >= 3 &&
    s.form(cue) === 'the' &&
    (/^['a-z]/.test(form) || !s.has('reading'))
  )
    return wholeYears(at + 1, 1900 + 10 * Number(tens), 10, `19${tens}X`);
  const worded = s.form(at + 1).endsWith('ties')
    ? [form, s.form(at + 1).replace(/ies$/, 'y')].map(
        (word) => numberWords().cardinal.get(word) ?? 0,
      )
    : [];
  if (worded[0]! > 10 && worded[1])
    return wholeYears(at + 2, 100 * worded[0]! + worded[1], 10, `${worded[0]}${worded[1] / 10}X`);
  if (/^'\d\d$/.test(form) && s.is(at - 1, 'beforeDate'))
    return onDays(at + 1, months(fullYear(form.slice(1)), 1, 12));
  const ordinal = readOrdinal(s, at);
  if (ordinal && ordinal.value < 30 && s.form(s.pastHyphen(ordinal.to)) === 'century') {
    const to = s.pastHyphen(ordinal.to) + 1;
    if (/^b\.?c/.test(s.form(to))) return { to: to + 1, kind: 'Date' };
    return wholeYears(to, 100 * (ordinal.value - 1), 100, `${pad(ordinal.value - 1)}XX`);
  }
  if (/^A\.?D\.?$/.test(s.token(at)) && /^\d{1,4}$/.test(s.form(at + 1)))
    return onDays(at + 2, months(Number(s.form(at + 1)), 1, 12));
  if (!/^\d{1,4}$/.test(form)) return undefined;
  const year = Number(form);
  const era = s.token(at + 1).replaceAll('.', '');
  if (/^(?:AD|CE)$/.test(era)) return onDays(at + 2, months(year, 1, 12));
  // ISO 8601 counts 1 BC as the year 0.
  if (!/^BCE?$/.test(era) || year === 0) return undefined;
  return { to: at + 2, kind: 'Date', value: `${year > 1 ? '-' : ''}${pad(year - 1, 4)}` };
}

/** "1986/87" and "1914-18" are runs of years, "2020-03" is a month, and "2011-12" may be either. */
function readYearAndMore(s: Sentence, at: number): When | undefined {
  const found = s.match(/(1[5-9]\d\d|20\d\d)[-–/](\d\d?)(?![-.,]?\d|\/)/y, at);
  if (!found || isMeasured(s, found.to - 1)) return undefined;
  const [year, more] = [Number(found.parts[1]), Number(found.parts[2])];
  // "2007-8" runs to 2008.
  const wrap = found.parts[2]!.length === 1 ? 10 : 100;
  const further = (more - (year % wrap) + wrap) % wrap;
  const isMonth = more >= 1 && more <= 12;
  if (isMonth) return onDays(found.to, further === 1 ? undefined : months(year, more));
  const isRun = further === 1 || more > year % 100;
  return isRun ? wholeYears(found.to, year, further + 1, String(year)) : undefined;
}

function isAddress(s: Sentence, at: number): boolean {
  let last = at + 1;
  while (last < at + 5 && s.isCapitalised(last)) if (s.is(last++, 'street')) return last > at + 2;
  return false;
}

/** A year or a run of years that stands alone. */
export function readYears(s: Sentence, at: number): When | undefined {
  const era = readEra(s, at);
  if (era || s.is(at - 1, 'label')) return era;
  if (!/^\d/.test(s.form(at))) {
    const isCued = s.is(at - 1, 'beforeDate') && !/^(?:of|by|around|from)$/.test(s.form(at - 1));
    const worded = isCued || s.form(at) === 'nineteen' ? readWordedYear(s, at) : undefined;
    return worded && onDays(worded.to, months(worded.value, 1, 12));
  }
  const run = readYearAndMore(s, at);
  if (run || !/^(?:1\d{3}|20\d\d|2100)$/.test(s.form(at))) return run;
  if (isMeasured(s, at) || isAddress(s, at)) return undefined;
  if (isInName(s, at) && /^[A-Z]+$/.test(s.token(at - 2))) return undefined;
  const year = Number(s.form(at));
  const before = s.form(at - 1);
  const isYear = isPluralNoun(s.form(at + 1))
    ? /^(?:in|since|the|its|during)$/.test(before) || (year > 1900 && s.is(at + 1, 'accounts'))
    : year > 1500 || s.is(at - 1, 'beforeDate') || /^[(–-]$/.test(before);
  return isYear ? onDays(at + 1, months(year, 1, 12)) : undefined;
}
