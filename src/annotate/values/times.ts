import { pad } from './calendar.js';
import { readBelowHundred, readNumber } from './numbers.js';
import type { Found, Sentence } from './sentence.js';
import { readUnit } from './units.js';
import { isPluralNoun } from './vocabulary.js';

interface Clock {
  to: number;
  hours: number;
  minutes: number;
  /** Minutes to take off, once the hour is known: "ten minutes to six". */
  earlier?: number;
  /** With its colon, or empty. */
  seconds: string;
  /** Whether it is a time even with no "p.m." or "o'clock" after it. */
  standsAlone: boolean;
}

const ZONE = /^(?:UTC|GMT|BST|CES?T|[ECMP][SD]?T|IST|JST|AE[SD]T)$/;

function readClock(s: Sentence, at: number): Clock | undefined {
  const [, hours, mark, minutes = '0', seconds = ''] =
    /^(\d\d?)(?:([:.]?)(\d\d)(:[0-5]\d)?)?$/.exec(s.form(at)) ?? [];
  // "7 15 pm".
  const apart =
    hours && !mark && /^[0-5]\d$/.test(s.form(at + 1)) && /^[ap]\.?m/.test(s.form(at + 2));
  if (apart && s.form(at - 1) === 'at')
    return {
      to: at + 2,
      hours: Number(hours),
      minutes: Number(s.form(at + 1)),
      seconds,
      standsAlone: false,
    };
  if (hours)
    return {
      to: at + 1,
      hours: Number(hours),
      minutes: Number(minutes),
      seconds,
      standsAlone: mark === ':',
    };
  const hour = readBelowHundred(s, at);
  if (!hour) return undefined;
  const isOh = s.form(hour.to) === 'oh';
  const minute = readBelowHundred(s, s.pastHyphen(hour.to + Number(isOh)));
  const rest = minute && isOh === minute.value < 10 ? minute : { to: hour.to, value: 0 };
  return { to: rest.to, hours: hour.value, minutes: rest.value, seconds, standsAlone: false };
}

