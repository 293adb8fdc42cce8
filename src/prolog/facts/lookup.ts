import { isCompound, isFloat, isGround, isVariable, type Term, variantKey } from '../terms.js';
import { type AnnotationType, allOfType, countOf, idOf, indexOf } from './annotations.js';
import type { Facts } from './facts.js';

/** Values for a goal's arguments. `undefined` leaves that argument as it is. */
export type Row = readonly (Term | undefined)[];

/** Answers a goal with rows that include all its solutions. The caller drops those that disagree. */
export interface Lookup<Context = Facts> {
  (args: Term[], context: Context): readonly Row[];
  /** Set on tables: builds the rows. Asking a table again costs little, so it can answer in parts. */
  prepare?: (context: Context) => void;
  /** Set on tests of one annotation for a value: the same test by its number, without any rows. */
  tester?: (value: Term, context: Context) => (index: number) => boolean;
}

export type Lookups<Context = Facts> = Record<string, Lookup<Context>>;

/** Equal for values that count as the same: 2012 and '2012', é in both spellings, ' and ’. */
export function valueKey(term: Term): string {
  if (typeof term === 'string')
    return isAscii(term) ? term : term.toWellFormed().normalize().replaceAll('’', "'");
  if (typeof term !== 'object') return String(term);
  if (isFloat(term)) return String(term.float);
  if (!isCompound(term)) return `\0${variantKey(term)}`;
  const { name, args } = term;
  const [first, second] = args;
  if (name === '$span' && typeof first === 'number' && second === first + 1)
    return `\0$word${first}`;
  return args.length === 1 && typeof first === 'number'
    ? `\0${name}${first}`
    : `\0${variantKey(term)}`;
}

/** Quicker than a regular expression, on words. */
function isAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 127) return false;
  return true;
}

/** Whether a ground argument is the cell's value. */
export function agrees(arg: Term, cell: Term): boolean {
  if (typeof arg === 'string' && typeof cell === 'string' && isAscii(arg) && isAscii(cell))
    return arg === cell;
  return arg === cell || valueKey(arg) === valueKey(cell);
}

/** Adds an item to the list under a key. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** A fixed set of rows, with an index on a column from the first time that it is asked by. */
export function table(build: (facts: Facts) => Row[]): Lookup {
  const state = (facts: Facts) =>
    facts.cached(build, () => ({ rows: build(facts), indexes: [] as Map<string, Row[]>[] }));
  const lookup: Lookup = (args, facts) => {
    const { rows, indexes } = state(facts);
    let fewest = rows;
    for (const [column, arg] of args.entries()) {
      if (!isGround(arg)) continue;
      if (!indexes[column]) {
        const index = new Map<string, Row[]>();
        for (const row of rows) addTo(index, valueKey(row[column]!), row);
        indexes[column] = index;
      }
      const found = indexes[column].get(valueKey(arg)) ?? [];
      if (found.length < fewest.length) fewest = found;
    }
    return fewest;
  };
  return Object.assign(lookup, { prepare: state });
}

/** A table whose first column is an ID. `rest` gives the other columns of each of its rows. */
export function tableOf(
  type: AnnotationType,
  rest: (index: number, facts: Facts) => Term[][],
): Lookup {
  const whole = table((facts) => {
    const rows: Row[] = [];
    allOfType(facts, type).forEach((id, index) => {
      for (const cells of rest(index, facts)) rows.push([id, ...cells]);
    });
    return rows;
  });
  const lookup: Lookup = (args, facts) => {
    if (isVariable(args[0])) return whole(args, facts);
    const index = indexOf(facts, type, args[0]!);
    return index === undefined
      ? []
      : rest(index, facts).map((cells) => [idOf(type, index), ...cells]);
  };
  return Object.assign(lookup, { prepare: whole.prepare });
}

/** A table of IDs with at most one value each. */
export function attribute(
  type: AnnotationType,
  value: (index: number, facts: Facts) => Term | undefined,
): Lookup {
  return attributes(type, (index, facts) => {
    const found = value(index, facts);
    return found === undefined ? [] : [found];
  });
}

/** A table of IDs with any number of values each. */
export function attributes(
  type: AnnotationType,
  values: (index: number, facts: Facts) => Term[],
): Lookup {
  const general = tableOf(type, (index, facts) => values(index, facts).map((value) => [value]));
  const state = (facts: Facts) => facts.cached(build, () => build(facts));
  const build = (facts: Facts) => {
    const indexes = new Map<string, number[]>();
    for (let index = 0, count = countOf(facts, type); index < count; index++)
      for (const value of values(index, facts)) addTo(indexes, valueKey(value), index);
    return { indexes, rows: new Map<string, Row[]>() };
  };
  // Most rules ask by value, and for few values, so only those get rows.
  const lookup: Lookup = (args, facts) => {
    if (!isVariable(args[0]) || !isGround(args[1]!)) return general(args, facts);
    const { indexes, rows } = state(facts);
    const key = valueKey(args[1]!);
    const found = indexes.get(key);
    if (!found) return [];
    if (!rows.has(key))
      rows.set(
        key,
        found.map(
          (index): Row => [
            idOf(type, index),
            values(index, facts).find((value) => valueKey(value) === key),
          ],
        ),
      );
    return rows.get(key)!;
  };
  const tester: Lookup['tester'] = (wanted, facts) => {
    const isWanted = (value: Term): boolean => agrees(wanted, value);
    return (index) => values(index, facts).some(isWanted);
  };
  return Object.assign(lookup, { prepare: state, tester });
}
