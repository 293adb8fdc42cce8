import { isCountry } from '../../knowledge/base/regions.js';
import { sportOf } from '../../knowledge/base/sports.js';
import type { Mention, Reading } from './mention.js';
import { subjectFits } from './subject-fit.js';
import type { Wording } from './wording.js';

/** The document names the entity itself by another name. */
const NAMED_ELSEWHERE = 3;
/** It names something in the entity's context: Texas, for Paris, Texas. */
const CONTEXT_NAMED = 2;
/** Its other entities have this one in their context, or share some of its context. */
const CONTEXT_SHARED = 4;
/** Too much has to do with the United States for that to tell much. */
const BROAD_CONTEXT = new Map([['United States', 0.3]]);
/** A lead at which the meaning of the words around could not change the choice. */
const CLEAR_LEAD = 3;
/** It belongs to a country that the document has nothing to do with, and another would fit. */
const OUT_OF_PLACE = { generic: -6, obscure: -1.5 };
/** A country with less than this share of the main one's mentions does not claim "the Senate". */
const HOME_SHARE = 0.4;
/** It goes by a short name in one sport, and the document is about another: "the World Cup". */
const OTHER_SPORT = -3;
const OBSCURE_BELOW = 3;
/** One mention that is more likely right than not. */
const EVIDENT = 0.5;
const ROUNDS = 2;
/** Context mostly adds to scores, so the unknown needs a start to keep probabilities true. */
const UNKNOWN_ODDS = 2;
/** No link is better than a wrong one. */
const MOST_UNKNOWN = 0.25;
const LEAST_PROBABILITY = 0.73;

export interface Link {
  reading: Reading;
  /** That this reading is right, against the others and against something unknown. */
  probability: number;
  /** That none of the readings is. */
  unknown: number;
  /** How much the document's other entities have to do with it, from 0 to 1. */
  ties: number;
}

/** The mentions that are written alike and of one kind, which are taken to mean one thing. */
interface Group {
  mentions: Mention[];
  readings: Reading[];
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

  misplacement({ record, isGeneric }: Reading): number {
    if (!isGeneric && record.prominence >= OBSCURE_BELOW) return 0;
    const homes = record.context.filter(isCountry);
    const main = Math.max(0, ...this.countries.values());
    if (homes.length === 0 || main < EVIDENT) return 0;
    const least = Math.max(EVIDENT, isGeneric ? HOME_SHARE * main : 0);
    if (homes.some((home) => (this.countries.get(home) ?? 0) >= least)) return 0;
    return isGeneric ? OUT_OF_PLACE.generic : OUT_OF_PLACE.obscure;
  }

  sportMismatch({ record, form }: Reading): number {
    const sport = form !== 'title' && form !== 'common' && sportOf(record);
    if (!sport || (this.sports.get(sport) ?? 0) >= EVIDENT) return 0;
    return Math.max(0, ...this.sports.values()) >= EVIDENT ? OTHER_SPORT : 0;
  }

  namings({ record }: Reading): number {
    return NAMED_ELSEWHERE * Math.min(1, this.named.get(record.title) ?? 0);
  }

  ties({ record }: Reading): number {
    let named = 0;
    let shared = this.implied.get(record.title) ?? 0;
    for (const title of record.context) {
      const weight = BROAD_CONTEXT.get(title) ?? 1;
      named = Math.max(named, weight * Math.min(1, this.named.get(title) ?? 0));
      shared += weight * Math.min(3, this.implied.get(title) ?? 0);
    }
    return CONTEXT_NAMED * named + CONTEXT_SHARED * Math.tanh(shared / 3);
  }
}

/** Chooses a reading for each mention that has a likely one, in the light of all the others. */
export function linkMentions(wording: Wording, mentions: Mention[]): Map<Mention, Link> {
  const groups = groupAlike(wording, mentions);
  const evidence = new Evidence();
  for (const group of groups) {
    group.link = choose(
      group.readings,
      group.readings.map(({ score }) => score),
    );
    evidence.count(group, 1);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const group of groups) {
      evidence.count(group, -1);
      const scores = group.readings.map(
        (reading) =>
          reading.score +
          evidence.namings(reading) +
          evidence.ties(reading) +
          evidence.misplacement(reading) +
          evidence.sportMismatch(reading),
      );
      group.link = choose(group.readings, scores);
      group.link.ties = evidence.ties(group.link.reading) / (CONTEXT_NAMED + CONTEXT_SHARED);
      evidence.count(group, 1);
    }
  }
  const links = new Map<Mention, Link>();
  for (const { mentions: alike, link } of groups) {
    if (!link || link.probability < LEAST_PROBABILITY || link.unknown > MOST_UNKNOWN) continue;
    for (const mention of alike) links.set(mention, link);
  }
  return links;
}

function groupAlike(wording: Wording, mentions: Mention[]): Group[] {
  const groups = new Map<string, Group>();
  for (const mention of mentions) {
    const [best, second] = mention.readings;
    if (!best || mention.antecedent) continue;
    const id = `${mention.key} ${mention.kind} ${best.record.title} ${best.score > 0}`;
    const group = groups.get(id);
    if (group) {
      group.mentions.push(mention);
      continue;
    }
    let { readings } = mention;
    if (best.score - Math.max(0, second?.score ?? 0) < CLEAR_LEAD) {
      const fits = subjectFits(wording, mention, readings);
      readings = readings.map((reading, index) => ({
        ...reading,
        score: reading.score + fits[index]!,
      }));
    }
    groups.set(id, { mentions: [mention], readings });
  }
  return [...groups.values()];
}

function choose(readings: Reading[], scores: number[]): Link {
  const top = Math.max(...scores);
  const total = scores.reduce((sum, score) => sum + Math.exp(score), UNKNOWN_ODDS);
  return {
    reading: readings[scores.indexOf(top)]!,
    probability: Math.exp(top) / total,
    unknown: UNKNOWN_ODDS / total,
    ties: 0,
  };
}
