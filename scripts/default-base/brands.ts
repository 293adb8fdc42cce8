import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readRows } from '../../src/data/rows.js';
import { classDescribed, withAncestors } from '../../src/knowledge/base/classes.js';
import { nameKey, withoutBrackets, withoutLegalForm } from '../../src/knowledge/base/names.js';
import type { NamedRecord } from '../../src/knowledge/base/record.js';
import { familiarityOf } from '../../src/knowledge/base/writer.js';
import { embed, similarity } from '../../src/knowledge/embeddings/embed.js';
import type { NameIndex } from './name-index.js';

interface Item {
  label?: string;
  description?: string;
  logos?: { wikidata?: string };
}

const PROMINENCE = 2.5;
const NAMESAKES = new Set(readRows('linking/namesake-brands.txt').flat());
const SHOP = /\b(?:chain|shop|store|retail|fashion|casino)/i;
const SHOPKEEPING = /Retail|Restaurant|Fashion|Hotel|Food/;
const LEAST_TRADE_SIMILARITY = 0.25;

/** The package's exports do not reach its data. */
const ITEMS_PATH = join(
  createRequire(import.meta.url).resolve('name-suggestion-index'),
  '../../../dist/wikidata/wikidata.min.json',
);

const plainKey = (name: string) => nameKey(withoutLegalForm(withoutBrackets(name)));

/** Adds brands and public bodies, and gives their Wikidata ids to the records already there. */
export function addBrands(index: NameIndex): void {
  const file = readFileSync(ITEMS_PATH, 'utf8');
  const items: Record<string, Item> = JSON.parse(file).wikidata;
  // Where two items share a name there is no telling which one a title means.
  const ids = new Map<string, string | undefined>();
  for (const [id, { label }] of Object.entries(items)) {
    const key = plainKey(label ?? '');
    if (key !== '') ids.set(key, ids.has(key) ? undefined : id);
  }

  for (const wikidataId of ids.values()) {
    if (!wikidataId) continue;
    const { label = '', description = '', logos } = items[wikidataId]!;
    if (NAMESAKES.has(label)) continue;
    const logo = logos?.wikidata;
    const className = (logo || index.named(label).length > 0) && classDescribed(description);
    if (!className) continue;
    const known = index.namedLike(label, className);
    const [same] = known;
    if (same) {
      if (known.length === 1 && isSame(same, label, className, description)) {
        same.wikidataId ??= wikidataId;
        same.description ??= description;
      }
      continue;
    }
    // A logo on Wikimedia Commons is the best sign here that Wikipedia has an article. A chain
    // called "April" or "Saturn" would not have that title.
    const isFree = index.named(label).length === 0 && familiarityOf(label) === 'unlisted';
    if (logo && isFree && withAncestors([className]).includes('Organisation')) {
      const record = { title: label, classes: [className], prominence: PROMINENCE };
      index.add({ ...record, aliases: [], context: [], description, wikidataId });
    }
  }
}

function isSame(
  record: NamedRecord,
  label: string,
  className: string,
  description: string,
): boolean {
  const [ours, theirs] = [withAncestors(record.classes), withAncestors([className])];
  const agree = ['Settlement', 'Company'].every(
    (type) => ours.includes(type) === theirs.includes(type),
  );
  if (ours.includes('Place') && !ours.includes('Country')) {
    // Vienna may be a town in Virginia, and a municipality is an item apart from its city.
    const isHere = record.context.some((title) => description.includes(withoutBrackets(title)));
    if (!isHere || className === 'Settlement') return false;
  }
  if (ours.includes('Company') && isOtherTrade(record, label, description)) return false;
  return agree && nameKey(withoutLegalForm(record.title)) === plainKey(label);
}

/** Most brands are shops, and some share a firm's name: "Box" is also a Ukrainian chain. */
function isOtherTrade({ title, context }: NamedRecord, label: string, description: string) {
  const trade = context.join(' ');
  if (SHOP.test(description) && !SHOPKEEPING.test(trade)) return true;
  const isExact = nameKey(title) === nameKey(label);
  return !isExact && similarity(embed(trade), embed(description)) < LEAST_TRADE_SIMILARITY;
}
