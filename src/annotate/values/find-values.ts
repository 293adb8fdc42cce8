import { lazily } from '../../data/remember.js';
import type { Tokenised, Value } from '../../document/types.js';
import { joins } from '../words/scan.js';
import { readAmount } from './amounts.js';
import { fromIso } from './calendar.js';
import { phraseReader } from './date-library.js';
import { readDate } from './dates.js';
import { readDenominator, readOrdinal } from './numbers.js';
import { joinValues, type Placed } from './ranges.js';
import { holidays } from './relative-dates.js';
import { type Found, Sentence } from './sentence.js';
import { readTime } from './times.js';
import { readUnit } from './units.js';
import { cues, numberWords } from './vocabulary.js';
import type { Calendar } from './when.js';
import { showsDayFirst } from './written-dates.js';

const openers = lazily(() => {
  const { cardinal, ordinal, month, weekday } = numberWords();
  const { opener, previous, current, coming, early, middle, late, season } = cues();
  const named = [cardinal, ordinal, month, weekday, holidays()].map((words) => words.keys());
  const lists = [...named, opener, previous, current, coming, early, middle, late, season];
  return new Set(lists.flatMap((words) => [...words]));
});

/** Passes quickly over the ordinary words that most of a text is made of. */
function mayOpenValue(s: Sentence, at: number): boolean {
  const form = s.form(at);
  if (/^(?:a|an)$/.test(form)) return mayFollowArticle(s, at + 1);
  if (openers().has(form) || readUnit(s, at, 'before')) return true;
  return (
    !/^(?:[a-z']+|[^-−–¼-¾⅐-⅞\d])$/.test(form) &&
    (form !== '-' || !s.joined(at) || /^[(=:[]$/.test(s.form(at - 1)))
  );
}

function mayFollowArticle(s: Sentence, at: number): boolean {
  const isMeasure =
    numberWords().scale.has(s.form(at)) ||
    s.form(at) === 'couple' ||
    readDenominator(s, at) !== undefined;
  return isMeasure || s.is(at, 'filler') || readUnit(s, at, 'after') !== undefined;
}

function readAddress(s: Sentence, at: number): Found | undefined {
  const form = s.form(at);
  if (!form.includes('.') && !form.includes(':')) return undefined;
  const [to, value] = [at + 1, s.token(at)];
  if (/^(?:[a-z]+:\/\/|www\.)./.test(form)) return { to, kind: 'URL', value };
  const host = form.split('/')[0]!;
  const ending = host.slice(host.lastIndexOf('.') + 1);
  if (host.indexOf('@') > 0 && !ending.includes('@'))
    return { to, kind: 'Email', value: value.replace(/^mailto:/i, '') };
  return host.indexOf('.') > 0 && joins().domain.has(ending)
    ? { to, kind: 'URL', value }
    : undefined;
}

/** Rounds away the noise of multiplying, and leaves out what a double cannot hold. */
function rounded<T extends number | string>(value: T | undefined): T | undefined {
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return value;
  return Math.abs(value) < Number.MAX_SAFE_INTEGER
    ? (Number(value.toPrecision(15)) as T)
    : undefined;
}

function tidied({ kind, from, to, value, unit, range }: Placed, offset: number): Value {
  const tidy: Value = { kind, from: from + offset, to: to + offset };
  if (rounded(value) !== undefined) tidy.value = rounded(value);
  if (unit) tidy.unit = unit;
  const ends = range?.map(rounded);
  if (ends && !ends.includes(undefined)) tidy.range = ends as Value['range'];
  return tidy;
}

function valuesIn(s: Sentence, calendar: Calendar): Placed[] {
  const values: Placed[] = [];
  for (let at = 0; at < s.length; at++) {
    if (!mayOpenValue(s, at)) continue;
    const value: Found | undefined =
      readAddress(s, at) ?? readTime(s, at) ?? readDate(s, at, calendar) ?? readAmount(s, at);
    // The second half of "$9 an hour" is a rate.
    const last = values.at(-1);
    const isRate =
      /^an?$/.test(s.form(at)) &&
      last?.to === at &&
      typeof last.value === 'number' &&
      !/^(?:ago|earlier|later)$/.test(s.form(at + 2));
    if (value && !(isRate && /^(?:Duration|Quantity)$/.test(value.kind)))
      values.push({ ...value, from: at });
    // No part of "two hundred and first" is a number.
    at = ((value ?? readOrdinal(s, at))?.to ?? at + 1) - 1;
  }
  joinValues(s, values, calendar);
  return values;
}

/**
 * Finds numbers, amounts, dates, times and addresses, in order and without overlap. A value covers
 * its whole expression or is absent. "Yesterday" is counted from `referenceDate`, an ISO day; the
 * clock and the time zone play no part.
 */
export function findValues(doc: Tokenised, referenceDate?: string): Value[] {
  const calendar: Calendar = {
    dayFirst: doc.words.tokens().some(showsDayFirst),
    today: referenceDate === undefined ? undefined : fromIso(referenceDate),
    daysOf: phraseReader(),
  };
  return doc.sentences.flatMap((range) =>
    valuesIn(new Sentence(doc, range), calendar).map((value) => tidied(value, range.from)),
  );
}
