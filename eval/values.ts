/** Values on the English specifications of Microsoft's Recognizers-Text. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromIso, isoDay, nameOf } from '../src/annotate/values/calendar.js';
import { findValues } from '../src/annotate/values/find-values.js';
import { findOrdinals } from '../src/annotate/values/ordinals.js';
import { findPhones } from '../src/annotate/values/phones.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { convert } from '../src/data/units.js';
import type { Value } from '../src/document/types.js';
import type { Measure, Split } from './measure.js';

interface Reading {
  type?: string;
  timex?: string;
  value?: string;
  start?: string;
  end?: string;
}

interface Result {
  Text: string;
  Start?: number;
  Resolution?: Reading & {
    values?: Reading[];
    subtype?: string;
    unit?: string;
    isoCurrency?: string;
    relativeTo?: string;
  };
}

interface Case {
  Input: string;
  Context?: { ReferenceDateTime: string };
  Results: Result[];
}

type Given = Pick<Value, 'value' | 'unit' | 'range'> & { kind: string };

/** What one result asks of the values that overlap it. */
interface Expected {
  group: string;
  kinds: string[];
  isRight(given: Given): boolean;
  /** They end "2014 to 2018" as 2018 begins, and Hornbook as it ends. */
  differsAtEnd?(given: Given): boolean;
}

const TARGETS: Record<string, number> = {
  money: 92,
  numbers: 82,
  durations: 78,
  days: 80,
  periods: 62,
};
const AMOUNTS = ['Number', 'Money', 'Quantity', 'Duration', 'Temperature'];

const FILES: Record<string, [group: string, kinds: string[]]> = {
  'Number/English/NumberModel': ['numbers', AMOUNTS],
  'Number/English/PercentModel': ['measures', AMOUNTS],
  'Number/English/OrdinalModel': ['ordinals', ['Ordinal']],
  'NumberWithUnit/English/CurrencyModel': ['money', ['Money']],
  'NumberWithUnit/English/DimensionModel': ['measures', AMOUNTS],
  'NumberWithUnit/English/AgeModel': ['measures', AMOUNTS],
  'NumberWithUnit/English/TemperatureModel': ['measures', AMOUNTS],
  'Sequence/English/PhoneNumberModel': ['telephone numbers', ['Phone']],
  'DateTime/English/DateTimeModel': ['dates', []],
};

/** The set has no split, so a case goes to one half by a hash of its text. */
function casesOf(dataFolder: string, file: string, split: Split): Case[] {
  const path = join(dataFolder, 'values/recognizers-text', `${file}.json`);
  const cases: Case[] = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  const halfOf = (text: string): number => createHash('sha256').update(text).digest()[0]! % 2;
  return cases.filter(({ Input }) => halfOf(Input) === Number(split === 'test'));
}

/** Their months have 30 days and their years 365, so lengths of time need only be near. */
const isNear = (a: unknown, b: number, share = 1e-9): boolean =>
  typeof a === 'number' && Math.abs(a - b) <= share * Math.abs(b);

/** Where they give two readings, such as the last and the next Friday, either is right. */
function expectedDate(readings: Reading[]): Expected | undefined {
  const any = (test: (reading: Reading, given: Given) => boolean) => (given: Given) =>
    readings.some((reading) => test(reading, given));
  const [{ type, start, end, value } = {}] = readings;
  if (value === 'not resolved') return undefined;
  if (type === 'date')
    return {
      group: 'days',
      kinds: ['Date'],
      isRight: any((each, given) => each.value === given.value),
    };
  if (type === 'time') {
    const isRight = any((each, given) => each.value!.startsWith(String(given.value)));
    return { group: 'times', kinds: ['Time'], isRight };
  }
  if (type === 'duration') {
    const isRight = any((each, given) =>
      isNear(convert(Number(given.value), given.unit ?? '', 'second'), Number(each.value), 0.015),
    );
    return { group: 'durations', kinds: ['Duration'], isRight };
  }
  if (type !== 'daterange' || !start || !end) return undefined;
  // Their end is the last day in some cases, and the day after it in others.
  const isRight = any((each, { range }) => {
    const ends = [each.end, each.end && isoDay(fromIso(each.end) - 1)];
    return range?.[0] === each.start && ends.includes(range?.[1] as string);
  });
  const differsAtEnd = any(
    (each, { range, value: name }) =>
      name !== undefined &&
      range?.[0] === each.start &&
      nameOf([fromIso(each.end ?? ''), fromIso(String(range?.[1]))]) === name,
  );
  return { group: 'periods', kinds: ['Date', 'Duration'], isRight, differsAtEnd };
}

