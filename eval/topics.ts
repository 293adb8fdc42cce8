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

type Classify = (text: string) => Promise<With<'topics' | 'coarseTopics'>>;

const readLines = (path: string | URL) => readFileSync(path, 'utf8').trim().split(/\r?\n/);
const readOwnTable = (name: string) =>
  readLines(new URL(name, import.meta.url))
    .filter((line) => !line.startsWith('#'))
    .map((line) => line.split('\t'));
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

async function scoreOwnTexts(classify: Classify): Promise<Measure[]> {
  const first: boolean[] = [];
  const wanted: boolean[] = [];
  const refused: boolean[] = [];
  for (const row of readOwnTable('topic-texts.tsv')) {
    const [coarse, want, refuse] = row.map((cell) => cell.split('|').filter(Boolean));
    const { topics, coarseTopics } = await classify(row[3]!);
    const labels = topics.map(({ label }) => label);
    first.push(coarse!.includes(coarseTopics[0]?.label ?? '-'));
    wanted.push(...want!.map((label) => labels.includes(label)));
    refused.push(...refuse!.map((label) => !labels.includes(label)));
  }
  return [
    { measure: 'tuning texts: first coarse topic right, %', value: percent(first) },
    { measure: 'tuning texts: wanted topics found, %', value: percent(wanted) },
    { measure: 'tuning texts: misleading topics left out, %', value: percent(refused) },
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
      ...(await scoreOwnTexts(classify)),
      ...(split === 'test' ? await scoreAgNews(join(dataFolder, 'topics/agnews'), classify) : []),
    ];
  });
}
