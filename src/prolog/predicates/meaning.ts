import { group } from './predicate.js';

const match =
  'The striker scored twice and the goalkeeper saved a penalty as Arsenal won the Premier League match.';
const deal = 'The company bought its rival.';
const WIKI = 'http://en.wikipedia.org/wiki';

export const MEANING_PREDICATES = [
  ...group('Topics and categories', { text: match, layers: ['topics'], shortForm: true }, [
    [
      'topic(Topic, TopicTitle)',
      'The document is about this.',
      "topic(X, 'Association football')",
      ['Association football'],
    ],
    [
      'topic_score(Topic, Score)',
      'How much, from 0 to 1.',
      "topic(X, 'Association football'), topic_score(X, S), S > 0.5",
      ['Association football'],
    ],
    [
      'topic_wikilink(Topic, Url)',
      'Its Wikipedia address.',
      "topic(T, 'Association football'), topic_wikilink(T, X)",
      [`${WIKI}/Association_football`],
    ],
    [
      'coarse_topic(Topic, CoarseTitle)',
      "The document is in this broad field. One about a sport is in `'Sports'` and in `'Leisure'`.",
      "coarse_topic(X, 'Leisure')",
      ['Leisure'],
      { layers: ['coarseTopics'] },
    ],
    [
      'coarse_topic_score(Topic, Score)',
      'How much, from 0 to 1.',
      "coarse_topic(X, 'Sports'), coarse_topic_score(X, S), S > 0.5",
      ['Sports'],
      { layers: ['coarseTopics'] },
    ],
    [
      'coarse_topic_wikilink(Topic, Url)',
      'Its Wikipedia address.',
      "coarse_topic(T, 'Sports'), coarse_topic_wikilink(T, X)",
      [`${WIKI}/Sports`],
      { layers: ['coarseTopics'] },
    ],
    [
      'category(Classifier, Id, Text, Score)',
      "One of the request's `classifiers` puts the document in the category with this id and label.",
      'category(desks, _, X, _)',
      ['Football'],
      { layers: ['categories'], shortForm: false, request: { classifiers: ['desks'] } },
    ],
  ]),
  ...group('Meaning', { text: deal, layers: ['entailments'], shortForm: true }, [
    [
      'entailment(Entailment, Word, Concept)',
      'The word, as it is used here, implies the concept. Every word implies its own lemma.',
      'entailment(_, X, acquire)',
      ['bought'],
      { takes: 'words' },
    ],
    [
      'entailment(Concept)',
      'Some word implies the concept.',
      'entailment(acquire), X = yes',
      ['yes'],
      { shortForm: false, takes: 'word' },
    ],
    [
      'entailment_overlap(Entailment, A, Concept)',
      'A word of `A` implies the concept.',
      'sentence(X, _), entailment_overlap(_, X, acquire)',
      [deal],
    ],
    [
      'entailment_prior_score(Entailment, Score)',
      'How likely it is for the word in any text.',
      'entailment(E, X, acquire), entailment_prior_score(E, S), S > 0',
      ['bought'],
    ],
    [
      'entailment_context_score(Entailment, Score)',
      'How well it fits this sentence.',
      'entailment(E, X, acquire), entailment_context_score(E, S), S > 0',
      ['bought'],
    ],
    [
      'entailment_score(Entailment, Score)',
      'Both together, from 0 to 1.',
      'entailment(E, X, acquire), entailment_score(E, S), S > 0',
      ['bought'],
    ],
    [
      'sense(Word, Synset)',
      "The word's likeliest WordNet sense here.",
      'lemma(W, buy), sense(W, X)',
      ['buy.v.01'],
      { layers: ['senses'], takes: 'word' },
    ],
    [
      'is_a(Word, Concept)',
      'The word names a kind of the concept.',
      'is_a(X, disease)',
      ['flu'],
      { layers: ['kinds'], takes: 'word', text: 'She caught the flu.' },
    ],
    [
      'similar(A, Text, Score)',
      'How close in meaning `A` is to the text, up to 1. Left unbound, `A` is each word.',
      'similar(X, firm, S), S > 0.5',
      ['company'],
      { layers: [], shortForm: false },
    ],
    [
      'sentiment(A, Score)',
      'From -1 (negative) to 1 (positive). Left unbound, `A` is each sentence.',
      'sentiment(X, S), S < 0',
      ['The food was awful.'],
      { layers: [], shortForm: false, text: 'The view was lovely. The food was awful.' },
    ],
  ]),
];