function expectedOf(
  { Resolution, Text }: Result,
  group: string,
  kinds: string[],
): Expected | undefined {
  const { values, value, subtype, unit, isoCurrency, relativeTo = 'start' } = Resolution ?? {};
  if (values) return expectedDate(values);
  if (kinds[0] === 'Phone') return { group, kinds, isRight: () => true };
  const wanted = Number.parseFloat(value ?? '');
  const isWordedPart = /^(?:fraction|power)$/.test(subtype ?? '') && /[a-df-wyz]/.test(Text);
  if (Number.isNaN(wanted) || relativeTo !== 'start') return undefined;
  const isCents = group === 'money' && /^(?:Cent|Pence|Penny)$/.test(unit ?? '');
  const isRight = (given: Given): boolean =>
    isNear(given.value, isCents ? wanted / 100 : wanted) &&
    (!isoCurrency || !given.unit || isoCurrency.startsWith('_') || given.unit === isoCurrency);
  return { group: isWordedPart ? 'fractions in words' : group, kinds, isRight };
}

export interface Verdict {
  group: string;
  text: string;
  result: Result;
  /** The values of the wanted kinds that overlap the result. */
  given: Given[];
  isRight: boolean;
  differsAtEnd: boolean;
}

function judge({ Input, Context, Results }: Case, group: string, kinds: string[]): Verdict[] {
  const doc = tokenise(Input);
  const unlisted = { Phone: findPhones, Ordinal: findOrdinals }[kinds[0]!];
  const found = unlisted
    ? unlisted(doc).map((entity) => ({ ...entity, kind: kinds[0]! }))
    : findValues(doc, Context?.ReferenceDateTime.slice(0, 10));
  let searchFrom = 0;
  return Results.flatMap((result) => {
    const start =
      result.Start ?? Input.toLowerCase().indexOf(result.Text.toLowerCase(), searchFrom);
    const end = start + result.Text.length;
    searchFrom = end;
    const expected = expectedOf(result, group, kinds);
    if (!expected) return [];
    const given = found.filter(({ from, to, kind, value, range }) => {
      const [first, last] = [doc.words.start(from), doc.words.end(to - 1)];
      const meets =
        kind === 'Phone' ? first === start && last === end : first < end && start < last;
      const has = expected.group === 'periods' ? range : value;
      return meets && expected.kinds.includes(kind) && has !== undefined;
    });
    return [
      {
        group: expected.group,
        text: Input,
        result,
        given,
        isRight: given.some(expected.isRight),
        differsAtEnd: given.some((each) => expected.differsAtEnd?.(each)),
      },
    ];
  });
}

export function verdictsOn(dataFolder: string, split: Split): Verdict[] {
  return Object.entries(FILES).flatMap(([file, [group, kinds]]) =>
    casesOf(dataFolder, file, split).flatMap((each) => judge(each, group, kinds)),
  );
}

const percentRight = (verdicts: Verdict[]): number =>
  (100 * verdicts.filter(({ isRight }) => isRight).length) / verdicts.length;

export async function evaluate(dataFolder: string, split: Split = 'test'): Promise<Measure[]> {
  const verdicts = verdictsOn(dataFolder, split);
  const given = verdicts.filter(
    ({ group, given }) => given.length > 0 && !/^(?:fractions|telephone|ordinals)/.test(group),
  );
  const values = given.filter(({ group }) => group !== 'periods');
  const groups = [...new Set(verdicts.map(({ group }) => group))].map((group) => {
    const own = verdicts.filter((verdict) => verdict.group === group);
    const measure = `${group} found and right, % of ${own.length}`;
    return { measure, value: percentRight(own), target: TARGETS[group] };
  });
  return [
    {
      measure: `values given that are right, % of ${values.length}`,
      value: percentRight(values),
      target: 95,
    },
    { measure: `the same with periods, % of ${given.length}`, value: percentRight(given) },
    ...groups,
    {
      measure: 'periods, if their way to end one is right too, %',
      value: percentRight(
        verdicts
          .filter(({ group }) => group === 'periods')
          .map((each) => ({ ...each, isRight: each.isRight || each.differsAtEnd })),
      ),
    },
  ];
}
