import { readdirSync } from 'node:fs';
import { DATA, readRows, splitList } from '../../src/data/rows.js';
import type { NamedRecord } from '../../src/knowledge/base/record.js';

/** The entities of `data/entities/*.tsv`, where a line `@Class` opens each group of rows. */
export function readCoreList(): NamedRecord[] {
  const records: NamedRecord[] = [];
  const files = readdirSync(new URL('entities/', DATA)).filter((name) => name.endsWith('.tsv'));
  for (const file of files.sort()) {
    let group = { classes: [] as string[], context: [] as string[] };
    for (const [first = '', second, aliases, context] of readRows(`entities/${file}`)) {
      if (first.startsWith('@')) group = { classes: [first.slice(1)], context: splitList(second) };
      else {
        records.push({
          title: first,
          classes: group.classes,
          prominence: Number(second),
          aliases: splitList(aliases),
          context: [...new Set([...group.context, ...splitList(context)])],
        });
      }
    }
  }
  return records;
}
