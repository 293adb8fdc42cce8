import { join } from 'node:path';
import model from 'wink-eng-lite-web-model';
import winkNLP, { type ItemSentence, type ItsFunction } from 'wink-nlp';
import { tokenise } from '../src/annotate/words/tokenise.js';
import type { Tokenised, WordRange } from '../src/document/types.js';
import { type Word, Words } from '../src/document/words.js';
import { readTreebank } from './conllu.js';
import { type Measure, type Split, Tally } from './measure.js';

const KEYS: Record<string, (doc: Tokenised) => string[]> = {
  'tokens F1': ({ words }) => words.rows().map(({ start, end }) => `${start}-${end}`),
  'sentences F1': ({ words, sentences }) =>
    sentences.map(({ from, to }) => `${words.start(from)}-${words.end(to - 1)}`),
  lemmas: ({ words }) => words.rows().map(({ start, end, lemma }) => `${start}-${end} ${lemma}`),
};

const TARGETS = new Map([
  ['EWT tokens F1', 98.7],
  ['EWT lemmas', 96],
]);

/** For comparison: wink-nlp's words, found again in the text, since it gives no offsets. */
function winkTokeniser(): (text: string) => Tokenised {
  const nlp = winkNLP(model, ['sbd', 'pos']);
  return (text) => {
    const words: Word[] = [];
    const sentences: WordRange[] = [];
    nlp
      .readDoc(text)
      .sentences()
      .each((sentence: ItemSentence) => {
        const from = words.length;
        const lemmas = sentence.tokens().out(nlp.its.lemma as ItsFunction<string>);
        for (const [i, token] of sentence.tokens().out().entries()) {
          const start = token.trim() ? text.indexOf(token, words.at(-1)?.end) : -1;
          const lemma = (lemmas[i] ?? token).toLowerCase();
          if (start >= 0) words.push({ start, end: start + token.length, token, lemma, stem: '' });
        }
        if (words.length > from) sentences.push({ from, to: words.length });
      });
    return { text, words: Words.of(words), sentences };
  };
}

/** Words, sentences and lemmas from raw text. A wrongly cut word has a wrong lemma too. */
export async function evaluate(dataFolder: string, split: Split = 'test'): Promise<Measure[]> {
  const tokenisers = Object.entries({ '': tokenise, ', wink-nlp': winkTokeniser() });
  return ['EWT', 'GUM'].flatMap((name) => {
    const gold = readTreebank(join(dataFolder, 'treebanks', name.toLowerCase(), `${split}.conllu`));
    return tokenisers.flatMap(([suffix, cut]) => {
      const found = gold.map(({ text }) => cut(text));
      return Object.entries(KEYS).map(([key, itemsOf]) => {
        const tally = new Tally();
        for (const [i, doc] of found.entries()) tally.add(itemsOf(gold[i]!), itemsOf(doc));
        const measure = `${name} ${key}${suffix}`;
        return { measure, value: tally.f1, target: TARGETS.get(measure) };
      });
    });
  });
}
