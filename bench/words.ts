import { readFileSync } from 'node:fs';
import model from 'wink-eng-lite-web-model';
import winkNLP from 'wink-nlp';
import { findValues } from '../src/annotate/values/find-values.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { cpuMs, median } from './timing.js';

const ROUNDS = 25;
const WARM_UP = 10;
const COPIES = 20;

/** wink-nlp runs only what its sentences and lemmas need, and is not asked for its output. */
export async function run() {
  const article = readFileSync(new URL('model-article.txt', import.meta.url), 'utf8');
  const texts: string[] = Array(COPIES).fill(article);
  const wink = winkNLP(model, ['sbd', 'pos']);
  const docs = texts.map(tokenise);
  const rounds = [];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    rounds.push({
      words: await cpuMs(() => texts.map(tokenise)),
      wink: await cpuMs(() => texts.map((text) => wink.readDoc(text))),
      values: await cpuMs(() => docs.map(findValues)),
    });
  }
  const timed = rounds.slice(WARM_UP);
  const speed = (measure: string, key: 'words' | 'values') => ({
    measure,
    value: (1000 * COPIES * docs[0]!.words.length) / median(timed.map((round) => round[key])),
    unit: 'words/s',
  });
  return [
    speed('words, sentences, lemmas and stems', 'words'),
    speed('values', 'values'),
    {
      measure: 'words, sentences, lemmas and stems, against bare wink-nlp',
      value: median(timed.map((round) => round.wink / round.words)),
      unit: 'times as fast',
      atLeast: 0.7,
    },
  ];
}
