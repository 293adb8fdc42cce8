import { group } from './predicate.js';

export const LOGIC_PREDICATES = group('Logic', { text: 'The cat sat on the mat on Sunday.' }, [
  ['and(Goal, …)', 'Every goal holds.', 'and(lemma(cat), lemma(X, sit))', ['sat']],
  ['or(Goal, …)', 'Any of the goals holds.', 'or(lemma(X, dog), lemma(X, cat))', ['cat']],
  [
    'not(Goal)',
    'The goal does not hold. The brackets can be left out.',
    'lemma(X, cat), not lemma(dog)',
    ['cat'],
  ],
  ['count(Goal, N)', 'How often the goal holds.', 'count(lemma(on), X)', ['2']],
  [
    'longest(Span, Goal)',
    "The solutions of the goal whose span lies inside no other's.",
    "longest(X, mention(X, [mat, 'the mat']))",
    ['the mat'],
  ],
  [
    'meta(Key, Value)',
    "A value of the request's `metadata`, or a column of a corpus. A list gives each of its items.",
    '( meta(author, X) -> true ; X = unknown )',
    ['unknown'],
  ],
  ['language(Text)', "The document's language, as a three-letter code.", 'language(X)', ['eng']],
]);

export const SPAN_PREDICATES = [
  ...group('Spans', { text: 'Order 66 ships to New York today. Call us.' }, [
    [
      'sequence(Element, …)',
      'The elements match words that follow one another.',
      "sequence('Order', X)",
      ['66'],
    ],
    [
      'mention(Span, Phrase)',
      'The phrase, or any of a list, occurs as whole words: in any letter case, with straight or curly apostrophes, across line breaks.',
      "mention(X, ['new york', paris])",
      ['New York'],
      { shortForm: true, takes: 'words' },
    ],
    [
      'text_matches(Span, Pattern)',
      'The pattern occurs in the raw text. The span is the words that it touches.',
      "text_matches(X, 'Order\\s+\\d+')",
      ['Order 66'],
      { shortForm: true, takes: 'words' },
    ],
    [
      'text(A, Text)',
      'The original text, from the first word to the last. For a topic, its title.',
      'sentence_position(S, 1), text(S, X)',
      ['Call us.'],
    ],
    [
      'words(A, Words)',
      'The words of anything.',
      "mention(S, 'New York'), words(S, [_, X])",
      ['York'],
    ],
    [
      'span(A, B, Span)',
      'The span from the start of `A` to the end of `B`.',
      'lemma(A, ship), lemma(B, today), span(A, B, X)',
      ['ships to New York today'],
    ],
    [
      'before(A, B)',
      '`A` ends before `B` starts.',
      "token(B, '66'), token(X, _), before(X, B)",
      ['Order'],
    ],
    [
      'next_to(A, B)',
      'One directly follows the other, in either order.',
      "token(A, '66'), token(X, _), next_to(A, X)",
      ['Order', 'ships'],
    ],
    [
      'near(A, B, N)',
      'At most `N` words stand between them, in either order. They share no word.',
      "token(A, 'Order'), token(X, _), near(A, X, 1)",
      ['66', 'ships'],
    ],
    [
      'inside(A, B)',
      'Every word of `A` is in `B`.',
      "mention(S, 'New York'), token(X, _), inside(X, S)",
      ['New', 'York'],
    ],
    [
      'overlaps(A, B)',
      'They share a word.',
      "mention(S, 'to New'), mention(X, 'New York'), overlaps(S, X)",
      ['New York'],
    ],
    [
      'same_sentence(A, B)',
      'One sentence holds words of both.',
      'lower(A, call), lower(X, us), same_sentence(A, X)',
      ['us'],
    ],
  ]),
];
