import { readRows, splitList } from './data-files.js';
import { nameKey } from './names.js';

const rows = readRows('linking/regions.tsv');
const titles = new Map(rows.map(([code, title]) => [code!, title!]));
const abbreviated = new Map(
  rows.flatMap(([, title, short]) => splitList(short).map((name) => [nameKey(name), title!])),
);

/** The title of a state or a province, by its GeoNames code such as `US.TX`, or of some countries. */
export function regionTitle(code: string): string | undefined {
  return titles.get(code);
}

/** The title of the state that "Tex." or "TX" stands for after a town's name. */
export function abbreviatedRegion(key: string): string | undefined {
  return abbreviated.get(key);
}
