// A date while it is being read, and how one that leaves out its year or week is placed.
import { isFunctionWord, lookUp } from '../words/lexicon.js';
import { type Days, isWritable, nameOf, partsOf } from './calendar.js';
import type { Sentence } from './sentence.js';
import { weekdayOf } from './vocabulary.js';

export interface When {
  kind: 'Date';
  to: number;
  value?: string;
  unit?: string;
  days?: Days;
  /** For "5 March" or "Monday": the times that it comes round near a day, in order. */
  around?(day: number): Days[];
  /** The same date has a value that names less than this: "early March", "5-7 March". */
  nameOf?(days: Days): string | undefined;
}

/** What holds for all the dates of a document. */
export interface Calendar {
  dayFirst: boolean;
  /** The reference date. */
  today?: number;
  /** What the date library takes a phrase to mean, said on the given day. */
  daysOf(phrase: string, today: number): Days | undefined;
}

export function onDays(to: number, days: Days | undefined, name = nameOf): When {
  return days && isWritable(days)
    ? { kind: 'Date', to, days, value: name(days) }
    : { kind: 'Date', to };
}

/** A date in the given year; or, with none, one that comes round each year and is named `XXXX-…`. */
export function yearly(
  to: number,
  year: number | undefined,
  value: string | undefined,
  inYear: (year: number) => Days | undefined,
): When {
  if (year !== undefined) return onDays(to, inYear(year));
  const around = (day: number): Days[] => {
    const within = (steps: number[]): Days[] =>
      steps.map((step) => inYear(partsOf(day)[0] + step)).filter((days) => days !== undefined);
    const near = within([-1, 0, 1]);
    // 29 February.
    return near.length > 0 ? near : within([-2, 2]);
  };
  return { kind: 'Date', to, value, around };
}

export function placedOn(when: When, days: Days | undefined): When {
  return days ? onDays(when.to, days, when.nameOf) : when;
}

/** The nth time that a date comes round after a day, or before it; for 0, the time in its year. */
export function stepped(when: When, step: number, day: number): When {
  const times = when.around?.(day) ?? [];
  if (step === 0)
    return placedOn(
      when,
      times.find(([first]) => partsOf(first)[0] === partsOf(day)[0]),
    );
  const days =
    step < 0 ? times.findLast(([, last]) => last < day) : times.find(([first]) => first > day);
  return days && Math.abs(step) > 1
    ? stepped(when, step - Math.sign(step), days[0])
    : placedOn(when, days);
}

/** Whether no noun or number goes on from the words before `at`. */
export const isPhraseEnd = (s: Sentence, at: number): boolean =>
  (!/^(?:[\p{L}\d]|'s)/u.test(s.form(at)) && s.pastHyphen(at) === at) ||
  (isFunctionWord(s.form(at)) && !/^(?:of|'s)$/.test(s.form(at)));

/** Whether the nearest words before `at` speak of the past (-1), the future (1) or neither. */
export function tenseAt(s: Sentence, at: number): number {
  if (s.form(at - 1) === 'since') return -1;
  const tenseOf = (i: number): number => {
    if (s.is(i, 'future')) return s.form(i) === 'until' ? 0 : 1;
    const tag = lookUp(s.form(i))?.tag;
    // "will be held" is told by its "will".
    if (/^(?:be|is|are)$/.test(s.form(i - 1))) return 0;
    if (s.form(i - 1) === 'to' && tag === 'VB' && /^(?:is|are|set)$/.test(s.form(i - 2))) return 1;
    return tag === 'VBD' || tag === 'VBN' || (!tag && /^[a-z]{3,}ed$/.test(s.token(i))) ? -1 : 0;
  };
  for (let i = at - 1; i >= 0; i--) if (tenseOf(i)) return tenseOf(i);
  for (let i = at + 1; i < s.length; i++) if (tenseOf(i)) return tenseOf(i);
  return 0;
}

/** "1 May of each year", "every March", "January a year ago", "a week ago Thursday". */
function isOfOtherYear(s: Sentence, at: number, to: number): boolean {
  if (s.form(to + 2) === 'ago' || /^(?:ago|each|every)$/.test(s.form(at - 1))) return true;
  // "Monday of that week".
  if (s.form(to) === 'of' && (/^(?:the|that|such)$/.test(s.form(to + 1)) || weekdayOf(s.form(at))))
    return true;
  for (let i = to; i < s.length; i++)
    if (/^(?:each|every|any)$/.test(s.form(i)) && /^(?:of|in)$/.test(s.form(i - 1))) return true;
  return false;
}

/** The tense of a sentence is poor evidence for a date that is further off than this. */
const FARTHEST_BY_TENSE = 300;

/** Places "5 March" or "Monday" by the reference date: as the tense says, or else at the nearest. */
export function settled(s: Sentence, at: number, when: When, { today }: Calendar): When {
  if (today === undefined || !when.around || isOfOtherYear(s, at, when.to)) return when;
  const times = when.around(today);
  const distance = ([first, last]: Days): number => Math.max(0, first - today, today - last);
  const [nearest] = times.toSorted((a, b) => distance(a) - distance(b));
  const tense = tenseAt(s, at);
  const told =
    tense < 0
      ? times.findLast(([first]) => first <= today)
      : times.find(([, last]) => last >= today);
  return placedOn(when, tense && told && distance(told) <= FARTHEST_BY_TENSE ? told : nearest);
}
