import { STANFORD_LABELS } from '../annotate/tree/stanford-labels.js';
import { baseForms } from '../annotate/words/base-forms.js';
import { stemOf } from '../annotate/words/stem.js';
import { tokenise } from '../annotate/words/tokenise.js';
import { wordLists } from '../data/rows.js';
import { entityTypeNames } from '../knowledge/base/classes.js';
import { knowledgeBase } from '../knowledge/base/knowledge-base.js';
import { nameKey } from '../knowledge/base/names.js';
import { englishWords } from '../knowledge/lexicon/english-words.js';
import { coarseTopicLabels, topicCalled, topicLabels } from '../knowledge/topics/labels.js';
import type { ClosedKind, Vocabulary } from '../prolog/check/literals.js';

const tagSets = wordLists<'tag' | 'upos' | 'universal'>('tag-sets.txt');

const VALUES: Record<ClosedKind, () => readonly string[]> = {
  tag: () => [...tagSets().tag],
  upos: () => [...tagSets().upos],
  universal: () => [...tagSets().universal],
  stanford: () => STANFORD_LABELS,
  entityType: () => entityTypeNames,
  topic: topicLabels,
  coarseTopic: coarseTopicLabels,
};

/** Stemming a stem can shorten it again (`univers`, `univ`), so that alone proves nothing. */
function stemInstead(word: string): string | undefined {
  const stem = stemOf(word);
  if (stem === word) return undefined;
  if (word !== word.toLowerCase()) return stem;
  if (!englishWords().has(word)) return undefined;
  const longer = [...englishWords().keys()].filter((other) => other.startsWith(word));
  return longer.some((other) => stemOf(other) === word) ? undefined : stem;
}

/** How a word is cut can depend on its neighbours ("No. 5", "Ann's"), so the kindest setting counts. */
function cut(text: string): string[] {
  const tokensOf = (sample: string): string[] => tokenise(sample).words.tokens();
  const alone = tokensOf(text);
  const settings = [`the ${text} 5 and`, `the ${text} Smith said`, `Ann${text} a`, `do${text} a`];
  return alone.length > 1 && settings.some((sample) => tokensOf(sample).includes(text))
    ? [text]
    : alone;
}

/** Tells the rule checker what the annotators can give. */
export function vocabularyOf(dataFolder: string): Vocabulary {
  return {
    cut,
    lemmasOf: baseForms,
    stemInstead,
    valuesOf: (kind) => VALUES[kind](),
    entityTitle(name) {
      const base = knowledgeBase(dataFolder);
      const candidates = base.candidates([nameKey(name)])[0]!.map(({ record }) => record);
      const [likeliest] = candidates.sort((a, b) => b.prominence - a.prominence);
      return base.record(name)?.title ?? topicCalled(name) ?? likeliest?.title;
    },
  };
}
