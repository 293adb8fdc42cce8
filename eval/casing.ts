import { join } from 'node:path';
import { predict } from '../src/annotate/model/predict.js';
import type { WordSyntax } from '../src/document/types.js';
import { Words } from '../src/document/words.js';
import { readTreebank } from './conllu.js';
import { type Measure, type Split, Tally } from './measure.js';

const STYLES: Record<string, (token: string) => string> = {
  'lower case': (token) => token.toLowerCase(),
  'upper case': (token) => token.toUpperCase(),
  'headline case': (token) => token.charAt(0).toUpperCase() + token.slice(1),
};

const tagKeys = (syntax: WordSyntax[]) => syntax.map(({ tag }, at) => `${at} ${tag}`);
const arcKeys = (syntax: WordSyntax[]) =>
  syntax.map(({ head, dep }, at) => `${at} ${head} ${dep.split(':')[0]}`);

/** How the model bears changes of case: GUM, given its tokens and sentences. */
export async function evaluate(dataFolder: string, split: Split): Promise<Measure[]> {
  const docs = readTreebank(join(dataFolder, 'treebanks/gum', `${split}.conllu`));
  const measures: Measure[] = [];
  for (const [style, restyle] of Object.entries(STYLES)) {
    const [tags, arcs] = [new Tally(), new Tally()];
    for (const doc of docs) {
      const words = doc.words.rows().map((word) => ({ ...word, token: restyle(word.token) }));
      const { syntax } = await predict({ ...doc, words: Words.of(words) });
      tags.add(tagKeys(doc.syntax), tagKeys(syntax));
      arcs.add(arcKeys(doc.syntax), arcKeys(syntax));
    }
    measures.push(
      { measure: `${style}: Penn tags`, value: tags.f1 },
      { measure: `${style}: LAS`, value: arcs.f1 },
    );
  }
  return measures;
}
