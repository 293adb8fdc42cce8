import type { WordRange } from '../../document/types.js';
import { extentOf } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import { sentencesOf } from '../facts/spans.js';
import type { Term } from '../terms.js';

const [ELSEWHERE, NOWHERE_YET, IN_THE_SENTENCE, ON_THE_WORDS] = [0, 1, 2, 3];

/** How much a clause's values have to do with the words that are asked about. More is better. */
export function fitOf(values: Term[], focus: WordRange, facts: Facts): number {
  const extents = values.flatMap((value) => extentOf(facts, value) ?? []);
  const touch = ({ from, to }: WordRange): boolean =>
    extents.some((extent) => extent.from < to && from < extent.to);
  if (extents.length === 0) return NOWHERE_YET;
  if (touch(focus)) return ON_THE_WORDS;
  return touch(sentencesOf(facts, focus)) ? IN_THE_SENTENCE : ELSEWHERE;
}
