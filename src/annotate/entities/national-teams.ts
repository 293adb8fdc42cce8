import { kindOf, withAncestors } from '../../knowledge/base/classes.js';
import { readRows, splitList } from '../../knowledge/base/data-files.js';
import type { KnowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { actsAsTeam } from './grammar-fit.js';
import type { Link } from './link.js';
import type { Mention } from './mention.js';
import type { Wording } from './wording.js';

const TEAM_ENDINGS = new Map(
  readRows('linking/national-teams.tsv').map(([sport, endings]) => [sport!, splitList(endings)]),
);
const PROBABILITY = 0.8;

/** In a text with a sport's players or clubs in it, "England beat Spain" is about two teams. */
export function linkNationalTeams(
  wording: Wording,
  links: Map<Mention, Link>,
  base: KnowledgeBase,
): void {
  const sport = mainSport(links);
  if (!sport) return;
  const teams = new Map<string, Link | undefined>();
  for (const [mention, link] of links) {
    const { types, record } = link.reading;
    if (!types.includes('Country') || teams.has(record.title) || !actsAsTeam(wording, mention))
      continue;
    teams.set(record.title, teamOf(link, sport, base));
  }
  // A country that plays once is the team throughout, except where something happens in it.
  for (const [mention, { reading }] of links) {
    const team = teams.get(reading.record.title);
    const { words, syntax } = wording.doc;
    const isWhere = /^(?:in|at|from|across)$/.test(words[mention.from - 1]?.lemma ?? '');
    if (team && !isWhere && syntax[mention.to - 1]!.upos === 'PROPN') links.set(mention, team);
  }
}

function mainSport(links: Map<Mention, Link>): string | undefined {
  const counts = new Map<string, number>();
  for (const { reading } of links.values()) {
    const sport = reading.record.context.find((title) => TEAM_ENDINGS.has(title));
    if (sport) counts.set(sport, (counts.get(sport) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function teamOf(country: Link, sport: string, base: KnowledgeBase): Link | undefined {
  for (const ending of TEAM_ENDINGS.get(sport)!) {
    const record = base.record(`${country.reading.record.title} ${ending}`);
    if (!record) continue;
    const types = withAncestors(record.classes);
    const reading = { ...country.reading, record, types, kind: kindOf(types) };
    return { ...country, reading, probability: Math.min(PROBABILITY, country.probability) };
  }
  return undefined;
}
