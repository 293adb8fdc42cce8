import { readRows, splitList } from '../../data/rows.js';
import type { EntityRecord } from './record.js';

const teamEndings = new Map(
  readRows('linking/sports.tsv').map(([sport, endings]) => [sport!, splitList(endings)]),
);

/** The title of the sport that an entity is, or belongs to. */
export function sportOf({ title, context }: EntityRecord): string | undefined {
  return teamEndings.has(title) ? title : context.find((other) => teamEndings.has(other));
}

/** The titles that a country's team may have. */
export function nationalTeamTitles(country: string, sport: string): string[] {
  return teamEndings.get(sport)!.map((ending) => `${country} ${ending}`);
}
