import { abridged, inContext } from './context.js';
import type { Format } from './format.js';
import { type Row, rowsOf } from './rows.js';
import { oneLine, type Paint } from './terminal.js';

const LONGEST_VALUE = 80;
const WIDEST_VALUES = 48;
const SIGNS = new Map(Object.entries({ match: '', gained: '+ ', lost: '- ' }));

interface TableOptions {
  paint: Paint;
  /** The terminal's, in characters. */
  width: number;
  /** A corpus lists only the documents that have something to show. */
  isOneDocument: boolean;
}

function valuesCell({ status, values }: Row): string {
  if (status === 'no_match') return 'no match';
  const sign = SIGNS.get(status);
  if (sign === undefined) return status === 'printed' ? '' : `did not finish (${status})`;
  const pairs = [...values].map(
    ([name, text]) => `${name} = ${abridged(text, LONGEST_VALUE) || '_'}`,
  );
  return sign + (oneLine(pairs.join(', ')) || 'yes');
}

function rowLines(rows: Row[], text: string, { paint, width }: TableOptions): string[] {
  const cells = rows.map((row) => [oneLine(row.rule || row.status), valuesCell(row)] as const);
  const widest = (column: 0 | 1, limit: number): number =>
    cells.reduce(
      (most, { [column]: { length } }) => (length > limit ? most : Math.max(most, length)),
      0,
    );
  const [ruleWidth, valuesWidth] = [widest(0, Infinity), widest(1, WIDEST_VALUES)];
  const margin = ' '.repeat(ruleWidth + 4);
  return rows.flatMap(({ ranges, notes }, index) => {
    const [rule, values] = cells[index]!;
    const start = `  ${rule.padEnd(ruleWidth)}  ${values.padEnd(valuesWidth)}  `;
    const plain = inContext(text, ranges);
    const context = paint ? inContext(text, ranges, (words) => paint('highlight', words)) : plain;
    const fits = plain === '' || start.length + plain.length <= width;
    return [
      ...(fits ? [start + context] : [start, margin + context]),
      ...notes.map((note) => {
        const shown = note
          .replace(/\S.*/s, oneLine)
          .replace(/^\s+/, (gap) => ' '.repeat(gap.length));
        return margin + (paint?.('dim', shown) ?? shown);
      }),
    ].map((line) => line.trimEnd());
  });
}

export function tableFormat(options: TableOptions): Format {
  return {
    document(entry, body) {
      const { response } = body;
      if (!response || 'error' in entry) return '';
      const lines = rowLines(
        rowsOf({ ...body, response }),
        response.cleanedText ?? entry.text,
        options,
      );
      if (lines.length === 0 && !options.isOneDocument) return '';
      const title = oneLine(entry.id);
      const listed = lines.join('\n') || '  No match. Add --explain to see why.';
      return `${options.paint?.('bold', title) ?? title}\n${listed}\n`;
    },
  };
}
