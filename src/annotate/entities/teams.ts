import { kindOf, withAncestors } from '../../knowledge/base/classes.js';
import type { KnowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { teamKey, withoutBrackets } from '../../knowledge/base/names.js';
import type { EntityRecord } from '../../knowledge/base/record.js';
import { nationalTeamTitles, sportOf } from '../../knowledge/base/sports.js';
import { actsAsTeam } from './grammar-fit.js';
import type { Link } from './link.js';
import { isTeam, type Mention } from './mention.js';
import type { Wording } from './wording.js';

const PROBABILITY = 0.8;

/**
 * In a text with a sport's players or clubs in it, "England beat Spain" and "Boston lost" are about
 * teams. Where the team is not known, the name stays unlinked, since it is not the place.
 */
export function linkTeams(wording: Wording, links: Map<Mention, Link>, base: KnowledgeBase): void {
  const sport = mainSport(links);
  if (!sport) return;
  const teams = new Map<string, Link | undefined>();
  for (const [mention, link] of links) {
    const { types, record } = link.reading;
    const fieldsTeams = types.includes('PopulatedPlace') || types.includes('University');
    if (!fieldsTeams || teams.has(record.title) || !actsAsTeam(wording, mention)) continue;
    const team = types.includes('Country')
      ? nationalTeam(record.title, sport, base)
      : localTeam(mention.key, sport, base);
    teams.set(record.title, team && asTeam(link, team));
  }
  // A place that plays once is the team throughout, except where something happens in it.
  const { words, syntax } = wording.doc;
  for (const [mention, { reading }] of links) {
    const isWhere = /^(?:in|at|from|across)$/.test(words[mention.from - 1]?.lemma ?? '');
    if (!teams.has(reading.record.title) || isWhere || syntax[mention.to - 1]!.upos !== 'PROPN')
      continue;
    const team = teams.get(reading.record.title);
    if (team) links.set(mention, team);
    else if (!reading.types.includes('Country')) {
      links.delete(mention);
      mention.kind = 'Organisation';
    }
  }
}

function mainSport(links: Map<Mention, Link>): string | undefined {
  const counts = new Map<string, number>();
  for (const { reading } of links.values()) {
    const sport = sportOf(reading.record);
    if (sport) counts.set(sport, (counts.get(sport) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function nationalTeam(country: string, sport: string, base: KnowledgeBase) {
  // The Republic of Ireland plays rugby as Ireland, and "Georgia (country)" as Georgia.
  const name = withoutBrackets(country);
  return [name, name.replace(/^Republic of /, '')]
    .flatMap((each) => nationalTeamTitles(each, sport))
    .map((title) => base.record(title))
    .find((record) => record !== undefined);
}

/** None where a city has two teams in the sport. */
function localTeam(key: string, sport: string, base: KnowledgeBase): EntityRecord | undefined {
  const teams = base
    .candidates([key, teamKey(key)])
    .flat()
    .map(({ record }) => record)
    .filter((record) => isTeam(withAncestors(record.classes)) && sportOf(record) === sport);
  return teams.every(({ title }) => title === teams[0]!.title) ? teams[0] : undefined;
}

function asTeam(place: Link, record: EntityRecord): Link {
  const types = withAncestors(record.classes);
  const reading = { ...place.reading, record, types, kind: kindOf(types) };
  return { ...place, reading, probability: Math.min(PROBABILITY, place.probability) };
}
