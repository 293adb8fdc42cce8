import { lazily } from './remember.js';
import { readRows } from './rows.js';

interface UnitRow {
  kind: string;
  unit: string;
  /** Its names, in lower case, by where they stand to the number. */
  either: string[];
  after: string[];
  size?: { factor: number; base: string; offset: number };
}

const spellings = (list = ''): string[] =>
  list
    .split(',')
    .filter(Boolean)
    .flatMap((name) => [...new Set([name.replace('~', ''), name.replace('~', 's')])]);

export const unitRows = lazily(() =>
  [...readRows('values/units.tsv'), ...readRows('values/currencies.tsv')].map(
    ([kind, unit, either, after, size]): UnitRow => {
      const [factor, base, offset = 0] = size?.split(' ') ?? [];
      return {
        kind: kind!,
        unit: unit!,
        either: spellings(either),
        after: spellings(after),
        size: base ? { factor: Number(factor), base, offset: Number(offset) } : undefined,
      };
    },
  ),
);

const rowsByName = lazily(() => {
  // The first row with a name has it.
  const rows = unitRows()
    .filter(({ kind, unit }) => kind !== 'Cents' && unit !== '')
    .reverse();
  return new Map([
    ...rows.flatMap((row) => [...row.either, ...row.after].map((name) => [name, row] as const)),
    ...rows.map((row) => [row.unit, row] as const),
  ]);
});

/** The unit that a name stands for: `mg` for "milligrams", and `mg/day` for "mg/days". */
export function unitNamed(name: string): string | undefined {
  const row = rowsByName().get(name) ?? rowsByName().get(name.toLowerCase());
  if (row || !name.includes('/')) return row?.unit;
  const parts = name.split('/').map(unitNamed);
  return parts.includes(undefined) ? undefined : parts.join('/');
}

/** The unit, and all that it converts to. */
export function unitsLike(unit: string): string[] {
  const base = rowsByName().get(unit)?.size?.base;
  return base ? unitRows().flatMap((row) => (row.size?.base === base ? row.unit : [])) : [unit];
}

function convertPlain(value: number, from: string, to: string): number | undefined {
  if (from === to) return value;
  const [given, wanted] = [from, to].map((unit) => rowsByName().get(unit)?.size);
  if (!given || given.base !== wanted?.base) return undefined;
  return ((value + given.offset) * given.factor) / wanted.factor - wanted.offset;
}

/** An amount in another unit of the same kind. A rate such as `mg/kg` converts part by part. */
export function convert(value: number, from: string, to: string): number | undefined {
  if (from === to) return value;
  let result = convertPlain(value, from, to);
  const [given, wanted] = [from.split('/'), to.split('/')];
  if (result === undefined && given.length > 1 && given.length === wanted.length) {
    const [above = Number.NaN, ...below] = given.map((unit, i) =>
      convertPlain(1, unit, wanted[i]!),
    );
    result = below.reduce((rate: number, part = Number.NaN) => rate / part, value * above);
  }
  if (result === undefined || Number.isNaN(result)) return undefined;
  // Rounding takes away the noise of multiplying, and of subtracting a temperature's zero.
  const hasZero = rowsByName().get(to)?.size?.offset;
  return Number(hasZero ? result.toFixed(9) : result.toPrecision(14)) + 0;
}
