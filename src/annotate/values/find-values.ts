import type { Tokenised, Value, WordRange } from '../../document/types.js';
import { joins } from '../words/scan.js';
import { type Amount, readAmount, shareAcrossRange } from './amounts.js';
import { readDate, showsDayFirst } from './dates.js';
import { numberWords } from './numbers.js';
import { type Found, type Sentence, sentenceOf } from './sentence.js';
import { readTime } from './times.js';
import { readUnit } from './units.js';

const OPENERS =
  /^(?:an?|ad|half|quarter|minus|noon|midday|midnight|today|tonight|tomorrow|yesterday|last|next|this)$/;

/** Passes quickly over the ordinary words that most of a text is made of. */
function mayOpenValue(s: Sentence, at: number): boolean {
  const form = s.form(at);
  if (!/^[a-z]+$/.test(form)) return form !== ',' && form !== '.';
  const { cardinal, ordinal, month, weekday } = numberWords();
  return (
    cardinal.has(form) ||
    ordinal.has(form) ||
    month.has(form) ||
    weekday.has(form) ||
    OPENERS.test(form) ||
    readUnit(s, at, 'before') !== undefined
  );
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
function tidied({ kind, to, value, unit }: Found, from: number, offset: number): Value {
  const tidy: Value = { kind, from: from + offset, to: to + offset };
  if (typeof value === 'string' || Number.isSafeInteger(value)) tidy.value = value;
  else if (value !== undefined && Math.abs(value) < Number.MAX_SAFE_INTEGER)
    tidy.value = Number(value.toPrecision(15));
  if (unit) tidy.unit = unit;
  return tidy;
}

/** After one of these, "2 to 40" is a change and its result. */
const CHANGE =
  /^(?:by|up|down|rose|fell|grew|gained|lost|climbed|dropped|jumped|slipped|increased|decreased|declined)$/;

function isRange(s: Sentence, low: WordRange, highFrom: number): boolean {
  const link = highFrom === low.to + 1 ? s.form(low.to) : '';
  if (link === 'to') return !CHANGE.test(s.form(low.from - 1));
  return /^(?:-|–|or)$/.test(link) || (link === 'and' && s.form(low.from - 1) === 'between');
}

function valuesIn(s: Sentence, { from, to }: WordRange, dayFirst: boolean): Value[] {
  const found: [from: number, Found][] = [];
  let last: (WordRange & { amount: Amount }) | undefined;
  for (let at = 0; at < to - from; at++) {
    if (!mayOpenValue(s, at)) continue;
    let value = readAddress(s, at) ?? readTime(s, at) ?? readDate(s, at, dayFirst);
    const amount = value ? undefined : readAmount(s, at);
    if (amount) {
      // The second half of "$9 an hour" is a rate.
      if (amount.kind === 'Duration' && last?.to === at && /^an?$/.test(s.form(at))) continue;
      if (last && isRange(s, last, at)) shareAcrossRange(last.amount, amount);
      last = { from: at, to: amount.to, amount };
      value = amount;
    }
    if (!value) continue;
    found.push([at, value]);
    at = value.to - 1;
  }
  return found.map(([at, value]) => tidied(value, at, from));
}

/**
 * Finds numbers, amounts, dates, times and addresses, in order and without overlap. Nothing
 * depends on today's date or the time zone.
 */
export function findValues(doc: Tokenised): Value[] {
  const dayFirst = doc.words.tokens().some(showsDayFirst);
  return doc.sentences.flatMap((sentence) =>
    valuesIn(sentenceOf(doc.words, sentence), sentence, dayFirst),
  );
}
