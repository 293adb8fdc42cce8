import { addVector, embed, normalise } from '../embeddings/embed.js';
import type { TopicEntry } from './taxonomy.js';

const CUE_WEIGHT = 2.2;
const PARENT_WEIGHT = 0.35;

const vectors = new Map<TopicEntry, Float32Array>();

/** What a text about the topic sounds like: its names, its cues, and a little of its parent. */
export function topicVector(topic: TopicEntry): Float32Array {
  let vector = vectors.get(topic);
  if (!vector) {
    vector = embed([...new Set([topic.label.toLowerCase(), ...topic.names])].join(' '));
    addVector(vector, embed(topic.cues.join(' ')), CUE_WEIGHT);
    normalise(vector);
    if (topic.parent) addVector(vector, topicVector(topic.parent), PARENT_WEIGHT);
    vectors.set(topic, normalise(vector));
  }
  return vector;
}
