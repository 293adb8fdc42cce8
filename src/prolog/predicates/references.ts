import { group } from './predicate.js';

export const REFERENCE_PREDICATES = group(
  'References',
  {
    text: 'Globex Corp hired Jane Hale in May. The company said that she would run its bank.',
    layers: ['syntax', 'entities', 'references'],
  },
  [
    [
      'refers_to(A, Entity)',
      '`A` stands for that name, given as its fullest mention. A word stands for the phrase that it heads.',
      'token(W, company), refers_to(W, X)',
      ['Globex Corp'],
      { takes: 'word' },
    ],
    [
      'same_referent(A, B)',
      'They stand for one thing, named or not. An unbound one is the head word of another mention.',
      'token(W, company), token(X, its), same_referent(W, X)',
      ['its'],
      { takes: 'word', layers: ['syntax', 'references'] },
    ],
    [
      'salience(Entity, Score)',
      'How much the document is about it, from 0 to 1, linked or not.',
      'salience(X, S), S > 0.3',
      ['Globex Corp', 'Jane Hale'],
      { takes: 'words' },
    ],
  ],
);
