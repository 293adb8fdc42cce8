import type { TopicText } from '../../eval/topic-corpora.js';
import { describeNarrow } from '../../src/annotate/meaning/topic-choice.js';
import type { Evidence } from '../../src/annotate/meaning/topic-evidence.js';
import type { TopicEntry } from '../../src/knowledge/topics/taxonomy.js';
import type { Choice } from '../fit-choices.js';

const brings = ({ label, broader }: TopicEntry, labels: string[]): boolean =>
  labels.includes(label) || broader.some((topic) => brings(topic, labels));

/** A yes for the strongest topic that brings a wanted subject, and a no for all that bring a refused one. */
export function choicesIn({ wanted, refused }: TopicText, evidence: Evidence[], count: number) {
  const narrow = describeNarrow(evidence);
  const yes = wanted.flatMap(
    (labels) => narrow.find(({ topic }) => labels.includes(topic.label)) ?? [],
  );
  const no = narrow.filter(
    ({ topic }) => refused.flat().includes(topic.label) && !brings(topic, wanted.flat()),
  );
  return [...yes, ...no].map(
    (each): Choice => ({ options: [each.features], right: yes.includes(each) ? 0 : -1, count }),
  );
}
