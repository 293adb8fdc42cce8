import type { Count } from '../../corpus/results.js';
import { toCsv } from './csv.js';
import { oneLine, toJson } from './terminal.js';

export function countsText(
  counts: Count[],
  argument: string,
  { format, output }: { format: string; output?: string },
): string {
  if (format === 'json') return `${toJson(counts)}\n`;
  if (format === 'jsonl') return counts.map((count) => `${toJson(count)}\n`).join('');
  const rows = [
    ['rule', argument, 'matches', 'documents'],
    ...counts.map(({ rule, value, matches, documents }) => [
      rule,
      value,
      `${matches}`,
      `${documents}`,
    ]),
  ];
  if (format === 'csv') return (output ? '\ufeff' : '') + toCsv(rows);
  const cells = rows.map((row) => row.map(oneLine));
  const [ruleWidth, valueWidth] = [0, 1].map((column) =>
    cells.reduce((most, row) => Math.max(most, row[column]!.length), 0),
  );
  return cells
    .map(
      ([rule, value, matches, documents]) =>
        `${rule!.padEnd(ruleWidth!)}  ${value!.padEnd(Math.min(valueWidth!, 48))}  ${matches!.padStart(7)}  ${documents!.padStart(9)}\n`,
    )
    .join('');
}
