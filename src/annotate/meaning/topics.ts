import type { Topic, With } from '../../document/types.js';
import { coarseOf, type TopicEntry } from '../../knowledge/topics/taxonomy.js';
import { type Evidence, K, weighEvidence } from './topic-evidence.js';

const LEAST_RELEVANCE = 0.45;
const MOST_TOPICS = 12;

const strengthOf = ({ fit, total }: Evidence) => fit + K.evW * Math.log1p(total);
const toScore = (strength: number) => Math.round(1000 * Math.tanh(1.6 * strength)) / 1000;

function rankCoarse(all: Evidence[]): Map<TopicEntry, number> {
  const fits = new Map<TopicEntry, number[]>();
  for (const { topic, fit } of all) {
    const coarse = coarseOf(topic);
    fits.set(coarse, fits.get(coarse) ?? []);
    fits.get(coarse)!.push(fit);
  }
  const strengths = new Map<TopicEntry, number>();
  for (const { topic, fit, total } of all) {
    if (topic.parent) continue;
    const [first = 0, second = first] = fits.get(topic)!.sort((a, b) => b - a);
    strengths.set(
      topic,
      (fit * K.cFit + first + second) / (2 + K.cFit) + K.cEv * Math.log1p(total),
    );
  }
  return strengths;
}

function addWithBroader(strengths: Map<TopicEntry, number>, topic: TopicEntry, strength: number) {
  if ((strengths.get(topic) ?? 0) >= strength) return;
  strengths.set(topic, strength);
  for (const broader of topic.broader)
    addWithBroader(strengths, broader, strength * (broader === topic.parent ? 0.95 : 0.75));
}

export function findTopics(
  doc: With<'entities'>,
  options: { dataFolder: string },
): { topics: Topic[]; coarseTopics: Topic[] } {
  const all = [...weighEvidence(doc, options).values()];
  const coarse = rankCoarse(all);
  const bestCoarse = Math.max(...coarse.values());
  const strengths = new Map<TopicEntry, number>();
  const best = Math.max(...all.map(strengthOf));
  const chosen = all
    .filter(
      (e) =>
        e.topic.parent &&
        strengthOf(e) >= Math.max(K.least, K.rel * best) &&
        (e.own >= K.ownMin || strengthOf(e) >= 0.95 * best),
    )
    .sort((a, b) => strengthOf(b) - strengthOf(a))
    .slice(0, MOST_TOPICS);
  for (const e of chosen) addWithBroader(strengths, e.topic, strengthOf(e));
  for (const [topic, strength] of coarse)
    if (strength >= Math.max(K.cLeast, K.cRel * bestCoarse))
      addWithBroader(strengths, topic, strength);
  const list = (entries: [TopicEntry, number][]) =>
    entries
      .map(([{ label }, strength]) => ({ label, score: toScore(strength) }))
      .sort((a, b) => b.score - a.score);
  const topics = list([...strengths]);
  const coarseTopics = list(
    [...strengths]
      .filter(([t]) => !t.parent)
      .map(([t, s]) => [t, Math.max(coarse.get(t)!, 0.7 * Math.min(s, bestCoarse))]),
  );
  for (const { title, relevance } of doc.entities)
    if (title && relevance >= LEAST_RELEVANCE && !topics.some(({ label }) => label === title))
      topics.push({ label: title, score: relevance });
  return { topics: topics.sort((a, b) => b.score - a.score), coarseTopics };
}
