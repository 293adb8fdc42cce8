import { group } from './predicate.js';

const text = 'Maria bought a red car.';

export const GRAMMAR_PREDICATES = [
  ...group('The dependency tree', { text, layers: ['parents'] }, [
    [
      'parent(Word, Head)',
      'The word depends on the head, in Stanford basic dependencies. Roots and punctuation have no parent.',
      'token(W, red), parent(W, X)',
      ['car'],
      { shortForm: true, takes: 'word' },
    ],
    [
      'parent(Word, Head, Label)',
      'The same, with its label.',
      'parent(X, _, dobj)',
      ['car'],
      { takes: 'word' },
    ],
    [
      'parent_overlap(A, B)',
      'A word of `A` has its parent in `B`.',
      "mention(X, 'red car'), lemma(V, buy), parent_overlap(X, V)",
      ['red car'],
      { shortForm: true },
    ],
    [
      'parent_overlap(A, B, Label)',
      'The same, with its label.',
      "mention(S, 'red car'), token(X, _), parent_overlap(S, X, dobj)",
      ['bought'],
    ],
    [
      'dep(Word, Head, Dep)',
      'The word depends on the head, in Universal Dependencies. A relation given without a subtype, such as `nsubj`, is only that one.',
      'dep(X, _, nsubj)',
      ['Maria'],
      { layers: ['syntax'], takes: 'word' },
    ],
    [
      'head(A, Word)',
      'The word of `A` that is highest in the Universal Dependencies tree.',
      "mention(S, 'a red car'), head(S, X)",
      ['car'],
      { layers: ['syntax'] },
    ],
    [
      'subtree(Word, Span)',
      'The word with all that depends on it in the Universal Dependencies tree, without punctuation at the edges.',
      'token(W, car), subtree(W, X)',
      ['a red car'],
      { layers: ['syntax'] },
    ],
    [
      'ancestor(Word, Head)',
      'The head is anywhere above the word in the Universal Dependencies tree.',
      'token(W, red), ancestor(W, X)',
      ['car', 'bought'],
      { layers: ['syntax'] },
    ],
    [
      'svo(Subject, Verb, Object)',
      'Who did what to whom, however it is put: passive, relative clause, coordination, "agreed to buy". `inside/2` joins a head word to its entity.',
      'svo(X, _, _)',
      ['Maria'],
      { layers: ['actions'], text: 'The car was bought by Maria.' },
    ],
  ]),
  ...group('Relations', { text, layers: ['relations'], shortForm: true }, [
    [
      'relation(Relation, Words)',
      "A relation and its predicate's words.",
      'relation(_, X)',
      ['bought'],
    ],
    [
      'relation(Relation, Words, Role, Words1)',
      'The same, with one of its params.',
      "relation(_, _, 'SUBJECT', X)",
      ['Maria'],
    ],
    [
      'relation(Relation, Words, Role1, Words1, Role2, Words2)',
      'The same, with two different params.',
      "relation(_, _, 'SUBJECT', _, 'OBJECT', W), text(W, X)",
      ['a red car'],
    ],
    [
      'relation_param(Relation, Role, Words)',
      'One of its params.',
      "relation_param(_, 'OBJECT', W), text(W, X)",
      ['a red car'],
    ],
    [
      'relation_overlap(Relation, A)',
      'Its predicate shares a word with `A`.',
      'lemma(V, buy), relation_overlap(X, V)',
      ['bought'],
    ],
    [
      'relation_overlap(Relation, Role, A)',
      'Such a param shares a word with `A`.',
      "token(W, car), relation_overlap(X, 'OBJECT', W)",
      ['bought'],
      { shortForm: false },
    ],
    [
      'relation_overlap(Relation, Role1, A, Role2, B)',
      'Two different params share words with `A` and `B`.',
      "token(A, 'Maria'), token(B, car), relation_overlap(X, 'SUBJECT', A, 'OBJECT', B)",
      ['bought'],
    ],
    [
      'relation_param_overlap(Relation, Role, A)',
      'The same as `relation_overlap/3`.',
      'token(W, car), relation_param_overlap(_, X, W)',
      ['OBJECT'],
    ],
  ]),
  ...group('Phrases and properties', { text, shortForm: true }, [
    [
      'noun_phrase(NounPhrase, Words)',
      'A noun phrase and its words.',
      'noun_phrase(X, _)',
      ['Maria', 'a red car'],
      { layers: ['nounPhrases'], takes: 'words' },
    ],
    [
      'noun_phrase_overlap(NounPhrase, A)',
      'It shares a word with `A`.',
      'token(W, red), noun_phrase_overlap(X, W)',
      ['a red car'],
      { layers: ['nounPhrases'] },
    ],
    [
      'property(Property, Words1, Words2)',
      'The first words, the target, have the property that the second words, the source, name: "the fast car", "the car is fast".',
      'property(_, _, X)',
      ['red'],
      { layers: ['properties'] },
    ],
    [
      'property_overlap(Property, A, B)',
      'Its target shares a word with `A`, and its source with `B`.',
      'token(A, car), token(X, _), property_overlap(_, A, X)',
      ['red'],
      { layers: ['properties'] },
    ],
  ]),
];
