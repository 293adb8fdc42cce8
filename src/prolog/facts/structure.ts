import {
  type Block,
  blocksOf,
  type Cell,
  countWhile,
  pageAt,
  type TextRange,
} from '../../document/blocks.js';
import { type Section, sectionsAround, sectionsOf, wordsIn } from '../../document/sections.js';
import { findStructure } from '../../input/structure/find-structure.js';
import { pagesOf } from '../../input/structure/page-breaks.js';
import { phraseKey } from '../../input/structure/wording.js';
import { wrongArgument } from '../prolog-error.js';
import { isVariable, type Term, textOf } from '../terms.js';
import { extentOf, readSpan, spanOf, textIn } from './annotations.js';
import type { Facts } from './facts.js';
import { addTo, type Lookup, type Lookups, type Row, table } from './lookup.js';
import { fold, MENTION_FACTS } from './mentions.js';
import { candidates } from './spans.js';

const DEEPEST_LEVEL = 9;

/** Found on first use, and not as a layer, since an author's `known_heading/2` changes it. */
function blocksIn(facts: Facts): Block[] {
  return facts.cached(blocksIn, () =>
    findStructure(facts.document, new Map(facts.knownHeadings.map(readKnownHeading))),
  );
}

function readKnownHeading([phrase, level]: Term[]): [string, number] {
  const text = textOf(phrase);
  if (text !== undefined && level === 'none') return [phraseKey(text), 0];
  if (text !== undefined && typeof level === 'number' && level >= 1 && level <= DEEPEST_LEVEL)
    return [phraseKey(text), level];
  throw wrongArgument(
    'heading',
    text === undefined ? phrase! : level!,
    `Write facts such as known_heading('Wound care', 1), with a level from 1 to ${DEEPEST_LEVEL}, or none for what is no heading.`,
  );
}

export function sectionsIn(facts: Facts): Section[] {
  return facts.cached(sectionsIn, () => sectionsOf(facts.document.words, blocksIn(facts)));
}

function spanAt(facts: Facts, range: TextRange): Term | undefined {
  const words = wordsIn(facts.document.words, range);
  return words && spanOf(words);
}

/** A row for each block of a kind. One with a part that holds no word is left out. */
function blockTable<Kind extends Block['kind']>(
  kind: Kind,
  row: (block: Block & { kind: Kind }, span: Term | undefined, facts: Facts) => Row = (_, span) => [
    span,
  ],
): Lookup {
  return table((facts) =>
    blocksOf(blocksIn(facts), kind)
      .map((block) => row(block, spanAt(facts, block), facts))
      .filter((cells) => !cells.includes(undefined)),
  );
}

/** Lets an entity or a sentence stand for the span of the same words. */
function bySpans(lookup: Lookup): Lookup {
  const wrapped: Lookup = (args, facts) => {
    const spans = args.map((arg) => {
      const extent = extentOf(facts, arg);
      return extent ? spanOf(extent) : arg;
    });
    const isGiven = spans.map((span, column) => span !== args[column]);
    const rows = lookup(spans, facts);
    if (isGiven.every((given, column) => !given || readSpan(facts, args[column]!))) return rows;
    return rows
      .filter((row) => spans.every((span, at) => !isGiven[at] || sameWords(facts, span, row[at]!)))
      .map((row) => row.map((cell, column) => (isGiven[column] ? undefined : cell)));
  };
  return Object.assign(wrapped, { prepare: lookup.prepare });
}

function sameWords(facts: Facts, a: Term, b: Term): boolean {
  const [first, second] = [readSpan(facts, a), readSpan(facts, b)];
  return first?.from === second?.from && first?.to === second?.to;
}

/** Lets a column be asked by its text, in any letter case: `field('Tenant', Value)`. */
function byText(column: number, lookup: Lookup): Lookup {
  const wrapped: Lookup = (args, facts) => {
    const wanted = textOf(args[column]);
    if (wanted === undefined) return lookup(args, facts);
    const index = facts.cached(wrapped, () => {
      const rows = new Map<string, Row[]>();
      for (const row of lookup(
        args.map((_, variable) => ({ variable })),
        facts,
      )) {
        const key = fold(phraseKey(textIn(facts, readSpan(facts, row[column]!)!)));
        addTo(
          rows,
          key,
          row.map((cell, at) => (at === column ? undefined : cell)),
        );
      }
      return rows;
    });
    return index.get(fold(phraseKey(wanted))) ?? [];
  };
  return Object.assign(wrapped, { prepare: lookup.prepare });
}

