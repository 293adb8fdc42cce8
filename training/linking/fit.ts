// Fits data/linking/weights.tsv: npx tsx training/linking/fit.ts DATA_FOLDER
import { join } from 'node:path';
import { readFair, readWikidataIds } from '../../eval/linking.js';
import { createJudge } from '../../eval/linking-score.js';
import { readOwnTable } from '../../eval/topic-corpora.js';
import { inEmptyFolder } from '../../scripts/empty-folder.js';
import { linkWeights } from '../../src/annotate/entities/weights.js';
import { predict } from '../../src/annotate/model/predict.js';
import { findValues } from '../../src/annotate/values/find-values.js';
import { tokenise } from '../../src/annotate/words/tokenise.js';
import { knowledgeBase } from '../../src/knowledge/base/knowledge-base.js';
import { type Choice, fitChoices, readPriors, writeWeights } from '../fit-choices.js';
import { readNtrex } from '../ntrex.js';
import {
  choicesIn,
  type Labelled,
  labelledByFair,
  labelledByGum,
  labelledByName,
} from './choices.js';
import { readWikified } from './gum.js';

const TABLE = 'linking/weights.tsv';
const SETTINGS = { spread: 0.22, noise: 0.003 };
/** Each of our own texts stands for a kind of case that is common outside the corpora. */
const OWN_COUNT = 12;

const folder = process.argv[2];
if (!folder) throw new Error('Name the data folder: tsx training/linking/fit.ts DATA_FOLDER');

async function parse(text: string) {
  const tokenised = tokenise(text);
  return { ...tokenised, ...(await predict(tokenised)), values: findValues(tokenised) };
}

// What one name says for another depends on the weights, so every fit starts from the priors.
const priors = readPriors(TABLE);
for (const [name, prior] of priors) linkWeights().set(name, prior);

await inEmptyFolder(async (empty) => {
  const choices: Choice[] = [];
  const add = (labelled: Labelled, times = 1) => {
    for (const choice of choicesIn(labelled, knowledgeBase(empty)))
      choices.push({ ...choice, count: times * choice.count });
  };
  const isSame = createJudge(readWikidataIds(folder));
  for (const article of readFair(folder, 'Wiki-Fair'))
    add(labelledByFair(await parse(article.text), article, isSame));
  for (const file of ['train.conllu', 'dev.conllu']) {
    for (const doc of readWikified(join(folder, 'treebanks/gum', file)))
      add(labelledByGum(await parse(doc.text), doc));
  }
  const news = readNtrex(folder);
  for (const [id, ...cells] of readOwnTable(new URL('ntrex-links.tsv', import.meta.url)))
    add(labelledByName(await parse(news.get(id!)!), cells));
  for (const [text, ...cells] of readOwnTable(new URL('own-links.tsv', import.meta.url)))
    add(labelledByName(await parse(text!), cells), OWN_COUNT);
  writeWeights(TABLE, fitChoices(choices, priors, SETTINGS), choices);
});
