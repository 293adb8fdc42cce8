import model from 'wink-eng-lite-web-model';
import winkNLP, { type ItsFunction } from 'wink-nlp';
import type { Tokenised, Word, WordRange } from '../../document/types.js';

let nlp: ReturnType<typeof winkNLP> | undefined;

/** Cuts a text into words and sentences, with lemmas, stems and exact offsets. */
export function tokenise(text: string): Tokenised {
  nlp ??= winkNLP(model, ['sbd', 'pos']);
  const { its } = nlp;
  const words: Word[] = [];
  const sentences: WordRange[] = [];
  let at = 0;
  nlp
    .readDoc(text)
    .sentences()
    .each((sentence: import('wink-nlp').ItemSentence) => {
      const from = words.length;
      const lemmas = sentence.tokens().out(its.lemma as ItsFunction<string>);
      const stems = sentence.tokens().out(its.stem as ItsFunction<string>);
      sentence
        .tokens()
        .out()
        .forEach((token, i) => {
          const start = token.trim() ? text.indexOf(token, at) : -1;
          if (start < 0) return;
          at = start + token.length;
          words.push({
            start,
            end: at,
            token,
            lemma: (lemmas[i] ?? token).toLowerCase(),
            stem: stems[i] ?? token,
          });
        });
      if (words.length > from) sentences.push({ from, to: words.length });
    });
  return { text, words, sentences };
}