/** "half past five", "quarter to six", "ten minutes past two". */
function readSpokenClock(s: Sentence, from: number): Clock | undefined {
  const at = s.past(from, 'a');
  const named = s.form(at) === 'half' ? 30 : s.form(at) === 'quarter' ? 15 : 0;
  const part = named ? { to: at + 1, value: named } : readNumber(s, at);
  if (!part || !Number.isInteger(part.value) || part.value > 30) return undefined;
  const linkAt = /^min(?:ute)?s?$/.test(s.form(part.to)) ? part.to + 1 : s.pastHyphen(part.to);
  const clock = /^(?:past|to)$/.test(s.form(linkAt))
    ? readClock(s, s.pastHyphen(linkAt + 1))
    : undefined;
  if (!clock || clock.hours < 1 || clock.hours > 12 || clock.minutes > 0) return undefined;
  if (s.form(linkAt) === 'past') return { ...clock, minutes: part.value, standsAlone: true };
  // "from five to six" is a range.
  const isRange = /^(?:from|between|the)$/.test(s.form(at - 1)) || /^\d/.test(s.form(at));
  const hasHalf = /^(?:[ap]\.?m\.?|o'clock)$/.test(s.form(clock.to));
  const isBefore =
    s.form(linkAt - 1).startsWith('min') ||
    (named === 15 && (at > from || s.form(at - 1) === 'at')) ||
    (!isRange && hasHalf && part.value % 5 === 0 && part.value > clock.hours);
  if (!isBefore || isPluralNoun(s.form(clock.to))) return undefined;
  return { ...clock, earlier: part.value, standsAlone: true };
}

const PART_OF_DAY = /^(?:morning|afternoon|evening|tonight|night)$/;

/** Whether an hour is after noon, in the given part of the day. */
const isLate = (part: string, hours: number): boolean =>
  part.endsWith('night') ? hours > 5 && hours < 12 : part !== 'morning';

function readHalfOfDay(
  s: Sentence,
  at: number,
  hours = 0,
): { to: number; late: boolean } | undefined {
  const letters = /^[ap]/.test(s.form(at))
    ? (s.match(/[ap](?:\. ?m\.?| ?m)/iy, at) ?? s.match(/[ap]m\./iy, at))
    : undefined;
  if (letters) return { to: letters.to, late: s.form(at)[0] === 'p' };
  const partAt = s.form(at) === 'in' ? s.past(at + 1, 'the') : at + 1;
  const isPart = /^(?:in|at)$/.test(s.form(at)) && PART_OF_DAY.test(s.form(partAt));
  return isPart ? { to: partAt + 1, late: isLate(s.form(partAt), hours) } : undefined;
}

/** "tonight at 8", "8:30 this evening": a part of the day that is no part of the time. */
function halfNearby(
  s: Sentence,
  at: number,
  to: number,
  hours: number,
): { to: number; late: boolean } | undefined {
  const before = s.form(at - 1) === 'at' ? at - 2 : at - 1;
  const part = [before, to, to + 1].map((i) => s.form(i)).find((form) => PART_OF_DAY.test(form));
  return part ? { to, late: isLate(part, hours) } : undefined;
}

/** In "3-5 pm" the first time takes its half of the day from the second. */
function halfOfRange(s: Sentence, clock: Clock): { to: number; late: boolean } | undefined {
  const end = /^(?:-|–|to|and|until)$/.test(s.form(clock.to))
    ? readClock(s, clock.to + 1)
    : undefined;
  const half =
    end && (clock.standsAlone || /^[ap]\W*m/.test(s.form(end.to)))
      ? readHalfOfDay(s, end.to, end.hours)
      : undefined;
  return half && { to: clock.to, late: half.late === clock.hours % 12 <= end!.hours % 12 };
}

/** Reads a time of day, as `17:30`. A time zone after it is its unit. */
export function readTime(s: Sentence, at: number): Found | undefined {
  const noonAt = s.form(at) === '12' ? at + 1 : at;
  if (/^(?:noon|mid-?day|mid-?night)$/.test(s.form(noonAt))) {
    return {
      to: noonAt + 1,
      kind: 'Time',
      value: s.form(noonAt).endsWith('night') ? '00:00' : '12:00',
    };
  }
  const clock = readSpokenClock(s, at) ?? readClock(s, at);
  if (!clock || clock.hours > 24 || clock.minutes > 59) return undefined;
  const oClock = /^o'?clock$/.test(s.form(clock.to));
  const clockEnd = clock.to + Number(oClock);
  const isPlain = clock.standsAlone || oClock;
  const isCued = /^(?:at|until|by|around|about|circa)$/.test(s.form(at - 1));
  // A year is a time only before "am" or "pm", and then only if it can be one: "1140 am".
  const isRun = /^\d{3,4}$/.test(s.form(at));
  const own = readHalfOfDay(s, clockEnd, clock.hours);
  if (isRun && (clock.hours > 12 || !own || /^(?:in|at)$/.test(s.form(clockEnd)))) return undefined;
  const mayTakeHalf = clock.hours <= 12 && (isPlain || (isCued && !isPluralNoun(s.form(clockEnd))));
  const half =
    own ??
    (clock.hours <= 12 ? halfOfRange(s, clock) : undefined) ??
    (mayTakeHalf && !readUnit(s, clockEnd, 'after')
      ? halfNearby(s, at, clockEnd, clock.hours)
      : undefined);
  // "two in the morning" may be pills.
  const isTold =
    half &&
    (!/^(?:in|at)$/.test(s.form(clockEnd)) || isCued || (clock.hours <= 12 && !s.has('dose')));
  // "15 pm" is no time.
  if ((!isPlain && !isTold) || (own && clock.hours > 12 && !clock.standsAlone)) return undefined;
  if (!half && (s.has('ratio', at - 3, clockEnd + 1) || s.is(at - 1, 'label'))) return undefined;
  const hours = half && clock.hours <= 12 ? (clock.hours % 12) + (half.late ? 12 : 0) : clock.hours;
  const minutes = 60 * hours + clock.minutes - (clock.earlier ?? 0);
  const sinceMidnight = minutes < 0 ? minutes + 24 * 60 : minutes;
  const value = `${pad(Math.floor(sinceMidnight / 60))}:${pad(sinceMidnight % 60)}${clock.seconds}`;
  const to = half?.to ?? clockEnd;
  return ZONE.test(s.token(to))
    ? { to: to + 1, kind: 'Time', value, unit: s.token(to) }
    : { to, kind: 'Time', value };
}
