import { expect, test } from 'vitest';
import { predict } from '../../../src/annotate/model/predict.js';
import { findActions } from '../../../src/annotate/tree/actions.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';

// Nothing corrects the parser afterwards, so these hold only if its training does.
test.each([
  'Globex was bought in May by Initech.',
  'Globex was acquired for $2 billion in cash by Initech.',
  'Globex bought by Initech',
  'Globex, which Initech bought in 2019, makes toys.',
  'Staff at Globex, which Initech bought last year, went on strike.',
  'Initech, the software giant, will buy Globex.',
  'Initech bought the drone maker Globex.',
  'Initech bought its rival Globex.',
  'Initech announced plans to buy Globex.',
  'Initech took over Globex.',
  'Initech has snapped up Globex.',
  'Initech bought Hooli in 2015 and Globex in 2017.',
])('Initech acts on Globex in: %s', async (text) => {
  const doc = tokenise(text);
  const pairs = findActions({ ...doc, ...(await predict(doc)) }).map(
    ({ subject, object }) => `${doc.words.token(subject)} ${doc.words.token(object)}`,
  );
  expect(pairs).toContain('Initech Globex');
});
