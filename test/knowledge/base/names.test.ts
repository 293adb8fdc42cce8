import { expect, it } from 'vitest';
import { nameKey, namesOf } from '../../../src/knowledge/base/names.js';

it.each([
  ['Wal-Mart', 'Walmart'],
  ['U.S.', 'US'],
  ['Zoe\u0308', 'Zoë'],
  ['Łódź', 'Lodz'],
  ['McDonald’s', "McDonald's"],
  ['Johnson & Johnson', 'Johnson and Johnson'],
  ['Lego®', 'LEGO'],
])('gives %s the key of %s', (a, b) => {
  expect(nameKey(a)).toBe(nameKey(b));
});

it('keeps C, C++ and C# apart', () => {
  expect(new Set(['C', 'C++', 'C#'].map(nameKey)).size).toBe(3);
});

it.each([
  ['Tesla, Inc.', 'Company', ['Tesla']],
  ['Arsenal F.C.', 'SoccerClub', ['Arsenal']],
  ['FC Barcelona', 'SoccerClub', ['Barcelona']],
  ['Georgia (country)', 'Country', ['Georgia']],
  ['Austin, Texas', 'City', ['Austin']],
  ['University of California, Berkeley', 'University', []],
  ['George W. Bush', 'President', ['George Bush', 'Bush']],
  ['Ursula von der Leyen', 'Politician', ['von der Leyen']],
  ['Charles III', 'Monarch', []],
  ['The Godfather', 'Film', []],
])('derives the names of %s', (title, className, derived) => {
  const names = namesOf({ title, classes: [className], prominence: 5, aliases: [], context: [] });
  expect([...names.values()].map(({ name }) => name)).toEqual([title, ...derived]);
});
