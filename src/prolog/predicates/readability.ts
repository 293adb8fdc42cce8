import { group } from './predicate.js';

const NEWS = 'Heavy spring rain flooded several northern market towns.';

export const READABILITY_PREDICATES = group(
  'Readability',
  { text: `It was as it had to be. ${NEWS}`, layers: ['readability'] },
  [
    [
      'readability(Measure, Score)',
      'Of the whole document: `flesch` (reading ease: 30 is hard, 90 easy), `words_per_sentence`, `complex_words` (different ones of four syllables or more) and `reading_seconds`.',
      'readability(words_per_sentence, X)',
      ['7.5'],
    ],
    [
      'sentence_importance(Sentence, Score)',
      "How much it says, going by its runs of nouns, verbs and adjectives: from 0 to 1, for the document's fullest.",
      'sentence_importance(X, S), S > 0.9',
      [NEWS],
      { takes: 'words' },
    ],
  ],
);
