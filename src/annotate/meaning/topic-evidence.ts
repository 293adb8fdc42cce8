import type { With } from '../../document/types.js';
import { entityContext } from '../../knowledge/base/entity-context.js';
import { similarity } from '../../knowledge/embeddings/embed.js';
import { type TopicEntry, taxonomy } from '../../knowledge/topics/taxonomy.js';
import { topicVector } from '../../knowledge/topics/topic-vectors.js';
import { readTopicWording } from './topic-wording.js';

/** What a document says for one topic. */
export interface Evidence {
  topic: TopicEntry;
  /** The cosine of the document and the topic. */
  fit: number;
  /** The weight of its own cues and entities. One ordinary cue in a short text gives 1. */
  own: number;
  /** With that of its narrower topics. */
  total: number;
}

export const K = {
  name: 2,
  phrase: 1.4,
  entity: 1.2,
  context: 1,
  up: 0.7,
  lo: 0.05,
  hi: 0.35,
  sharp: 12,
  short: 60,
  power: 0.5,
  fitW: 1,
  evW: 0.1,
  least: 0.42,
  rel: 0.68,
  ownMin: 1.2,
  cFit: 1,
  cEv: 0.12,
  cRel: 0.75,
  cLeast: 0.3,
};
if (process.env.K) Object.assign(K, JSON.parse(process.env.K));
const BRANCHES_OPENED = 4;

/** From 0 to 1: a cue counts only as far as the whole text sounds like its topic. */
const trust = (fit: number) => Math.max(0, Math.min(1, (fit - K.lo) / (K.hi - K.lo)));

export function weighEvidence(
  doc: With<'entities'>,
  options: { dataFolder: string },
): Map<TopicEntry, Evidence> {
  const { byLabel, coarse } = taxonomy();
  const { meaning, uses, termCount } = readTopicWording(doc);
  const found = new Map<TopicEntry, Evidence>();
  const evidenceOf = (topic: TopicEntry): Evidence => {
    let evidence = found.get(topic);
    if (!evidence) {
      evidence = { topic, fit: similarity(meaning, topicVector(topic)), own: 0, total: 0 };
      found.set(topic, evidence);
    }
    return evidence;
  };
  // In a long text a passing mention of anything is likely.
  const scale = Math.min(1, (K.short / termCount) ** K.power);
  const credit = (evidence: Evidence, weight: number) => {
    let share = weight * scale;
    evidence.own += share;
    for (let topic: TopicEntry | undefined = evidence.topic; topic; topic = topic.parent) {
      evidenceOf(topic).total += share;
      if (topic === evidence.topic) share *= K.up;
    }
  };

  for (const { cues, count, length } of uses) {
    const rivals = cues.map(({ topic }) => evidenceOf(topic));
    const best = Math.max(...rivals.map(({ fit }) => fit));
    const weight = (1 + Math.log(count)) * (length > 1 ? K.phrase : 1);
    for (const [index, evidence] of rivals.entries()) {
      const share = Math.exp(K.sharp * (evidence.fit - best));
      credit(evidence, weight * share * trust(evidence.fit) * (cues[index]!.isName ? K.name : 1));
    }
  }

  const relevances = new Map<string, number>();
  for (const { title, relevance } of doc.entities) if (title) relevances.set(title, relevance);
  for (const [title, relevance] of relevances) {
    for (const label of [title, ...entityContext(title, options)]) {
      const topic = byLabel.get(label);
      if (!topic) continue;
      const evidence = evidenceOf(topic);
      const weight = label === title ? K.entity : K.context;
      credit(evidence, weight * (0.5 + 2 * relevance) * (0.5 + trust(evidence.fit) / 2));
    }
  }

  // Comparing with every topic would cost more than all the rest, so open the best branches only.
  let level = coarse;
  while (level.length > 0) {
    const ranked = level.map(evidenceOf).sort((a, b) => b.fit - a.fit);
    level = ranked.slice(0, BRANCHES_OPENED).flatMap(({ topic }) => topic.narrower);
  }
  return found;
}
