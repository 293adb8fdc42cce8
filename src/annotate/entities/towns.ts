import type { KnowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { nameKey, withoutBrackets } from '../../knowledge/base/names.js';
import { abbreviatedRegion } from '../../knowledge/base/regions.js';
import { bestFirst, lengthOf, type Mention, type Reading } from './mention.js';
import { readPhrase } from './readings.js';
import { weighSigns } from './weights.js';
import type { Wording } from './wording.js';

/** A city may just stand before a new clause, where a town would be contradicted. */
const CITY_PROMINENCE = 5;

interface Qualified {
  mention: Mention;
  /** The titles that the words after the comma may stand for. */
  regions: string[];
  regionMention?: Mention;
}

/** Settles names that are followed by where they are: "Paris, Texas", "Springfield, Ill.". */
export function placeTowns(wording: Wording, mentions: Mention[], base: KnowledgeBase): void {
  const qualified = mentions.flatMap(
    (mention, index) => qualifier(wording, base, mention, mentions[index + 1]) ?? [],
  );
  // A name has more bearers than one look-up returns, so ask for this one.
  const found = base.candidates(
    qualified.map(({ mention, regions }) => mention.key + nameKey(withoutBrackets(regions[0]!))),
  );
  const unknownTowns = new Set<string>();
  qualified.forEach((each, index) => {
    const { mention } = each;
    const candidates = found[index]!.filter(({ record }) =>
      mention.readings.every((reading) => reading.record.title !== record.title),
    ).map((candidate) => ({ ...candidate, name: wording.textOf(mention) }));
    mention.readings.push(...readPhrase(wording, { ...mention, candidates }, mention.kind));
    // The same name elsewhere in the text may be another town, so this one is weighed apart.
    if (settle(each)) mention.key += `,${each.regions[0]}`;
    else unknownTowns.add(mention.key);
  });
  for (const { key, readings } of mentions) if (unknownTowns.has(key)) contradict(readings);
}

/** Returns whether one of the name's towns is where the text says. */
function settle({ mention: { readings }, regions, regionMention }: Qualified): boolean {
  const town = readings.find(
    ({ types, record }) =>
      types.includes('Settlement') &&
      regions.some(
        (region) =>
          record.context.includes(region) || record.title.endsWith(`, ${withoutBrackets(region)}`),
      ),
  );
  if (!town) return false;
  addSign(town, 'region stated');
  readings.sort(bestFirst);
  for (const region of regionMention?.readings ?? []) {
    if (town.record.context.includes(region.record.title)) addSign(region, 'region stated');
  }
  regionMention?.readings.sort(bestFirst);
  return true;
}

function contradict(readings: Reading[]): void {
  for (const reading of readings) {
    const { context, prominence } = reading.record;
    if (!reading.types.includes('Settlement') || context.length === 0) continue;
    addSign(reading, prominence < CITY_PROMINENCE ? 'town elsewhere' : 'city elsewhere');
  }
  readings.sort(bestFirst);
}

function addSign(reading: Reading, sign: string): void {
  reading.signs.push(sign);
  reading.score += weighSigns([sign]);
}

function isRegion(reading?: Reading): boolean {
  return reading?.types.some((type) => /^(?:Country|State|Province)$/.test(type)) ?? false;
}

function qualifier(
  wording: Wording,
  base: KnowledgeBase,
  mention: Mention,
  next?: Mention,
): Qualified | undefined {
  const { words, syntax } = wording.doc;
  const after = mention.to + 1;
  if (words.token(mention.to) !== ',' || !wording.isCapitalised(after)) return undefined;
  const regionMention = next?.from === after ? next : undefined;
  const regions = regionMention?.readings.filter(isRegion).map(({ record }) => record.title) ?? [];
  if (regionMention && regions.length > 0) {
    // "Mexico, Texas and Ohio" is a list, and in "In Paris, Texas won" a clause begins.
    const isList =
      isRegion(mention.readings[0]) && /^(?:,|and|or)$/.test(words.token(regionMention.to));
    const isSubject =
      syntax[regionMention.to - 1]!.dep.startsWith('nsubj') &&
      wording.keyAt(Math.max(0, mention.from - 1)) === 'in';
    return isList || isSubject ? undefined : { mention, regions, regionMention };
  }
  const token = words.token(after);
  const isAbbreviated =
    token === token.toUpperCase() || token.endsWith('.') || words.token(after + 1) === '.';
  const region =
    isAbbreviated && mention.kind !== 'Person' && abbreviatedRegion(wording.keyAt(after));
  if (!region) return undefined;
  const record = base.record(region);
  if (record && regionMention && lengthOf(regionMention) === 1) {
    const candidates = [{ record, name: token, form: 'alias', familiarity: 'name' } as const];
    const others = regionMention.readings.filter((reading) => reading.record.title !== region);
    const readings = readPhrase(wording, { ...regionMention, candidates }, regionMention.kind);
    // It is as likely a degree or a firm, until a town bears it out.
    regionMention.readings = [
      ...others,
      ...readings.map((reading) => ({ ...reading, signs: [], score: 0 })),
    ].sort(bestFirst);
  }
  return { mention, regions: [region], regionMention };
}
