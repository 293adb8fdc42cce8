/** Prints how the model bears changes of case: `tsx bench/model-casing.ts TREEBANK.conllu`. */

import { readTreebank } from '../eval/conllu.js';
import { Tally } from '../eval/measure.js';
import { predict } from '../src/annotate/model/predict.js';
import type { Name, WordSyntax } from '../src/document/types.js';

const STYLES: Record<string, (token: string) => string> = {
  'as written': (token) => token,
  'lower case': (token) => token.toLowerCase(),
  'UPPER CASE': (token) => token.toUpperCase(),
  'Headline Case': (token) => token.charAt(0).toUpperCase() + token.slice(1),
};

const tagKeys = (syntax: WordSyntax[]) => syntax.map(({ tag }, at) => `${at} ${tag}`);
const arcKeys = (syntax: WordSyntax[]) =>
  syntax.map(({ head, dep }, at) => `${at} ${head} ${dep.split(':')[0]}`);
const nameKeys = (names: Name[]) => names.map(({ from, to, kind }) => `${from} ${to} ${kind}`);

const [treebank] = process.argv.slice(2);
if (!treebank) throw new Error('Name a treebank in CoNLL-U to score on.');
const docs = readTreebank(treebank);
const namesAsWritten = new Map<object, Name[]>();
for (const [style, restyle] of Object.entries(STYLES)) {
  const [tags, arcs, names] = [new Tally(), new Tally(), new Tally()];
  for (const doc of docs) {
    const words = doc.words.map((word) => ({ ...word, token: restyle(word.token) }));
    const found = await predict({ ...doc, words });
    if (!namesAsWritten.has(doc)) namesAsWritten.set(doc, found.names);
    tags.add(tagKeys(doc.syntax), tagKeys(found.syntax));
    arcs.add(arcKeys(doc.syntax), arcKeys(found.syntax));
    names.add(nameKeys(namesAsWritten.get(doc)!), nameKeys(found.names));
  }
  console.log(
    `${style}: Penn tags ${tags.f1.toFixed(1)}, LAS ${arcs.f1.toFixed(1)}, ` +
      `names kept ${names.f1.toFixed(1)}`,
  );
}
