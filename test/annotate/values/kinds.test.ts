// Kinds of expression, each with a neighbour that only looks like it.
import { expect, it } from 'vitest';
import { findValues } from '../../../src/annotate/values/find-values.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';

const A_THURSDAY = '2019-07-04';

const read = (text: string, today?: string) =>
  findValues(tokenise(text), today)
    .filter(({ value }) => value !== undefined)
    .map(({ value, unit }) => (unit ? `${value} ${unit}` : value))
    .join('; ');

it.each([
  ['one-hundred-and-five', '105'],
  ['fourty', '40'],
  ['point five', '0.5'],
  ['at that point five men left', '5'],
  ['three twenty-fifths', '0.12'],
  ['a fifth of voters', '0.2'],
  ['a quarter of 2020', '2020'],
  ['half of 1%', '0.5 %'],
  ['50-odd million', '50000000'],
  ['twenty-something', ''],
  ['ten to the power of six', '1000000'],
  ['1.2b', ''],
  ['20 degrees below zero', '-20 degree'],
  ['a mile and a half', '1.5 mi'],
  ['$5 a mile', '5 USD'],
  ['$5 grand', '5000 USD'],
  ['the $500 grand prize', '500 USD'],
  ['₹2.5L', '250000 INR'],
  ['Rupees Five Lakh Only', '500000 INR'],
  ['Five Thousand ($5,000) Dollars', '5000 USD'],
  ['Five Thousand ($6,000) Dollars', ''],
  ['Canadian $5', '5 CAD'],
  ['¥5 yuan', '5 CNY'],
  ['5 Kenya shillings', '5 KES'],
  ['20 Canadian cents', '0.2 CAD'],
  ['5 ngultrum', '5 BTN'],
  ['5 rights', '5'],
  ['DM5m', '5000000 DEM'],
  ['MXN1,500', '1500 MXN'],
  ['the SAR1 gene', ''],
  ['1h30m', '90 minute'],
  ['2d 4h', '52 hour'],
  ['30+ years', '30 year'],
  ['ten or more years', '10 year'],
  ['five clear days', '5 day'],
  ['thirty [30] days', '30 day'],
  ['the week-long strike', '1 week'],
  ['a long day', ''],
  ['the 2019 school year', '2019'],
])('reads the amount in %s', (text, wanted) => {
  expect(read(text)).toBe(wanted);
});

it.each([
  ['5Sep', 'XXXX-09-05'],
  ["Sep'19", '2019-09'],
  ['2020 / 3 / 5', '2020-03-05'],
  ['4 - Jul - 2018', '2018-07-04'],
  ['5th, March, 2020', '2020-03-05'],
  ['5 th March 2020', '2020-03-05'],
  ['the fifth (5th) day of March 2020', '2020-03-05'],
  ['March 5 in 2020', '2020-03-05'],
  ['a protest march in 2020', '2020'],
  ['5 May - 2000 people came', 'XXXX-05-05; 2000'],
  ['2020, March 5', '2020-03-05'],
  ['9 July 2019 (Tuesday)', '2019-07-09'],
  ['5 or 6 March 2020', '2020-03-05; 2020-03-06'],
  ['March and April 2016', '2016-03; 2016-04'],
  ['the first Monday after 4 July 2019', '2019-07-08'],
  ['the nineteen eighties', '198X'],
  ['the late 80s', '198X'],
  ['highs in the 80s', ''],
  ['its highest since 2008 on 5 March', '2008; XXXX-03-05'],
])('reads the written date in %s', (text, wanted) => {
  expect(read(text)).toBe(wanted);
});

it.each([
  ['Friday, next week', '2019-07-12'],
  ['next week on weds', '2019-07-10'],
  ['last year in March', '2018-03'],
  ["next year's first quarter", '2020-Q1'],
  ['Monday of the week after next', '2019-07-15'],
  ['this coming Friday', '2019-07-05'],
  ['this past Monday', '2019-07-01'],
  ['the Friday after next', '2019-07-19'],
  ['Tuesday week', '2019-07-16'],
  ['two Fridays ago', '2019-06-21'],
  ['the Friday before Christmas 2019', '2019-12-20'],
  ['the Friday before the vote', ''],
  ['a week ago yesterday', '2019-06-26'],
  ['this day last year', '2018-07-04'],
  ['3 days back', '2019-07-01'],
  ['3 days back at work', '3 day'],
  ['the last day of the month', '2019-07-31'],
  ['Rent shall be paid on the last day of the month.', ''],
  ['his third this month', '2019-07'],
  ['he last sat in it', ''],
])('places %s by its neighbours', (text, wanted) => {
  expect(read(text, A_THURSDAY)).toBe(wanted);
});

it.each([
  ['the rest of July', '2019-07-04 2019-07-31'],
  ['quarter to date', '2019-07-01 2019-07-04'],
  ['the 3 next weeks', '2019-07-05 2019-07-25'],
  ['the past 2 weeks and 3 days', '2019-06-17 2019-07-04'],
  ['mid-November 2019', '2019-11-10 2019-11-20'],
  ['the first half of the 1990s', '1990-01-01 1994-12-31'],
  ['the first weekend of May', '2019-05-04 2019-05-05'],
  ['Labor Day 2021 weekend', '2021-09-04 2021-09-06'],
  ['2020-W27', '2020-06-29 2020-07-05'],
  ['from the 27th to the 3rd of April', '2019-03-27 2019-04-03'],
  ['from now until Christmas', '2019-07-04 2019-12-25'],
  ['from 1 May 2020 for two weeks', '2020-05-01 2020-05-14'],
  ['commencing on 1 May 2020 and ending on 5 June 2020', '2020-05-01 2020-06-05'],
])('gives the days of %s', (text, wanted) => {
  expect(
    findValues(tokenise(text), A_THURSDAY)
      .findLast(({ range }) => range)
      ?.range?.join(' '),
  ).toBe(wanted);
});
