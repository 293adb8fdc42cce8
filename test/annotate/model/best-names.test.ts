import { expect, test } from 'vitest';
import { bestNames } from '../../../src/annotate/model/best-names.js';
import { chancesOf, KINDS } from './chances.js';

const namesOf = (...words) => bestNames(chancesOf(words), KINDS);

test('keeps neighbouring names apart', () => {
  expect(
    namesOf({ O: 1 }, { 'S-Place': 1 }, { 'B-Person': 1 }, { 'I-Person': 1 }, { 'E-Person': 1 }),
  ).toEqual([
    { from: 1, to: 2, kind: 'Place' },
    { from: 2, to: 5, kind: 'Person' },
  ]);
});

test('gives a name one kind, though its words disagree', () => {
  expect(namesOf({ 'B-Person': 0.6, 'B-Place': 0.4 }, { 'E-Person': 0.1, 'E-Place': 0.9 })).toEqual(
    [{ from: 0, to: 2, kind: 'Place' }],
  );
});

test('drops a name that never ends', () => {
  expect(namesOf({ O: 1 }, { 'B-Person': 0.9, O: 0.1 })).toEqual([]);
});

test('doubt between company and organisation does not lose the name', () => {
  expect(namesOf({ 'S-Company': 0.35, 'S-Organisation': 0.25, O: 0.4 })).toEqual([
    { from: 0, to: 1, kind: 'Company' },
  ]);
});
