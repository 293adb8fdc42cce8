/** From a JSON list of texts to the words of their sentences, cut as the product cuts them. */
import { json } from 'node:stream/consumers';
import { tokenise } from '../../src/annotate/words/tokenise.js';

const texts = (await json(process.stdin)) as string[];
const articles = texts
  .map((text) => tokenise(text))
  .map(({ words, sentences }) => sentences.map(({ from, to }) => words.tokens(from, to)));
process.stdout.write(JSON.stringify(articles));
