import { taxonomy } from './taxonomy.js';

/** The built-in topics, coarse ones included. A linked entity's title can be a topic too. */
export function topicLabels(): string[] {
  return [...taxonomy().byLabel.keys()];
}

export function coarseTopicLabels(): string[] {
  return taxonomy().coarse.map(({ label }) => label);
}

/** The label of the topic that goes by this name: "Movies" gives "Film". */
export function topicCalled(name: string): string | undefined {
  const lower = name.toLowerCase();
  const forms = [lower, lower.replace(/s$/, '')];
  return [...taxonomy().byLabel.values()].find(({ names }) =>
    names.some((each) => forms.includes(each.toLowerCase())),
  )?.label;
}