/** The cells above a cell that head its column, then those that head its row. */
function headerRows(facts: Facts): Row[] {
  const tables = new Map<number, Cell[]>();
  for (const cell of blocksOf(blocksIn(facts), 'cell')) addTo(tables, cell.table, cell);
  return [...tables.values()].flatMap((cells) => {
    const firstOfBody = cells.find(({ isHeader }) => !isHeader)?.row ?? 1;
    const headRows = cells.some(({ isHeader }) => isHeader) ? firstOfBody : 1;
    const [ofColumn, ofRow] = [new Map<number, Cell[]>(), new Map<number, Cell[]>()];
    return cells.flatMap((cell) => {
      const { row, column, rowSpan = 1, columnSpan = 1 } = cell;
      const headers = [...(ofColumn.get(column) ?? []), ...(ofRow.get(row) ?? [])];
      if (row < headRows)
        for (let at = 0; at < columnSpan; at++) addTo(ofColumn, column + at, cell);
      else if (column === 0) for (let at = 0; at < rowSpan; at++) addTo(ofRow, row + at, cell);
      return headers
        .map((header) => [spanAt(facts, cell), spanAt(facts, header)])
        .filter((pair) => !pair.includes(undefined));
    });
  });
}

function sectionsNamed(facts: Facts, phrases: Term): Set<Section> {
  const mentions = MENTION_FACTS['mention/2']!([{ variable: 0 }, phrases], facts);
  const named = facts.cached(sectionsNamed, () => new Map<unknown, Set<Section>>());
  if (named.has(mentions)) return named.get(mentions)!;
  const sections = sectionsIn(facts);
  const found = mentions.flatMap(([span]) => {
    const { from, to } = readSpan(facts, span!)!;
    const section =
      sections[countWhile(sections.length, (at) => sections[at]!.heading.from <= from) - 1];
    return section && to <= section.from ? [section] : [];
  });
  return named.set(mentions, new Set(found)).get(mentions)!;
}

/** With the phrase unbound, it gives the text of each heading. */
function inSection([a, phrases]: Term[], facts: Facts): Row[] {
  const named = isVariable(phrases) ? undefined : sectionsNamed(facts, phrases!);
  if (named?.size === 0) return [];
  return candidates(facts, a!).flatMap((id): Row[] => {
    const extent = extentOf(facts, id);
    if (!extent) return [];
    // A sentence may start with its heading.
    const around = sectionsAround(sectionsIn(facts), extent.to - 1).filter(
      ({ heading }) => heading.from <= extent.from,
    );
    if (!named) return around.map(({ heading }) => [id, textIn(facts, heading)]);
    return around.some((section) => named.has(section)) ? [[id]] : [];
  });
}

function page([a]: Term[], facts: Facts): Row[] {
  const pages = facts.cached(page, () => pagesOf(facts.document));
  if (pages.length === 0) return [];
  return candidates(facts, a!).flatMap((id) => {
    const extent = extentOf(facts, id);
    return extent ? [[id, pageAt(pages, facts.document.words.start(extent.from))]] : [];
  });
}

export const STRUCTURE_FACTS: Lookups = {
  'paragraph/1': bySpans(blockTable('paragraph')),
  'heading/2': bySpans(blockTable('heading', ({ level }, span) => [span, level])),
  'section/2': byText(
    1,
    bySpans(
      table((facts) =>
        sectionsIn(facts)
          .filter(({ from, to }) => from < to)
          .map((section) => [spanOf(section), spanOf(section.heading)]),
      ),
    ),
  ),
  'in_section/2': inSection,
  'list_item/2': bySpans(blockTable('listItem', ({ marker }, span) => [span, marker])),
  'table_cell/4': bySpans(
    blockTable('cell', ({ table, row, column }, span) => [span, table, row, column]),
  ),
  'cell_header/2': byText(1, bySpans(table(headerRows))),
  'field/2': byText(
    0,
    bySpans(blockTable('field', ({ label }, span, facts) => [spanAt(facts, label), span])),
  ),
  'page/2': page,
  'quoted_reply/1': bySpans(blockTable('quotedReply')),
  'signature/1': bySpans(blockTable('signature')),
};
