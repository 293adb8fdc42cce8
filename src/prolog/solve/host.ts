import type { Host, Solutions } from '../engines/engine.js';
import { DOCUMENT_FACTS } from '../facts/document-facts.js';
import { addTo, agrees, type Lookups, type Row, valueKey } from '../facts/lookup.js';
import { type Compound, compound, indicator, isGround, type Term } from '../terms.js';
import { type InterpreterState, SYSTEM_LOOKUPS } from './interpreter-state.js';
import { LONG_SCAN, scansOf } from './scans.js';
import { lookUpSequence } from './sequence-lookup.js';

/** A table answers in batches that grow, so a goal that wants one solution pays for few. */
const FIRST_BATCH = 16;
const LARGEST_BATCH = 512;

/** Told of each question about the document, and of its first solution if there is one. */
export type Observer = (goal: Compound, first: Row | undefined) => void;

/** The long lists of rows that lookups have given. One that comes again is kept by its lookup. */
const given = new WeakMap<readonly Row[], { byFirst?: Map<string, Row[]> }>();

/** Joins the fixed lists of what Prolog may ask. `progress` takes the library's reports. */
export function createHost(
  state: InterpreterState,
  progress: Lookups<undefined>,
  observe?: Observer,
): Host {
  const { facts, program } = state;
  return (goal, from) => {
    const { name, args } = typeof goal === 'string' ? { name: goal, args: [] } : (goal as Compound);
    const key = indicator(name, args.length);
    const lookup = DOCUMENT_FACTS.get(key);
    if (!lookup && key !== 'sequence/4') {
      return select(
        args,
        progress[key]?.(args, undefined) ?? SYSTEM_LOOKUPS[key]!(args, state),
        0,
        false,
      );
    }
    const all = lookup ? lookup(args, facts) : lookUpSequence(args, facts, program);
    const isKept = all.length >= LONG_SCAN && given.has(all);
    if (all.length >= LONG_SCAN && !isKept) given.set(all, {});
    const isIndexed = isKept && lookup && !lookup.prepare && all[0]![0] !== undefined;
    const rows = isIndexed && isGround(args[0]!) ? startingWith(args[0]!, all) : all;
    const solutions = select(args, rows, from, isKept || lookup?.prepare !== undefined);
    if (from > 0) return solutions;
    observe?.({ name, args }, solutions.first);
    if (rows.length >= LONG_SCAN) scansOf(facts).note(asWritten(name, args), rows.length);
    return solutions;
  };
}

function startingWith(first: Term, rows: readonly Row[]): Row[] {
  const kept = given.get(rows)!;
  if (!kept.byFirst) {
    kept.byFirst = new Map();
    for (const row of rows) addTo(kept.byFirst, valueKey(row[0]!), row);
  }
  return kept.byFirst.get(valueKey(first)) ?? [];
}

function asWritten(name: string, args: Term[]): Compound {
  return compound(name, ...(name === 'sequence' ? (args[0] as Term[]) : args));
}

/** The rows that agree with the ground arguments, cut down to the columns that the engine must unify. */
function select(
  args: Term[],
  rows: readonly Row[],
  from: number,
  inBatches: boolean,
): Solutions & { first?: Row } {
  const sample = rows[from] ?? [];
  const [given, open]: [number[], number[]] = [[], []];
  for (let column = 0; column < sample.length; column++) {
    if (sample[column] !== undefined) (isGround(args[column]!) ? given : open).push(column);
  }
  const wanted = inBatches ? Math.min(FIRST_BATCH + from, LARGEST_BATCH) : Number.POSITIVE_INFINITY;
  const selected: Term[][] = [];
  let first: Row | undefined;
  let index = from;
  for (; index < rows.length && selected.length < wanted; index++) {
    const row = rows[index]!;
    if (!given.every((column) => agrees(args[column]!, row[column]!))) continue;
    first ??= row;
    selected.push(open.map((column) => row[column]!));
  }
  const unknowns = open.map((column) => args[column]!);
  return { unknowns, rows: selected, next: index < rows.length ? index : undefined, first };
}
