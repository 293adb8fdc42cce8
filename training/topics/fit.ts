// Fits data/topics/weights.tsv: npx tsx training/topics/fit.ts DATA_FOLDER
import {
  readCasie,
  readOwnTable,
  readOwnTexts,
  readReuters,
  type TopicText,
} from '../../eval/topic-corpora.js';
import { inEmptyFolder } from '../../scripts/empty-folder.js';
import { annotate } from '../../src/annotate/layers.js';
import { readEvidence } from '../../src/annotate/meaning/topics.js';
import { tokenise } from '../../src/annotate/words/tokenise.js';
import type { With } from '../../src/document/types.js';
import { type Choice, fitChoices, readPriors, writeWeights } from '../fit-choices.js';
import { readNtrex } from '../ntrex.js';
import { choicesIn } from './choices.js';

const TABLE = 'topics/weights.tsv';

const folder = process.argv[2];
if (!folder) throw new Error('Name the data folder: tsx training/topics/fit.ts DATA_FOLDER');

const articles = readNtrex(folder);
const subjects = (cell = '') =>
  cell
    .split('|')
    .filter(Boolean)
    .map((label) => [label]);
const news = readOwnTable(new URL('ntrex-topics.tsv', import.meta.url)).map(
  ([id, wanted, refused]) => ({
    text: articles.get(id!)!,
    wanted: subjects(wanted),
    refused: subjects(refused),
  }),
);

/** What a text counts for. The small sets range over all topics, and the large ones over a few. */
const SETS: [TopicText[], number][] = [
  [readOwnTexts(), 4],
  [news, 4],
  [readCasie(folder, 'dev'), 1],
  [readReuters(folder, 'dev'), 0.5],
];

await inEmptyFolder(async (dataFolder) => {
  const options = { dataFolder, dictionaries: [], classifiers: [] };
  const choices: Choice[] = [];
  for (const [texts, count] of SETS) {
    for (const each of texts) {
      const doc = (await annotate(tokenise(each.text), ['entities'], options)) as With<'entities'>;
      choices.push(...choicesIn(each, readEvidence(doc, options).evidence, count));
    }
  }
  writeWeights(TABLE, fitChoices(choices, readPriors(TABLE), { spread: 5, noise: 0 }), choices);
});
