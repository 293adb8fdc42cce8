import type { WordRange } from '../../document/types.js';
import { extentOf, wordId } from '../facts/annotations.js';
import { DOCUMENT_FACTS } from '../facts/document-facts.js';
import type { Facts } from '../facts/facts.js';
import { addTo, agrees, type Row } from '../facts/lookup.js';
import { freshVariable, isGround, type Term, textOf } from '../terms.js';
import { type Bindings, substitute, unify } from '../unify.js';
import { type Element, measure, type Test } from './element.js';

/** A way for an element to match at some position. */
export interface Reach {
  end: number;
  bindings: Bindings;
}

const NONE: Reach[] = [];

type Occurrence = WordRange & { row: Row };

/** Everywhere that a test holds, and what is worked out from that when it is first needed. */
interface Occurrences {
  list: Occurrence[];
  widest: number;
  byStart?: Map<number, Occurrence[]>;
  byWord?: Map<number, Occurrence[]>;
}

/** Elements are read afresh for each search, and rows are one document's, so these hold nothing of another. */
const ofTests = new WeakMap<Test, Occurrences>();
const ofRows = new WeakMap<readonly Row[], Occurrences>();
const widthsHere = new WeakMap<Element, [number, number]>();

/** Going by the arguments that are known before matching. A rule may search from each of many words, so rows that a lookup keeps are placed once. */
export function occurrencesOf(test: Test, facts: Facts): Occurrences {
  if (!ofTests.has(test)) {
    const rows = test.rows(test.args);
    const found = ofRows.get(rows) ?? findOccurrences(rows, test.args[0]!, facts);
    if (rows[0]?.[0] !== undefined) ofRows.set(rows, found);
    ofTests.set(test, found);
  }
  return ofTests.get(test)!;
}

/** As `widthOf`, but a phrase or an entity is no wider than its widest in this document. */
export function widthIn(element: Element, facts: Facts): [min: number, max: number] {
  if (!widthsHere.has(element)) {
    widthsHere.set(
      element,
      element.kind === 'test'
        ? [1, element.takes === 'word' ? 1 : occurrencesOf(element, facts).widest]
        : measure(element, (part) => widthIn(part, facts)),
    );
  }
  return widthsHere.get(element)!;
}

function findOccurrences(rows: readonly Row[], given: Term, facts: Facts): Occurrences {
  const list = rows.flatMap((row) => {
    const subject = row[0] ?? given;
    const extent = extentOf(facts, subject);
    if (extent) return [{ from: extent.from, to: extent.to, row }];
    // An author's facts such as `drug(aspirin)` name words by their text.
    const words =
      textOf(subject) === undefined
        ? []
        : DOCUMENT_FACTS.get('mention/2')!([freshVariable(), subject], facts);
    return words.map(([span]) => ({ ...extentOf(facts, span!)!, row }));
  });
  return { list, widest: list.reduce((most, { from, to }) => Math.max(most, to - from), 1) };
}

export function accept(args: Term[], row: Row, start: Bindings): Bindings | undefined {
  let bindings: Bindings | undefined = start;
  for (let column = 0; bindings && column < row.length; column++) {
    const cell = row[column];
    if (cell === undefined) continue;
    const arg = substitute(args[column]!, bindings);
    if (!isGround(arg)) bindings = unify(arg, cell, bindings);
    else if (!agrees(arg, cell)) return undefined;
  }
  return bindings;
}

/** With `wordwise`, a test on several words takes any one of them, as it must under `not`. */
export function matcherOf(
  test: Test,
  facts: Facts,
  wordwise: boolean,
): (at: number, bindings: Bindings) => Reach[] {
  const { args, bindsNothing, tester } = test;
  if (tester && bindsNothing && !isGround(args[0]!)) {
    const { length } = facts.document.words;
    return (at, bindings) => (at < length && tester()(at) ? [{ end: at + 1, bindings }] : NONE);
  }
  if (test.takes === 'word') {
    return (at, bindings) => {
      const reaches: Reach[] = [];
      if (at >= facts.document.words.length) return reaches;
      const word = wordId(at);
      const given = args.map((arg, column) => (column === 0 ? word : substitute(arg, bindings)));
      for (const row of test.rows(given)) {
        const extended = accept(args, row.length > 0 ? row : [word], bindings);
        if (extended) reaches.push({ end: at + 1, bindings: extended });
      }
      return reaches;
    };
  }
  const known = [...args.keys()].filter((column) => isGround(args[column]!));
  const holds = (row: Row): boolean =>
    known.every((column) => row[column] === undefined || agrees(args[column]!, row[column]));
  let byStart: Map<number, Occurrence[]> | undefined;
  return (at, bindings) => {
    if (!byStart) {
      const [all, index] = [occurrencesOf(test, facts), wordwise ? 'byWord' : 'byStart'] as const;
      all[index] ??= groupByStart(all.list, wordwise);
      byStart = all[index];
    }
    const here = byStart.get(at);
    if (!here) return NONE;
    return here.flatMap(({ to, row }) => {
      const extended = bindsNothing ? holds(row) && bindings : accept(args, row, bindings);
      return extended ? [{ end: wordwise ? at + 1 : to, bindings: extended }] : [];
    });
  };
}

function groupByStart(occurrences: Occurrence[], wordwise: boolean): Map<number, Occurrence[]> {
  const byStart = new Map<number, Occurrence[]>();
  for (const occurrence of occurrences) {
    const last = wordwise ? occurrence.to - 1 : occurrence.from;
    for (let at = occurrence.from; at <= last; at++) addTo(byStart, at, occurrence);
  }
  return byStart;
}
