import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readCoreList } from '../scripts/default-base/core-list.js';
import { kindOf, withAncestors } from '../src/knowledge/base/classes.js';
import type { NamedRecord } from '../src/knowledge/base/record.js';
import type { Measure } from './measure.js';

const lines = (bytes: Buffer) => bytes.toString('utf8').trim().split(/\r?\n/);

/** Wikipedia capitalises a title's first letter, however it shows it: "iPhone" is "IPhone". */
const stored = (title: string) => title.charAt(0).toUpperCase() + title.slice(1);

function readReferenceTitles(folder: string): Set<string> {
  const merged = lines(gunzipSync(readFileSync(join(folder, 'merged-entities/entities.jsonl.gz'))));
  const vital = lines(readFileSync(join(folder, 'vital-2022-classes/titles.txt')));
  const titles = [
    ...merged.map((line) => (JSON.parse(line) as { title: string }).title),
    ...vital.map((line) => line.slice(line.indexOf('\t') + 1)),
  ];
  return new Set(titles.map(stored));
}

/**
 * Counts the core list's titles, and those that stand letter for letter in the reference lists.
 * These hold a small part of Wikipedia, so a title that they lack may still be right.
 */
export async function evaluate(dataFolder: string): Promise<Measure[]> {
  const reference = readReferenceTitles(join(dataFolder, 'knowledge'));
  const records = readCoreList();
  const isCompany = ({ classes }: NamedRecord) => kindOf(withAncestors(classes)) === 'Company';
  const confirmed = (some: NamedRecord[]) =>
    (100 * some.filter(({ title }) => reference.has(stored(title))).length) / some.length;
  return [
    {
      measure: 'Distinct entities in the core list',
      value: new Set(records.map(({ title }) => stored(title))).size,
      target: 8000,
    },
    {
      measure: 'Titles that the reference lists confirm, %',
      value: confirmed(records),
      target: 80,
    },
    { measure: 'Of companies, %', value: confirmed(records.filter(isCompany)) },
    { measure: 'Of the rest, %', value: confirmed(records.filter((each) => !isCompany(each))) },
  ];
}
