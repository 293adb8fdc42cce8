import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readEntryData, writeEntryData } from '../../src/workbench/model/entry-data.js';
import { clashOf } from '../../src/workbench/model/rule-sets.js';

const KNOWN = [
  { name: 'presidents', origin: 'bundled' },
  { name: 'pets', origin: 'stored', version: 3 },
];

test.for([
  ['new', { name: 'pets', storedVersion: 3 }, undefined],
  ['pets', { name: 'pets', storedVersion: 3 }, undefined],
  ['pets', { name: 'pets', storedVersion: 2 }, expect.stringContaining('its newest is 3')],
  ['pets', { name: 'pets' }, expect.stringContaining('taken by a stored')],
  ['pets', { name: 'other', storedVersion: 3 }, expect.stringContaining('taken by a stored')],
  ['presidents', { name: 'presidents' }, expect.stringContaining('taken by a bundled')],
])('saving as %s from %j', ([name, own, warning]) => {
  expect(clashOf(name, KNOWN, own)).toEqual(warning);
});

test('an entry’s data is the same after it was shown for editing', () => {
  expect(writeEntryData({ kind: ['a b', 'c'], dose: ['007'] })).toBe('kind=a b, kind=c, dose=007');
  const text = fc.string({ unit: fc.constantFrom(...'ab ,={\n'), maxLength: 3 });
  fc.assert(
    fc.property(fc.dictionary(text, fc.array(text, { maxLength: 2 }), { maxKeys: 2 }), (data) => {
      expect(readEntryData(writeEntryData(data))).toEqual(data);
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(() => readEntryData('drug')).toThrow('“drug” has no name');
});
