import { readFileSync } from 'node:fs';
import { lazily } from '../../data/remember.js';
import type { Chain } from './chain.js';
import { FIELD } from './lexicon.js';

export const SALIENCE_FILE = new URL('../../../models/references/salience.json', import.meta.url);

export type Evidence = Record<string, number>;

const shipped = lazily((): Evidence => JSON.parse(readFileSync(SALIENCE_FILE, 'utf8')));

/** What shows how much a document is about each of its chains. */
export function evidenceOf(chains: Chain[], sentences: number): Evidence[] {
  const most = chains.reduce((count, { members }) => Math.max(count, members.length), 1);
  return chains.map(({ members, subjects, first, latest, named, field }) => ({
    bias: 1,
    mentions: Math.log(members.length),
    shareOfMost: members.length / most,
    asSubject: Math.log1p(subjects),
    earliness: 1 / (1 + first.sentence),
    lateness: Math.log1p(first.index),
    spread: Math.max(0, latest.sentence - first.sentence) / sentences,
    firstDepth: first.depth,
    isNamed: Number(named !== undefined),
    isPerson: Number(field === FIELD.person),
    isBody: Number(field === FIELD.group),
    isValue: Number(first.value !== undefined),
    isPronoun: Number(first.family !== undefined),
  }));
}

/** From 0 to 1: the share of a document's summaries that are expected to mention it. */
export function salienceOf(evidence: Evidence, weights = shipped()): number {
  let score = 0;
  for (const name in weights) score += weights[name]! * evidence[name]!;
  return 1 / (1 + Math.exp(-score));
}
