import { readRows, splitList } from '../../data/rows.js';
import { nameKey } from './names.js';

const rows = readRows('linking/regions.tsv');
const titles = new Map(rows.map(([code, title]) => [code!, title!]));
const countries = new Set(rows.filter(([code]) => !code!.includes('.')).map(([, title]) => title));
const abbreviated = new Map(
  rows.flatMap(([, title, short]) => splitList(short).map((name) => [nameKey(name), title!])),
);

/** The title of a country or of one of its states, by a GeoNames code such as `FR` or `US.TX`. */
export function regionTitle(code: string): string | undefined {
  return titles.get(code);
}

export function isCountry(title: string): boolean {
  return countries.has(title);
}

/** The title of the state that "Tex." or "TX" stands for after a town's name. */
export function abbreviatedRegion(key: string): string | undefined {
  return abbreviated.get(key);
}
