// Writes numbers, amounts and dates in many conventions, and reads them back.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findValues } from '../../../src/annotate/values/find-values.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';

const SEEDED = { seed: 1, numRuns: 600 };
const read = (text: string) => findValues(tokenise(text)).map(({ value }) => value);

const LOCALES = ['en-US', 'en-IN', 'en-ZA', 'de-DE', 'de-CH', 'fr-FR', 'pl-PL', 'pt-BR'];
const whole = fc
  .integer({ min: 1, max: 12 })
  .chain((digits) => fc.integer({ min: 1, max: 10 ** digits }));

it('reads back a sum with its cents in any grouping', () => {
  const forms = [(n) => `€${n}`, (n) => `${n} €`, (n) => `CHF ${n}`, (n) => `${n} euros`];
  fc.assert(
    fc.property(
      whole,
      fc.constantFrom(...LOCALES),
      fc.constantFrom(...forms),
      fc.boolean(),
      (cents, locale, form, isPlain) => {
        const written = (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
        const sum = form(isPlain ? written.replace(/\s/g, ' ') : written);
        expect([sum, read(`It cost ${sum} in all.`)]).toEqual([sum, [cents / 100]]);
      },
    ),
    SEEDED,
  );
});

it('gives a whole sum its value or none, with any scale', () => {
  const scales = Object.entries({ '': 1, ' thousand': 1e3, k: 1e3, m: 1e6, ' mln': 1e6 });
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 999 }),
      fc.nat(999),
      fc.constantFrom(...LOCALES),
      fc.constantFrom(...scales),
      (high, low, locale, [word, scale]) => {
        const number = 1000 * high + low;
        const written = number.toLocaleString(locale);
        // A dot before three digits and a scale is a decimal point, as in "€1.250m".
        fc.pre(!written.includes('.') || word === '');
        const wanted = written.includes('.') ? undefined : number * scale;
        expect([written, read(`It cost €${written}${word} in all.`)]).toEqual([written, [wanted]]);
      },
    ),
    SEEDED,
  );
});

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = '- - twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = Object.entries({
  trillion: 1e12,
  billion: 1e9,
  million: 1e6,
  thousand: 1e3,
  hundred: 100,
});

function inWords(n: number, style: { hyphen: string; and: string; comma: string }): string {
  if (n < 20) return SMALL[n]!;
  if (n < 100) return TENS[Math.floor(n / 10)] + (n % 10 ? style.hyphen + SMALL[n % 10] : '');
  const [word, scale] = SCALES.find(([, size]) => n >= size)!;
  const rest = n % scale;
  const tail = rest ? `${rest < 100 ? style.and : style.comma} ${inWords(rest, style)}` : '';
  return `${inWords(Math.floor(n / scale), style)} ${word}${tail}`;
}

it('reads back any number in words', () => {
  const style = fc.record({
    hyphen: fc.constantFrom('-', ' '),
    and: fc.constantFrom('', ' and'),
    comma: fc.constantFrom('', ','),
  });
  const parts = Object.entries({
    '': 0,
    ' and a half': 0.5,
    ' and one-quarter': 0.25,
    ' point five': 0.5,
  });
  fc.assert(
    fc.property(
      whole,
      style,
      fc.constantFrom(...parts),
      fc.boolean(),
      (n, how, [words, part], isLoss) => {
        fc.pre(part === 0 || n % 100 !== 0);
        const written = `${isLoss ? 'minus ' : ''}${inWords(n, how)}${words}`;
        expect([written, read(`They shipped ${written} tonnes.`)]).toEqual([
          written,
          [isLoss ? -n - part : n + part],
        ]);
      },
    ),
    SEEDED,
  );
});

it('reads back any day in any form', () => {
  const day = fc.date({
    min: new Date('1969-01-01'),
    max: new Date('2068-12-31'),
    noInvalidDate: true,
  });
  const forms = [
    'Month D, YYYY',
    'Weekday, Month Dth, YYYY',
    'Mon. D YYYY',
    'D Month YYYY',
    'Weekday D Mon YY',
    'the Dth of Month, YYYY',
    'the Dth day of Month in the year YYYY',
    "D Mon 'YY",
    'DD-Mon-YY',
    'DDMonYYYY',
    'Mon-DD-YYYY',
    'YYYY/Mon/DD',
    'YYYY Month D',
    'YYYY-MM-DD',
    'YYYY.MM.DD',
    'MM/DD/YYYY',
    'MM-DD-YY',
    'DD.MM.YYYY',
  ];
  fc.assert(
    fc.property(day, fc.constantFrom(...forms), (when, form) => {
      const iso = when.toISOString().slice(0, 10);
      const [YYYY, MM, DD] = iso.split('-') as [string, string, string];
      const name = (options) => when.toLocaleDateString('en-US', { ...options, timeZone: 'UTC' });
      const D = Number(DD);
      const Dth = D + ({ 1: 'st', 2: 'nd', 3: 'rd' }[D > 3 && D < 21 ? 0 : D % 10] ?? 'th');
      const [Month, Mon, Weekday] = [
        { month: 'long' },
        { month: 'short' },
        { weekday: 'long' },
      ].map(name);
      const fields = { YYYY, YY: YYYY.slice(2), Month, Mon, MM, Weekday, Dth, DD, D };
      const written = form
        .replace(new RegExp(Object.keys(fields).join('|'), 'g'), (key) => fields[key])
        .replace('May.', 'May');
      expect([written, read(`It was signed on ${written} by both.`)]).toEqual([written, [iso]]);
    }),
    SEEDED,
  );
});
