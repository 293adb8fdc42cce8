/** Words and values alone, in CPU time. wink-nlp runs only what its sentences and lemmas need. */
import model from 'wink-eng-lite-web-model';
import winkNLP from 'wink-nlp';
import { findValues } from '../src/annotate/values/find-values.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { type Figure, summarise } from './figure.js';
import { articleFor } from './inputs.js';
import { cpuMs, warmRounds } from './timing.js';

const ROUNDS = 21;
const DOCUMENTS = 20;

export async function run(): Promise<Figure[]> {
  const texts = Array.from({ length: DOCUMENTS }, (_, n) => articleFor(n).text);
  const wink = winkNLP(model, ['sbd', 'pos']);
  const docs = texts.map(tokenise);
  const count = docs.reduce((sum, { words }) => sum + words.length, 0);
  const rounds = await warmRounds(ROUNDS, async () => ({
    words: await cpuMs(() => texts.map(tokenise)),
    wink: await cpuMs(() => texts.map((text) => wink.readDoc(text))),
    values: await cpuMs(() => docs.map((doc) => findValues(doc))),
  }));
  const speed = (step: 'words' | 'values') => ({
    ...summarise(rounds.map((round) => (1000 * count) / round[step])),
    unit: 'words/s',
  });
  return [
    { measure: 'words, sentences, lemmas and stems', ...speed('words') },
    {
      measure: 'against bare wink-nlp',
      ...summarise(rounds.map(({ wink, words }) => wink / words)),
      unit: 'times as fast',
      atLeast: 0.7,
    },
    { measure: 'values', ...speed('values') },
    {
      measure: 'values against words',
      ...summarise(rounds.map(({ values, words }) => words / values)),
      unit: 'times as fast',
      atLeast: 0.53,
    },
  ];
}
