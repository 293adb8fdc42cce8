import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { predict } from '../src/annotate/model/predict.js';
import { findRelations } from '../src/annotate/tree/relations.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { carbScore, type Tuple } from './carb-score.js';
import type { Measure } from './measure.js';

/** The gold tuples of each sentence, without the arguments that only give context. */
function readGold(path: string): Map<string, Tuple[]> {
  const gold = new Map<string, Tuple[]>();
  for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
    const [sentence, relation, ...args] = line
      .trim()
      .split('\t')
      .map((cell) => cell.trim());
    const tuple = [relation!, ...args.filter((arg) => !arg.includes('C: '))];
    gold.set(sentence!, [...(gold.get(sentence!) ?? []), tuple]);
  }
  return gold;
}

/** Every relation that the product gives, with its params in their order. */
async function tuplesOf(text: string): Promise<Tuple[]> {
  const doc = tokenise(text);
  const { words } = doc;
  const textOf = (positions: number[]) =>
    positions
      .map(
        (at) =>
          (words.end(at - 1) === words.start(at) && positions.includes(at - 1) ? '' : ' ') +
          words.token(at),
      )
      .join('');
  return findRelations({ ...doc, syntax: (await predict(doc)).syntax }).map((relation) =>
    [relation, ...relation.params].map(({ positions }) => textOf(positions)),
  );
}

export async function evaluate(dataFolder: string): Promise<Measure[]> {
  const sentences = [];
  for (const [text, gold] of readGold(join(dataFolder, 'other/carb/dev.tsv'))) {
    sentences.push({ gold, found: await tuplesOf(text) });
  }
  const { precision, recall, f1 } = carbScore(sentences);
  return [
    { measure: 'CaRB dev precision', value: precision },
    { measure: 'CaRB dev recall', value: recall },
    { measure: 'CaRB dev F1', value: f1, target: 42 },
  ];
}
