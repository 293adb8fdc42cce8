import type { Topic, With } from '../../document/types.js';
import { entityContexts } from '../../knowledge/base/entity-context.js';
import { findDateline, listSubjects, type Subject } from './subject-entities.js';
import { chooseTopics } from './topic-choice.js';
import { weighEvidence } from './topic-evidence.js';
import { readTopicWording } from './topic-wording.js';

const LEAST_RELEVANCE = 0.45;
/** For an entity that belongs to one of the narrow topics found: McDonald's, to fast food. */
const LEAST_FITTING_RELEVANCE = 0.35;
const MOST_ENTITIES = 5;

const toScore = (strength: number) => Math.round(1000 * Math.tanh(1.6 * strength)) / 1000;
const bestFirst = (topics: Topic[]) => topics.sort((a, b) => b.score - a.score);

/** One "Italian" does not make a text about Italy. */
function isPassingCountry({ title, mentions }: Subject, { text, words }: With<'entities'>) {
  const { from, to, types } = mentions[0]!;
  if (mentions.length > 1 || !types.includes('Country')) return false;
  return text.slice(words.start(from), words.end(to - 1)) !== title;
}

/** A document's linked entities, and what they and its words say for each topic. */
export function readEvidence(doc: With<'entities'>, options: { dataFolder: string }) {
  const dateline = findDateline(doc);
  const linked = listSubjects(doc, dateline);
  const contexts = entityContexts(
    linked.map(({ title }) => title),
    options,
  );
  const subjects = linked.map((subject, index) => ({
    ...subject,
    titles: [subject.title, ...contexts[index]!],
  }));
  return { subjects, evidence: weighEvidence(readTopicWording(doc, dateline), subjects) };
}

/**
 * What a document is really about, best first. `topics` holds the coarse topics too, and the
 * titles of the linked entities that matter most.
 */
export function findTopics(
  doc: With<'entities'>,
  options: { dataFolder: string },
): { topics: Topic[]; coarseTopics: Topic[] } {
  const { subjects, evidence } = readEvidence(doc, options);
  const chosen = chooseTopics(evidence);

  const coarse: Topic[] = [];
  const narrow = new Map<string, Topic>();
  for (const [{ label, parent }, strength] of chosen) {
    const topic = { label, score: toScore(strength) };
    if (parent) narrow.set(label, topic);
    else coarse.push(topic);
  }
  const entities = subjects
    .filter((subject) => {
      const { title, titles, relevance } = subject;
      if (narrow.has(title) || coarse.some(({ label }) => label === title)) return false;
      const fits = titles.some((label) => narrow.has(label));
      const least = fits ? LEAST_FITTING_RELEVANCE : LEAST_RELEVANCE;
      return relevance >= least && !isPassingCountry(subject, doc);
    })
    .map(({ title, relevance }) => ({ label: title, score: relevance }));
  return {
    topics: bestFirst([
      ...narrow.values(),
      ...coarse,
      ...bestFirst(entities).slice(0, MOST_ENTITIES),
    ]),
    coarseTopics: bestFirst(coarse),
  };
}
