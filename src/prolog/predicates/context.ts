import { group } from './predicate.js';

export const CONTEXT_PREDICATES = group(
  'Denial and context',
  { text: 'She has no fever, but a cough.', layers: ['syntax'] },
  [
    [
      'negated(A)',
      'The head of `A` lies in the scope of a denial.',
      'mention(X, [fever, cough]), negated(X)',
      ['fever'],
    ],
    [
      'negated(A, Cue)',
      'The same, with the words that deny it.',
      'token(W, fever), negated(W, X)',
      ['no'],
    ],
    [
      'hypothetical(A)',
      'The head of `A` is not stated as fact: it is conditional or uncertain, or only wished, planned or feared.',
      'mention(X, [fever, aspirin]), hypothetical(X)',
      ['fever'],
      { text: 'She took aspirin. Call us if a fever develops.' },
    ],
    [
      'conditional(A)',
      'The head of `A` is only a condition.',
      'mention(X, [fever, cough]), conditional(X)',
      ['fever'],
      { text: 'She has a cough. Return if fever develops.' },
    ],
    [
      'uncertain(A)',
      'The head of `A` is suspected, doubted or asked about.',
      'mention(X, [cough, pneumonia]), uncertain(X)',
      ['pneumonia'],
      { text: 'She has a cough. Possible pneumonia.' },
    ],
    [
      'historical(A)',
      'The head of `A` is told as past, or stands under a heading such as PAST MEDICAL HISTORY.',
      'mention(X, [asthma, cough]), historical(X)',
      ['asthma'],
      { text: 'She has a cough and a history of asthma.' },
    ],
    [
      'someone_else(A)',
      'The head of `A` is about a relative or another person, or stands under a heading such as FAMILY HISTORY.',
      'mention(X, [asthma, diabetes]), someone_else(X)',
      ['diabetes'],
      { text: 'She has asthma. Her mother had diabetes.' },
    ],
  ],
);
