import type { Layer } from '../../document/types.js';
import { group } from './predicate.js';

const layers: Layer[] = ['syntax'];

export const WORD_PREDICATES = [
  ...group('Words', { text: 'Maria kicked two balls.', shortForm: true, takes: 'word' }, [
    [
      'token(Word, Token)',
      'The word as it is written. Letter case counts.',
      'token(X, kicked)',
      ['kicked'],
    ],
    ['lower(Word, Lower)', 'The word in lower case.', 'lower(X, maria)', ['Maria']],
    ['lemma(Word, Lemma)', "The word's root form.", 'lemma(X, ball)', ['balls']],
    ['stem(Word, Stem)', "The word's stem.", 'stem(X, kick)', ['kicked']],
    [
      'part_of_speech(Word, Tag)',
      "The word's Penn Treebank tag.",
      "part_of_speech(X, 'VBD')",
      ['kicked'],
      { layers },
    ],
    [
      'upos(Word, Upos)',
      "The word's coarse part of speech.",
      "upos(X, 'NOUN')",
      ['balls'],
      { layers },
    ],
    ['position(Word, N)', "The word's place in the document.", 'position(X, 2)', ['two']],
    [
      'shape(Word, Shape)',
      "The pattern of the word's letters and digits.",
      "shape(X, 'Xxxxx')",
      ['Maria'],
    ],
    [
      'regex(Word, Pattern)',
      'The whole word fits the pattern. A pattern that starts with `^` or ends with `$` is tied to that end alone.',
      "regex(X, '\\w+ed')",
      ['kicked'],
    ],
    [
      'fuzzy(Word, Token)',
      'The word is the given one in any letter case, give or take one edit from 4 letters and two from 9. Swapping two letters is one edit.',
      'fuzzy(X, kikced)',
      ['kicked'],
    ],
  ]),
  ...group('Sentences', { text: 'It rained. We stayed in.', shortForm: true }, [
    [
      'sentence(Sentence, Words)',
      'A sentence and its words.',
      'sentence(X, _)',
      ['It rained.', 'We stayed in.'],
      { takes: 'words' },
    ],
    [
      'sentence_position(Sentence, N)',
      "The sentence's place in the document.",
      'sentence_position(X, 1)',
      ['We stayed in.'],
      { takes: 'words' },
    ],
    [
      'sentence_overlap(Sentence, A)',
      'The sentence holds a word of `A`.',
      'lemma(W, rain), sentence_overlap(X, W)',
      ['It rained.'],
    ],
  ]),
  ...group(
    'Words inside something',
    { text: 'Maria kicked two balls. Rain fell.', shortForm: true },
    [
      [
        'token_overlap(A, Token)',
        'Some word of `A` is written so.',
        "sentence(X, _), token_overlap(X, 'Rain')",
        ['Rain fell.'],
      ],
      [
        'lemma_overlap(A, Lemma)',
        'Some word of `A` has the lemma.',
        'sentence(X, _), lemma_overlap(X, fall)',
        ['Rain fell.'],
      ],
      [
        'stem_overlap(A, Stem)',
        'Some word of `A` has the stem.',
        'sentence(X, _), stem_overlap(X, rain)',
        ['Rain fell.'],
      ],
      [
        'part_of_speech_overlap(A, Tag)',
        'Some word of `A` has the tag.',
        "sentence(X, _), part_of_speech_overlap(X, 'CD')",
        ['Maria kicked two balls.'],
        { layers },
      ],
      [
        'position_overlap(A, N)',
        'Some word of `A` stands at the position.',
        'sentence(X, _), position_overlap(X, 5)',
        ['Rain fell.'],
      ],
    ],
  ),
];
