// The periods of accounts: "Q3 2021", "the first half", "fiscal 2020".
import { months, pad, partOfYear } from './calendar.js';
import type { Numeral } from './digits.js';
import { readOrdinal } from './numbers.js';
import type { Sentence } from './sentence.js';
import { type Calendar, onDays, type When, yearly } from './when.js';
import { fullYear, readClosingYear } from './years.js';

interface Year extends Numeral {
  isFiscal?: boolean;
}

/** The nth run of so many months in a year. */
interface Part {
  to: number;
  nth: number;
  count: number;
  /** "Q3" is sure to be a date, and "third quarter" is not. */
  isCode: boolean;
  year?: Year;
}

const NAMED_YEAR =
  /(?:(?:fiscal|financial|tax|(calendar))(?:[\s-]{1,3}year)?\s{1,3}|(?:FY|(CY))[ -]?['’]?)(\d{4}|(?<!\w{3}\s+)\d\d)(?:[-/–](\d{4}|\d\d))?/iy;

/** "fiscal 2020", "FY21", "calendar year 2019". "FY 2020/21" is named by the year of its end. */
function readNamedYear(s: Sentence, at: number): Year | undefined {
  const found = /^(?:fi|fy|cy|ca|tax)/.test(s.form(at)) ? s.match(NAMED_YEAR, at) : undefined;
  if (!found) return undefined;
  const [, calendar, cy, first, last = first] = found.parts;
  return { to: found.to, value: fullYear(last!), isFiscal: !calendar && !cy };
}

function readPart(s: Sentence, at: number): Part | undefined {
  const code = /^(?:[qh]\d|\d[qh])/.test(s.form(at))
    ? s.match(/(?:Q([1-4])|([1-4])Q|H([12])|([12])H)(?:[-/'’]?(FY)?(\d{4}|\d\d))?/iy, at)
    : undefined;
  if (code) {
    const [, q, qLast, h, hLast, fiscal, digits] = code.parts;
    // "2h" is two hours, and "2h30" a time.
    if (hLast && s.token(at).includes('h')) return undefined;
    const year = digits ? { to: code.to, value: fullYear(digits), isFiscal: !!fiscal } : undefined;
    const nth = Number(q ?? qLast ?? h ?? hLast);
    return { to: code.to, nth, count: q || qLast ? 3 : 6, isCode: true, year };
  }
  if (
    s.form(at) === 'quarter' &&
    /^[1-4]$/.test(s.form(at + 1)) &&
    /^(?:of|\d{4})$/.test(s.form(at + 2))
  )
    return { to: at + 2, nth: Number(s.form(at + 1)), count: 3, isCode: true };
  const isLast = /^(?:last|final)$/.test(s.form(at));
  const ordinal = isLast ? { to: at + 1, value: 0 } : readOrdinal(s, at);
  if (!ordinal) return undefined;
  const noun = s.past(s.pastHyphen(ordinal.to), 'fiscal', 'calendar');
  const count = s.form(noun) === 'half' ? 6 : /^(?:quarter|qtr)$/.test(s.form(noun)) ? 3 : 0;
  if (!count || ordinal.value * count > 12 || (isLast && s.form(noun + 1) !== 'of'))
    return undefined;
  return { to: noun + 1, nth: ordinal.value || 12 / count, count, isCode: s.form(noun) === 'qtr' };
}

/** A fiscal year may start in any month, so it has a name and no days. */
function fiscal(to: number, year: number | undefined, part = ''): When {
  const value = (year === undefined ? 'XXXX' : pad(year, 4)) + part;
  return { kind: 'Date', to, value, unit: 'fiscal year' };
}

/** Whether a quarter or a half with no year is one of a year, and not of a match or a book. */
function isOfYear(s: Sentence, at: number, { to, count, isCode }: Part): boolean {
  if (s.form(to) === 'of') return s.form(to + 2) === 'year';
  if (count === 6) return s.has('accounts') && !s.has('game');
  // "an Audi Q3".
  if (isCode && at > 1 && s.isCapitalised(at - 1)) return s.has('accounts');
  return isCode || s.has('accounts') || !s.has('game');
}

export function readQuarter(s: Sentence, at: number, calendar: Calendar): When | undefined {
  const packed = /^\d{4}[qh]/.test(s.form(at))
    ? /^(\d{4})(?:q([1-4])|h([12]))$/.exec(s.form(at))
    : null;
  if (packed) {
    const count = packed[2] ? 3 : 6;
    return onDays(
      at + 1,
      months(Number(packed[1]), (Number(packed[2] ?? packed[3]) - 1) * count + 1, count),
    );
  }
  const leading: Year | undefined =
    readNamedYear(s, at) ??
    (/^(?:19|20)\d\d$/.test(s.form(at)) ? { to: at + 1, value: Number(s.form(at)) } : undefined);
  const from = leading ? s.pastHyphen(leading.to) : s.past(at, 'fiscal');
  const part = readPart(s, from);
  if (!part) {
    if (leading?.isFiscal === undefined) return undefined;
    if (leading.isFiscal) return fiscal(leading.to, leading.value);
    return yearly(leading.to, leading.value, '', (year) => months(year, 1, 12));
  }
  const closing: Year | undefined = leading
    ? undefined
    : (part.year ??
      readNamedYear(s, s.past(s.pastHyphen(part.to), 'of')) ??
      readClosingYear(s, part.to, calendar));
  const year = leading ?? closing;
  if (!year && !isOfYear(s, at, part)) return undefined;
  const to = closing?.to ?? part.to;
  const first = (part.nth - 1) * part.count + 1;
  const name = partOfYear(first, part.count);
  const isFiscal =
    year?.isFiscal || [at, part.to - 2, part.to + 2].some((i) => s.form(i) === 'fiscal');
  // "the third quarter ended 31 January" shows that the year is not the calendar's.
  if (isFiscal || s.is(s.past(to, ','), 'ending')) return fiscal(to, year?.value, name);
  return yearly(to, year?.value, `XXXX${name}`, (each) => months(each, first, part.count));
}
