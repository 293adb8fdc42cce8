import { type Cell, type Field, type TextRange, trimmed } from '../../document/blocks.js';
import { endsSentence, markerOf } from './lines.js';
import { isLabel, type Piece } from './pieces.js';
import { LABEL } from './titles.js';
import { anyOf } from './wording.js';

const GREETING = new RegExp(`^${anyOf('greeting')}\\b`, 'i');
/** Forms set several fields on a line. */
const NEXT_FIELD = /(?:\t| {2}| \| |; )(?=\p{Lu}[^:\t]{0,40}:\s)/gu;
const LONGEST_LOOSE_VALUE = 100;

function labelIn(
  text: string,
  { start, end }: TextRange,
): { label: TextRange; rest: TextRange } | undefined {
  const line = text.slice(start, Math.min(end, start + 80));
  if (!isLabel(line) || GREETING.test(line)) return undefined;
  const [whole, opening, words] = LABEL.exec(line)! as unknown as [string, string, string];
  const from = start + opening.length;
  return {
    label: { start: from, end: from + words.length },
    rest: trimmed(text, { start: start + whole.length, end }),
  };
}

/** A value runs on over the lines that are indented, or that its sentence goes on in. */
function valueEnd({ lines }: Piece): number {
  const last = lines.findIndex((line, index) => {
    const next = lines[index + 1];
    if (!next) return true;
    const isWrapped = line.text.length >= 60 && !endsSentence(line.text);
    return !(
      isWrapped ||
      next.indent > lines[0]!.indent ||
      /^\p{Ll}/u.test(next.text) ||
      /[:,]$/.test(line.text)
    );
  });
  return lines[last]!.end;
}

/** "Tenant: Jane Doe", with the value on the same line or alone on the next. */
export function fieldsIn(text: string, piece: Piece, next: Piece | undefined): Field[] {
  const [line] = piece.lines as [Piece['lines'][0]];
  if (!line.text.includes(':')) return [];
  const first = line.start + (markerOf(line.text)?.length ?? 0);
  const cuts = [...line.text.matchAll(NEXT_FIELD)].filter(
    ({ index, 0: gap }) =>
      !/:\s*$/.test(line.text.slice(Math.max(0, index - 40), index)) &&
      isLabel(line.text.substr(index + gap.length, 80)),
  );
  const starts = [first, ...cuts.map(({ index, 0: gap }) => line.start + index + gap.length)];
  return starts.flatMap((start, index): Field[] => {
    const end = cuts[index] ? line.start + cuts[index].index : valueEnd(piece);
    const found = labelIn(text, { start, end });
    if (!found) return [];
    if (found.rest.start < found.rest.end)
      return [{ kind: 'field', ...found.rest, label: found.label }];
    const isValue =
      next &&
      !next.title &&
      next.end - next.start < LONGEST_LOOSE_VALUE &&
      !isLabel(next.lines[0]!.text) &&
      !markerOf(next.lines[0]!.text);
    return isValue ? [{ kind: 'field', start: next.start, end: next.end, label: found.label }] : [];
  });
}

/** A label in one cell and its value in the next, as forms have them. */
export function fieldsInTables(text: string, cells: Cell[]): Field[] {
  const wide = new Set(cells.filter(({ column }) => column > 1).map(({ table }) => table));
  return cells.flatMap((cell, index): Field[] => {
    const own = labelIn(text, cell);
    if (own && own.rest.start < own.rest.end)
      return [{ kind: 'field', ...own.rest, label: own.label }];
    const next = cells[index + 1];
    if (next?.table !== cell.table || next.row !== cell.row || next.isHeader) return [];
    const isPair = !wide.has(cell.table) && isLabel(`${text.slice(cell.start, cell.end)}:`);
    const label = own?.label ?? (isPair && { start: cell.start, end: cell.end });
    return label ? [{ kind: 'field', start: next.start, end: next.end, label }] : [];
  });
}
