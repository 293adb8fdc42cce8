import { taxonomy } from './taxonomy.js';

/** The built-in topics, coarse ones included. A linked entity's title can be a topic too. */
export function topicLabels(): string[] {
  return [...taxonomy().byLabel.keys()];
}

export function coarseTopicLabels(): string[] {
  return taxonomy().coarse.map(({ label }) => label);
}
