import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readCoreList } from '../src/knowledge/base/default/core-list.js';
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
  const titles = new Set(readCoreList().map(({ title }) => stored(title)));
  const confirmed = [...titles].filter((title) => reference.has(title));
  return [
    { measure: 'Distinct entities in the core list', value: titles.size, target: 8000 },
    {
      measure: 'Titles that the reference lists confirm, %',
      value: (100 * confirmed.length) / titles.size,
      target: 80,
    },
  ];
}
