import { expect, it } from 'vitest';
import { readCoreList } from '../../../scripts/default-base/core-list.js';
import {
  classDescribed,
  classNamed,
  entityTypeNames,
  withAncestors,
} from '../../../src/knowledge/base/classes.js';

it('covers every class of the core list', () => {
  const used = new Set(readCoreList().flatMap(({ classes }) => classes));
  expect(used.size).toBeGreaterThan(10);
  expect([...used].filter((name) => !entityTypeNames.includes(name))).toEqual([]);
});

it('lists ancestors first, and each once', () => {
  expect(withAncestors(['Bank', 'Airline'])).toEqual([
    'Agent',
    'Organisation',
    'Company',
    'Bank',
    'PublicTransitSystem',
    'Airline',
  ]);
  expect(withAncestors(['Country'])).toEqual(['Place', 'PopulatedPlace', 'Country']);
});

it('finds every class by its own name', () => {
  const classes = entityTypeNames.slice(0, entityTypeNames.indexOf('Number'));
  expect(classes.filter((name) => classNamed(name) !== name)).toEqual([]);
});

it.each([
  ['public research university in Ohio', 'University'],
  ['American fast food restaurant chain', 'Company'],
  ['bank headquartered in Paris', 'Bank'],
  ['airliner family', undefined],
  ['', undefined],
])('reads the class of "%s"', (description, expected) => {
  expect(classDescribed(description)).toBe(expected);
});
