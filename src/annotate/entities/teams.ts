import { kindOf, withAncestors } from '../../knowledge/base/classes.js';
import type { KnowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { teamKey, withoutBrackets } from '../../knowledge/base/names.js';
import type { EntityRecord } from '../../knowledge/base/record.js';
import { nationalTeamTitles, sportOf } from '../../knowledge/base/sports.js';
import { actsAsTeam } from './grammar-signs.js';
import type { Link } from './link.js';
import { isTeam, type Mention } from './mention.js';
import type { Wording } from './wording.js';

const PROBABILITY = 0.8;
/** Of the links to anything but places. One golfer does not make "sanctions against Iran" a match. */
const LEAST_SPORT_SHARE = 0.3;
const RESULT = /\b(?:beat|defeated|lost to|(?:win|victory) over) [^.]{1,40} \d{1,3}[-–]\d{1,3}\b/;

/**
 * In a text with a sport's players or clubs in it, "England beat Spain" and "Boston lost" are about
 * teams. Where the team is not known, the name stays unlinked, since it is not the place.
 */
export function linkTeams(wording: Wording, links: Map<Mention, Link>, base: KnowledgeBase): void {
  const sport = mainSport(links);
  if (!sport && !RESULT.test(wording.doc.text)) return;
  const teams = new Map<string, Link | undefined>();
  for (const [mention, link] of links) {
    const { types, record } = link.reading;
    const fieldsTeams = types.includes('PopulatedPlace') || types.includes('University');
    if (!fieldsTeams || teams.has(record.title)) continue;
    const isCountry = types.includes('Country');
    const plays = actsAsTeam(wording, mention);
    // In a report, a town that has a team and does anything at all is that team.
    if (!plays && (isCountry || !isAgent(wording, mention))) continue;
    const find = isCountry ? nationalTeam : localTeam;
    const team = sport ? find(isCountry ? record.title : mention.key, sport, base) : undefined;
    if (team || plays) teams.set(record.title, team && asTeam(link, team));
  }
  // A place that plays once is the team throughout, except where something happens in it.
  const { words, syntax } = wording.doc;
  for (const [mention, { reading }] of links) {
    const isWhere = /^(?:in|at|from|across)$/.test(words.lemma(mention.from - 1));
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
  const readings = [...links.values()].map(({ reading }) => reading);
  const others = readings.filter(({ kind }) => kind !== 'Place');
  for (const reading of others) {
    const sport = sportOf(reading.record);
    if (sport) counts.set(sport, (counts.get(sport) ?? 0) + 1);
  }
  const [sport, count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return count >= LEAST_SPORT_SHARE * others.length ? sport : undefined;
}

function isAgent({ doc: { syntax } }: Wording, { to }: Mention): boolean {
  const { dep, head } = syntax[to - 1]!;
  return dep === 'nsubj' && syntax[head]?.upos === 'VERB';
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
