import { unitNamed } from '../../data/units.js';
import { isFunctionWord } from '../words/lexicon.js';
import { joins } from '../words/scan.js';
import type { Numeral } from './digits.js';
import { readNumber } from './numbers.js';
import type { Found, Sentence } from './sentence.js';
import { readUnit, signNamed } from './units.js';
import { isPluralNoun, numberWords } from './vocabulary.js';

/** A number with what it measures. */
export type Amount = Found & Numeral;

export function scaled(numeral: Numeral, scale: number): Numeral {
  return { to: numeral.to + 1, value: numeral.value * scale, scale };
}

/** The number after a currency, where accounts write a loss as "$-5" or "$(1.2) million". */
function readSigned(s: Sentence, at: number): Numeral | undefined {
  const sign = s.joined(at + 1) && /^[-−(]$/.test(s.form(at)) ? s.form(at) : '';
  let numeral = readNumber(s, at + sign.length);
  if (!numeral || !sign) return numeral;
  if (sign === '(') {
    if (s.form(numeral.to) !== ')' || !s.joined(at) || !s.form(at - 1).match(/\p{Sc}/u))
      return undefined;
    const scale = numberWords().scale.get(s.form(++numeral.to));
    if (scale) numeral = scaled(numeral, scale);
  }
  return { ...numeral, value: 0 - numeral.value };
}

const SHARED_SIGN = /^[$£¥]$/;

/** The currency that a word such as "Canadian" or "CAD" makes of a sign that several share. */
function currencyOfCountry(s: Sentence, at: number): string | undefined {
  const code = readUnit(s, at, 'before');
  if (code && /^[a-z]{3}$/.test(s.form(at))) return code.unit;
  return s.isCapitalised(at) ? unitNamed(`${s.form(at)} dollars`) : undefined;
}

/** "$", "EUR", "CAD $", and the name in "euro 22.5 million"; not that in "Euro 2020". */
function readCurrency(s: Sentence, at: number): { to: number; unit: string } | undefined {
  const sign = readUnit(s, at, 'before');
  if (sign)
    return SHARED_SIGN.test(s.form(sign.to)) && sign.to === at + 1 && /^[a-z]/.test(s.form(at))
      ? { ...sign, to: at + 2 }
      : sign;
  const name = readUnit(s, at, 'after');
  const number = name?.kind === 'Money' ? readNumber(s, name.to) : undefined;
  if (!number || readUnit(s, number.to, 'after')) return undefined;
  // "Rupees Five Lakh Only", as cheques and contracts have it.
  if (!/^\d/.test(s.form(name!.to)))
    return /^(?:rupees|euros|dollars)$/.test(s.form(name!.to - 1)) &&
      s.isCapitalised(at) &&
      (number.scale || s.form(number.to) === 'only')
      ? name
      : undefined;
  return number.scale ||
    (/^(?:rupees|euros|dollars)$/.test(s.form(at)) &&
      !/^(?:19|20)\d\d$/.test(s.form(name!.to)) &&
      !isPluralNoun(s.form(number.to)) &&
      isFunctionWord(s.form(at - 1)))
    ? name
    : undefined;
}

/** "MXN500", "DM5m": a currency that the tokeniser leaves on its number. "SAR1" is a name. */
export function readJoinedMoney(s: Sentence, at: number): Amount | undefined {
  const found = /^[a-z]{2,3}\d/.test(s.form(at))
    ? s.match(/([A-Z][A-Za-z]{1,2})([1-9]\d*(?:,\d{3})*(?:\.\d+)?)([a-z]*)/y, at)
    : undefined;
  if (!found) return undefined;
  const [, code = '', digits = '', letters = ''] = found.parts;
  const currency = signNamed(code);
  const { scale, moneyScale } = numberWords();
  const word = letters || s.form(found.to);
  const factor = scale.get(word) ?? (letters ? moneyScale.get(word) : undefined);
  if (!currency || (!factor && (letters || digits.length < 3))) return undefined;
  const value = Number(digits.replaceAll(',', '')) * (factor ?? 1);
  return {
    to: found.to + Number(!!factor && !letters),
    kind: 'Money',
    value,
    unit: currency.unit,
    scale: factor,
  };
}

/** "$5", "EUR 1.2bn", "$5 million dollars", "$20 CAD", "$20 Canadian". */
export function readPrefixedMoney(s: Sentence, at: number): Amount | undefined {
  const currency = readCurrency(s, at);
  let numeral = currency && readSigned(s, currency.to);
  if (!currency || !numeral) return undefined;
  const isLakh = currency.unit === 'INR' && s.token(numeral.to) === 'L';
  const scale = isLakh ? 1e5 : numberWords().moneyScale.get(s.form(numeral.to));
  // Not in "a $5 T-shirt" or "the $500 grand prize".
  const isOwnWord =
    s.form(numeral.to + 1) === '-' || /^(?:prize|total)$/.test(s.form(numeral.to + 1));
  if (scale && !numeral.scale && (s.joined(numeral.to) || !isOwnWord))
    numeral = scaled(numeral, scale);
  const isShared = SHARED_SIGN.test(s.form(at));
  // "Z$5" is in some dollar that the table lacks.
  const isForeign = isShared && s.joined(at) && /^[A-Z]{1,3}$/.test(s.token(at - 1));
  const leading = s.form(at) === '$' ? unitNamed(`${s.form(at - 1)} dollars`) : undefined;
  const money: Amount = {
    ...numeral,
    kind: 'Money',
    unit: leading ?? (isForeign ? '' : currency.unit),
  };
  const countryAt = s.past(numeral.to, '(');
  const isAlone =
    countryAt > numeral.to
      ? s.form(countryAt + 1) === ')'
      : !/^[\p{L}\d]/u.test(s.form(countryAt + 1)) || isFunctionWord(s.form(countryAt + 1));
  const country = s.form(at) === '$' && isAlone ? currencyOfCountry(s, countryAt) : undefined;
  if (country) return { ...money, to: countryAt + (countryAt > numeral.to ? 2 : 1), unit: country };
  const named = readUnit(s, numeral.to, 'after');
  if (named?.kind !== 'Money' || /^\d/.test(s.form(named.to))) return unlessGrouped(s, money);
  return {
    ...money,
    to: named.to,
    unit: isShared && /^[a-z]/.test(s.form(numeral.to)) ? named.unit : currency.unit,
  };
}

/** "€250.000" is 250 to some writers and 250,000 to others. Dollars and pounds have one reading. */
export function unlessGrouped(s: Sentence, money: Amount, last = money.to - 1): Amount {
  const isDoubtful = /^[1-9]\d{0,2}\.\d{3}$/.test(s.form(last));
  return isDoubtful && !/^(?:USD|GBP)$/.test(money.unit ?? '')
    ? { ...money, value: Number.NaN }
    : money;
}

/** "five dollars and twenty cents", "3 euros 50". */
export function withCents(s: Sentence, money: Amount): Amount {
  if (money.scale || !Number.isInteger(money.value)) return money;
  const cents = readNumber(s, s.past(money.to, ',', 'and'));
  if (!cents || cents.value >= 100 || !Number.isInteger(cents.value)) return money;
  const unit = readUnit(s, cents.to, 'after');
  const endsClause =
    s.form(money.to) !== ',' &&
    /^(?:[.,!?]?|each|per)$/.test(s.form(cents.to)) &&
    cents.value >= 10;
  // "$5, 20 cents more than before".
  const isApart = s.form(money.to) === ',' && /^\p{L}/u.test(s.form(unit?.to ?? cents.to));
  if (isApart || (unit?.kind !== 'Cents' && !endsClause)) return money;
  return {
    ...money,
    to: unit?.kind === 'Cents' ? unit.to : cents.to,
    value: money.value + cents.value / 100,
  };
}

/** A scale and a currency's code in one word, as Nordic accounts have them: "5 MEUR", "20 kUSD". */
export function withScaledCode(s: Sentence, numeral: Numeral): Amount | undefined {
  const [, letter = '', code = ''] = /^([kKMB])([A-Z]{3})$/.exec(s.token(numeral.to)) ?? [];
  if (!joins().currency.has(code) || numeral.scale) return undefined;
  const scale = numberWords().moneyScale.get(letter.toLowerCase())!;
  return { ...scaled(numeral, scale), kind: 'Money', unit: unitNamed(code) };
}
