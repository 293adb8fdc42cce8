import { type Features, weigh, weightTable } from '../../data/weights.js';
import { coarseOf, type TopicEntry } from '../../knowledge/topics/taxonomy.js';
import type { Evidence } from './topic-evidence.js';

/** About 0.2 for a topic that has nothing to do with the text, and 1 for a sure one. */
export type Strengths = Map<TopicEntry, number>;

// These were chosen on eval/topic-texts.tsv. A share is of the document's best.
const SUPPORT_WEIGHT = 0.12;
const COARSE_SUPPORT_WEIGHT = 0.14;
const LEAST_COARSE_STRENGTH = 0.27;
const LEAST_COARSE_SHARE = 0.8;
/** A text of a word or two is nearer than this to all of a topic's neighbours. */
const FULL_FIT = 0.45;
/** With less than about one cue, only the strongest topic is weighed. */
const LEAST_SUPPORT = 0.7;
const LEAST_UNCUED_STRENGTH = 0.42;
/** A topic too many misleads a rule more than one too few. */
const LEAST_LOG_ODDS = 0.25;
const MOST_WEIGHED = 30;
const MOST_TOPICS = 12;
const PARENT_SHARE = 0.95;
const OTHER_BROADER_SHARE = 0.7;

export const topicWeights = weightTable('topics/weights.tsv');

interface Ranked extends Evidence {
  strength: number;
}

interface Described {
  topic: TopicEntry;
  strength: number;
  features: Features;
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

function rank(evidence: Evidence[]): Ranked[] {
  return evidence
    .map(({ topic, fit, support, naming, opens }) => {
      const strength = fit + SUPPORT_WEIGHT * Math.log1p(support);
      return { topic, fit, support, naming, opens, strength };
    })
    .sort((a, b) => b.strength - a.strength);
}

/** The strongest narrow topics, each with how it stands beside the rest. The table explains. */
export function describeNarrow(evidence: Evidence[]): Described[] {
  const ranked = rank(evidence);
  const coarse = weighCoarse(ranked);
  const bestCoarse = Math.max(...coarse.values());
  const narrow = ranked
    .filter(({ topic }) => topic.parent)
    .filter(
      ({ support, strength }, at) =>
        support >= LEAST_SUPPORT || (at === 0 && strength >= LEAST_UNCUED_STRENGTH),
    )
    .slice(0, MOST_WEIGHED);
  return narrow.map((each) => {
    const { topic, fit, support, naming, opens, strength } = each;
    let rival = 0;
    let sibling = 0;
    for (const other of narrow) {
      if (isUnder(topic, other.topic)) continue;
      rival = Math.max(rival, other.support);
      if (other.topic.parent === topic.parent) sibling = Math.max(sibling, other.support);
    }
    const unnamed = 1 - Math.min(1, naming);
    const features = {
      bias: 1,
      fit: Math.min(fit, FULL_FIT),
      opens: Number(opens),
      support: Math.log1p(support),
      naming: Math.log1p(naming),
      unnamed,
      behindBest: narrow[0]!.strength - strength,
      fieldBehind: bestCoarse - coarse.get(coarseOf(topic))!,
      outweighed: unnamed * (Math.log1p(rival) - Math.log1p(support)),
      outweighedBySibling: unnamed * (Math.log1p(sibling) - Math.log1p(support)),
    };
    return { topic, strength, features };
  });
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
  const coarse = weighCoarse(rank(evidence));
  const bestCoarse = Math.max(...coarse.values());
  const chosen: Strengths = new Map();
  if (bestCoarse < LEAST_COARSE_STRENGTH) return chosen;
  const likely = describeNarrow(evidence).filter(
    ({ features }) => weigh(topicWeights(), features) > LEAST_LOG_ODDS,
  );
  for (const { topic, strength } of likely.slice(0, MOST_TOPICS))
    addWithBroader(chosen, topic, strength);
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
