import { expect, it } from 'vitest';
import { findValues } from '../../../src/annotate/values/find-values.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';

const A_THURSDAY = '2019-07-04';

it.each([
  ['Q3 2021', '2021-07-01 2021-09-30'],
  ['February 2020', '2020-02-01 2020-02-29'],
  ['the 1990s', '1990-01-01 1999-12-31'],
  ['mid-1989', '1989-05-01 1989-08-31'],
  ['the 1986/87 season', '1986-01-01 1987-12-31'],
  ['5-7 March 2020', '2020-03-05 2020-03-07'],
  ['28 December to 3 January 2021', '2020-12-28 2021-01-03'],
  ['the first three quarters of 2014', '2014-01-01 2014-09-30'],
  ['the last Friday in May 2020', '2020-05-29 2020-05-29'],
  ['the last week of July 2019', '2019-07-22 2019-07-28'],
  ['the first half of April 2019', '2019-04-01 2019-04-15'],
  ['the year ended 31 March 2021', '2020-04-01 2021-03-31'],
  ['for two years from 29 February 2020', '2020-02-29 2022-02-27'],
  ['It moved from 5 March 2020 to 9 March 2020.', '2020-03-05 2020-03-05'],
  ['$5-10 million', '5000000 10000000'],
  ['fiscal 2021', undefined],
  ['5 March', undefined],
  ['last week', undefined],
  ['Sales rose $2 to $40.', undefined],
])('gives the range of %s', (text, range) => {
  expect(findValues(tokenise(text))[0]!.range?.join(' ')).toBe(range);
});

it.each([
  ['yesterday', '2019-07-03'],
  ['the day after tomorrow', '2019-07-06'],
  ['2 weeks and 2 days ago', '2019-06-18'],
  ['We will meet in two weeks.', '2019-07-18'],
  ['the biggest fall in ten years', 10],
  ['She said so on Tuesday.', '2019-07-02'],
  ['She will say so on Tuesday.', '2019-07-09'],
  ['We met on 5 March.', '2019-03-05'],
  ['We will meet on 5 March.', '2020-03-05'],
  ['On 5 March, in 1999, we met.', 'XXXX-03-05'],
  ['last quarter', '2019-Q2'],
  ['next week', '2019-W28'],
  ['last December', '2018-12'],
  ['Tuesday of last week', '2019-06-25'],
  ['Sales fell in the first quarter.', '2019-Q1'],
  ['the 21st of next month', '2019-08-21'],
  ['the week after next', '2019-W29'],
  ['the third week of July', '2019-W29'],
  ['She left the next day.', undefined],
  ['Thursday two weeks from now', '2019-07-18'],
  ['two days later than tomorrow', '2019-07-07'],
  ['We will meet a week on Friday.', '2019-07-12'],
  ['last Easter', '2019-04-21'],
  ['Black Friday 2019', '2019-11-29'],
  ['Labor Day 2021', '2021-09-06'],
  ['It is due on 1 May of each year.', 'XXXX-05-01'],
  ['every Monday', undefined],
  ['9999 years ago', undefined],
])('places %s by the reference date', (text, value) => {
  expect(findValues(tokenise(text), A_THURSDAY)[0]?.value).toBe(value);
});
