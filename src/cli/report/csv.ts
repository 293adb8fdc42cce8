import { stringify } from 'csv-stringify/sync';
import { FORMULA } from '../../knowledge/records/records.js';
import { offsetConverter } from '../../pipeline/render/offsets.js';
import { shorten } from '../../prolog/diagnostics.js';
import { inContext } from './context.js';
import type { Format } from './format.js';
import { row, rowsOf } from './rows.js';
import { oneLine } from './terminal.js';

/** Excel spills what passes 32,767 characters into new rows, where it could start a formula. */
const LONGEST_CELL = 32_000;
const NUMBER = /^-\d+(\.\d+)?$/;

interface CsvOptions {
  /** The names of the arguments of all the rules, each of which gets a column. */
  columns: string[];
  offsets: 'codepoints' | 'utf16';
  /** Excel reads a file without a byte-order mark in the local code page. */
  marked: boolean;
}

function safeCell(cell: string): string {
  const text = shorten(oneLine(cell).trim(), LONGEST_CELL);
  return FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

export function toCsv(records: string[][]): string {
  return stringify(
    records.map((cells) => cells.map(safeCell)),
    { quoted_match: /;/ },
  );
}

export function csvFormat({ columns, offsets, marked }: CsvOptions): Format {
  const header = ['id', 'rule', 'status', ...columns, 'start', 'end', 'context', 'note'];
  const top = (marked ? '\ufeff' : '') + toCsv([header]);
  return {
    empty: top,
    document(entry, body, index) {
      const { response, code, error } = body;
      const text = response?.cleanedText ?? ('text' in entry ? entry.text : '');
      const offsetOf = offsetConverter(text, offsets);
      const rows = response ? rowsOf({ ...body, response }) : [row('', code!, [error!])];
      const records = rows.map(({ rule, status, values, ranges, notes }) => {
        const start = ranges.reduce((least, range) => Math.min(least, range.start), Infinity);
        const end = ranges.reduce((most, range) => Math.max(most, range.end), 0);
        return [
          entry.id,
          rule,
          status,
          ...columns.map((name) => values.get(name) ?? ''),
          ...[start, end].map((offset) => (ranges.length > 0 ? `${offsetOf(offset)}` : '')),
          inContext(text, ranges),
          notes.join(' | '),
        ];
      });
      return (index === 0 ? top : '') + toCsv(records);
    },
  };
}
