import { parsePhoneNumberFromString } from 'libphonenumber-js/min';
import type { Entity, Tokenised, Value } from '../../document/types.js';
import { entityOf } from '../entities/view.js';
import { Sentence } from './sentence.js';
import { readUnit } from './units.js';

/** Groups of digits, some in brackets, and then any extension. A date or a time ends it. */
const CANDIDATE =
  /((?:\(\+?\d{1,5}\)|\+ ?\d|\d)(?:(?! \d\d?[/:]\d\d)(?:[-.–]? ?| [-–] ?)(?:\(\d{1,5}\)|\d)){4,17})(?:,? ?(?:x|ext\.?|extension) ?(\d{1,6}))?/iy;
/** Ways of writing that little else shares: "(541) 754-3010", "541.754.3010", "020 7946 0958". */
const TELLING =
  /^(?:.*\(\d+\).*\d{4}|\(\d+\).{8,}|(?:1[-. ])?\d{3}([-. ])\d{3}\1\d{4}|0[1-9]\d{0,3}(?:[-. ]+\d{2,8}){1,4}|0[1-9]\d{8,9})$/;
const OTHER_NUMBER =
  /^(?:\d\d?([/.-])\d\d?\1\d{2,4}|\d{4}([/.-])\d\d?\2\d\d?|\d+\.\d+|(?:19|20)\d\d ?[-–/] ?(?:19|20)\d\d|\d{3}-\d\d-\d{4}|\d{5}-\d{4})$/;
const FEWEST_DIGITS = 7;
const MOST_DIGITS = 15;
/** How many words back a word such as "phone" counts. */
const CUE_REACH = 5;

/** With its country, in E.164 form; without, its digits. */
function numberIn(s: Sentence, at: number, written: string): string | undefined {
  const digits = written.replace(/\D/g, '');
  if (digits.length < FEWEST_DIGITS || OTHER_NUMBER.test(written)) return undefined;
  if (/^\(?(?:\+|00)/.test(written)) {
    const number = parsePhoneNumberFromString(`+${digits.replace(/^00/, '')}`);
    if (number?.isPossible()) return number.number;
  }
  if (digits.length > MOST_DIGITS || s.has('notPhone', at - 3, at)) return undefined;
  const isTelling = TELLING.test(written) && digits.length >= 9;
  return isTelling || s.has('phone', at - CUE_REACH, at) ? digits : undefined;
}

function readPhone(s: Sentence, at: number): Omit<Value, 'from'> | undefined {
  if (!/^[\d(+]/.test(s.form(at))) return undefined;
  const isInside = s.joined(at) && /^[-\p{L}\d./]/u.test(s.form(at - 1)) && !s.is(at - 1, 'phone');
  if (isInside || readUnit(s, at - 1, 'before')) return undefined;
  const found = s.match(CANDIDATE, at);
  if (!found || readUnit(s, found.to, 'after')) return undefined;
  const [, written = '', extension] = found.parts;
  const value = numberIn(s, at, written);
  if (!value) return undefined;
  return { kind: 'Phone', to: found.to, value: extension ? `${value};ext=${extension}` : value };
}

/** Finds telephone numbers, by their country's plan, by their look, or by a word such as "call". */
export function findPhones(doc: Tokenised): Entity[] {
  return doc.sentences.flatMap((range) => {
    const s = new Sentence(doc, range);
    const found: Value[] = [];
    for (let at = 0; at < s.length; at++) {
      const phone = readPhone(s, at);
      if (phone) found.push({ ...phone, from: range.from + at, to: range.from + phone.to });
      // The tail of a longer run of digits is no number of its own.
      at =
        ((phone ?? (/^\d/.test(s.form(at)) ? s.match(CANDIDATE, at) : undefined))?.to ?? at + 1) -
        1;
    }
    return found.map((value) => entityOf(doc, value));
  });
}
