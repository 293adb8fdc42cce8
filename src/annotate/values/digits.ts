// Numbers in digits, in the conventions of several countries.
import type { Sentence } from './sentence.js';
import { readUnit } from './units.js';
import { isPluralNoun, monthOf, numberWords } from './vocabulary.js';

export interface Numeral {
  to: number;
  /** NaN where the words are one number that cannot be read for certain. */
  value: number;
  /** The closing scale word's value, already multiplied in: a million in "5 million". */
  scale?: number;
}

const UNKNOWN = Number.NaN;

/** How a number may be written, the marks that group its digits, and its decimal mark. */
const CONVENTIONS: [written: RegExp, grouping: RegExp][] = [
  [/^(?!0\d\d)\d*\.?\d+$/, /,/g],
  [/^[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?$/, /,/g],
  [/^[1-9]\d{0,2}(?:['’\s]\d{3})+(?:[.,]\d+)?$/, /['’\s]/g],
  [/^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+|\.\d{3})$/, /\./g],
  [/^(?:\d+,\d\d?|0,\d+)$/, /\./g],
];

function numberIn(written: string): number {
  const [, grouping] = CONVENTIONS.find(([pattern]) => pattern.test(written)) ?? [];
  return grouping ? Number(written.replace(grouping, '').replace(',', '.')) : UNKNOWN;
}

const RUN = /\.?\d{1,40}(?:[,.'’]\d{1,40}){0,40}/y;
const SPACED = /[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f]\d{3}){1,6}(?:,\d\d?|\.\d{1,9})?(?![,.:/]?\d)/y;
const SLASHED = /(\d{1,9}(?:\.\d{1,9})?)[/⁄](\d{1,9}(?:\.\d{1,9})?)/y;
const POWER =
  /(\d{1,20}(?:\.\d{1,20})?)(?:(?:e|E(?=[+-])|(?<=\.\d+)E)([-+−]?\d{1,3})|( ?[x×*] ?10)?(?:\^([-+−]?\d{1,3})|(⁻?[⁰¹²³⁴-⁹]{1,3})))/y;
const IP_ADDRESS = /^(?:[12]\d\d\.){3}[12]\d\d$/;
const LIST = /^(?:\d\d?(?:,\d\d?){2,}|\d{4}(?:,\d{4})+)$/;

/** "3/4", "¾". Other pairs are scores, doses and days: "120/80", "9/11". */
export function readDigitFraction(s: Sentence, at: number): Numeral | undefined {
  const form = s.form(at);
  if (/^[¼-¾⅐-⅞]$/.test(form)) {
    const [above, below] = form.normalize('NFKD').split('⁄');
    return { to: at + 1, value: Number(above) / Number(below) };
  }
  const slashed = s.match(SLASHED, at);
  if (!slashed) return undefined;
  const [, above = '', below = ''] = slashed.parts;
  const isUsual =
    below === '100' ||
    // "5/12 of the shares", "2 3/7".
    (/^[1-9]\d?\/[1-9]\d?$/.test(form) &&
      (s.form(slashed.to) === 'of' || /^\d$/.test(s.form(at - 1)))) ||
    (/^[1-9]\d*$/.test(above) && (above === '1' || /^(?:[2-68]|1[06]|32|64)$/.test(below)));
  const value = Number(above) / Number(below);
  return { to: slashed.to, value: isUsual && value < 1 ? value : UNKNOWN };
}

function readPower(s: Sentence, at: number): Numeral | undefined {
  const power = s.match(POWER, at);
  if (!power) return undefined;
  const [, base, afterE, timesTen, afterCaret, raised] = power.parts;
  // A raised digit after any other number is a footnote's.
  if (raised && !timesTen && base !== '10') return undefined;
  const exponent = Number((afterE ?? afterCaret ?? raised!).normalize('NFKD').replace('−', '-'));
  const value = afterE || timesTen ? Number(`${base}e${exponent}`) : Number(base) ** exponent;
  return { to: power.to, value };
}

/** "640 000". Plain spaces also part the numbers of a table, and "2 500 mg tablets". */
function readSpaced(s: Sentence, at: number): Numeral | undefined {
  const spaced = s.match(SPACED, at);
  if (!spaced) return undefined;
  const { to, parts } = spaced;
  const value = numberIn(parts[0]!);
  if (/ 0|^[^ ]+$/.test(parts[0]!) || readUnit(s, at - 1, 'before')) return { to, value };
  if (monthOf(s.form(at - 1)) || s.is(at - 1, 'label')) return undefined;
  const unit = readUnit(s, to, 'after');
  const isOne = unit
    ? !isPluralNoun(s.form(unit.to))
    : numberWords().scale.has(s.form(to)) ||
      isPluralNoun(s.form(to)) ||
      at === 0 ||
      /^\p{Ll}/u.test(s.token(at - 1));
  return {
    to,
    value: isOne && !/^\d/.test(s.form(to)) && s.pastHyphen(to) === to ? value : UNKNOWN,
  };
}

function readRun(s: Sentence, at: number): Numeral | undefined {
  const run = s.match(RUN, at);
  if (!run) return undefined;
  const written = run.parts[0]!;
  const isInList =
    LIST.test(written) ||
    (s.form(at - 1) === ',' && s.joined(at) && /^\d+$/.test(s.form(at - 2))) ||
    (s.is(at - 1, 'label') && /^\d\d?,\d\d?$/.test(written));
  if (isInList) return { to: at + 1, value: numberIn(s.form(at)) };
  const value = numberIn(written);
  const isCode = Number.isNaN(value) ? /^\d+(?:\.\d+){2,}$/ : IP_ADDRESS;
  return isCode.test(written) ? undefined : { to: run.to, value };
}

/** "1,200.50", "1.200,50", "48'750", "7-1/2", "6.02e23". */
export function readDigits(s: Sentence, at: number): Numeral | undefined {
  if (!/^\.?[\d¼-¾⅐-⅞]/.test(s.form(at))) return undefined;
  const whole = readDigitFraction(s, at) ?? readPower(s, at) ?? readSpaced(s, at) ?? readRun(s, at);
  if (!whole || !Number.isInteger(whole.value)) return whole;
  const part = readDigitFraction(s, s.pastHyphen(whole.to));
  return part?.value ? { to: part.to, value: whole.value + part.value } : whole;
}
