import { coarseOf, type TopicEntry } from '../../knowledge/topics/taxonomy.js';
import type { Evidence } from './topic-evidence.js';

/** About 0.2 for a topic that has nothing to do with the text, and 1 for a sure one. */
export type Strengths = Map<TopicEntry, number>;

// These were chosen on eval/topic-texts.tsv. A share is of the document's best.
const SUPPORT_WEIGHT = 0.12;
const COARSE_SUPPORT_WEIGHT = 0.14;
const LEAST_COARSE_STRENGTH = 0.27;
const LEAST_COARSE_SHARE = 0.8;
const LEAST_STRENGTH = 0.25;
const LEAST_UNSUPPORTED_STRENGTH = 0.42;
const LEAST_SHARE = 0.68;
/** A topic's coarse topic must be in the running too. */
const LEAST_FIELD_SHARE = 0.62;
const LEAST_SUPPORT = 0.9;
const FAINT_SUPPORT = 0.3;
const LEAST_NAMING = 1;
const LEAST_SUPPORT_SHARE = 0.3;
/** Neighbours share words: a rugby report has kicks and penalties. */
const LEAST_SIBLING_SHARE = 0.45;
const MOST_TOPICS = 12;
const PARENT_SHARE = 0.95;
const OTHER_BROADER_SHARE = 0.7;

interface Ranked extends Evidence {
  strength: number;
}

function isUnder({ parent }: TopicEntry, above: TopicEntry): boolean {
  return parent !== undefined && (parent === above || isUnder(parent, above));
}

/** A coarse topic is as strong as its own words and its two best topics. */
function weighCoarse(ranked: Ranked[]): Strengths {
  const strengths: Strengths = new Map();
  const members = new Map<TopicEntry, Ranked[]>();
  for (const evidence of ranked) {
    const coarse = coarseOf(evidence.topic);
    if (!members.get(coarse)?.push(evidence)) members.set(coarse, [evidence]);
  }
  for (const { topic, fit, support } of ranked) {
    if (topic.parent) continue;
    const [first, second = first] = members.get(topic) as [Ranked, Ranked?];
    const blend = (fit + 2 * first.strength + second.strength) / 4;
    strengths.set(topic, blend + COARSE_SUPPORT_WEIGHT * Math.log1p(support));
  }
  return strengths;
}

/** Whether a topic holds its own beside the others, or only shares a few words with one. */
function standsOut({ topic, support, naming, strength }: Ranked, strong: Ranked[]): boolean {
  if (naming >= LEAST_NAMING) return true;
  if (support < LEAST_SUPPORT || strength < LEAST_SHARE * strong[0]!.strength) return false;
  return strong.every((rival) => {
    const share = rival.topic.parent === topic.parent ? LEAST_SIBLING_SHARE : LEAST_SUPPORT_SHARE;
    return support >= share * rival.support || isUnder(topic, rival.topic);
  });
}

function chooseNarrow(ranked: Ranked[], coarse: Strengths, bestCoarse: number): Ranked[] {
  const fieldShare = ({ topic }: Ranked) => coarse.get(coarseOf(topic))! / bestCoarse;
  const narrow = ranked.filter(
    (each) => each.topic.parent && fieldShare(each) >= LEAST_FIELD_SHARE,
  );
  const strong = narrow.filter(({ strength }) => strength >= LEAST_STRENGTH);
  const chosen = strong.filter((each) => standsOut(each, strong));
  if (chosen.length > 0) return chosen.slice(0, MOST_TOPICS);
  // With no clear cue, meaning decides: for a topic with a faint one, or else for a broad one.
  const inField = strong.filter((each) => fieldShare(each) === 1);
  const nearest =
    inField.find(({ support }) => support >= FAINT_SUPPORT) ??
    inField.find(({ topic }) => !topic.parent!.parent);
  return nearest && nearest.strength >= LEAST_UNSUPPORTED_STRENGTH ? [nearest] : [];
}

function addWithBroader(chosen: Strengths, topic: TopicEntry, strength: number): void {
  if ((chosen.get(topic) ?? 0) >= strength) return;
  chosen.set(topic, strength);
  for (const broader of topic.broader) {
    const share = broader === topic.parent ? PARENT_SHARE : OTHER_BROADER_SHARE;
    addWithBroader(chosen, broader, strength * share);
  }
}

/** The topics that the document is really about, coarse ones included, with all broader ones. */
export function chooseTopics(evidence: Evidence[]): Strengths {
  const ranked = evidence
    .map(({ topic, fit, support, naming }) => ({
      topic,
      fit,
      support,
      naming,
      strength: fit + SUPPORT_WEIGHT * Math.log1p(support),
    }))
    .sort((a, b) => b.strength - a.strength);
  const coarse = weighCoarse(ranked);
  const bestCoarse = Math.max(...coarse.values());
  const chosen: Strengths = new Map();
  if (bestCoarse < LEAST_COARSE_STRENGTH) return chosen;
  for (const narrow of chooseNarrow(ranked, coarse, bestCoarse)) {
    addWithBroader(chosen, narrow.topic, narrow.strength);
  }
  for (const [topic, strength] of coarse) {
    if (strength >= LEAST_COARSE_SHARE * bestCoarse) addWithBroader(chosen, topic, strength);
  }
  // Coarse topics keep their own order, whatever one narrow topic has handed up.
  for (const [topic, strength] of coarse) {
    const inherited = chosen.get(topic);
    if (inherited === undefined) continue;
    chosen.set(topic, Math.max(strength, Math.min(inherited, OTHER_BROADER_SHARE * bestCoarse)));
  }
  return chosen;
}
