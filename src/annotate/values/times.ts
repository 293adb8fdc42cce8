import { readBelowHundred } from './numbers.js';
import type { Found, Sentence } from './sentence.js';

interface Clock {
  to: number;
  hours: number;
  minutes: number;
  /** With its colon, or empty. */
  seconds: string;
  /** Whether it is a time even with no "p.m." or "o'clock" after it. */
  standsAlone: boolean;
}

const ZONE = /^(?:UTC|GMT|BST|CES?T|[ECMP][SD]?T|IST|JST|AE[SD]T)$/;

function readClock(s: Sentence, at: number): Clock | undefined {
  const [, hours, mark, minutes = '0', seconds = ''] =
    /^(\d\d?)(?:([:.])(\d\d)(:[0-5]\d)?)?$/.exec(s.form(at)) ?? [];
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
  const minute = readBelowHundred(s, s.pastHyphen(hour.to));
  const rest = minute && minute.value >= 10 ? minute : { to: hour.to, value: 0 };
  return { to: rest.to, hours: hour.value, minutes: rest.value, seconds, standsAlone: false };
}

/** "half past five", "quarter to six". */
function readSpokenClock(s: Sentence, at: number): Clock | undefined {
  const part = s.form(at);
  if (part !== 'half' && part !== 'quarter') return undefined;
  const link = s.form(at + 1);
  const isBefore = link === 'to' && part === 'quarter' && /^(?:a|at)$/.test(s.form(at - 1));
  const clock = link === 'past' || isBefore ? readClock(s, at + 2) : undefined;
  if (!clock || clock.hours > 12) return undefined;
  if (isBefore) return { ...clock, hours: clock.hours - 1, minutes: 45, standsAlone: true };
  return { ...clock, minutes: part === 'half' ? 30 : 15, standsAlone: true };
}

function readHalfOfDay(s: Sentence, at: number): { to: number; late: boolean } | undefined {
  if (/^[ap]\.?m\.?$/.test(s.form(at))) return { to: at + 1, late: s.form(at)[0] === 'p' };
  if (s.form(at) !== 'in' || s.form(at + 1) !== 'the') return undefined;
  const part = s.form(at + 2);
  return /^(?:morning|afternoon|evening)$/.test(part)
    ? { to: at + 3, late: part !== 'morning' }
    : undefined;
}

/** In "3-5 pm" the first time takes its half of the day from the second. */
function halfOfRange(s: Sentence, clock: Clock): { to: number; late: boolean } | undefined {
  const end = /^(?:-|–|to|and|until)$/.test(s.form(clock.to))
    ? readClock(s, clock.to + 1)
    : undefined;
  const half = end && /^[ap]/.test(s.form(end.to)) ? readHalfOfDay(s, end.to) : undefined;
  return half && { to: clock.to, late: half.late === clock.hours % 12 <= end!.hours % 12 };
}

/** Reads a time of day, as `17:30`. A time zone after it is its unit. */
export function readTime(s: Sentence, at: number): Found | undefined {
  const noonAt = s.form(at) === '12' ? at + 1 : at;
  if (/^(?:noon|midday|midnight)$/.test(s.form(noonAt))) {
    return {
      to: noonAt + 1,
      kind: 'Time',
      value: s.form(noonAt) === 'midnight' ? '00:00' : '12:00',
    };
  }
  const clock = readClock(s, at) ?? readSpokenClock(s, at);
  if (!clock || clock.hours > 24 || clock.minutes > 59) return undefined;
  const oClock = s.form(clock.to) === "o'clock";
  const clockEnd = clock.to + Number(oClock);
  const half =
    readHalfOfDay(s, clockEnd) ?? (clock.hours <= 12 ? halfOfRange(s, clock) : undefined);
  // "two in the morning" may be pills.
  const isTold =
    half && (s.form(clockEnd) !== 'in' || /^(?:at|until|by|around|about)$/.test(s.form(at - 1)));
  if (!clock.standsAlone && !oClock && !isTold) return undefined;
  const hours = half && clock.hours <= 12 ? (clock.hours % 12) + (half.late ? 12 : 0) : clock.hours;
  const value =
    [hours, clock.minutes].map((part) => String(part).padStart(2, '0')).join(':') + clock.seconds;
  const to = half?.to ?? clockEnd;
  return ZONE.test(s.token(to))
    ? { to: to + 1, kind: 'Time', value, unit: s.token(to) }
    : { to, kind: 'Time', value };
}
