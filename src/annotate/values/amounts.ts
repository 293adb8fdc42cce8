import { lookUp } from '../words/lexicon.js';
import { type Numeral, numberWords, readNumber, readOrdinal, withHalf } from './numbers.js';
import type { Found, Sentence } from './sentence.js';
import { readUnit } from './units.js';

/** A number with what it measures. */
export type Amount = Found & Numeral;

export function isPluralNoun(form: string): boolean {
  const tag = lookUp(form)?.tag;
  return tag ? tag === 'NNS' : /^[a-z]{2,}[^su]s$/.test(form);
}

function scaled(numeral: Numeral, scale: number): Numeral {
  return { to: numeral.to + 1, value: numeral.value * scale, scale };
}

function isMinus(s: Sentence, at: number): boolean {
  if (s.form(at) === 'minus') return !/^\d/.test(s.form(at - 1)) && s.form(at - 1) !== 'or';
  const standsFree = !s.joined(at) || /^[(=:[]$/.test(s.form(at - 1));
  return /^[-−–]$/.test(s.form(at)) && s.joined(at + 1) && standsFree;
}

/** "$5", "EUR 1.2bn", "$5 million dollars", "$20 CAD". */
function readPrefixedMoney(s: Sentence, at: number): Amount | undefined {
  const currency = readUnit(s, at, 'before');
  if (!currency) return undefined;
  const negative = s.form(currency.to) === '-' && s.joined(currency.to + 1);
  let numeral = readNumber(s, currency.to + Number(negative));
  if (!numeral) return undefined;
  const scale = numberWords().moneyScale.get(s.form(numeral.to));
  if (scale && !numeral.scale && (s.joined(numeral.to) || s.form(numeral.to + 1) !== '-'))
    numeral = scaled(numeral, scale);
  const money = {
    ...numeral,
    kind: 'Money' as const,
    value: negative ? -numeral.value : numeral.value,
    unit: currency.unit,
  };
  const named = readUnit(s, numeral.to, 'after');
  if (named?.kind !== 'Money' || /^\d/.test(s.form(named.to))) return money;
  return { ...money, to: named.to, unit: currency.unit === 'USD' ? named.unit : currency.unit };
}

const WEIGHING =
  /^(?:weigh\w*|gain\w*|lost|los[ei]\w*|shed|lift\w*|of|heavier|lighter|overweight)$/;

/** Whether "pounds" is a weight, by the words around the amount. */
function isWeight(s: Sentence, from: number, to: number): boolean {
  if (
    !/^pounds?$/.test(s.form(to - 1)) ||
    (numberWords().scale.has(s.form(to - 2)) && s.form(to) !== 'of')
  )
    return false;
  const before = [1, 2, 3].map((back) => s.form(from - back)).filter((form) => form !== 'of');
  return s.form(to - 2) === '-' || [...before, s.form(to)].some((form) => WEIGHING.test(form));
}

/** "5k", "5m people", "5m euros": a letter that is a scale here, and not a unit. */
function withLetterScale(s: Sentence, numeral: Numeral): Numeral {
  const { to } = numeral;
  if (numeral.scale || !s.joined(to)) return numeral;
  const counts = readUnit(s, to + 1, 'after') !== undefined || isPluralNoun(s.form(to + 1));
  const isScale =
    s.form(to) === 'k' || /^MM?$/.test(s.token(to)) || (/^[mb]$/.test(s.form(to)) && counts);
  return isScale ? scaled(numeral, numberWords().moneyScale.get(s.form(to))!) : numeral;
}

function withUnit(s: Sentence, from: number, numeral: Numeral): Amount | undefined {
  const at = s.pastHyphen(numeral.to);
  if (
    /^[CF]$/.test(s.token(at)) &&
    (s.joined(at) || s.form(from).includes('.')) &&
    at === numeral.to
  ) {
    return {
      ...numeral,
      to: at + 1,
      kind: 'Temperature',
      unit: s.token(at) === 'C' ? 'celsius' : 'fahrenheit',
    };
  }
  const found = readUnit(s, at, 'after');
  if (!found) return undefined;
  const { kind, unit, to } = found;
  // A lone letter is a unit only after digits, and a sign before the next number is that number's.
  if (/^[a-z]$/.test(s.form(at)) && (!/^[\d.]/.test(s.form(at - 1)) || s.pastHyphen(to) > to))
    return undefined;
  if (/^[pvw]$/.test(s.token(at)) && !s.joined(at)) return undefined;
  if (readUnit(s, at, 'before') && /^\d/.test(s.form(to))) return undefined;
  if (kind === 'Cents') return { ...numeral, to, kind: 'Money', value: numeral.value / 100, unit };
  if (isWeight(s, from, to)) return { ...numeral, to, kind: 'Quantity', unit: 'lb' };
  const amount = { ...numeral, to, kind, unit };
  if (kind === 'Duration') return { ...amount, ...withHalf(s, amount) };
  const per = s.form(to) === '/' && kind === 'Quantity' ? readUnit(s, to + 1, 'after') : undefined;
  if (per) return { ...amount, to: per.to, unit: `${unit}/${per.unit}` };
  return kind === 'Money' ? withCents(s, amount) : amount;
}

/** "five dollars and twenty cents". */
function withCents(s: Sentence, money: Amount): Amount {
  const cents = s.form(money.to) === 'and' ? readNumber(s, money.to + 1) : undefined;
  const unit = cents && readUnit(s, cents.to, 'after');
  return unit?.kind === 'Cents'
    ? { ...money, to: unit.to, value: money.value + cents!.value / 100 }
    : money;
}

/** "an hour", "half a day"; not "a second try", nor the rate in "twice a day" or "$9 an hour". */
function readOneDuration(s: Sentence, at: number): Amount | undefined {
  const isHalf = s.form(at) === 'half';
  const article = at + Number(isHalf);
  if (!/^an?$/.test(s.form(article)) || s.form(article + 1) === 'second') return undefined;
  const isRate = /^(?:once|twice|\d.*)$/.test(s.form(at - 1)) || isPluralNoun(s.form(at - 1));
  const amount = withUnit(s, at, { to: article + 1, value: isHalf ? 0.5 : 1 });
  return amount?.kind === 'Duration' && (isHalf || !isRate || s.form(amount.to) === 'ago')
    ? amount
    : undefined;
}

/** "one" as a pronoun, or digits that are part of a name such as "COVID-19". */
function isNoNumber(s: Sentence, at: number, to: number): boolean {
  if (s.form(at) === 'one' && to === at + 1) {
    return (
      /^(?:no|the|this|that|which|any|every|each|some|another)$/.test(s.form(at - 1)) ||
      /^(?:another|'s|can|could|must|should|might|may|would)$/.test(s.form(to))
    );
  }
  return s.pastHyphen(at - 1) === at && /^\p{Lu}/u.test(s.token(at - 2));
}

/** Contracts write a number twice: "thirty (30) days". */
function pastRepeatInDigits(s: Sentence, numeral: Numeral): Numeral {
  const again = s.form(numeral.to) === '(' ? readNumber(s, numeral.to + 1) : undefined;
  const repeats = again?.value === numeral.value && s.form(again.to) === ')';
  return repeats ? { ...numeral, to: again.to + 1 } : numeral;
}

function readUnsigned(s: Sentence, at: number): Amount | undefined {
  const written = readNumber(s, at);
  if (!written) return readPrefixedMoney(s, at) ?? readOneDuration(s, at);
  if (readOrdinal(s, at)) return undefined;
  const numeral = withLetterScale(s, pastRepeatInDigits(s, written));
  const isAge = /^aged?$/.test(s.form(at - 1)) && /^years?$/.test(s.form(numeral.to));
  const amount = isAge ? undefined : withUnit(s, at, numeral);
  return amount ?? (isNoNumber(s, at, numeral.to) ? undefined : { ...numeral, kind: 'Number' });
}

/** Reads a number, with its sign and its unit or currency if it has them. */
export function readAmount(s: Sentence, at: number): Amount | undefined {
  const negated = isMinus(s, at) ? readUnsigned(s, at + 1) : undefined;
  return negated ? { ...negated, value: 0 - negated.value } : readUnsigned(s, at);
}

/** Lets the two ends of a range share what is written once: "$5-10 million", "3 to 5%". */
export function shareAcrossRange(low: Amount, high: Amount): void {
  const written = high.value / (high.scale ?? 1);
  const [bare, other] = low.kind === 'Number' ? [low, high] : [high, low];
  if (bare.kind !== 'Number' && low.unit !== high.unit) return;
  if (high.scale && !low.scale && low.value < written) low.value *= high.scale;
  if (
    bare.kind === 'Number' &&
    low.value < high.value &&
    (bare === low || other.kind === 'Money')
  ) {
    Object.assign(bare, { kind: other.kind, unit: other.unit });
  }
}
