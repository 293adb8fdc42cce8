import { type Features, weigh } from '../../data/weights.js';
import { isCountry } from '../../knowledge/base/regions.js';
import { sportOf } from '../../knowledge/base/sports.js';
import { settingOf } from './grammar-signs.js';
import type { Mention, Reading } from './mention.js';
import { subjectFits } from './subject-fit.js';
import { linkWeights, weighSigns } from './weights.js';
import type { Wording } from './wording.js';

/** Too much has to do with the United States for that to tell much. */
const BROAD_CONTEXT = new Map([['United States', 0.3]]);
/** A lead at which the meaning of the words around is not worth the time to ask. */
const CLEAR_LEAD = 3;
/** A country with less than this share of the main one's mentions does not claim "the Senate". */
const HOME_SHARE = 0.4;
const OBSCURE_BELOW = 3;
/** One mention that is more likely right than not. */
const EVIDENT = 0.5;
const ROUNDS = 2;
/** No link is better than a wrong one. */
const LEAST_PROBABILITY = 0.65;

export interface Link {
  reading: Reading;
  /** That this reading is right, against the others and against something unknown. */
  probability: number;
  /** How much the document's other entities have to do with it, from 0 to 1. */
  ties: number;
}

/** The mentions that are written alike and of one kind, which are taken to mean one thing. */
interface Group {
  mentions: Mention[];
  readings: Reading[];
  /** For each reading, how well it suits the words around. */
  fits?: number[];
  /** For each reading, what the rest of the document says of it. */
  contexts?: Features[];
  link?: Link;
}

/** What the groups' present choices say that the document is about, summed by title. */
class Evidence {
  private readonly named = new Map<string, number>();
  private readonly implied = new Map<string, number>();
  /** The parts of both that are about countries, and about sports. */
  private readonly countries = new Map<string, number>();
  private readonly sports = new Map<string, number>();

  /** With a sign of -1, takes a group's share out, so that it does not vouch for itself. */
  count({ link }: Group, sign: 1 | -1): void {
    if (!link) return;
    const weight = sign * link.probability;
    const { title, context } = link.reading.record;
    const add = (sums: Map<string, number>, key: string) =>
      sums.set(key, (sums.get(key) ?? 0) + weight);
    add(this.named, title);
    for (const other of context) add(this.implied, other);
    for (const country of [title, ...context].filter(isCountry)) add(this.countries, country);
    const sport = sportOf(link.reading.record);
    if (sport) add(this.sports, sport);
  }

  /** The table of weights says what each of these means. */
  contextOf(reading: Reading, fit: number) {
    const { title, context, prominence } = reading.record;
    let named = 0;
    let shared = this.implied.get(title) ?? 0;
    for (const other of context) {
      const weight = BROAD_CONTEXT.get(other) ?? 1;
      named = Math.max(named, weight * Math.min(1, this.named.get(other) ?? 0));
      shared += weight * Math.min(3, this.implied.get(other) ?? 0);
    }
    const isAbroad = (reading.isGeneric || prominence < OBSCURE_BELOW) && this.isAbroad(reading);
    return {
      namedElsewhere: Math.min(1, this.named.get(title) ?? 0),
      contextNamed: named,
      contextShared: Math.tanh(shared / 3),
      genericAbroad: Number(isAbroad && reading.isGeneric),
      obscureAbroad: Number(isAbroad && !reading.isGeneric),
      otherSport: Number(this.isOfOtherSport(reading)),
      suitsSubject: Math.max(0, fit),
      missesSubject: Math.max(0, -fit),
    };
  }

  private isAbroad({ record, isGeneric }: Reading): boolean {
    const homes = record.context.filter(isCountry);
    const main = Math.max(0, ...this.countries.values());
    if (homes.length === 0 || main < EVIDENT) return false;
    const least = Math.max(EVIDENT, isGeneric ? HOME_SHARE * main : 0);
    return homes.every((home) => (this.countries.get(home) ?? 0) < least);
  }

  private isOfOtherSport({ record, form }: Reading): boolean {
    const sport = form !== 'title' && form !== 'common' && sportOf(record);
    if (!sport || (this.sports.get(sport) ?? 0) >= EVIDENT) return false;
    return Math.max(0, ...this.sports.values()) >= EVIDENT;
  }
}

/** Chooses a reading for each mention that has a likely one. */
export function linkMentions(wording: Wording, mentions: Mention[]): Map<Mention, Link> {
  const links = new Map<Mention, Link>();
  for (const { mentions: alike, link } of weighTogether(wording, mentions)) {
    if (link!.probability >= LEAST_PROBABILITY) for (const each of alike) links.set(each, link!);
  }
  return links;
}

/** Finds each group's best reading: first alone, and then in the light of all the others. */
export function weighTogether(wording: Wording, mentions: Mention[]): Group[] {
  const groups = groupAlike(wording, mentions);
  const evidence = new Evidence();
  const noEvidence = new Evidence();
  for (let round = 0; round <= ROUNDS; round++) {
    for (const group of groups) {
      evidence.count(group, -1);
      choose(group, round === 0 ? noEvidence : evidence);
      evidence.count(group, 1);
    }
  }
  return groups;
}

function groupAlike(wording: Wording, mentions: Mention[]): Group[] {
  const groups = new Map<string, Group>();
  for (const mention of mentions) {
    const [best] = mention.readings;
    if (!best || mention.antecedent) continue;
    const id = `${mention.key} ${mention.kind} ${best.record.title} ${best.score > 0}`;
    if (groups.get(id)?.mentions.push(mention)) continue;
    const setting = settingOf(wording, mention);
    const readings = mention.readings.map((reading) => {
      const sort = reading.form === 'demonym' ? 'Demonym' : reading.kind;
      const signs = ['known', setting && `${sort} ${setting}`];
      const score = reading.score + weighSigns(signs);
      return { ...reading, signs: [...reading.signs, ...signs], score };
    });
    const isClear = best.score - Math.max(0, mention.readings[1]?.score ?? 0) >= CLEAR_LEAD;
    const fits = isClear ? undefined : subjectFits(wording, mention, readings);
    groups.set(id, { mentions: [mention], readings, fits });
  }
  return [...groups.values()];
}

/** Something unknown is always a rival, with a score of 0. */
function choose(group: Group, evidence: Evidence): void {
  const { readings, fits } = group;
  const contexts = readings.map((reading, at) => evidence.contextOf(reading, fits?.[at] ?? 0));
  const odds = readings.map(({ score }, at) =>
    Math.exp(score + weigh(linkWeights(), contexts[at]!)),
  );
  const best = odds.indexOf(Math.max(...odds));
  const { contextNamed, contextShared } = contexts[best]!;
  group.contexts = contexts;
  group.link = {
    reading: readings[best]!,
    probability: odds[best]! / odds.reduce((sum, each) => sum + each, 1),
    ties: (contextNamed + 2 * contextShared) / 3,
  };
}
