import type { With } from '../../document/types.js';
import { cutPieces, pieceKey } from '../../store/phrase-key.js';
import { addText, normalise, similarity, zeroVector } from '../embeddings/embed.js';
import { type Concept, nameKey, type Phrase, toPhrase } from './concept.js';

/** The cosines between which likeness in meaning goes from chance to certain. */
const DOCUMENT_LIKENESS = [0.2, 0.55] as const;
const TOPIC_LIKENESS = [0.6, 1] as const;
const WORD_LIKENESS = [0.1, 0.45] as const;
/** In a text of this many words, a phrase must occur once more to count as much. */
const WORDS_PER_MENTION = 150;
const LONGEST_COUNTED_PHRASE = 8;

/** Reads a document once, and then tells from 0 to 1 how far it is about each concept. */
export function weighEvidence(
  doc: With<'entities' | 'topics' | 'coarseTopics'>,
  concepts: Concept[],
): (concept: Concept) => number {
  const pieces = cutPieces(doc.text);
  const keys = pieces.map(pieceKey);
  const counts = countPhrases(keys, concepts);
  const terms = new Map<string, Term>();
  keys.forEach((key, at) => {
    const term = terms.get(key);
    if (term) term.count++;
    else terms.set(key, { form: pieces[at]!.form, count: 1 });
  });
  const sum = zeroVector();
  for (const term of terms.values()) addTerm(sum, term, 1);
  const meaning = normalise(sum.slice());

  const topics = [...doc.topics, ...doc.coarseTopics].map(({ label, score }) => ({
    ...toPhrase(label),
    score,
  }));
  const topicWords = new Set(topics.flatMap(({ key }) => key.split(' ')));
  const entities = new Map<string, number>();
  for (const [title, relevance] of new Map(doc.entities.map((e) => [e.title, e.relevance]))) {
    if (title) entities.set(nameKey(title), relevance);
  }

  /** Only the other words can tell which sense a mention has: a river bank, a Volkswagen Golf. */
  function meaningAround(key: string): Float32Array {
    const rest = sum.slice();
    for (const piece of new Set(key.split(' '))) addTerm(rest, terms.get(piece)!, -1);
    return normalise(rest);
  }

  function supportOf({ key, vector }: Phrase): number {
    if (terms.has(key) || topicWords.has(key)) return 1;
    return between(similarity(meaning, vector), WORD_LIKENESS);
  }

  return ({ key, vector, alternatives }) => {
    const count = counts.get(key) ?? 0;
    const byWords = count / (count + 1 + doc.words.length / WORDS_PER_MENTION);
    // A linked entity is a mention under any of its names, so the two do not add up.
    const byMention = Math.max(byWords, entities.get(key) ?? 0);
    // Any text on cars is like "driverless cars", so the least likely word limits the likeness.
    const supports = alternatives.map((words) => Math.min(...words.map(supportOf)));
    const support = supports.length > 0 ? Math.max(...supports) : 1;
    const likeness = similarity(count > 0 ? meaningAround(key) : meaning, vector);
    const byMeaning = support * between(likeness, DOCUMENT_LIKENESS);
    // Most of a taxonomy is far from the text, and need not be compared with every topic.
    const isNear = support > 0 && (count > 0 || likeness > WORD_LIKENESS[0]);
    let byTopic = 0;
    for (const topic of topics) {
      if (topic.key === key) byTopic = Math.max(byTopic, topic.score);
      else if (isNear) {
        const nearness = between(similarity(topic.vector, vector), TOPIC_LIKENESS);
        byTopic = Math.max(byTopic, support * nearness * topic.score);
      }
    }
    return 1 - (1 - 0.8 * byMeaning) * (1 - 0.8 * byMention) * (1 - 0.9 * byTopic);
  };
}

interface Term {
  form: string;
  count: number;
}

/** Repeats count for less and less, so that one frequent word does not stand for the text. */
function addTerm(sum: Float32Array, { form, count }: Term, sign: 1 | -1): void {
  addText(sum, form, sign * (1 + Math.log(count)));
}

function between(value: number, [low, high]: readonly [number, number]): number {
  return Math.max(0, Math.min(1, (value - low) / (high - low)));
}

function countPhrases(keys: string[], concepts: Concept[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { key } of concepts) {
    const pieces = key.split(' ', LONGEST_COUNTED_PHRASE);
    for (let end = 1; end <= pieces.length; end++) counts.set(pieces.slice(0, end).join(' '), 0);
  }
  keys.forEach((first, start) => {
    for (let phrase = first, end = start + 1; counts.has(phrase); phrase += ` ${keys[end++]}`) {
      counts.set(phrase, counts.get(phrase)! + 1);
      if (end === keys.length) break;
    }
  });
  return counts;
}
