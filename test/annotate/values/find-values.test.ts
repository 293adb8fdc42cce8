import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { findValues } from '../../../src/annotate/values/find-values.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';

const cases: Record<string, Record<string, string[]>> = parse(
  readFileSync(new URL('cases.yaml', import.meta.url), 'utf8'),
);

function valuesIn(text: string): string[] {
  const doc = tokenise(text);
  return findValues(doc).map(({ from, to, kind, value, unit }) => {
    const words = text.slice(doc.words.start(from), doc.words.end(to - 1));
    return [words, '=', kind, value, unit].filter((part) => part !== undefined).join(' ');
  });
}

describe.each(Object.entries(cases))('%s', (_, texts) => {
  it.each(Object.entries(texts))('%s', (text, expected) => {
    expect(valuesIn(text)).toEqual(expected);
  });
});

it('gives ordered, separate, finite values for any mix of their words', () => {
  const pieces = Object.values(cases)
    .flatMap(Object.keys)
    .flatMap((text) => tokenise(text).words.tokens());
  const piece = fc.tuple(fc.constantFrom(...pieces), fc.constantFrom(' ', ' ', '', '-'));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (parts) => {
      const doc = tokenise(parts.flat().join(''));
      let end = 0;
      for (const { from, to, value } of findValues(doc)) {
        expect(from).toBeGreaterThanOrEqual(end);
        expect(to).toBeGreaterThan(from);
        expect(String(value)).not.toMatch(/NaN|Infinity/);
        end = to;
      }
      expect(end).toBeLessThanOrEqual(doc.words.length);
    }),
    { seed: 1, numRuns: 400 },
  );
});
