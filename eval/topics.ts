import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { inEmptyFolder } from '../scripts/empty-folder.js';
import { annotate } from '../src/annotate/layers.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import type { With } from '../src/document/types.js';
import { topicLabels } from '../src/knowledge/topics/labels.js';
import type { Measure, Split } from './measure.js';
import {
  readCasie,
  readOwnTable,
  readOwnTexts,
  readReuters,
  type TopicText,
} from './topic-corpora.js';

type Classify = (text: string) => Promise<With<'topics' | 'coarseTopics'>>;

const readLines = (path: string) => readFileSync(path, 'utf8').trim().split(/\r?\n/);
const percent = (outcomes: boolean[]) => (100 * outcomes.filter(Boolean).length) / outcomes.length;

function checkTitles(folder: string): Measure[] {
  const vital = readLines(join(folder, 'vital-2022-classes/titles.txt'));
  const merged = gunzipSync(readFileSync(join(folder, 'merged-entities/entities.jsonl.gz')));
  const known = new Set<string>([
    ...vital.map((line) => line.split('\t')[1]),
    ...merged
      .toString()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).title),
  ]);
  const labels = topicLabels();
  return [
    { measure: 'topics', value: labels.length, target: 2000 },
    {
      measure: 'titles in the reference lists, %',
      value: percent(labels.map((label) => known.has(label))),
    },
  ];
}

async function scoreOwnCoarse(classify: Classify): Promise<Measure> {
  const right: boolean[] = [];
  for (const { text, coarse } of readOwnTexts())
    right.push(coarse.includes((await classify(text)).coarseTopics[0]?.label ?? '-'));
  return { measure: 'tuning texts: first coarse topic right, %', value: percent(right) };
}

async function scoreNarrow(name: string, texts: TopicText[], classify: Classify) {
  const found: boolean[] = [];
  const right: boolean[] = [];
  for (const { text, wanted, refused } of texts) {
    const { topics } = await classify(text);
    const isFound = (subject: string[]) => topics.some(({ label }) => subject.includes(label));
    found.push(...wanted.map(isFound));
    right.push(
      ...wanted.filter(isFound).map(() => true),
      ...refused.filter(isFound).map(() => false),
    );
  }
  return [
    { measure: `${name}: narrow topics, precision, %`, value: percent(right) },
    { measure: `${name}: narrow topics, recall, %`, value: percent(found) },
  ];
}

/** An item is right if its first coarse topic counts as its class; one with none is wrong. */
async function scoreAgNews(folder: string, classify: Classify): Promise<Measure[]> {
  const classes = readLines(join(folder, 'classes.txt'));
  const mapping = readOwnTable('ag-news-classes.tsv');
  const outcomes = classes.map((): boolean[] => []);
  for (const [number, title, description] of parse(readFileSync(join(folder, 'test.csv')))) {
    // The file has a backslash where the feed had a line break.
    const { coarseTopics } = await classify(`${title}\n\n${description}`.replaceAll('\\', ' '));
    const found = mapping.find((row) => row.includes(coarseTopics[0]?.label ?? '-', 1))?.[0];
    outcomes[Number(number) - 1]!.push(found === classes[Number(number) - 1]);
  }
  return [
    { measure: 'AG News: right class, %', value: percent(outcomes.flat()), target: 80 },
    ...classes.map((name, at) => ({
      measure: `AG News: ${name}, %`,
      value: percent(outcomes[at]!),
    })),
  ];
}

/** Topics from raw text, with the default knowledge base. `dev` leaves AG News out. */
export async function evaluate(dataFolder: string, split: Split = 'test'): Promise<Measure[]> {
  return inEmptyFolder(async (folder) => {
    const options = { dataFolder: folder };
    const classify: Classify = async (text) => {
      const words = tokenise(text);
      const all = { ...options, dictionaries: [], classifiers: [] };
      return (await annotate(words, ['topics'], all)) as With<'topics' | 'coarseTopics'>;
    };
    return [
      ...checkTitles(join(dataFolder, 'knowledge')),
      await scoreOwnCoarse(classify),
      ...(await scoreNarrow('tuning texts', readOwnTexts(), classify)),
      ...(await scoreNarrow('Reuters', readReuters(dataFolder, split), classify)),
      ...(await scoreNarrow('CASIE', readCasie(dataFolder, split), classify)),
      ...(split === 'test' ? await scoreAgNews(join(dataFolder, 'topics/agnews'), classify) : []),
    ];
  });
}
