import { dot, zeroVector } from '../../knowledge/embeddings/embed.js';
import { addTerm } from '../../knowledge/embeddings/word-vectors.js';
import { type TopicEntry, taxonomy } from '../../knowledge/topics/taxonomy.js';
import { topicVector } from '../../knowledge/topics/topic-vectors.js';
import { type CueUse, repeatWeight, type TopicWording } from './topic-wording.js';

/** What a document says for one topic. */
export interface Evidence {
  topic: TopicEntry;
  /** The cosine of the document and the topic. */
  fit: number;
  /** The weight of its cues and entities, and its narrower topics'. A cue gives about 1. */
  support: number;
  /** The weight of its own names, in full where the text opens with them. */
  naming: number;
  /** Whether one of them is among the first words, as in a headline. */
  opens: boolean;
}

/** The titles of a linked entity and of what it has to do with. */
export interface EntityHint {
  titles: string[];
  relevance: number;
}

// These were chosen on eval/topic-texts.tsv.
const NAME_WEIGHT = 1.7;
const PHRASE_WEIGHT = 1.5;
const BROADER_SHARE = 0.7;
/** The fit at which a cue counts in full. */
const TRUSTED_FIT = 0.25;
const FIELD_SHARE = 0.6;
const LEAST_WORD_TRUST = 0.25;
const LEAST_PHRASE_TRUST = 0.6;
const LEAST_ENTITY_TRUST = 0.65;
/** How sharply a cue that several topics share goes to the one that fits best. */
const RIVALRY = 12;
/** Added to the fit in that rivalry: "football" is soccer unless the text says otherwise. */
const NAME_CLAIM = 0.1;
/** In a text with more terms than this, a passing mention counts for less. */
const SHORT_TEXT = 60;
/** A headline and a first sentence say what the rest is about. */
const LEAD_TERMS = 40;
const HEADLINE_TERMS = 10;
const BRANCHES_OPENED = 3;

const rest = zeroVector();

/** From `least` to 1: a cue counts only as far as the text sounds like its topic. */
const trust = (fit: number, least: number) => Math.max(least, Math.min(1, fit / TRUSTED_FIT));

/** Judges a phrase by the text around it, so that "bank" cannot vouch for itself. */
function weighCueUse({ cues, terms, count }: CueUse, sum: Float32Array, whole: number) {
  rest.set(sum);
  for (const term of terms) addTerm(rest, term, -repeatWeight(count));
  // Rounding errors are all that is left of a text of one cue: keep them from having a direction.
  const length = Math.sqrt(dot(rest, rest)) + 0.01;
  const fitOf = (topic: TopicEntry) => dot(rest, topicVector(topic)) / length;
  const fits = cues.map(({ topic }) => fitOf(topic));
  const claims = cues.map(({ isName }, index) => fits[index]! + (isName ? NAME_CLAIM : 0));
  const best = Math.max(...claims);
  const isPhrase = terms.length > 1;
  const weight = (1 + Math.log(count)) * (isPhrase ? PHRASE_WEIGHT : 1);
  // Where the cue is most of the text, there is little else to ask.
  const least = Math.max(isPhrase ? LEAST_PHRASE_TRUST : LEAST_WORD_TRUST, 1 - length / whole);
  return cues.map(({ topic, isName }, index) => {
    // Any text about sport bears out "Olympic".
    const field = isName && topic.parent ? FIELD_SHARE * fitOf(topic.parent) : 0;
    const share = Math.exp(RIVALRY * (claims[index]! - best));
    return (
      weight * share * (isName ? NAME_WEIGHT : 1) * trust(Math.max(fits[index]!, field), least)
    );
  });
}

/** The evidence for every coarse topic, every topic with a cue, and those that sound nearest. */
export function weighEvidence(wording: TopicWording, hints: EntityHint[]): Evidence[] {
  const { byLabel, coarse } = taxonomy();
  const { sum, uses, termCount } = wording;
  const length = Math.sqrt(dot(sum, sum)) || 1;
  const found = new Map<TopicEntry, Evidence>();
  const evidenceOf = (topic: TopicEntry): Evidence => {
    let evidence = found.get(topic);
    if (!evidence) {
      evidence = {
        topic,
        fit: dot(sum, topicVector(topic)) / length,
        support: 0,
        naming: 0,
        opens: false,
      };
      found.set(topic, evidence);
    }
    return evidence;
  };
  const scale = Math.min(1, Math.sqrt(SHORT_TEXT / termCount));
  const credit = (topic: TopicEntry, weight: number) => {
    evidenceOf(topic).support += weight;
    for (let above = topic.parent; above; above = above.parent) {
      evidenceOf(above).support += weight * BROADER_SHARE;
    }
  };

  for (const use of uses) {
    const weights = weighCueUse(use, sum, length);
    const isInLead = use.first < LEAD_TERMS;
    for (const [index, { topic, isName }] of use.cues.entries()) {
      const weight = weights[index]!;
      credit(topic, weight * (isInLead ? Math.sqrt(scale) : scale));
      if (isName && use.first < HEADLINE_TERMS) evidenceOf(topic).opens = true;
      if (isName) evidenceOf(topic).naming += isInLead ? weight : (weight * scale) / 2;
    }
  }
  for (const { titles, relevance } of hints) {
    for (const title of titles) {
      const topic = byLabel.get(title);
      if (topic)
        credit(
          topic,
          scale * (0.5 + 2 * relevance) * trust(evidenceOf(topic).fit, LEAST_ENTITY_TRUST),
        );
    }
  }
  // Comparing with every topic would cost more than all the rest, so open the best branches only.
  for (let level = coarse; level.length > 0; ) {
    const ranked = level.map(evidenceOf).sort((a, b) => b.fit - a.fit);
    level = ranked.slice(0, BRANCHES_OPENED).flatMap(({ topic }) => topic.narrower);
  }
  return [...found.values()];
}
