/*
 * Fits data/cue-weights.tsv, which decides whether a denial goes on to the next item of a list.
 *     npx tsx training/lists/fit.ts DATA_FOLDER
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { noteSections } from '../../eval/context.js';
import { predict } from '../../src/annotate/model/predict.js';
import { listFeatures } from '../../src/annotate/scopes/lists.js';
import { findScopes } from '../../src/annotate/scopes.js';
import { tokenise } from '../../src/annotate/words/tokenise.js';

const [ROUNDS, RATE, PENALTY] = [3000, 1, 0.0005];
const CARD = `# Whether a denial goes on to the next item of a list: the weights of a logistic regression.
# Made by training/lists/fit.ts from model-written sentences, and from model labels on half of
# MTS-Dialog (Ben Abacha, Yim, Fan and Lin, 2023; CC BY 4.0). Columns: feature, weight.
`;

interface Example {
  features: string[];
  isDenied: boolean;
}

function linesOf(name: string): string[] {
  const lines = readFileSync(new URL(name, import.meta.url), 'utf8').split('\n');
  return lines.filter((line) => line && !line.startsWith('#'));
}

/** Each item that a denial reaches. `stops` are the offsets at which one ends. */
async function examplesIn(text: string, stops: number[]): Promise<Example[]> {
  const doc = tokenise(text);
  const examples: Example[] = [];
  const cueOf = findScopes(
    { ...doc, ...(await predict(doc)) },
    [],
    () => [],
    (sentence, cue, item) => {
      const isDenied = !stops.some((stop) => [0, 1].includes(doc.words.start(item.from) - stop));
      examples.push({ features: listFeatures(sentence, cue, item), isDenied });
      return isDenied;
    },
  );
  for (const { from } of doc.sentences) cueOf('negated', from);
  return examples;
}

function fit(examples: Example[]): Map<string, number> {
  const weights = new Map(examples.flatMap(({ features }) => features.map((name) => [name, 0])));
  for (let round = 0; round < ROUNDS; round++) {
    const slopes = new Map([...weights].map(([name, weight]) => [name, PENALTY * weight]));
    for (const { features, isDenied } of examples) {
      const sum = features.reduce((total, name) => total + weights.get(name)!, 0);
      const error = (1 / (1 + Math.exp(-sum)) - Number(isDenied)) / examples.length;
      for (const name of features) slopes.set(name, slopes.get(name)! + error);
    }
    for (const [name, slope] of slopes) weights.set(name, weights.get(name)! - RATE * slope);
  }
  return weights;
}

const [dataFolder] = process.argv.slice(2);
if (!dataFolder) throw new Error('Name the folder of the data sets.');
const stops = linesOf('stops.tsv').map((line) => line.split('\t').map(Number));
const examples: Example[] = [];
for (const { id, text } of noteSections(dataFolder, 'dev')) {
  const own = stops.filter(([section]) => section === id).map(([, offset]) => offset!);
  examples.push(...(await examplesIn(text, own)));
}
for (const line of linesOf('examples.txt'))
  examples.push(...(await examplesIn(line.replace('|', ''), [line.indexOf('|')])));

const rows = [...fit(examples)].map(([name, weight]) => `${name}\t${weight.toFixed(2)}\n`);
writeFileSync(new URL('../../data/cue-weights.tsv', import.meta.url), CARD + rows.sort().join(''));
console.log(`Fitted on ${examples.length} items.`);
