import type { KnowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { nameKey, withoutBrackets } from '../../knowledge/base/names.js';
import { abbreviatedRegion } from '../../knowledge/base/regions.js';
import type { Mention, Reading } from './mention.js';
import { readPhrase } from './readings.js';
import type { Wording } from './wording.js';

const STATED = 8;
/** Against a town of the same name elsewhere. "Paris, Germany and Italy" may be a list. */
const CONTRADICTED = -3;

interface Qualified {
  mention: Mention;
  /** The titles that the words after the comma may stand for. */
  regions: string[];
  regionMention?: Mention;
}

/** Settles names that are followed by where they are: "Paris, Texas", "Springfield, Ill.". */
export function placeTowns(wording: Wording, mentions: Mention[], base: KnowledgeBase): void {
  const qualified = mentions.flatMap(
    (mention, index) => qualifier(wording, mention, mentions[index + 1]) ?? [],
  );
  // A name has more bearers than one look-up returns, so ask for this one.
  const found = base.candidates(
    qualified.map(({ mention, regions }) => mention.key + nameKey(withoutBrackets(regions[0]!))),
  );
  qualified.forEach(({ mention, regions, regionMention }, index) => {
    const isNew = (title: string) => mention.readings.every(({ record }) => record.title !== title);
    const candidates = found[index]!.filter(({ record }) => isNew(record.title)).map(
      (candidate) => ({ ...candidate, name: wording.textOf(mention) }),
    );
    const readings = [
      ...mention.readings,
      ...readPhrase(wording, { ...mention, candidates }, mention.kind),
    ];
    const isThere = ({ types, record }: Reading) =>
      types.includes('Settlement') &&
      regions.some(
        (region) =>
          record.context.includes(region) || record.title.endsWith(`, ${withoutBrackets(region)}`),
      );
    const isList =
      /^(?:,|and|or)$/.test(wording.doc.words[regionMention?.to ?? -1]?.token ?? '') &&
      isRegion(readings[0]);
    if (isList) return;
    for (const reading of readings) {
      if (isThere(reading)) reading.score += STATED;
      else if (reading.types.includes('Settlement') && reading.record.context.length > 0)
        reading.score += CONTRADICTED;
    }
    mention.readings = readings.sort((a, b) => b.score - a.score);
    const town = readings[0];
    if (!town || !isThere(town)) return;
    // The same name elsewhere in the text may be another town, so it is weighed apart.
    mention.key = nameKey(town.record.title).concat(',');
    for (const region of regionMention?.readings ?? []) {
      if (town.record.context.includes(region.record.title)) region.score += STATED / 2;
    }
  });
}

function isRegion(reading?: Reading): boolean {
  return reading?.types.some((type) => /^(?:Country|State|Province)$/.test(type)) ?? false;
}

function qualifier(wording: Wording, mention: Mention, next?: Mention): Qualified | undefined {
  const { words } = wording.doc;
  const after = mention.to + 1;
  if (words[mention.to]?.token !== ',' || !wording.isCapitalised(after)) return undefined;
  const regionMention = next?.from === after ? next : undefined;
  const regions = regionMention?.readings.filter(isRegion).map(({ record }) => record.title) ?? [];
  if (regions.length > 0) return { mention, regions, regionMention };
  const { token } = words[after]!;
  const isAbbreviated =
    token === token.toUpperCase() || token.endsWith('.') || words[after + 1]?.token === '.';
  const region =
    isAbbreviated && mention.kind !== 'Person' && abbreviatedRegion(wording.keyAt(after));
  return region ? { mention, regions: [region] } : undefined;
}
